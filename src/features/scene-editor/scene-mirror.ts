import type { Registry } from '../../../runtime/extension/registry';
import { parseColour } from '../../../runtime/project/colour';
import { blankScene } from '../../../runtime/project/defaults';
import type {
  LayerDefinition,
  ObjectDeclaration,
  ObjectDefinition,
  Placement,
  Point,
  Project,
  Rectangle,
  SceneDefinition,
} from '../../../runtime/project/types';
import { createEffects } from '../../../runtime/world/effect';
import { EventObject, partsDefinition } from '../../../runtime/world/event-object';
import { Game } from '../../../runtime/world/game';
import type { Host } from '../../../runtime/world/host';
import type { Instance } from '../../../runtime/world/instance';
import { Scene } from '../../../runtime/world/scene';
import { boxShape } from '../../../runtime/world/shape';
import type { ProjectDocument } from '../../document/project-document';
import { type Box, boundsOf, boxOf, intersects, rotate } from './boxes';

/** What an instance with nothing to show is drawn as, so that it can still be seen and picked. */
const EMPTY_SHAPE = boxShape(48, 48);

export interface Mirrored {
  id: string;
  placement: Placement;
  instance: Instance;
  box: Box;
  bounds: Rectangle;
}

/** Behaviours only act while a game runs, except any of the type that is `kept`. */
function inert(objects: ObjectDefinition[], kept?: string): ObjectDefinition[] {
  return objects.map((object) =>
    object.behaviours.length > 0
      ? { ...object, behaviours: object.behaviours.filter(({ type }) => type === kept) }
      : object,
  );
}

function isSame<Value>(a: Value, b: Value, fields: (keyof Value)[]): boolean {
  return fields.every((field) => a[field] === b[field] || JSON.stringify(a[field]) === JSON.stringify(b[field]));
}

/** A running scene that never steps and mirrors a scene or a layout of the document, so both are drawn by one code. */
export class SceneMirror {
  scene!: Scene;
  /** By the id of the placement. */
  readonly instances = new Map<string, Mirrored>();
  private outline!: Project;
  private customObjects: ObjectDeclaration[] = [];

  constructor(
    private readonly doc: ProjectDocument,
    private readonly registry: Registry,
    private readonly host: Host,
    /** A scene or a layout. */
    readonly owner: string,
    private readonly isShown = (layer: LayerDefinition): boolean => layer.visible,
  ) {
    this.rebuild();
  }

  /** Follows changes to some nodes, at a cost that depends on what changed. */
  update(changed: Iterable<string>): void {
    const custom = this.otherCustomObjects();
    if (custom.length !== this.customObjects.length || custom.some((each, at) => each !== this.customObjects[at]))
      this.rebuild();
    else if (this.doc.outline() !== this.outline) this.redefine();
    for (const id of changed) this.mirror(id);
  }

  /** For when files have loaded. Sprites know their size without theirs; a text needs its font. */
  remeasure(): void {
    const stale = this.scene.kinds.filter(({ type }) => !type?.animated);
    for (const kind of stale) kind.redefine(kind.definition);
    this.replace(new Set(stale.map(({ definition }) => definition.id)));
  }

  showLayers(): void {
    for (const layer of this.scene.layers) layer.visible = this.isShown(layer.definition);
  }

  /** Those among some ids that are instances here. */
  among(ids: readonly string[]): Mirrored[] {
    return ids.flatMap((id) => this.instances.get(id) ?? []);
  }

  /** It can be seen, and neither it nor its layer is locked. */
  isFree({ instance: { layer }, placement }: Mirrored): boolean {
    return layer.visible && !layer.definition.locked && !placement.locked;
  }

  /** The visible instances whose bounds touch an area. */
  within(area: Rectangle): Mirrored[] {
    const found: Mirrored[] = [];
    for (const each of this.instances.values())
      if (intersects(each.bounds, area) && each.instance.layer.visible) found.push(each);
    return found;
  }

  /** The free instances at a point, front-most first. If there are none, those within `slack` of it. */
  pick(point: Point, slack: number): string[] {
    const { layers } = this.scene;
    const near = this.within({ x: point.x - slack, y: point.y - slack, width: 2 * slack, height: 2 * slack });
    const hits = (margin: number): Mirrored[] =>
      near.filter((each) => {
        const { box } = each;
        const { x, y } = rotate({ x: point.x - box.x, y: point.y - box.y }, -box.angle);
        return Math.abs(x) <= box.width / 2 + margin && Math.abs(y) <= box.height / 2 + margin && this.isFree(each);
      });
    const exact = hits(0);
    return (exact.length > 0 ? exact : hits(slack))
      .sort(
        ({ instance: a }, { instance: b }) =>
          layers.indexOf(b.layer) - layers.indexOf(a.layer) || b.z - a.z || b.uid - a.uid,
      )
      .map(({ id }) => id);
  }

  /** A depth in front of everything. */
  topDepth(): number {
    let top = 0;
    for (const { placement } of this.instances.values()) top = Math.max(top, placement.z);
    return top + 1;
  }

  /** With their instances, which the outline lacks. */
  private otherCustomObjects(): ObjectDeclaration[] {
    const ids = this.doc.childIds(this.doc.id, 'modules').flatMap((module) => this.doc.childIds(module, 'objectTypes'));
    return ids.flatMap((id) => (id === this.owner ? [] : (this.doc.tree('objectType', id) ?? [])));
  }

  private definitions(): { project: Project; scene: SceneDefinition } {
    const project = this.doc.outline();
    const id = this.doc.get('layout', this.owner)?.scene ?? this.owner;
    const own = project.modules.flatMap(({ objectTypes }) => objectTypes).find((each) => each.id === id);
    const scene = own ? partsDefinition(own) : (project.scenes.find((each) => each.id === id) ?? blankScene(''));
    this.customObjects = this.otherCustomObjects();
    const modules = project.modules.map((module) => ({
      ...module,
      objectTypes: this.customObjects
        .filter((type) => module.objectTypes.some((each) => each.id === type.id))
        .map((type) => ({ ...type, objects: inert(type.objects, 'anchor.anchor') })),
    }));
    this.outline = project;
    return {
      project: { ...project, modules, variables: [], objects: inert(project.objects) },
      scene: { ...scene, variables: [], objects: inert(scene.objects) },
    };
  }

  private rebuild(): void {
    const { project, scene } = this.definitions();
    const game = new Game({ project, registry: this.registry, host: this.host });
    this.scene = new Scene(game, scene);
    game.stack.push(this.scene);
    this.showLayers();
    this.instances.clear();
    for (const id of this.doc.childIds(this.owner, 'instances')) this.mirror(id);
  }

  private redefine(): void {
    const { game, definition, layers } = this.scene;
    const { project, scene } = this.definitions();
    const assets = new Set(project.assets);
    const needsRebuilding =
      !isSame(game.project, project, ['pixelArt', 'properties']) ||
      !isSame(definition, scene, ['id', 'properties']) ||
      game.project.assets.some((asset) => !assets.has(asset)) ||
      definition.layers.map(({ id }) => id).join() !== scene.layers.map(({ id }) => id).join();
    if (needsRebuilding) {
      this.rebuild();
      return;
    }
    game.redefine({ project, registry: this.registry });
    this.scene.redefine(scene);
    this.scene.background = parseColour(scene.background);
    for (const [at, fresh] of scene.layers.entries()) {
      if (layers[at].definition === fresh) continue;
      Object.assign(layers[at], {
        definition: fresh,
        name: fresh.name,
        effects: createEffects(fresh.effects, this.registry),
      });
    }
    this.showLayers();
    const changed = new Set<string>();
    for (const object of [...project.objects, ...scene.objects]) {
      const kind = this.scene.kind(object.id);
      if (!kind || isSame(kind.definition, object, ['type', 'properties', 'animations', 'effects'])) continue;
      kind.redefine(object);
      changed.add(object.id);
    }
    this.replace(changed);
  }

  private replace(objects: ReadonlySet<string>): void {
    if (objects.size === 0) return;
    const stale = [...this.instances.values()].filter(({ instance }) => objects.has(instance.kind.definition.id));
    for (const { id } of stale) this.mirror(id, true);
  }

  private mirror(id: string, isStale = false): void {
    const old = this.instances.get(id);
    const placement = this.doc.peekChild('instance', this.owner, id);
    if (old && old.placement === placement && !isStale) return;
    const onlyMoved =
      !isStale &&
      old &&
      placement &&
      isSame(
        { ...old.placement, x: 0, y: 0, angle: 0 },
        { ...placement, x: 0, y: 0, angle: 0 },
        Object.keys({ ...old.placement, ...placement }) as (keyof Placement)[],
      );
    if (old && !onlyMoved) this.scene.delete(old.instance);
    const instance = onlyMoved ? old.instance : placement && this.create(placement, old?.instance.uid);
    if (!placement || !instance) {
      this.instances.delete(id);
      return;
    }
    instance.moveTo(placement.x, placement.y);
    instance.setAngle(placement.angle);
    const box = boxOf(instance);
    this.instances.set(id, { id, placement, instance, box, bounds: boundsOf([box]) });
  }

  /** It keeps its number, which decides between instances at one depth. */
  private create(placement: Placement, uid: number | undefined): Instance | undefined {
    const { game } = this.scene;
    const { nextUid } = game;
    if (uid) game.nextUid = uid;
    const instance = this.scene.place(placement);
    if (uid) game.nextUid = nextUid;
    if (instance?.body instanceof EventObject) instance.body.layOut();
    if (instance?.shape.width === 0 && instance.shape.height === 0) {
      instance.setShape(EMPTY_SHAPE);
      instance.setSize(placement.width ?? EMPTY_SHAPE.width, placement.height ?? EMPTY_SHAPE.height);
    }
    return instance;
  }
}
