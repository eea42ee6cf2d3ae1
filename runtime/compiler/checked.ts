import type { InstructionDefinition, ValueType } from '../extension/instructions';
import type { Parameter } from '../extension/parameters';
import type { BehaviourSymbol, ObjectSymbol, VariableSymbol } from './symbols';

/** The meaning of expressions and instructions, once every name is resolved and every type agrees. */

export type LooseType = ValueType | 'any';

export type PlaceRoot =
  | { root: 'symbol'; symbol: VariableSymbol }
  /** All the scene's or the game's variables; the path's first step names one. */
  | { root: 'container'; container: 'scene' | 'global' }
  | { root: 'instance'; object: ObjectSymbol; name: Value }
  /** A variable that nothing reads. */
  | { root: 'nowhere' };

/** A variable, or a child of one. */
export type Place = PlaceRoot & { path: Value[]; type: LooseType };

export type Value = { type: LooseType } & (
  | { op: 'literal'; value: number | string | boolean }
  | { op: 'read'; place: Place }
  | { op: 'toText'; operand: Value }
  | { op: 'unary'; operator: string; operand: Value }
  | { op: 'binary'; operator: string; left: Value; right: Value }
  | { op: 'call'; call: Call }
);

export type Argument =
  | Value
  | { op: 'keyword'; keyword: string }
  | { op: 'place'; place: Place }
  | { op: 'objects'; object: ObjectSymbol; start: Parameter['start'] }
  | { op: 'instance'; object: ObjectSymbol }
  | { op: 'behaviour'; behaviour: BehaviourSymbol }
  | { op: 'inverted' };

export interface Call {
  definition: InstructionDefinition;
  /** Present unless the scene is the owner. */
  object?: ObjectSymbol;
  behaviour?: BehaviourSymbol;
  /** One for each of the definition's parameters. */
  received: Argument[];
}

export function literal(value: number | string | boolean): Value {
  const type = typeof value === 'string' ? 'text' : typeof value === 'number' ? 'number' : 'boolean';
  return { op: 'literal', type, value };
}
