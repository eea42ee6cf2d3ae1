import type { VariableDeclaration, VariableValue } from '../project/types';

export type VariableType = 'number' | 'text' | 'boolean' | 'structure' | 'array';

/** Keeps a stray index such as `list[1e9]` from exhausting memory. */
const MAX_ITEMS = 5_000_000;

export function toNumber(text: string): number {
  return Number.parseFloat(text) || 0;
}

export function typeOfValue(value: VariableValue): VariableType {
  if (typeof value === 'object') return Array.isArray(value) ? 'array' : 'structure';
  if (typeof value === 'string') return 'text';
  return typeof value === 'number' ? 'number' : 'boolean';
}

/** A value of any type. Reading converts; writing changes the type; asking for a child creates it. */
export class Variable {
  type: VariableType = 'number';
  /** Holds a number, or a boolean as 0 or 1. */
  private numeric = 0;
  private written = '';
  private named: Map<string, Variable> | undefined = undefined;
  private listed: Variable[] | undefined = undefined;

  constructor(value: unknown = 0) {
    this.load(value);
  }

  get number(): number {
    if (this.type === 'number' || this.type === 'boolean') return this.numeric;
    return this.type === 'text' ? toNumber(this.written) : 0;
  }

  set number(value: number) {
    this.type = 'number';
    this.numeric = Number.isNaN(value) ? 0 : value;
  }

  get text(): string {
    if (this.type === 'text') return this.written;
    if (this.type === 'number') return String(this.numeric);
    if (this.type === 'boolean') return String(this.numeric !== 0);
    return this.type === 'array' ? '[Array]' : '[Structure]';
  }

  set text(value: string) {
    this.type = 'text';
    this.written = value;
  }

  get boolean(): boolean {
    if (this.type === 'text') return this.written !== '' && this.written !== '0' && this.written !== 'false';
    return this.isCollection || this.numeric !== 0;
  }

  set boolean(value: boolean) {
    this.type = 'boolean';
    this.numeric = value ? 1 : 0;
  }

  /** The value in its own type; a collection reads as its text. */
  get simple(): number | string | boolean {
    if (this.type === 'number') return this.numeric;
    return this.type === 'boolean' ? this.numeric !== 0 : this.text;
  }

  get isCollection(): boolean {
    return this.type === 'structure' || this.type === 'array';
  }

  get childCount(): number {
    if (this.type === 'structure') return this.fields().size;
    return this.type === 'array' ? this.items().length : 0;
  }

  /** The children by name, after becoming a structure. */
  fields(): Map<string, Variable> {
    if (this.type !== 'structure' || !this.named) {
      this.named = new Map(this.entries());
      this.type = 'structure';
    }
    return this.named;
  }

  /** The children in order, after becoming an array. */
  items(): Variable[] {
    if (this.type !== 'array' || !this.listed) {
      this.listed = this.entries().map(([, child]) => child);
      this.type = 'array';
    }
    return this.listed;
  }

  /** Names and children. As in JavaScript objects, whole-number names come first, in ascending order. */
  entries(): [string, Variable][] {
    if (this.type === 'array') return (this.listed ?? []).map((child, index) => [String(index), child]);
    return this.type === 'structure' ? Object.entries(Object.fromEntries(this.named ?? [])) : [];
  }

  child(key: string | number | boolean): Variable {
    if (this.type === 'array') return this.item(typeof key === 'number' ? key : toNumber(String(key)));
    const fields = this.fields();
    const name = String(key);
    let child = fields.get(name);
    if (!child) {
      child = new Variable();
      fields.set(name, child);
    }
    return child;
  }

  hasChild(name: string): boolean {
    return this.type === 'structure' && this.fields().has(name);
  }

  clearChildren(): void {
    if (this.type === 'structure') this.fields().clear();
    if (this.type === 'array') this.items().length = 0;
  }

  /** Takes the type and content of a JSON value. */
  load(value: unknown): this {
    if (typeof value === 'number') this.number = value;
    else if (typeof value === 'string') this.text = value;
    else if (typeof value === 'boolean') this.boolean = value;
    else if (Array.isArray(value)) {
      this.type = 'array';
      this.listed = value.map((item) => new Variable(item));
    } else if (typeof value === 'object' && value !== null) {
      this.type = 'structure';
      this.named = new Map(Object.entries(value).map(([name, child]) => [name, new Variable(child)]));
    } else this.text = 'null';
    return this;
  }

  /** As `load`, but a structure keeps its own children, which compiled events may be holding. */
  overlay(value: unknown): this {
    if (this.type !== 'structure' || typeof value !== 'object' || value === null || Array.isArray(value))
      return this.load(value);
    for (const [name, child] of Object.entries(value)) this.child(name).load(child);
    return this;
  }

  /** Takes another variable's value. A collection's children are shared, so changing one changes both. */
  share(source: Variable): void {
    this.type = source.type;
    this.numeric = source.numeric;
    this.written = source.written;
    this.named = source.named;
    this.listed = source.listed;
  }

  toJSON(): VariableValue {
    if (this.type === 'array') return this.items().map((child) => child.toJSON());
    if (this.type !== 'structure') return this.simple;
    return Object.fromEntries(this.entries().map(([name, child]) => [name, child.toJSON()]));
  }

  private item(position: number): Variable {
    const items = this.items();
    const index = Math.trunc(position);
    if (!(index >= 0 && index < MAX_ITEMS)) return new Variable();
    while (items.length <= index) items.push(new Variable());
    return items[index];
  }
}

/** A structure of the declared variables. Compiled events keep hold of its children, so they are never replaced. */
export function declareVariables(declarations: readonly VariableDeclaration[]): Variable {
  return new Variable(Object.fromEntries(declarations.map(({ name, value }) => [name, value])));
}
