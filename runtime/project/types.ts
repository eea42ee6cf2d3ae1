/** A project as plain JSON. `docs/project-format.md` describes it for readers outside this code. */

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
export type Properties = Record<string, Json>;
export type VariableValue = boolean | number | string | VariableValue[] | { [key: string]: VariableValue };

/** Whatever can be referred to, moved and edited on its own. */
export interface Node {
  id: string;
  /** The unreadable values that were replaced by defaults on loading, by field. */
  damaged?: Properties;
}

export interface Named extends Node {
  name: string;
}

export interface Project extends Named {
  formatVersion: number;
  width: number;
  height: number;
  firstScene: string;
  /** Draw pictures with sharp pixels and snap them to whole positions. */
  pixelArt: boolean;
  /** Which side of the game's view grows or shrinks to fill the window. */
  adapt: 'none' | 'width' | 'height';
  /** Instances made by events go in front of those placed in the editor, instead of at depth 0. */
  createOnTop: boolean;
  /** How it plays and exports, if it is not a game: `story`, or `plugin.type`. */
  system?: string;
  /** Project-wide properties of extensions, keyed `extension.property`, and settings keyed `plugin:id.setting`. */
  properties: Properties;
  assets: Asset[];
  variables: VariableDeclaration[];
  objects: ObjectDefinition[];
  groups: Group[];
  scenes: SceneDefinition[];
  sheets: Sheet[];
  layouts: Layout[];
  modules: Module[];
  scripts: Script[];
  catalogues: Catalogue[];
  pluginAssets: PluginAsset[];
}

/** An asset of a type that an editor plugin declares. It is kept whether or not that plugin is installed. */
export interface PluginAsset extends Named {
  /** `plugin.type`. */
  type: string;
  properties: Properties;
}

/** Text that is written in the editor, by several people at once if they like. */
export interface Script extends Named {
  /** `yarn`, `typescript` or `javascript`. A script in a language that nothing knows is kept, and does nothing. */
  language: string;
  source: string;
}

/** One text's translation. */
export type Translation = {
  /** One, or one for each plural form of the language. */
  forms: string[];
  /** The plural of the source text, if it has one. */
  plural?: string;
  /** It needs checking, and the game does not use it. */
  fuzzy?: boolean;
  /** The translator's remarks. */
  notes?: string;
};

/** The translations into one language. Its name is the language's tag, such as `pt-BR`. */
export interface Catalogue extends Named {
  /** As the `Plural-Forms` header of gettext. */
  pluralForms: string;
  /** By source text, or by context, U+0004 and source text. */
  values: Record<string, Translation>;
}

export const ASSET_KINDS = ['image', 'audio', 'font', 'json', 'video', 'text', 'other'] as const;
export type AssetKind = (typeof ASSET_KINDS)[number];

export interface Asset extends Named {
  kind: AssetKind;
  /** SHA-256 of the content, in hexadecimal; empty when the file is missing. */
  hash: string;
  mime: string;
  width?: number;
  height?: number;
  /** In seconds. */
  duration?: number;
  /** Overrides the project's `pixelArt` for this picture. */
  smooth?: boolean;
  folder?: string;
  /** Who made it and under which licence; exports list it. */
  credit?: string;
}

export interface VariableDeclaration extends Named {
  value: VariableValue;
}

export interface Group extends Named {
  members: string[];
}

export interface Point {
  x: number;
  y: number;
}

export interface Rectangle extends Point {
  width: number;
  height: number;
}

/** A rectangle of an image. Points and masks are in pixels of the untrimmed, upright frame. */
export interface Frame {
  image: string;
  /** Where the pixels are, with their upright size; the whole image when absent. */
  region?: Rectangle;
  /** The pixels are stored turned by this many degrees clockwise. */
  rotation?: 90 | 270;
  /** The untrimmed size, and the offset of the region within it. */
  trim?: Rectangle;
  /** Image pixels per game unit. */
  resolution?: number;
  /** In seconds. */
  duration: number;
  origin?: Point;
  /** What the frame turns and flips around; its middle when absent. */
  centre?: Point;
  points?: Record<string, Point>;
  /** Convex polygons as x, y pairs; the whole frame when absent. */
  mask?: number[][];
}

export interface Animation extends Named {
  loop: boolean;
  direction: 'forward' | 'reverse' | 'pingPong';
  /** The frames are eight equal runs, facing right and on round the clock. Turning then picks a run and turns no picture. */
  eightWays?: boolean;
  frames: Frame[];
}

/** A behaviour or an effect as attached to an object or a layer. */
export interface Attachment extends Named {
  type: string;
  properties: Properties;
  disabled?: boolean;
}

export interface ObjectDefinition extends Named {
  type: string;
  properties: Properties;
  animations: Animation[];
  variables: VariableDeclaration[];
  behaviours: Attachment[];
  effects: Attachment[];
}

/** An instance as placed in the editor. */
export interface Placement extends Node, Point {
  object: string;
  /** A layer's id; the base layer when it names none. */
  layer: string;
  z: number;
  angle: number;
  width?: number;
  height?: number;
  opacity?: number;
  flipX?: boolean;
  flipY?: boolean;
  hidden?: boolean;
  locked?: boolean;
  properties: Properties;
  /** Starting values that differ from the object's, keyed by the variable's id. */
  values: Record<string, VariableValue>;
}

/** The base layer is the one with an empty name. */
export interface LayerDefinition extends Named {
  visible: boolean;
  locked?: boolean;
  properties: Properties;
  effects: Attachment[];
}

export interface SceneDefinition extends Named {
  background: string;
  /** Scene-wide properties of extensions and behaviours, keyed `owner.property`. */
  properties: Properties;
  layers: LayerDefinition[];
  variables: VariableDeclaration[];
  objects: ObjectDefinition[];
  groups: Group[];
  instances: Placement[];
  events: GameEvent[];
}

/** Events that several scenes include through a link. `scene` supplies the names while editing. */
export interface Sheet extends Named {
  scene: string;
  events: GameEvent[];
}

/** Instances that events can add to a running scene. */
export interface Layout extends Named {
  scene: string;
  instances: Placement[];
}

export const EVENT_TYPES = [
  'standard',
  'else',
  'comment',
  'group',
  'repeat',
  'while',
  'forEach',
  'forEachChild',
  'link',
  'script',
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

export interface GameEvent extends Node {
  /** One of `EVENT_TYPES`; any other is kept but does not run. */
  type: string;
  disabled?: boolean;
  /** A comment's text, a group's title, or the source of an event that cannot run. */
  text?: string;
  /** The code of a script event. */
  source?: string;
  colour?: string;
  parameters: Record<string, string>;
  variables: VariableDeclaration[];
  /** What keeps a `while` going. */
  loopConditions: Instruction[];
  conditions: Instruction[];
  actions: Instruction[];
  events: GameEvent[];
}

export interface Instruction extends Node {
  type: string;
  inverted?: boolean;
  disabled?: boolean;
  /** What follows waits for the task that this action returns. */
  wait?: boolean;
  /** Expressions by parameter name, with references written as `{id}`. */
  parameters: Record<string, string>;
  /** The conditions inside and, or, not and "none of them". */
  conditions: Instruction[];
}

/** An extension written in events. */
export interface Module extends Named {
  description: string;
  variables: VariableDeclaration[];
  sceneVariables: VariableDeclaration[];
  functions: FunctionDefinition[];
  behaviourTypes: BehaviourDeclaration[];
  objectTypes: ObjectDeclaration[];
}

export const FUNCTION_KINDS = ['action', 'condition', 'number', 'text', 'setter', 'lifecycle'] as const;

export interface FunctionDefinition extends Named {
  kind: (typeof FUNCTION_KINDS)[number];
  label: string;
  description: string;
  /** Names parameters by id, in braces. */
  sentence: string;
  /** When a lifecycle function runs. */
  moment?: string;
  /** The number or text function whose value a setter changes. */
  getter?: string;
  /** Callers can wait until it runs "finish this function". */
  asynchronous?: boolean;
  private?: boolean;
  inputs: Input[];
  groups: Group[];
  events: GameEvent[];
}

/** A function's parameter or a behaviour's property. */
export interface Input extends Named {
  type: string;
  label: string;
  value?: VariableValue;
  choices?: string[];
  /** The object type, behaviour type or asset kind that it takes. */
  of?: string;
  /** For a behaviour parameter, the id of the object parameter that has it. */
  object?: string;
  /** An object parameter that starts with no instance picked, for functions that create them. */
  startsEmpty?: boolean;
  /** One value for the whole scene. */
  shared?: boolean;
  hidden?: boolean;
}

export interface BehaviourDeclaration extends Named {
  label: string;
  description: string;
  /** The object type that it fits; any when empty. */
  objectType: string;
  inputs: Input[];
  functions: FunctionDefinition[];
}

/** A custom object. Its `objects` and `instances` are its parts, which only its own functions see. */
export interface ObjectDeclaration extends Named {
  label: string;
  description: string;
  /** Its size and where it starts; that of its parts when absent. */
  area?: Rectangle;
  /** A new size changes its area, which anchored parts follow, and not its scale. */
  laysOut?: boolean;
  /** With `laysOut`: its scale stays 1. */
  keepsScale?: boolean;
  /** It holds a text for its events to show. */
  hasText?: boolean;
  /** It plays its object's animations, unseen, for its events to follow. */
  hasAnimations?: boolean;
  /** The layers of its parts, whose ids are their names; one when absent. */
  layers?: LayerDefinition[];
  inputs: Input[];
  functions: FunctionDefinition[];
  objects: ObjectDefinition[];
  groups: Group[];
  instances: Placement[];
}
