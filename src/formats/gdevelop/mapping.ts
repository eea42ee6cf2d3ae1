import type { Draft } from '../../../runtime/project/schema';
import type {
  AssetKind,
  Attachment,
  Instruction,
  Json,
  ObjectDefinition,
  Properties,
} from '../../../runtime/project/types';
import type { Raw } from './raw';

/**
 * How GDevelop's ids become ours. Each file in `mappings/` default-exports one of these tables. A key is one of
 * GDevelop's ids, or several separated by spaces. A space within an instruction's id is left out.
 *
 * An instruction's rule is `our.id(slot, slot, …; name = expression, …)`. There is one slot for each parameter that
 * GDevelop saves, in its order, holding our parameter's name or `_` to skip it. How a slot is read follows from the type
 * of our parameter, unless a reading is named as in `key:bare`. Parameters after the semicolon get a fixed expression of
 * ours, in which `{2}` or `{2:text}` stands for a slot, read as a number unless told otherwise. `!` before a condition's
 * id inverts it. Rules joined by ` & ` give several instructions, and an empty rule gives none.
 *
 * An expression's key is `name` for a free function, `*.name` for any object, or `Type.name` for one type of object
 * or behaviour. Its rule is the id of our expression, whose parameters then take the arguments in order; or `=` and an
 * expression of ours, with `{0}`, `{1:text}` or `{1|default}` for arguments, `{it}` for the object and `{self}` for
 * the object with its behaviour.
 */
export interface Mappings {
  conditions?: Record<string, InstructionRule>;
  actions?: Record<string, InstructionRule>;
  /**
   * Keyed `conditions / actions / expressions`, for a value that has all or some of these. The rule lists the slots
   * before the operator and the operand, and after a `*` those that follow them: `camera.cameraX(_, *, layer)`.
   */
  values?: Record<string, string>;
  expressions?: Record<string, string>;
  objects?: Record<string, ObjectMapping>;
  behaviours?: Record<string, AttachmentMapping>;
  effects?: Record<string, AttachmentMapping>;
  /** Adds to the properties of every layer, or of every scene. */
  layer?(raw: Raw, context: MappingContext): Properties;
  scene?(raw: Raw, context: MappingContext): Properties;
  /** Effects that stand for a layer's own settings. */
  layerEffects?(raw: Raw): Pick<Attachment, 'name' | 'type' | 'properties'>[];
}

/** How the text of a slot is understood. */
export type Reading =
  | 'number'
  /** A number that stays one where any type would do. */
  | 'pinned'
  | 'text'
  /** Text that is saved without quotation marks, such as a key or a file. */
  | 'bare'
  /** Yes or no; `yes` takes an empty slot as yes, and `not` gives the opposite. */
  | 'boolean'
  | 'yes'
  | 'not'
  | 'keyword'
  | 'object'
  | 'behaviour'
  /** A variable of any scope, one of the scene, a global one, or one of the instruction's object. */
  | 'variable'
  | 'scene'
  | 'global'
  | 'own'
  /** As `variable`, but one that is not declared is a mistake. */
  | 'declared'
  /** The quoted name of a parameter of the function. */
  | 'argument';

/** What a rule written as a function can ask about the instruction. */
export interface Slots {
  /** The parameters as GDevelop saved them. */
  readonly saved: readonly string[];
  /** A slot as an expression of ours. */
  read(index: number, reading: Reading): string;
  apply(rule: string): Draft<Instruction>[];
}

export type InstructionRule = string | ((slots: Slots) => Draft<Instruction>[] | string);

export interface MappingContext {
  /** The id of the asset for one of the project's resources; empty for an empty name. */
  asset(name: string, kind: AssetKind): string;
  /** The content of a resource. */
  content(name: string): Uint8Array | undefined;
  /** Adds a line to the import report. */
  note(text: string, values?: Record<string, string | number>): void;
}

export interface ObjectMapping {
  type: string;
  convert?(raw: Raw, context: MappingContext): Pick<Draft<ObjectDefinition>, 'properties' | 'animations'>;
  /** An instance's properties, from its number and string properties by name. */
  instance?(properties: Raw, object: Raw, context: MappingContext): Properties;
}

export interface AttachmentMapping {
  type: string;
  /** An effect's number, string and boolean parameters arrive together, by name. */
  convert?(raw: Raw, context: MappingContext): Properties;
  /** A behaviour's properties for the whole scene. */
  shared?(raw: Raw, context: MappingContext): Properties;
}

export function defineMappings(mappings: Mappings): Mappings {
  return mappings;
}

/** Copies properties, given as `ours: ['theirs', default]`; the default tells the type. A `#` default is a colour. */
export function copyProperties(raw: Raw, names: Record<string, [string, number | string | boolean]>): Properties {
  const read = (key: string, fallback: number | string | boolean): Json => {
    if (typeof fallback === 'number') return raw.number(key, fallback);
    if (typeof fallback === 'boolean') return raw.boolean(key, fallback);
    return fallback.startsWith('#') ? raw.colour(key, fallback) : raw.text(key, fallback);
  };
  return Object.fromEntries(Object.entries(names).map(([ours, [theirs, fallback]]) => [ours, read(theirs, fallback)]));
}
