import type { Message } from '../project/message';
import type { Placement, Project } from '../project/types';
import type { Behaviour } from '../world/behaviour';
import type { Body } from '../world/body';
import type { Game } from '../world/game';
import type { Instance } from '../world/instance';
import type { ObjectKind } from '../world/object-kind';
import type { Scene } from '../world/scene';
import type { InstructionDefinition } from './instructions';
import type { PropertySchemas, PropertyValues } from './properties';

interface Described {
  /** `extension.key`. */
  id: string;
  name: string;
  description: string;
  /** The name of a Lucide icon. */
  icon: string;
}

export interface ObjectType<Schemas extends PropertySchemas = PropertySchemas, Self extends Body = Body>
  extends Described {
  properties: Schemas;
  /** Set for each placed instance, and handed to `Body.placed`. */
  instanceProperties?: PropertySchemas;
  /** Families of instructions that it supports besides its own, such as `text`. */
  traits?: readonly string[];
  /** Its definition holds animations. */
  animated?: boolean;
  /** Called once for each object in a scene; the result makes the body of each instance. */
  prepare(properties: PropertyValues<Schemas>, kind: ObjectKind): (instance: Instance) => Self;
  /** Paints an instance in the pixels of its shape, for a type with no view of its own. `picture` finds an image asset. */
  draw?(context: CanvasRenderingContext2D, body: Self, picture: (asset: string) => CanvasImageSource | undefined): void;
}

export interface BehaviourType<Schemas extends PropertySchemas = PropertySchemas> extends Described {
  properties: Schemas;
  /** One value for the whole scene, read with `scene.properties(type.id, type.sceneProperties)`. */
  sceneProperties?: PropertySchemas;
  /** The object type or trait that it fits; any when absent. */
  fits?: string;
  create(instance: Instance, properties: PropertyValues<Schemas>): Behaviour;
}

/** A visual effect for objects and layers. The extension's view draws it. */
export interface EffectType extends Described {
  properties: PropertySchemas;
  /** Not offered for objects. */
  layersOnly?: boolean;
  /** For an effect that a script declares: GLSL that defines `vec4 effect(vec2 point)`. */
  shader?: string;
  /** How many pixels the shader may draw outside what it is on. */
  padding?: number;
}

/** Moments in the life of a scene. In a step: `beforeObjects`, objects, `beforeEvents`, events, `afterEvents`. */
export interface SceneHooks {
  sceneStarted?(scene: Scene): void;
  beforeObjects?(scene: Scene): void;
  beforeEvents?(scene: Scene): void;
  afterEvents?(scene: Scene): void;
  scenePaused?(scene: Scene): void;
  sceneResumed?(scene: Scene): void;
  sceneEnded?(scene: Scene): void;
}

export interface Extension extends Described, SceneHooks {
  /** The id of the script that declared it; absent for a built-in one. Playloom sets it. */
  script?: string;
  objects?: readonly ObjectType[];
  behaviours?: readonly BehaviourType[];
  effects?: readonly EffectType[];
  instructions?: readonly InstructionDefinition[][];
  /** Project-wide, read with `game.properties(extension.id, extension.properties)`. */
  properties?: PropertySchemas;
  /** Set for each scene, and read with `scene.properties(extension.id, extension.sceneProperties)`. */
  sceneProperties?: PropertySchemas;
  /** Set for each layer, and stored in its `properties` under `extension.property`. */
  layerProperties?: PropertySchemas;
  /**
   * The classes that belong in a saved game, under names that never change: those used with `scene.state` or
   * `game.state`, and those made while the game runs, such as tasks. Bodies and behaviours need no entry.
   */
  saved?: Record<string, abstract new (...given: never[]) => object>;
  /** Its scene hooks also run for the inside of each custom object, which is a small scene of its own. */
  reachesParts?: boolean;
  /** Extensions that must ship with this one. */
  requires?: readonly string[];
  /** Whether a game needs it, although no object or event of the game mentions it. */
  isNeededBy?(project: Project): boolean;
  /** The ids of the project's functions that it calls itself. They ship although no event calls them. */
  functionsCalled?(project: Project): string[];
  /** Mistakes in its own parts of a project, for the list of problems. `parameter` says where in the node. */
  problemsIn?(project: Project): { node: string; parameter?: string; message: Message }[];
  /** Fetches heavy parts. A game waits for it before its first scene starts. */
  load?(game: Game): Promise<void>;
  instancePlaced?(instance: Instance, placement: Placement): void;
  instanceDeleted?(instance: Instance): void;
}

export function defineExtension(extension: Extension): Extension {
  return extension;
}

export function defineObject<Schemas extends PropertySchemas, Self extends Body = Body>(
  type: ObjectType<Schemas, Self>,
): ObjectType<Schemas> {
  return type;
}

export function defineBehaviour<Schemas extends PropertySchemas>(type: BehaviourType<Schemas>): BehaviourType<Schemas> {
  return type;
}

export function defineEffect(type: EffectType): EffectType {
  return type;
}
