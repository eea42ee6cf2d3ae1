import { UserError } from '../../../runtime/extension';
import { type Expression, showValue, type Value } from './expression';

export type Type = 'number' | 'string' | 'boolean';

/** What a script can ask of the game. */
export interface World {
  /** From 0 up to 1. */
  random(): number;
  /** Gives nothing if the game has no such function. */
  call(name: string, given: Value[]): Value | undefined;
}

export interface Scope extends World {
  variable(name: string): Value;
  visits(node: string): number;
}

interface BuiltIn {
  takes: (Type | undefined)[];
  gives: Type;
  run(given: Value[], scope: Scope): Value;
}

function maths(count: number, run: (given: number[], scope: Scope) => number): BuiltIn {
  return { takes: Array(count).fill('number'), gives: 'number', run: (given, scope) => run(given.map(Number), scope) };
}

export const BUILT_INS = new Map<string, BuiltIn>(
  Object.entries({
    visited: { takes: ['string'], gives: 'boolean', run: ([node], scope) => scope.visits(String(node)) > 0 },
    visited_count: { takes: ['string'], gives: 'number', run: ([node], scope) => scope.visits(String(node)) },
    string: { takes: [undefined], gives: 'string', run: ([value]) => showValue(value) },
    number: { takes: [undefined], gives: 'number', run: ([value]) => Number(value) || 0 },
    bool: { takes: [undefined], gives: 'boolean', run: ([value]) => Boolean(value) && !/^false$/i.test(String(value)) },
    random: maths(0, (_, scope) => scope.random()),
    random_range: maths(2, ([low, high], scope) => low + Math.floor(scope.random() * (Math.floor(high - low) + 1))),
    dice: maths(1, ([sides], scope) => 1 + Math.floor(scope.random() * sides)),
    round: maths(1, ([value]) => Math.round(value)),
    round_places: maths(2, ([value, places]) => Math.round(value * 10 ** places) / 10 ** places),
    floor: maths(1, ([value]) => Math.floor(value)),
    ceil: maths(1, ([value]) => Math.ceil(value)),
    inc: maths(1, ([value]) => Math.floor(value) + 1),
    dec: maths(1, ([value]) => Math.ceil(value) - 1),
    decimal: maths(1, ([value]) => value - Math.trunc(value)),
    int: maths(1, ([value]) => Math.trunc(value)),
    min: maths(2, (given) => Math.min(...given)),
    max: maths(2, (given) => Math.max(...given)),
  } satisfies Record<string, BuiltIn>),
);

const MAX_TEXT = 100_000;

function isSame(a: Value, b: Value): boolean {
  // Only Yarn 1 compares values of two types. A variable that was never set is 0, false and empty text at once.
  return typeof a === typeof b ? a === b : Number(a) === Number(b);
}

const OPERATIONS: Record<string, (a: Value, b: Value) => Value> = {
  '+': (a, b) =>
    typeof a === 'string' || typeof b === 'string'
      ? (showValue(a) + showValue(b)).slice(0, MAX_TEXT)
      : Number(a) + Number(b),
  '-': (a, b) => Number(a) - Number(b),
  '*': (a, b) => Number(a) * Number(b),
  '/': (a, b) => Number(a) / Number(b),
  '%': (a, b) => Number(a) % Number(b),
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': isSame,
  '!=': (a, b) => !isSame(a, b),
  '&&': (a, b) => Boolean(a && b),
  '||': (a, b) => Boolean(a || b),
  '^': (a, b) => !a !== !b,
};

export function evaluate(expression: Expression, scope: Scope): Value {
  if (expression.is === 'value') return expression.value;
  if (expression.is === 'variable') return scope.variable(expression.name);
  if (expression.is === 'binary')
    return OPERATIONS[expression.operator](evaluate(expression.left, scope), evaluate(expression.right, scope));
  if (expression.is === 'unary') {
    const operand = evaluate(expression.operand, scope);
    return expression.operator === '!' ? !operand : -Number(operand);
  }
  const { name } = expression;
  const given = expression.given.map((each) => evaluate(each, scope));
  const result = BUILT_INS.get(name)?.run(given, scope) ?? scope.call(name, given);
  if (result === undefined) throw new UserError('The game has no function called “{{name}}”.', { name });
  return result;
}
