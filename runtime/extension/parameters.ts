import type { AssetKind } from '../project/types';
import type { Behaviour } from '../world/behaviour';
import type { Instance } from '../world/instance';
import type { Selection } from '../world/picked';
import type { Variable } from '../world/variable';

export const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='] as const;
export const TEXT_COMPARISONS = ['=', '!=', 'startsWith', 'endsWith', 'contains'] as const;
export const OPERATORS = ['=', '+', '-', '*', '/'] as const;
export type Operator = (typeof OPERATORS)[number];

/** What a text parameter names. The editor offers those that exist, and keeps the reference through a rename. */
export type NameKind = 'layer' | 'scene' | 'layout' | 'animation' | 'effect' | 'point' | 'asset' | 'node' | 'language';

export type ParameterType =
  | 'number'
  | 'text'
  | 'boolean'
  /** A number, text or boolean, whichever the expression gives. */
  | 'any'
  /** One of `choices`, stored bare and not as an expression. */
  | 'keyword'
  | 'variable'
  | 'instanceVariable'
  | 'objects'
  | 'instance'
  | 'behaviour'
  | 'inverted';

export interface Parameter<Value = unknown> {
  name: string;
  type: ParameterType;
  label?: string;
  /** The expression used when the parameter is left empty. Without one, it must be filled in. */
  default?: string;
  choices?: readonly string[];
  /** Picks the control for a text parameter. */
  format?: 'colour' | 'key';
  names?: NameKind;
  /** The asset kind, object trait or behaviour type that it takes. */
  of?: string;
  /** The object parameter that a behaviour, animation or variable belongs to; `object` when absent. */
  object?: string;
  /**
   * What the list holds when no earlier condition or action has picked from the object: all instances (the default),
   * none, or none without that counting as picking.
   */
  start?: 'empty' | 'untouched';
  /** Carries the type that `run` receives; never set. */
  received?: Value;
}

export type Arguments<Parameters extends readonly Parameter[]> = {
  [Index in keyof Parameters]: Parameters[Index] extends Parameter<infer Value> ? Value : never;
};

interface Options<Value> {
  label?: string;
  default?: Value;
}

function simple<Value>(type: ParameterType, name: string, options: Options<Value> = {}): Parameter<Value> {
  const { default: value, ...rest } = options;
  return { name, type, ...rest, ...(value !== undefined && { default: JSON.stringify(value) }) };
}

/** Builds the parameters of conditions, actions and expressions. */
export const parameter = {
  number: (name: string, options?: Options<number>): Parameter<number> => simple('number', name, options),
  text: (name: string, options?: Options<string>): Parameter<string> => simple('text', name, options),
  boolean: (name: string, options?: Options<boolean>): Parameter<boolean> =>
    simple('boolean', name, { default: false, ...options }),
  any: (name: string, options?: Options<string | number | boolean>): Parameter<string | number | boolean> =>
    simple('any', name, options),
  /** Text with suggestions. An expression can give any other text, so `run` must cope with it. */
  choice: (name: string, choices: readonly string[], options?: Options<string>): Parameter<string> => ({
    ...simple('text', name, { default: choices[0], ...options }),
    choices,
  }),
  colour: (name: string, options?: Options<string>): Parameter<string> => ({
    ...simple('text', name, { default: '#ffffff', ...options }),
    format: 'colour',
  }),
  key: (name: string, options?: Options<string>): Parameter<string> => ({
    ...simple('text', name, options),
    format: 'key',
  }),
  /** The name of a scene, an animation or the like. */
  name: (name: string, names: NameKind, options?: Options<string>): Parameter<string> => ({
    ...simple('text', name, options),
    names,
  }),
  layer: (name = 'layer'): Parameter<string> => ({ ...simple('text', name, { default: '' }), names: 'layer' }),
  /** An asset's id or name, for `game.asset`. */
  asset: (name: string, kind: AssetKind, options?: Options<string>): Parameter<string> => ({
    ...simple('text', name, options),
    names: 'asset',
    of: kind,
  }),
  operator: (name = 'operator'): Parameter<Operator> => ({ name, type: 'keyword', choices: OPERATORS, default: '=' }),
  variable: (name = 'variable', options?: { label?: string }): Parameter<Variable> => simple('variable', name, options),
  /** A variable for a result that the user may not want; `run` then gets one that nothing else reads. */
  output: (name: string, options?: { label?: string }): Parameter<Variable> => ({
    ...simple<Variable>('variable', name, options),
    default: '',
  }),
  /** A variable of the instance that the instruction is running for. */
  instanceVariable: (name = 'variable'): Parameter<Variable> => simple('instanceVariable', name),
  /** The picked instances of an object or a group, which `run` may narrow. */
  objects: (name: string, options?: Pick<Parameter, 'label' | 'of' | 'start'>): Parameter<Selection> => ({
    name,
    type: 'objects',
    ...options,
  }),
  /** The first picked instance, if there is one. */
  instance: (name: string, options?: Pick<Parameter, 'label' | 'of'>): Parameter<Instance | undefined> => ({
    name,
    type: 'instance',
    ...options,
  }),
  /** The name of a behaviour of the object in the parameter `object`, for `Instance.behaviour`. */
  behaviour: (name: string, options?: Pick<Parameter, 'label' | 'of' | 'object'>): Parameter<Behaviour['name']> => ({
    name,
    type: 'behaviour',
    ...options,
  }),
  /** For a condition that picks differently when inverted; its result is then taken as it is. */
  inverted: (): Parameter<boolean> => ({ name: 'inverted', type: 'inverted', default: '' }),
};

export function applyOperator(operator: Operator, current: number, value: number): number {
  if (operator === '+') return current + value;
  if (operator === '-') return current - value;
  if (operator === '*') return current * value;
  return operator === '/' ? current / value : value;
}
