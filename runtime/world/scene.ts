import type { SceneHooks } from '../extension/definitions';
import { type PropertySchemas, type PropertyValues, resolveProperties } from '../extension/properties';
import { parseColour } from '../project/colour';
import type { LayerDefinition, ObjectDefinition, Placement, SceneDefinition } from '../project/types';
import type { EventObject } from './event-object';
import type { Game } from './game';
import type { Instance } from './instance';
import { Layer } from './layer';
import { ObjectKind } from './object-kind';
import { Routine } from './program';
import { Suspensions, type Task } from './tasks';
import { Timers } from './timers';
import { Triggers } from './triggers';
import { declareVariables, type Variable } from './variable';

const IMPLIED_BASE_LAYER: LayerDefinition = { id: '', name: '', visible: true, properties: {}, effects: [] };
/** Creating an instance counts as this many turns of a loop, so an endless one stops before memory runs out. */
const CREATION_TURNS = 20;

/** A running scene. */
export class Scene {
  name!: string;
  /** For the inside of a custom object, that object's body. */
  readonly whole: EventObject | undefined = undefined;
  layers: Layer[] = [];
  baseLayer!: Layer;
  /** Global objects first, then the scene's own. */
  kinds: ObjectKind[] = [];
  readonly variables: Variable;
  readonly timers = new Timers();
  readonly triggers = new Triggers();
  readonly suspensions = new Suspensions();
  /** What extensions keep for this scene, by class. */
  readonly states = new Map<unknown, object>();
  /** The variables of modules and the shared properties of behaviours, by the owner's id. */
  readonly ownedVariables = new Map<string, Variable>();
  background: number;
  /** A colour over everything, for flashes and fades. `opacity` is from 0 to 1. */
  readonly veil = { colour: 0, opacity: 0 };
  timeScale = 1;
  /** The length of this step in seconds, after `timeScale`. */
  elapsed = 0;
  /** Seconds since the scene began, after `timeScale`. */
  time = 0;
  /** Counts from 1 in the first step. */
  stepCount = 0;
  /** This is the first step after coming back from another scene. */
  justResumed = false;

  private readonly kindsByKey = new Map<string, ObjectKind>();
  private readonly layersByKey = new Map<string, Layer>();
  readonly routines = new Map<string, Routine>();
  /** Each kind's instances and their number when a phase of the step began. */
  private readonly phaseLists: Instance[][] = [];
  private readonly phaseCounts: number[] = [];

  constructor(
    readonly game: Game,
    public definition: SceneDefinition,
  ) {
    this.background = parseColour(definition.background);
    this.variables = declareVariables(definition.variables);
    this.redefine(definition);
  }

  /** Takes a definition's layers and objects. Those that the scene already has stay as they are. */
  redefine(definition: SceneDefinition): void {
    const { game, layersByKey, kindsByKey } = this;
    this.definition = definition;
    this.name = definition.name;
    const layers = definition.layers.length > 0 ? definition.layers : [IMPLIED_BASE_LAYER];
    const objects = [...this.globalObjects(), ...definition.objects];
    this.layers = layers.map((layer) => layersByKey.get(layer.id) ?? new Layer(layer, game));
    this.kinds = objects.map((object) => kindsByKey.get(object.id) ?? new ObjectKind(object, this));
    layersByKey.clear();
    kindsByKey.clear();
    for (const [at, { id, name }] of layers.entries()) layersByKey.set(id, this.layers[at]).set(name, this.layers[at]);
    for (const [at, { id, name }] of objects.entries()) kindsByKey.set(name, this.kinds[at]).set(id, this.kinds[at]);
    this.baseLayer = layersByKey.get('') ?? this.layers[0];
  }

  /** By id or by name. */
  kind(key: string): ObjectKind | undefined {
    return this.kindsByKey.get(key);
  }

  /** By id or by name; the base layer when there is no such layer. */
  layer(key: string): Layer {
    return this.layersByKey.get(key) ?? this.baseLayer;
  }

  hasLayer(key: string): boolean {
    return this.layersByKey.has(key);
  }

  /** This scene's one instance of a class, made on first use. */
  state<State extends object>(type: new (scene: Scene) => State): State {
    let state = this.states.get(type) as State | undefined;
    if (!state) {
      state = new type(this);
      this.states.set(type, state);
    }
    return state;
  }

  properties<Schemas extends PropertySchemas>(owner: string, schemas: Schemas): PropertyValues<Schemas> {
    return resolveProperties(schemas, this.definition.properties, `${owner}.`);
  }

  variablesOf(
    owner: string,
    declare = (): Variable => declareVariables(this.game.module(owner)?.sceneVariables ?? []),
  ): Variable {
    const variables = this.ownedVariables.get(owner) ?? declare();
    this.ownedVariables.set(owner, variables);
    return variables;
  }

  routine(id: string): Routine {
    let routine = this.routines.get(id);
    if (!routine) {
      routine = new Routine(id, this);
      this.routines.set(id, routine);
    }
    return routine;
  }

  suspend(tasks: Task[], routine: string, after: string, saved: unknown[]): void {
    this.suspensions.waiting.push({ tasks, routine, after, saved });
  }

  create(kind: ObjectKind, x: number, y: number, layer: Layer): Instance {
    this.game.guard.turns += CREATION_TURNS;
    const instance = kind.spawn(this.game.nextUid++, layer);
    instance.moveTo(x, y);
    instance.setLayer(layer);
    instance.z = layer.defaultZ;
    layer.arrivals++;
    return instance;
  }

  /** Creates an instance as it was set up in the editor; nothing if its object is gone. */
  place(placement: Placement, offsetX = 0, offsetY = 0): Instance | undefined {
    const kind = this.kind(placement.object) ?? this.kind(this.game.nameOf(placement.object));
    if (!kind) return undefined;
    const layerKey = this.hasLayer(placement.layer) ? placement.layer : this.game.nameOf(placement.layer);
    const instance = this.create(kind, placement.x + offsetX, placement.y + offsetY, this.layer(layerKey));
    instance.setAngle(placement.angle);
    instance.z = placement.z;
    instance.hidden = placement.hidden ?? instance.hidden;
    instance.opacity = placement.opacity ?? instance.opacity;
    instance.setFlip(placement.flipX ?? false, placement.flipY ?? false);
    for (const [key, value] of Object.entries(placement.values)) {
      instance.variableNamed(this.game.nameOf(key)).load(value);
    }
    instance.body.placed?.(resolveProperties(kind.type?.instanceProperties ?? {}, placement.properties), placement);
    if (placement.width !== undefined || placement.height !== undefined) {
      instance.setSize(placement.width ?? instance.width, placement.height ?? instance.height);
    }
    for (const extension of this.game.hooked.instancePlaced) extension.instancePlaced?.(instance, placement);
    return instance;
  }

  delete(instance: Instance): void {
    if (!instance.alive) return;
    instance.kind.remove(instance);
    instance.layer.upsets++;
    for (const behaviour of instance.behaviours) behaviour.destroyed?.();
    instance.body.destroyed?.();
    for (const extension of this.game.hooked.instanceDeleted) extension.instanceDeleted?.(instance);
  }

  /** Fills the scene. */
  start(): void {
    for (const placement of this.definition.instances) this.place(placement);
    if (this.game.project.createOnTop) {
      for (const instance of this.kinds.flatMap((kind) => kind.live())) {
        instance.layer.defaultZ = Math.max(instance.layer.defaultZ, instance.z + 1);
      }
    }
  }

  step(seconds: number): void {
    this.stepCount++;
    this.elapsed = seconds * this.timeScale;
    this.time += this.elapsed;
    this.timers.advance(this.elapsed);
    for (const { cameras } of this.layers) {
      for (const camera of cameras) {
        camera.previousX = this.stepCount > 1 ? camera.x : Number.NaN;
        camera.previousY = camera.y;
      }
    }
    this.suspensions.resumeFinished(this);
    this.announce('beforeObjects');
    this.stepObjects();
    this.announce('beforeEvents');
    this.routine(this.definition.id).call();
    this.finishBehaviours();
    this.announce('afterEvents');
    for (const kind of this.kinds) kind.recycleLists();
    this.justResumed = false;
  }

  end(): void {
    this.announce('sceneEnded');
    for (const instance of this.kinds.flatMap((kind) => kind.live())) this.delete(instance);
  }

  /** Runs the hooks of extensions, then the lifecycle functions of modules, for a moment. */
  announce(moment: keyof SceneHooks): void {
    for (const extension of this.game.hooked[moment]) extension[moment]?.(this);
    this.runLifecycle(moment);
  }

  runLifecycle(moment: string): void {
    const routines = this.game.lifecycle.get(moment);
    if (routines) for (const id of routines) this.routine(id).call();
  }

  protected globalObjects(): ObjectDefinition[] {
    return this.game.project.objects;
  }

  /** Instances created during a phase take no part in it. */
  private beginPhase(): void {
    for (let at = 0; at < this.kinds.length; at++) {
      this.phaseLists[at] = this.kinds[at].live();
      this.phaseCounts[at] = this.kinds[at].count;
    }
  }

  private stepObjects(): void {
    this.beginPhase();
    for (let at = 0; at < this.kinds.length; at++) {
      const kind = this.kinds[at];
      if (!kind.isStirring && !kind.actsBeforeEvents) continue;
      kind.isStirring = false;
      const instances = this.phaseLists[at];
      for (let index = 0, count = this.phaseCounts[at]; index < count; index++) {
        if (stepInstance(instances[index], this.elapsed)) kind.isStirring = true;
      }
    }
  }

  private finishBehaviours(): void {
    this.beginPhase();
    for (let at = 0; at < this.kinds.length; at++) {
      if (!this.kinds[at].actsAfterEvents) continue;
      for (let index = 0, count = this.phaseCounts[at]; index < count; index++) {
        const instance = this.phaseLists[at][index];
        for (const behaviour of instance.behaviours) {
          if (behaviour.active && instance.alive) behaviour.afterEvents?.(instance.elapsed);
        }
      }
    }
  }
}

/** Says whether the instance has something to do in the next step too, apart from its behaviours. */
function stepInstance(instance: Instance, elapsed: number): boolean {
  const { behaviours } = instance;
  const seconds = elapsed * instance.layer.timeScale;
  instance.previousX = instance.x;
  instance.previousY = instance.y;
  if (instance.forces !== undefined) instance.applyForces(seconds);
  if (instance.stepping) instance.body.step?.(seconds);
  instance.timers?.advance(seconds);
  for (let index = 0; index < behaviours.length; index++) {
    if (behaviours[index].active && instance.alive) behaviours[index].beforeEvents?.(seconds);
  }
  return instance.stepping || instance.forces !== undefined || instance.timers !== undefined;
}
