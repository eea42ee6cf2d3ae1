import type { ObjectType } from '../extension/definitions';
import { resolveProperties } from '../extension/properties';
import type { Attachment, ObjectDefinition } from '../project/types';
import type { Behaviour } from './behaviour';
import type { Body } from './body';
import { createEffects } from './effect';
import { EventBehaviour } from './event-behaviour';
import { Instance } from './instance';
import type { Layer } from './layer';
import type { Scene } from './scene';
import { boxShape } from './shape';
import { SpatialIndex } from './spatial-index';
import { Variable } from './variable';

const UNKNOWN_SHAPE = boxShape(32, 32);
const MAX_SPARE_LISTS = 4;

export interface BehaviourSlot {
  name: string;
  type: string;
  disabled: boolean;
  create(instance: Instance): Behaviour;
}

/** An object in a running scene: its definition, ready to use, and its instances. */
export class ObjectKind {
  name!: string;
  /** Absent for an object that no installed extension declares; its instances are empty boxes. */
  type: ObjectType | undefined;
  traits!: ReadonlySet<string>;
  behaviours!: readonly BehaviourSlot[];
  readonly index: SpatialIndex = new SpatialIndex(this);
  /** The slot of each instance variable, by name. */
  readonly slots = new Map<string, number>();
  /** How many instances are alive. */
  count = 0;
  /** Changes whenever an instance is created or deleted. */
  revision = 0;
  /** Counts the instances that were created or have changed layer, for the view. */
  arrivals = 0;
  /** Some instance has moved, or has something to do in each step. Scenery that has neither is passed over. */
  isStirring = true;
  /** Whether any of its behaviours has code for these moments. */
  actsBeforeEvents = false;
  actsAfterEvents = false;

  private instances: Instance[] = [];
  private readonly retired: Instance[][] = [];
  private readonly spare: Instance[][] = [];
  private readonly behaviourIndexes = new Map<string, number>();
  private bodyMaker: ((instance: Instance) => Body) | undefined = undefined;

  constructor(
    public definition: ObjectDefinition,
    readonly scene: Scene,
  ) {
    this.redefine(definition);
  }

  /** Takes the definition for instances made from now on. */
  redefine(definition: ObjectDefinition): void {
    this.definition = definition;
    this.bodyMaker = undefined;
    // The instances that it has may get other behaviours.
    if (this.count > 0) this.isStirring = this.actsBeforeEvents = this.actsAfterEvents = true;
    this.behaviourIndexes.clear();
    this.name = definition.name;
    this.type = this.scene.game.objectType(definition.type);
    this.traits = new Set([definition.type, ...(this.type?.traits ?? [])]);
    this.behaviours = definition.behaviours.flatMap((attachment) => this.prepareBehaviour(attachment));
    for (const [index, { name }] of this.behaviours.entries()) this.behaviourIndexes.set(name, index);
    for (const { name } of definition.variables) this.slot(name);
  }

  slot(name: string): number {
    let slot = this.slots.get(name);
    if (slot === undefined) {
      slot = this.slots.size;
      this.slots.set(name, slot);
    }
    return slot;
  }

  behaviourIndex(name: string): number {
    return this.behaviourIndexes.get(name) ?? -1;
  }

  /**
   * The living instances, in order of creation. The array may grow afterwards, but what it holds stays put until the
   * step ends, so a caller that notes its length can use it without a copy.
   */
  live(): Instance[] {
    if (this.instances.length === this.count) return this.instances;
    const kept = this.spare.pop() ?? [];
    let length = 0;
    for (const instance of this.instances) if (instance.alive) kept[length++] = instance;
    kept.length = length;
    if (this.retired.length < MAX_SPARE_LISTS) this.retired.push(this.instances);
    this.instances = kept;
    return kept;
  }

  /** Lets `live` reuse the arrays it has replaced. Nothing may still be reading them. */
  recycleLists(): void {
    for (let list = this.retired.pop(); list; list = this.retired.pop()) {
      if (this.spare.length < MAX_SPARE_LISTS) this.spare.push(list);
    }
  }

  createBody(instance: Instance): Body {
    const { type, definition } = this;
    if (!type) {
      instance.setShape(UNKNOWN_SHAPE);
      return { instance };
    }
    this.bodyMaker ??= type.prepare(resolveProperties(type.properties, definition.properties), this);
    return this.bodyMaker(instance);
  }

  /** Adds an instance at the scene's origin. Use `Scene.create`. One that is `restoring` skips its `created` events. */
  spawn(uid: number, layer: Layer, restoring = false): Instance {
    const instance = new Instance(this, uid, layer);
    const { variables, effects } = this.definition;
    for (const { name, value } of variables) instance.variables[this.slot(name)] = new Variable(value);
    if (effects.length > 0) instance.effects = createEffects(effects, this.scene.game.registry);
    this.instances.push(instance);
    this.count++;
    this.revision++;
    this.arrivals++;
    this.isStirring = true;
    this.index.loosen(instance);
    if (this.behaviours.length > 0) this.attachBehaviours(instance, restoring);
    if (!restoring) instance.body.created?.();
    return instance;
  }

  private attachBehaviours(instance: Instance, restoring: boolean): void {
    instance.behaviours = this.behaviours.map(({ name, disabled, create }) => {
      const behaviour = create(instance);
      behaviour.name = name;
      behaviour.active = !disabled;
      return behaviour;
    });
    for (const behaviour of instance.behaviours) {
      if (!(restoring && behaviour instanceof EventBehaviour)) behaviour.created?.();
      this.actsBeforeEvents ||= behaviour.beforeEvents !== undefined;
      this.actsAfterEvents ||= behaviour.afterEvents !== undefined;
    }
  }

  /** Use `Scene.delete`. */
  remove(instance: Instance): void {
    instance.alive = false;
    instance.indexed = false;
    this.count--;
    this.revision++;
  }

  private prepareBehaviour({ name, type: id, disabled = false, properties }: Attachment): BehaviourSlot[] {
    const type = this.scene.game.behaviourType(id);
    if (!type) return [];
    const values = resolveProperties(type.properties, properties);
    return [{ name, type: type.id, disabled, create: (instance) => type.create(instance, values) }];
  }
}
