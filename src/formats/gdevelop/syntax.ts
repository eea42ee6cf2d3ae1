/** GDevelop's expression language, parsed. */
export type Expression =
  | { node: 'number'; text: string }
  | { node: 'text'; value: string }
  | { node: 'empty' }
  | { node: 'brackets'; inner: Expression }
  | { node: 'unary'; operator: string; operand: Expression }
  | { node: 'binary'; operator: string; left: Expression; right: Expression }
  /** `a`, `a.b` or `a[b].c`: a variable, or an object and one of its variables. */
  | { node: 'path'; first: string; steps: (string | Expression)[] }
  | { node: 'call'; object?: string; behaviour?: string; name: string; given: Expression[] };

class Malformed extends Error {}

/** Older projects have names with spaces inside. */
const NAME = /[^\s,.()[\]+\-*/<>?^=\\:!"]+( +[^\s,.()[\]+\-*/<>?^=\\:!"]+)*/y;
const NUMBER = /(\d+\.?\d*|\.\d+)/y;
const TEXT = /"(?:[^"\\]|\\["\\])*"/y;
const MAX_DEPTH = 200;

class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly source: string) {}

  parseAll(): Expression {
    const expression = this.sum();
    if (this.peek()) throw new Malformed();
    return expression;
  }

  private peek(): string {
    while (/\s/.test(this.source.charAt(this.at))) this.at++;
    return this.source.charAt(this.at);
  }

  private accept(symbol: string): boolean {
    this.peek();
    const found = this.source.startsWith(symbol, this.at);
    if (found) this.at += symbol.length;
    return found;
  }

  private expect(symbol: string): void {
    if (!this.accept(symbol)) throw new Malformed();
  }

  private match(pattern: RegExp): string | undefined {
    this.peek();
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.source)?.[0];
    this.at += text?.length ?? 0;
    return text;
  }

  private name(): string {
    const name = this.match(NAME);
    if (!name) throw new Malformed();
    return name;
  }

  private chain(operators: string[], operand: () => Expression): Expression {
    const { depth } = this;
    let left = operand();
    while (operators.includes(this.peek())) {
      if (++this.depth > 2 * MAX_DEPTH) throw new Malformed();
      const operator = this.source[this.at++];
      left = { node: 'binary', operator, left, right: operand() };
    }
    this.depth = depth;
    return left;
  }

  private sum(): Expression {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.factor()));
  }

  private factor(): Expression {
    if (++this.depth > 2 * MAX_DEPTH) throw new Malformed();
    const expression = this.operand();
    this.depth--;
    return expression;
  }

  private operand(): Expression {
    const text = this.match(TEXT);
    if (text) return { node: 'text', value: text.slice(1, -1).replace(/\\(["\\])/g, '$1') };
    for (const operator of ['-', '+'])
      if (this.accept(operator)) return { node: 'unary', operator, operand: this.factor() };
    if (this.accept('(')) {
      const inner = this.sum();
      this.expect(')');
      return { node: 'brackets', inner };
    }
    const number = this.match(NUMBER);
    return number ? { node: 'number', text: number } : this.named();
  }

  private named(): Expression {
    let first = this.name();
    while (this.accept('::')) first += `::${this.name()}`;
    if (this.accept('(')) return { node: 'call', name: first, given: this.list() };
    const steps: (string | Expression)[] = [];
    for (;;) {
      if (this.accept('[')) {
        steps.push(this.sum());
        this.expect(']');
      } else if (this.accept('.')) {
        const name = this.name();
        if (steps.length === 0 && this.accept('(')) return { node: 'call', object: first, name, given: this.list() };
        if (steps.length === 0 && this.accept('::')) {
          const method = this.name();
          this.expect('(');
          return { node: 'call', object: first, behaviour: name, name: method, given: this.list() };
        }
        steps.push(name);
      } else return { node: 'path', first, steps };
    }
  }

  private list(): Expression[] {
    if (this.accept(')')) return [];
    const given: Expression[] = [];
    do given.push([',', ')'].includes(this.peek()) ? { node: 'empty' } : this.sum());
    while (this.accept(','));
    this.expect(')');
    return given;
  }
}

/** Nothing if the text is not a valid expression. */
export function parseGDevelopExpression(source: string): Expression | undefined {
  if (!source.trim()) return { node: 'empty' };
  try {
    return new Parser(source).parseAll();
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}
