import { type MessageValues, UserError } from '../project/message';

export interface Span {
  start: number;
  end: number;
}

/** A mistake at a known place in an expression. */
export class ExpressionError extends UserError {
  readonly span: Span;

  constructor({ start, end }: Span, text: string, values: MessageValues = {}) {
    super(text, values);
    this.span = { start, end };
  }
}

export interface Token extends Span {
  /** A `reference` is an id in braces. A `quoted` name is in backticks, and so is never a keyword. */
  type: 'number' | 'text' | 'name' | 'quoted' | 'reference' | 'symbol' | 'unclosed' | 'end';
  value: string;
}

export const KEYWORDS: ReadonlySet<string> = new Set(['true', 'false', 'and', 'or', 'not', 'scene', 'global']);

const NAME = String.raw`[\p{L}\p{Nl}\p{So}_][\p{L}\p{N}\p{M}\p{So}_\u200d]*`;
const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');
const PATTERNS: [Token['type'], RegExp][] = [
  ['number', /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy],
  ['name', new RegExp(NAME, 'uy')],
  ['reference', /\{[\w.:-]+\}/y],
  ['symbol', /<=|>=|!=|==/y],
];
/** Tablets type curly quotes. */
const CLOSERS: Record<string, string> = { '"': '"', '“': '”"', '„': '“”', '`': '`' };

function readQuoted(source: string, start: number): Token {
  const closers = CLOSERS[source[start]];
  let value = '';
  for (let at = start + 1; at < source.length; at++) {
    if (closers.includes(source[at])) return { type: closers === '`' ? 'quoted' : 'text', value, start, end: at + 1 };
    const escaped = source[at] === '\\' && at + 1 < source.length;
    if (escaped) at++;
    value += escaped && source[at] === 'n' ? '\n' : source[at];
  }
  return { type: 'unclosed', value, start, end: source.length };
}

function readToken(source: string, start: number): Token {
  if (source[start] in CLOSERS) return readQuoted(source, start);
  for (const [type, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const text = pattern.exec(source)?.[0];
    if (text) return { type, value: type === 'reference' ? text.slice(1, -1) : text, start, end: start + text.length };
  }
  return { type: 'symbol', value: source[start], start, end: start + 1 };
}

/** Splits any text into tokens. It never fails; the parser objects to what makes no sense. */
export function tokenise(source: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < source.length; ) {
    if (/\s/.test(source[at])) at++;
    else {
      const token = readToken(source, at);
      tokens.push(token);
      at = token.end;
    }
  }
  return [...tokens, { type: 'end', value: '', start: source.length, end: source.length }];
}

export function writeText(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\n')}"`;
}

export function writeName(name: string): string {
  return WHOLE_NAME.test(name) && !KEYWORDS.has(name) ? name : `\`${name.replace(/[`\\]/g, '\\$&')}\``;
}

export function writeReference(id: string): string {
  return `{${id}}`;
}

/** The one token that makes up an expression, if that is all it is. */
export function soleToken(source: string): Token | undefined {
  const tokens = tokenise(source);
  return tokens.length === 2 ? tokens[0] : undefined;
}
