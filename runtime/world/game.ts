import type { BehaviourType, Extension, ObjectType } from '../extension/definitions';
import { HOOKS } from '../extension/hooks';
import { type PropertySchemas, type PropertyValues, resolveProperties } from '../extension/properties';
import type { Registry } from '../extension/registry';
import { describeError, UserError } from '../project/message';
import type { Asset, Module, Project, SceneDefinition } from '../project/types';
import { eventBehaviourType } from './event-behaviour';
import { eventObjectType } from './event-object-type';
import type { Host } from './host';
import { Input, type InputEvent } from './input';
import { LoopGuard } from './loop-guard';
import { type Program, type ProgramFactory, programLibrary } from './program';
import { Random } from './random';
import { Scene } from './scene';
import { declareVariables, type Variable } from './variable';

/** The length of a step, in seconds. */
export const STEP = 1 / 60;

export type SceneChange =
  { type: 'replace' | 'replaceAll' | 'push'; scene: SceneDefinition } | { type: 'pop' } | { type: 'quit' };

/** The language that a game is shown in. */
export interface Locale {
  readonly language: string;
  translate(text: string): string;
}

export interface GameOptions {
  project: Project;
  registry: Registry;
  host: Host;
  /** The compiled events; without them the game only holds objects, as in the scene editor. */
  program?: ProgramFactory;
  seed?: number;
}

/** A running game: a stack of scenes and what they share. The same seed and inputs give the same game. */
export class Game {
  project!: Project;
  registry!: Registry;
  readonly host: Host;
  program!: Program;
  readonly random: Random;
  readonly guard: LoopGuard;
  readonly input = new Input();
  readonly variables: Variable;
  readonly stack: Scene[] = [];
  /** What extensions keep for the whole game, by class. */
  readonly states = new Map<unknown, object>();
  readonly ownedVariables = new Map<string, Variable>();
  /** The extensions that have each hook. */
  hooked!: Record<(typeof HOOKS)[number], Extension[]>;
  /** The ids of the modules' lifecycle functions, by moment. */
  readonly lifecycle = new Map<string, string[]>();
  /** The size of the game's view, in pixels. */
  width: number;
  height: number;
  adapt: Project['adapt'];
  nextUid = 1;
  /** Takes effect when the step ends. */
  sceneChange: SceneChange | undefined = undefined;
  /** Runs once, when the step and any change of scene are over. */
  readonly afterStep: (() => void)[] = [];
  hasQuit = false;
  /** The extension that translates games puts its own here. */
  locale: Locale = Object.freeze({ language: 'en', translate: (text: string) => text });

  private readonly assets = new Map<string, Asset>();
  private readonly names = new Map<string, string>();
  private readonly eventBehaviours = new Map<string, BehaviourType>();
  private readonly eventObjects = new Map<string, ObjectType>();
  private readonly reported = new Set<string>();

  constructor({ project, registry, host, program, seed = 1 }: GameOptions) {
    this.host = host;
    this.random = new Random(seed);
    this.guard = new LoopGuard(host);
    this.variables = declareVariables(project.variables);
    this.width = project.width;
    this.height = project.height;
    this.adapt = project.adapt;
    this.redefine({ project, registry, program });
  }

  /** Takes a version of the project, and leaves the game's state as it is. */
  redefine({ project, registry, program }: Pick<GameOptions, 'project' | 'registry' | 'program'>): void {
    this.project = project;
    this.registry = registry;
    this.program = program?.(programLibrary(registry)) ?? new Map();
    for (const table of [this.assets, this.eventObjects, this.lifecycle, this.reported]) table.clear();
    const extensions = [...registry.extensions.values()];
    const hooked = HOOKS.map((hook) => [hook, extensions.filter((extension) => extension[hook])]);
    this.hooked = Object.fromEntries(hooked);
    this.indexProject();
  }

  get scene(): Scene {
    return this.stack[this.stack.length - 1];
  }

  /** Fetches what the extensions need. Await it before `start`. */
  async load(): Promise<void> {
    await Promise.all([...this.registry.extensions.values()].map((extension) => extension.load?.(this)));
  }

  /** `scene` is an id or a name. */
  start(scene?: string): void {
    const first = this.findScene(scene ?? this.project.firstScene) ?? (scene ? undefined : this.project.scenes[0]);
    if (!first && scene) throw new UserError('This game has no scene called “{{scene}}”.', { scene });
    if (!first) throw new UserError('This game has no scene to play.');
    this.push(first, true);
  }

  receive(event: InputEvent): void {
    if (event.type === 'resize') this.resize(event.width, event.height);
    else this.input.apply(event);
  }

  step(): void {
    if (this.hasQuit) return;
    this.guard.beginStep();
    this.scene.step(STEP);
    const change = this.sceneChange;
    this.sceneChange = undefined;
    if (change) this.changeScene(change);
    while (this.afterStep.length > 0) this.afterStep.shift()?.();
    this.input.endStep();
  }

  /** Cameras that have not been moved keep their top left corner. */
  resize(width: number, height: number): void {
    for (const { camera } of this.stack.flatMap((scene) => scene.layers)) {
      if (camera.x !== this.width / 2 || camera.y !== this.height / 2 || camera.zoom !== 1) continue;
      camera.x = width / 2;
      camera.y = height / 2;
    }
    this.width = width;
    this.height = height;
  }

  findScene(key: string): SceneDefinition | undefined {
    const { scenes } = this.project;
    return scenes.find(({ id }) => id === key) ?? scenes.find(({ name }) => name === key);
  }

  /** By id or by name. */
  asset(key: string): Asset | undefined {
    return this.assets.get(key);
  }

  module(id: string): Module | undefined {
    return this.project.modules.find((module) => module.id === id);
  }

  objectType(id: string): ObjectType | undefined {
    return this.registry.objects.get(id) ?? this.eventObjects.get(id);
  }

  behaviourType(id: string): BehaviourType | undefined {
    return this.registry.behaviours.get(id) ?? this.eventBehaviours.get(id);
  }

  /** The name of an object, a layer or an instance variable of any scene; other text comes back as it is. */
  nameOf(id: string): string {
    return this.names.get(id) ?? id;
  }

  /** This game's one instance of a class, made on first use. */
  state<State extends object>(type: new (game: Game) => State): State {
    let state = this.states.get(type) as State | undefined;
    if (!state) {
      state = new type(this);
      this.states.set(type, state);
    }
    return state;
  }

  properties<Schemas extends PropertySchemas>(extension: string, schemas: Schemas): PropertyValues<Schemas> {
    return resolveProperties(schemas, this.project.properties, `${extension}.`);
  }

  variablesOf(module: string): Variable {
    const variables = this.ownedVariables.get(module) ?? declareVariables(this.module(module)?.variables ?? []);
    this.ownedVariables.set(module, variables);
    return variables;
  }

  /** Reports an event that threw, once, and lets the game go on. */
  fault(node: string, error: unknown): void {
    if (this.reported.has(node)) return;
    this.reported.add(node);
    this.host.report({ node, message: describeError(error) });
  }

  private indexProject(): void {
    const { assets, objects, scenes, modules } = this.project;
    for (const asset of assets) this.assets.set(asset.name, asset);
    for (const asset of assets) this.assets.set(asset.id, asset);
    const objectTypes = modules.flatMap((module) => module.objectTypes);
    for (const declaration of objectTypes) this.eventObjects.set(declaration.id, eventObjectType(declaration));
    const allObjects = [...objects, ...[...scenes, ...objectTypes].flatMap((owner) => owner.objects)];
    const named = [...allObjects, ...allObjects.flatMap((object) => object.variables)];
    for (const { id, name } of [...named, ...scenes.flatMap((scene) => scene.layers)]) this.names.set(id, name);
    for (const { behaviourTypes, functions } of modules) {
      for (const declaration of behaviourTypes)
        this.eventBehaviours.set(declaration.id, eventBehaviourType(declaration));
      for (const { kind, moment = '', id } of functions) {
        if (kind === 'lifecycle') this.lifecycle.set(moment, [...(this.lifecycle.get(moment) ?? []), id]);
      }
    }
  }

  private push(definition: SceneDefinition, first = false): void {
    const scene = new Scene(this, definition);
    this.stack.push(scene);
    scene.start();
    if (first) scene.runLifecycle('gameStarted');
    scene.announce('sceneStarted');
  }

  private changeScene(change: SceneChange): void {
    if (change.type === 'quit') this.hasQuit = true;
    else if (change.type === 'pop') this.pop();
    else {
      if (change.type === 'push') this.scene.announce('scenePaused');
      const kept = { push: this.stack.length, replace: this.stack.length - 1, replaceAll: 0 }[change.type];
      while (this.stack.length > kept) this.endTop();
      this.push(change.scene);
    }
  }

  private pop(): void {
    if (this.stack.length < 2) return;
    this.endTop();
    this.scene.justResumed = true;
    this.scene.announce('sceneResumed');
  }

  private endTop(): void {
    this.scene.end();
    this.stack.pop();
  }
}
