import { formatColour, parseColour } from '../../../runtime/project/colour';
import { isRecord } from '../../../runtime/project/schema';
import type { Json, VariableValue } from '../../../runtime/project/types';

/** A piece of a GDevelop file. Whatever the file holds, each reader gives a value of the type asked for. */
export class Raw {
  readonly data: Record<string, unknown>;

  constructor(data: unknown) {
    this.data = isRecord(data) ? data : {};
  }

  get json(): Json {
    return this.data as Json;
  }

  has(key: string): boolean {
    return this.data[key] !== undefined && this.data[key] !== null;
  }

  at(key: string): Raw {
    return new Raw(this.data[key]);
  }

  /** The first of several spellings that is a list. */
  list(...keys: string[]): Raw[] {
    const items = keys.map((key) => this.data[key]).find(Array.isArray) ?? [];
    return items.filter(isRecord).map((item: unknown) => new Raw(item));
  }

  texts(key: string): string[] {
    const items = this.data[key];
    return Array.isArray(items) ? items.map((item) => (typeof item === 'object' ? '' : String(item))) : [];
  }

  /** Long texts are saved as a list of lines. */
  text(key: string, fallback = ''): string {
    const value = this.data[key];
    if (Array.isArray(value)) return this.texts(key).join('\n');
    return value === undefined || typeof value === 'object' ? fallback : String(value);
  }

  number(key: string, fallback = 0): number {
    const value = Number.parseFloat(this.text(key));
    return Number.isFinite(value) ? value : fallback;
  }

  boolean(key: string, fallback = false): boolean {
    return this.has(key) ? isYes(this.text(key)) : fallback;
  }

  /** As `#rrggbb`, from `r;g;b`, a hexadecimal code or `{ r, g, b }`. */
  colour(key: string, fallback = '#000000'): string {
    const parts = this.at(key);
    const text = parts.has('r') ? ['r', 'g', 'b'].map((part) => parts.number(part)).join(';') : this.text(key);
    return formatColour(parseColour(text, parseColour(fallback)));
  }
}

export function isYes(text: string): boolean {
  return /^(true|yes|oui|vrai|1)$/i.test(text.trim());
}

/** Files from before variables had types hold only texts and structures. `blank` stands in for an empty text. */
export function variableValue(variable: Raw, blank: string): VariableValue {
  const type = variable.text('type', variable.has('children') ? 'structure' : 'string');
  const children = variable.list('children').map((child) => [child.text('name'), variableValue(child, blank)] as const);
  // GDevelop keeps a structure's children in this order, and loops follow it.
  if (type === 'structure') return Object.fromEntries(children.sort(([a], [b]) => (a < b ? -1 : 1)));
  if (type === 'array') return children.map(([, value]) => value);
  if (type === 'number') return variable.number('value');
  return type === 'boolean' ? variable.boolean('value') : variable.text('value') || blank;
}
