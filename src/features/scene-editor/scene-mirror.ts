import type { Registry } from '../../../runtime/extension/registry';
import { blankScene } from '../../../runtime/project/defaults';
import type { Point, Project, Rectangle } from '../../../runtime/project/types';
import { Game } from '../../../runtime/world/game';
import { RADIANS } from '../../../runtime/world/geometry';
import type { Host } from '../../../runtime/world/host';
import type { Instance } from '../../../runtime/world/instance';
import { Scene } from '../../../runtime/world/scene';
import { boxShape } from '../../../runtime/world/shape';
import type { ProjectDocument } from '../../document/project-document';

/** What an instance with nothing to show is drawn as, so that it can still be seen and picked. */
const EMPTY_SHAPE = boxShape(48, 48);

/** The box that an instance is drawn in: its centre, its size and its angle in degrees. */
export interface Box extends Rectangle {
  angle: number;
}

export function rotate({ x, y }: Point, degrees: number): Point {
  const [cos, sin] = [Math.cos(degrees * RADIANS), Math.sin(degrees * RADIANS)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

export function boxOf(instance: Instance): Box {
  const { shape, width, height, angle } = instance;
  return { ...instance.toScene(shape.width / 2, shape.height / 2, { x: 0, y: 0 }), width, height, angle };
}

/** A running scene that never steps and mirrors a scene or a layout of the document, so both are drawn by one code. */
export class SceneMirror {
  scene!: Scene;
  /** By the id of the placement. */
  readonly instances = new Map<string, Instance>();
  private outline: Project | undefined;

  constructor(
    private readonly doc: ProjectDocument,
    private readonly registry: Registry,
    private readonly host: Host,
    /** A scene or a layout. */
    readonly owner: string,
  ) {
    this.rebuild();
  }

  /** Follows changes to some nodes. Only a change to what the project declares rebuilds everything. */
  update(changed: Iterable<string>): void {
    if (this.doc.outline() !== this.outline) this.rebuild();
    else for (const id of changed) this.mirror(id);
  }

  rebuild(): void {
    const { doc, registry, host, owner } = this;
    const project = doc.outline();
    const sceneId = doc.get('layout', owner)?.scene ?? owner;
    const definition = project.scenes.find(({ id }) => id === sceneId) ?? blankScene('');
    // Behaviours only act while a game runs.
    const inert = (objects: Project['objects']): Project['objects'] =>
      objects.map((object) => ({ ...object, behaviours: [] }));
    const game = new Game({ project: { ...project, objects: inert(project.objects) }, registry, host });
    this.outline = project;
    this.scene = new Scene(game, { ...definition, objects: inert(definition.objects) });
    game.stack.push(this.scene);
    this.instances.clear();
    for (const id of doc.childIds(owner, 'instances')) this.mirror(id);
  }

  /** The front-most instance at a point, allowing `slack` around it. */
  pick(point: Point, slack: number): string | undefined {
    const { layers } = this.scene;
    const hits = (margin: number): [string, Instance][] =>
      [...this.instances].filter(([id, instance]) => {
        const box = boxOf(instance);
        const { x, y } = rotate({ x: point.x - box.x, y: point.y - box.y }, -box.angle);
        const inside = Math.abs(x) <= box.width / 2 + margin && Math.abs(y) <= box.height / 2 + margin;
        return inside && instance.layer.visible && !this.doc.get('instance', id)?.locked;
      });
    const exact = hits(0);
    const found = exact.length > 0 ? exact : hits(slack);
    found.sort(([, a], [, b]) => layers.indexOf(b.layer) - layers.indexOf(a.layer) || b.z - a.z || b.uid - a.uid);
    return found[0]?.[0];
  }

  private mirror(id: string): void {
    const old = this.instances.get(id);
    if (old) this.scene.delete(old);
    this.instances.delete(id);
    const placement = this.doc.placeOf(id)?.parent === this.owner ? this.doc.get('instance', id) : undefined;
    const instance = placement && this.scene.place(placement);
    if (!placement || !instance) return;
    if (instance.shape.width === 0 && instance.shape.height === 0) {
      instance.setShape(EMPTY_SHAPE);
      instance.setSize(placement.width ?? EMPTY_SHAPE.width, placement.height ?? EMPTY_SHAPE.height);
    }
    this.instances.set(id, instance);
  }
}
