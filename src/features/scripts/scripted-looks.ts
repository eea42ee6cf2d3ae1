import * as v from 'valibot';
import type { Extension, ObjectType } from '../../../runtime/extension/definitions';
import { message } from '../../../runtime/project/message';
import { createNode } from '../../../runtime/project/schema';
import type { ObjectDefinition, Placement } from '../../../runtime/project/types';
import type { Body } from '../../../runtime/world/body';
import { boxShape } from '../../../runtime/world/shape';
import type { SealedWorker } from '../../app/sealed-worker';
import type { Session } from '../../app/session';
import { readAssetBlob } from '../../storage/asset-store';

const MAX_LOOKS = 300;
const finite = v.pipe(v.number(), v.finite());
const side = v.pipe(finite, v.minValue(0), v.maxValue(100_000));
const lookSchema = v.object({
  shape: v.object({ width: side, height: side, originX: finite, originY: finite, centreX: finite, centreY: finite }),
  picture: v.optional(v.custom<ImageBitmap>((value) => value instanceof ImageBitmap)),
  failure: v.optional(v.object({ text: v.string(), line: v.optional(v.number()) })),
});
type Look = v.InferOutput<typeof lookSchema>;

/** Shows scripted objects in the scene editor as pictures that their code has drawn in the sandbox. */
export class ScriptedLooks {
  /** By type and properties; undefined while it is being drawn. */
  private readonly looks = new Map<string, Look | undefined>();
  /** Stands in, for each type, while another is being drawn. */
  private readonly latest = new Map<string, Look>();
  private readonly shown = new WeakMap<Body, Look>();

  constructor(
    private readonly session: Session,
    private readonly worker: SealedWorker,
  ) {}

  showing(extension: Extension): Extension {
    return { ...extension, objects: extension.objects?.map((type) => this.objectType(type, extension.script)) };
  }

  private objectType(type: ObjectType, script: string | undefined): ObjectType {
    return {
      ...type,
      prepare: (_, kind) => (instance) => {
        const body: Body = {
          instance,
          placed: (_values, placement) => {
            const look = this.lookOf(kind.definition, placement, script) ?? this.latest.get(type.id);
            if (!look) return;
            this.shown.set(body, look);
            instance.setShape(boxShape(look.shape.width, look.shape.height, look.shape));
          },
        };
        return body;
      },
      draw: (context, body) => {
        const { width, height } = body.instance.shape;
        const picture = this.shown.get(body)?.picture;
        context.fillStyle = '#6349e033';
        if (picture) context.drawImage(picture, 0, 0, width, height);
        else context.fillRect(0, 0, width, height);
      },
    };
  }

  private lookOf(object: ObjectDefinition, placement: Placement, script: string | undefined): Look | undefined {
    const { settings } = this.session.doc;
    const key = JSON.stringify([object.type, object.properties, placement.properties, settings.properties]);
    if (!this.looks.has(key)) {
      if (this.looks.size > MAX_LOOKS + this.session.doc.childIds(this.session.scene.peek() ?? '', 'instances').length)
        this.looks.clear();
      this.looks.set(key, undefined);
      // A sandbox that has been replaced, or that answers nonsense, leaves the plain box.
      this.ask(key, object, placement, script).catch(() => {});
    }
    return this.looks.get(key);
  }

  private async ask(
    key: string,
    object: ObjectDefinition,
    { properties }: Placement,
    node: string | undefined,
  ): Promise<void> {
    const { session } = this;
    const assets = session.doc.outline().assets.filter(({ id, kind }) => kind === 'image' && key.includes(`"${id}"`));
    const files = new Map<string, Blob>();
    for (const { id, hash } of assets) files.set(id, (await readAssetBlob(hash)) ?? new Blob());
    const scene = {
      objects: [{ ...object, behaviours: [], effects: [] }],
      instances: [{ object: object.id, properties }],
    };
    const project = createNode('project', { properties: session.doc.settings.properties, assets, scenes: [scene] });
    const look = v.parse(lookSchema, await this.worker.channel.call('look', project, files));
    if (look.failure && !this.latest.get(object.type)?.failure) {
      const values = { name: object.name, line: look.failure.line ?? 1, cause: look.failure.text.slice(0, 500) };
      session.log({
        level: 'error',
        node,
        message: message('“{{name}}” could not be drawn. Line {{line}}: {{cause}}', values),
      });
    }
    this.looks.set(key, look);
    this.latest.set(object.type, look);
    session.looksChanged.value++;
  }
}
