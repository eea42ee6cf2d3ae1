import { UserError } from '../../../runtime/extension';

export type Value = number | string | boolean;

export type Expression =
  | { is: 'value'; value: Value }
  | { is: 'variable'; name: string }
  | { is: 'call'; name: string; given: Expression[] }
  | { is: 'unary'; operator: '-' | '!'; operand: Expression }
  | { is: 'binary'; operator: string; left: Expression; right: Expression };

export const NAME = String.raw`[\p{L}\p{So}_][\p{L}\p{N}\p{M}\p{So}_.\u200d]*`;
const TOKEN = new RegExp(String.raw`\s*(\d+(?:\.\d+)?|\.\d+|"(?:[^"\\]|\\.)*"|\$?${NAME}|[<>=!]=|&&|\|\||\S)`, 'gu');
const IS_NAME = new RegExp(`^\\$?${NAME}$`, 'u');
const WORDS = new Map(
  Object.entries({
    is: '==',
    eq: '==',
    '=': '==',
    neq: '!=',
    gt: '>',
    lt: '<',
    gte: '>=',
    lte: '<=',
    and: '&&',
    or: '||',
    xor: '^',
    not: '!',
  }),
);
/** From the loosest to the tightest. Yarn gives "and", "or" and "xor" one rank. */
const RANKS = [
  ['&&', '||', '^'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];
/** Keeps the depth of an expression within what the stack holds. */
const MAX_TOKENS = 500;

class Parser {
  at = 0;

  constructor(readonly tokens: string[]) {}

  binary(rank = 0): Expression {
    if (rank === RANKS.length) return this.single();
    let left = this.binary(rank + 1);
    while (RANKS[rank].includes(this.tokens[this.at]))
      left = { is: 'binary', operator: this.tokens[this.at++], left, right: this.binary(rank + 1) };
    return left;
  }

  private single(): Expression {
    const token = this.tokens[this.at++];
    if (token === undefined) throw new UserError('A value is missing here.');
    if (token === '-' || token === '!') return { is: 'unary', operator: token, operand: this.single() };
    if (token === '(') return this.closed(this.binary());
    if (/^\.?\d/.test(token)) return { is: 'value', value: Number(token) };
    if (token === '"') throw new UserError('This text has no closing quotation mark.');
    if (token[0] === '"') return { is: 'value', value: token.slice(1, -1).replace(/\\(.)/g, '$1') };
    if (/^(true|false|null)$/i.test(token)) return { is: 'value', value: /true/i.test(token) };
    if (!IS_NAME.test(token)) throw new UserError('“{{token}}” does not belong here.', { token });
    if (token[0] === '$') return { is: 'variable', name: token.slice(1) };
    if (!this.take('('))
      throw new UserError('A variable starts with $, as in {{name}}. Text needs quotation marks.', {
        name: `$${token}`,
      });
    const given: Expression[] = [];
    if (this.tokens[this.at] !== ')')
      do given.push(this.binary());
      while (this.take(','));
    return this.closed({ is: 'call', name: token, given });
  }

  private closed(inside: Expression): Expression {
    if (!this.take(')')) throw new UserError('A closing bracket is missing.');
    return inside;
  }

  private take(token: string): boolean {
    if (this.tokens[this.at] !== token) return false;
    this.at++;
    return true;
  }
}

export function parseExpression(source: string): Expression {
  // Tablets type curly quotes.
  const plain = (source.includes('"') ? source : source.replace(/[“”„]/g, '"')).trim();
  const tokens = [...plain.matchAll(TOKEN)].map(([, token]) => WORDS.get(token) ?? token);
  if (tokens.length > MAX_TOKENS) throw new UserError('This formula is too long.');
  const parser = new Parser(tokens);
  const expression = parser.binary();
  if (parser.at < tokens.length) throw new UserError('“{{token}}” does not belong here.', { token: tokens[parser.at] });
  return expression;
}

/** An expression and all inside it. */
export function partsOf(expression: Expression): Expression[] {
  if (expression.is === 'call') return [expression, ...expression.given.flatMap(partsOf)];
  if (expression.is === 'unary') return [expression, ...partsOf(expression.operand)];
  return expression.is === 'binary'
    ? [expression, ...partsOf(expression.left), ...partsOf(expression.right)]
    : [expression];
}

/** As Yarn shows it: `True`, and numbers without the noise of binary fractions. */
export function showValue(value: Value): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'number' ? String(Number(value.toPrecision(12))) : value;
}
