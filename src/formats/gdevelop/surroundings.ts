import type { InstructionDefinition, InstructionKind } from '../../../runtime/extension/instructions';
import type { Conversion, VariableList } from './conversion';

/** An object, a group or an object parameter, as GDevelop's events know it. */
export interface KnownObject {
  id: string;
  /** GDevelop's types of its members. */
  types: string[];
  /** By name: our id, and GDevelop's type. */
  behaviours: Map<string, { id: string; type: string }>;
  /** One for each member; none for a parameter. */
  variables: VariableList[];
}

export interface KnownVariable {
  id: string;
  /** Its type, where that is fixed or declared. */
  value?: unknown;
}

/** The names in sight in one scene or function of the GDevelop file. */
export interface Surroundings {
  conversion: Conversion;
  objects: ReadonlyMap<string, KnownObject>;
  /** Innermost first. */
  variables: readonly ReadonlyMap<string, KnownVariable>[];
  /** Absent inside a function, which reaches the scene's and the game's variables by name. */
  sceneVariables?: VariableList;
  globalVariables?: VariableList;
  /** The parameters of the function. */
  inputs?: ReadonlyMap<string, KnownVariable>;
  /** Told the name of each variable of the scene or of an object that the events use. */
  onUse?(name: string, object?: string): void;
  /** Resolves the target of a link. */
  link?(name: string): string | undefined;
  definition(kind: InstructionKind, id: string): InstructionDefinition | undefined;
}

export function groupOf(id: string, members: KnownObject[]): KnownObject {
  return {
    id,
    types: members.flatMap(({ types }) => types),
    behaviours: new Map(members.toReversed().flatMap(({ behaviours }) => [...behaviours])),
    variables: members.flatMap(({ variables }) => variables),
  };
}

/** Abilities that GDevelop models as hidden behaviours, by the names that they get. Here they belong to objects. */
export const CAPABILITIES: ReadonlyMap<string, string> = new Map([
  ['Animation', 'AnimatableCapability::AnimatableBehavior'],
  ['Effect', 'EffectCapability::EffectBehavior'],
  ['Flippable', 'FlippableCapability::FlippableBehavior'],
  ['Opacity', 'OpacityCapability::OpacityBehavior'],
  ['Resizable', 'ResizableCapability::ResizableBehavior'],
  ['Scale', 'ScalableCapability::ScalableBehavior'],
  ['Text', 'TextContainerCapability::TextContainerBehavior'],
]);

export function isCapability(type: string): boolean {
  return [...CAPABILITIES.values()].includes(type);
}
