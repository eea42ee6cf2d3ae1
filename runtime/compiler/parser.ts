import { ExpressionError, type Span, type Token, tokenise } from './tokens';

/** A name as typed, or a reference by id. */
export interface Name extends Span {
  value: string;
  isReference: boolean;
}

export type Syntax = Span &
  (
    | { node: 'literal'; value: number | string | boolean }
    | { node: 'name'; name: Name }
    | { node: 'container'; container: 'scene' | 'global' }
    | { node: 'member'; target: Syntax; name: Name }
    | { node: 'index'; target: Syntax; key: Syntax }
    | { node: 'call'; target: Syntax; given: Syntax[] }
    | { node: 'unary'; operator: string; operand: Syntax }
    | { node: 'binary'; operator: string; left: Syntax; right: Syntax }
  );

const PRECEDENCE = new Map<string, number>([
  ['or', 1],
  ['and', 2],
  ...['=', '==', '!=', '<', '<=', '>', '>='].map((operator): [string, number] => [operator, 4]),
  ['+', 5],
  ['-', 5],
  ['*', 6],
  ['/', 6],
]);
const NOT_PRECEDENCE = 3;
const SIGN_PRECEDENCE = 7;
/** Bounds the depth of the tree, and so of every walk over it. */
const MAX_DEPTH = 600;

class Parser {
  private position = 0;
  private depth = 0;

  constructor(private readonly tokens: Token[]) {}

  parseAll(): Syntax {
    const syntax = this.parseBinary(0);
    const { next } = this;
    if (next.type === 'end') return syntax;
    if (next.type === 'symbol') throw this.unexpected(next);
    throw new ExpressionError(next, 'Something such as + is missing before this.');
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private take(): Token {
    return this.next.type === 'end' ? this.next : this.tokens[this.position++];
  }

  private accept(symbol: string): Token | undefined {
    return this.next.type === 'symbol' && this.next.value === symbol ? this.take() : undefined;
  }

  private close(symbol: string): number {
    const token = this.accept(symbol);
    if (!token) throw new ExpressionError(this.next, 'A closing “{{symbol}}” is missing here.', { symbol });
    return token.end;
  }

  private unexpected(token: Token): ExpressionError {
    if (token.type === 'end') return new ExpressionError(token, 'A value is missing here.');
    if (token.type === 'unclosed') return new ExpressionError(token, 'This text has no closing quotation mark.');
    return new ExpressionError(token, '“{{symbol}}” does not belong here.', { symbol: token.value });
  }

  private deepen(): void {
    if (++this.depth > MAX_DEPTH)
      throw new ExpressionError(this.next, 'This formula is too long. Split it into steps.');
  }

  private parseBinary(floor: number): Syntax {
    const { depth } = this;
    this.deepen();
    let left = this.parseUnary();
    for (;;) {
      const { type, value } = this.next;
      const precedence = type === 'symbol' || type === 'name' ? (PRECEDENCE.get(value) ?? 0) : 0;
      if (precedence <= floor) break;
      this.take();
      this.deepen();
      const right = this.parseBinary(precedence);
      left = { node: 'binary', operator: value === '==' ? '=' : value, left, right, start: left.start, end: right.end };
    }
    this.depth = depth;
    return left;
  }

  private parseUnary(): Syntax {
    const isNot = this.next.type === 'name' && this.next.value === 'not';
    const token = isNot ? this.take() : (this.accept('-') ?? this.accept('+'));
    if (!token) return this.parseSuffixes(this.parsePrimary());
    const operand = this.parseBinary(isNot ? NOT_PRECEDENCE : SIGN_PRECEDENCE);
    return { node: 'unary', operator: token.value, operand, start: token.start, end: operand.end };
  }

  private parsePrimary(): Syntax {
    if (this.accept('(')) {
      const inner = this.parseBinary(0);
      this.close(')');
      return inner;
    }
    const token = this.take();
    const { type, value, start, end } = token;
    if (type === 'number') return { node: 'literal', value: Number(value), start, end };
    if (type === 'text') return { node: 'literal', value, start, end };
    if (type === 'name') {
      if (value === 'true' || value === 'false') return { node: 'literal', value: value === 'true', start, end };
      if (value === 'scene' || value === 'global') return { node: 'container', container: value, start, end };
    }
    return { node: 'name', name: this.toName(token), start, end };
  }

  private toName(token: Token): Name {
    const { type, value, start, end } = token;
    if (type !== 'name' && type !== 'quoted' && type !== 'reference') throw this.unexpected(token);
    return { value, isReference: type === 'reference', start, end };
  }

  private parseSuffixes(primary: Syntax): Syntax {
    const { start } = primary;
    for (let target = primary; ; this.deepen()) {
      if (this.accept('.')) {
        if (this.next.type === 'end') throw new ExpressionError(this.next, 'A name is missing after the dot.');
        const name = this.toName(this.take());
        target = { node: 'member', target, name, start, end: name.end };
      } else if (this.accept('[')) {
        const key = this.parseBinary(0);
        target = { node: 'index', target, key, start, end: this.close(']') };
      } else if (this.accept('(')) {
        const given = this.parseList();
        target = { node: 'call', target, given, start, end: this.close(')') };
      } else return target;
    }
  }

  private parseList(): Syntax[] {
    if (this.next.type === 'symbol' && this.next.value === ')') return [];
    const list = [this.parseBinary(0)];
    while (this.accept(',')) list.push(this.parseBinary(0));
    return list;
  }
}

/** Throws an `ExpressionError` at the first mistake. */
export function parseExpression(source: string): Syntax {
  return new Parser(tokenise(source)).parseAll();
}
