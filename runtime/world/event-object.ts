import type { LayerDefinition, ObjectDeclaration, Placement, Rectangle, SceneDefinition } from '../project/types';
import type { Body } from './body';
import type { Instance } from './instance';
import { PartsScene } from './parts-scene';
import type { Scene } from './scene';
import { boxShape } from './shape';
import type { Triggers } from './triggers';
import type { Variable } from './variable';

export const OBJECT_MOMENTS = ['created', 'beforeEvents', 'destroyed'] as const;
type Moment = (typeof OBJECT_MOMENTS)[number];

/** The id of the unseen sprite that plays the animations of a custom object. No part can have it. */
export const ANIMATOR = ':animator';

export interface Plan {
  definition: SceneDefinition;
  /** The ids of its lifecycle functions. */
  moments: Partial<Record<Moment, string>>;
  area: Rectangle | undefined;
  laysOut: boolean;
  keepsScale: boolean;
}

/** The project's schema does not look inside these layers, so damaged ones are left out here. */
export function readLayers(layers: LayerDefinition[] | undefined): LayerDefinition[] {
  const isSound = (layer: LayerDefinition | undefined): boolean =>
    typeof layer?.name === 'string' &&
    Array.isArray(layer.effects) &&
    layer.effects.every((effect) => typeof effect?.type === 'string' && effect.properties);
  return Array.isArray(layers) ? layers.filter(isSound) : [];
}

/** The parts of a custom object, as a scene to edit: all their layers show. */
export function partsDefinition({ id, name, objects, groups, instances, layers }: ObjectDeclaration): SceneDefinition {
  return {
    id,
    name,
    objects,
    groups,
    instances,
    background: '',
    properties: {},
    layers: readLayers(layers).map((layer) => ({ ...layer, visible: true })),
    variables: [],
    events: [],
  };
}

function isInsideItself({ kind, scene }: Instance): boolean {
  for (let at = scene.whole; at; at = at.instance.scene.whole) if (at.instance.kind.type === kind.type) return true;
  return false;
}

function areaAround(parts: Instance[]): Rectangle {
  const edge = (pick: typeof Math.min, side: 'left' | 'top' | 'right' | 'bottom'): number =>
    parts.reduce((most, part) => pick(most, part.measure()[side]), parts[0]?.measure()[side] ?? 0);
  const [x, y] = [edge(Math.min, 'left'), edge(Math.min, 'top')];
  return { x, y, width: edge(Math.max, 'right') - x, height: edge(Math.max, 'bottom') - y };
}

/** An instance of a custom object. Its properties are variables, in the order of their declaration. */
export class EventObject implements Body {
  readonly parts: Scene;
  /** The parts that are not in its collision mask. */
  readonly leftOut = new Set<Instance>();
  /** The corners of its parts when its shape was last made, to tell cheaply whether any has moved. */
  private readonly corners: number[] = [];
  /** For one that lays out its parts: the area that they were placed in, and what its size has made of that. */
  readonly designed: Readonly<Rectangle> | undefined;
  area: Readonly<Rectangle> | undefined;
  readonly resize: Body['resize'];
  private isResized = false;
  /** The point among the parts that it turns around; its middle when absent. */
  private pivotX: number | undefined = undefined;
  private pivotY: number | undefined = undefined;
  private readonly player: Instance | undefined;

  constructor(
    readonly instance: Instance,
    readonly properties: Variable[],
    private readonly plan: Plan,
    public text: string,
  ) {
    const { width, height, body: replaced } = instance;
    this.parts = new PartsScene(this, plan.definition);
    instance.stepping = !isInsideItself(instance);
    if (instance.stepping) this.parts.start();
    this.player = this.addPlayer();
    const start = plan.laysOut ? (plan.area ?? areaAround(this.maskParts())) : undefined;
    if (start && start.width > 0 && start.height > 0) {
      this.designed = Object.freeze({ ...start });
      this.area = { ...start };
      this.resize = this.resizeArea;
    }
    this.reshape();
    if (this.resize && replaced instanceof EventObject && !replaced.resize) {
      // A live edit has made it lay out its parts, so what was its scale becomes its size.
      instance.setScale(1, 1);
      this.resize(width, height);
    }
  }

  get fillsBox(): boolean {
    return true;
  }

  get keepsScale(): boolean {
    return this.plan.keepsScale && this.area !== undefined;
  }

  /** What the instructions for animations act on. */
  get animator(): Body | undefined {
    return this.player?.body;
  }

  get triggers(): Triggers {
    return this.parts.triggers;
  }

  /** Runs one of its functions. */
  call(routine: string, ...received: unknown[]): unknown {
    const result = this.parts.routine(routine).call(this, ...received);
    this.fit();
    return result;
  }

  runMoment(moment: Moment): void {
    const routine = this.plan.moments[moment];
    if (routine && this.instance.stepping) this.call(routine);
  }

  created(): void {
    this.runMoment('created');
  }

  placed(properties: Record<string, unknown>, placement: Placement): void {
    this.animator?.placed?.(properties, placement);
  }

  /** For a scene that never steps: puts its parts, and theirs, where the first steps of a game would. */
  layOut(): void {
    this.moveAnchored();
    for (const { body } of this.allParts()) if (body instanceof EventObject) body.layOut();
    this.fit();
  }

  step(seconds: number): void {
    // Ahead of their step, so that custom objects among them follow in the same one.
    if (this.isResized && this.parts.stepCount > 0) this.moveAnchored();
    this.isResized = false;
    this.parts.step(seconds);
    this.fit();
  }

  redefined(): void {
    this.created();
    this.reshape();
  }

  destroyed(): void {
    // A live edit replaces the body of an instance that lives on.
    if (!this.instance.alive) this.runMoment('destroyed');
    this.parts.end();
  }

  describe(): Record<string, unknown> {
    const parts = this.parts.kinds.map((kind) => [
      kind.name,
      kind.live().map(({ x, y, body }) => ({ x, y, ...body.describe?.() })),
    ]);
    return { parts: Object.fromEntries(parts) };
  }

  include(part: Instance, isIncluded: boolean): void {
    if (isIncluded !== this.leftOut.has(part)) return;
    if (isIncluded) this.leftOut.delete(part);
    else this.leftOut.add(part);
    this.reshape();
  }

  setPivot(x: number, y: number): void {
    if (x === this.pivotX && y === this.pivotY) return;
    this.pivotX = x;
    this.pivotY = y;
    this.reshape();
  }

  /** As a part, it steps, rewinds and is saved with the others. */
  private addPlayer(): Instance | undefined {
    const kind = this.parts.kind(ANIMATOR);
    if (!kind) return undefined;
    const player = this.parts.create(kind, 0, 0, this.parts.baseLayer);
    this.leftOut.add(Object.assign(player, { hidden: true, opacity: 0 }));
    return player;
  }

  private moveAnchored(): void {
    for (const { behaviours } of this.allParts())
      for (const behaviour of behaviours) if (behaviour.active) behaviour.followWhole?.();
  }

  private fit(): void {
    const { corners } = this;
    let length = 0;
    let hasChanged = false;
    for (const kind of this.parts.kinds) {
      for (const part of kind.live()) {
        for (const { points } of part.polygons()) {
          for (const value of points) {
            hasChanged ||= corners[length] !== value;
            corners[length++] = value;
          }
        }
      }
    }
    if (!hasChanged && length === corners.length) return;
    corners.length = length;
    this.reshape();
  }

  /** A new size for one that lays out its parts. As when stretching, its position keeps its place in the area. */
  private resizeArea(width: number, height: number): void {
    const { designed, area, instance } = this;
    if (!designed || !area) return;
    const across = instance.scaleX > 0 ? Math.max(0, width) / instance.scaleX : area.width;
    const down = instance.scaleY > 0 ? Math.max(0, height) / instance.scaleY : area.height;
    if (!Number.isFinite(across + down) || (across === area.width && down === area.height)) return;
    this.area = {
      x: (designed.x * across) / designed.width,
      y: (designed.y * down) / designed.height,
      width: across,
      height: down,
    };
    this.isResized = true;
    this.reshape();
  }

  private allParts(): Instance[] {
    return this.parts.kinds.flatMap((kind) => kind.live());
  }

  private maskParts(): Instance[] {
    for (const part of this.leftOut) if (!part.alive) this.leftOut.delete(part);
    return this.allParts().filter((part) => !this.leftOut.has(part));
  }

  /** It is as large as its parts, unless it has an area of its own. Its position stays the parts' origin. */
  private reshape(): void {
    const parts = this.maskParts();
    const { x, y, width, height } = this.area ?? this.plan.area ?? areaAround(parts);
    const mask = parts.flatMap((part) =>
      part.polygons().map(({ points }) => points.map((value, at) => value - (at % 2 ? y : x))),
    );
    const centreX = this.pivotX === undefined ? undefined : this.pivotX - x;
    const centreY = this.pivotY === undefined ? undefined : this.pivotY - y;
    this.instance.setShape(boxShape(width, height, { originX: -x, originY: -y, centreX, centreY, mask }));
  }
}
