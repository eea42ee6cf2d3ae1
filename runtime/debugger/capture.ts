import { Instance } from '../world/instance';

/** What keeps its state where a walk cannot see it, such as in WebAssembly memory. */
interface SelfSaving {
  saveState(): unknown;
  restoreState(state: unknown): void;
}

/** One object as it was. Captures share these while the object stays the same. */
type Saved =
  | { form: 'fields'; target: Record<string, unknown>; keys: readonly string[]; values: unknown[] }
  | { form: 'array'; target: unknown[]; values: unknown[] }
  | { form: 'set'; target: Set<unknown>; values: unknown[] }
  /** Keys and values, in turn. */
  | { form: 'map'; target: Map<unknown, unknown>; values: unknown[] }
  | { form: 'numbers'; target: Float64Array; values: Float64Array }
  | { form: 'own'; target: SelfSaving; values: [unknown] };

/** Everything that could be reached from a root at one moment. */
export interface Capture {
  readonly objects: readonly Saved[];
  /** How many values were looked at, as a measure of what it cost. */
  readonly size: number;
}

function isSame(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) return false;
  return true;
}

function belongsToView(target: object, key: string): boolean {
  return key === 'drawn' || (key === 'listed' && target instanceof Instance);
}

function savesItself(target: object): target is SelfSaving {
  const { saveState, restoreState } = target as Partial<SelfSaving>;
  return typeof saveState === 'function' && typeof restoreState === 'function';
}

/** Copies the state of a game, to be put back in place later: compiled events and views keep hold of its objects. */
export class Capturer {
  private readonly fixed = new WeakSet<object>();
  private readonly keysByClass = new Map<unknown, { all: string[]; kept: string[] }>();
  private latest = new Map<object, Saved | undefined>();

  /** Leaves an object out of captures, with all that only it leads to. */
  ignore(target: object): void {
    this.fixed.add(target);
  }

  /** Leaves out every part of some JSON that never changes. */
  ignoreAll(json: unknown): void {
    if (typeof json !== 'object' || json === null || this.fixed.has(json)) return;
    this.fixed.add(json);
    for (const child of Object.values(json)) this.ignoreAll(child);
  }

  capture(root: object): Capture {
    const seen = new Map<object, Saved | undefined>([[root, undefined]]);
    const objects: Saved[] = [];
    let size = 0;
    // Iterating a map also visits what is added along the way.
    for (const target of seen.keys()) {
      const fresh = this.save(target);
      if (!fresh) continue;
      const before = this.latest.get(target);
      const sameKeys = fresh.form !== 'fields' || (before?.form === 'fields' && isSame(before.keys, fresh.keys));
      const saved = before && sameKeys && isSame(before.values, fresh.values) ? before : fresh;
      seen.set(target, saved);
      objects.push(saved);
      size += saved.values.length;
      if (saved.form === 'numbers' || saved.form === 'own') continue;
      for (const value of saved.values) {
        if (typeof value !== 'object' || value === null || seen.has(value) || this.fixed.has(value)) continue;
        if (!Object.isFrozen(value)) seen.set(value, undefined);
      }
    }
    this.latest = seen;
    return { objects, size };
  }

  private save(target: object): Saved | undefined {
    if (Array.isArray(target)) return { form: 'array', target, values: target.slice() };
    if (target instanceof Set) return { form: 'set', target, values: [...target] };
    if (target instanceof Map) {
      const values: unknown[] = [];
      for (const [key, value] of target) values.push(key, value);
      return { form: 'map', target, values };
    }
    if (ArrayBuffer.isView(target) && 'slice' in target) {
      const numbers = target as Float64Array;
      return { form: 'numbers', target: numbers, values: numbers.slice() };
    }
    if (savesItself(target)) return { form: 'own', target, values: [target.saveState()] };
    // Promises, elements and the like are the browser's, and cannot be put back.
    if (Symbol.toStringTag in target) return undefined;
    const fields = target as Record<string, unknown>;
    const keys = this.keysOf(target);
    return { form: 'fields', target: fields, keys, values: keys.map((key) => fields[key]) };
  }

  private keysOf(target: object): string[] {
    const all = Object.keys(target);
    const type = Object.getPrototypeOf(target);
    const known = this.keysByClass.get(type);
    if (known && isSame(known.all, all)) return known.kept;
    const kept = all.filter((key) => !belongsToView(target, key));
    this.keysByClass.set(type, { all, kept });
    return kept;
  }
}

function restoreFields({ target, keys, values }: Extract<Saved, { form: 'fields' }>): void {
  for (let at = 0; at < keys.length; at++) {
    if (!Object.is(target[keys[at]], values[at]) || values[at] === undefined) target[keys[at]] = values[at];
  }
  const present = Object.keys(target);
  if (present.length === keys.length || target instanceof Instance) return;
  const kept = new Set(keys);
  for (const key of present) if (!kept.has(key) && !belongsToView(target, key)) delete target[key];
}

export function restore({ objects }: Capture): void {
  for (const saved of objects) {
    const { values } = saved;
    if (saved.form === 'fields') restoreFields(saved);
    else if (saved.form === 'numbers') saved.target.set(saved.values);
    else if (saved.form === 'array') {
      saved.target.length = values.length;
      for (let at = 0; at < values.length; at++) saved.target[at] = values[at];
    } else if (saved.form === 'set') {
      saved.target.clear();
      for (const value of values) saved.target.add(value);
    } else if (saved.form === 'map') {
      saved.target.clear();
      for (let at = 0; at < values.length; at += 2) saved.target.set(values[at], values[at + 1]);
    }
  }
  // These come last, so that they find the rest of the game as it was.
  for (const saved of objects) if (saved.form === 'own') saved.target.restoreState(saved.values[0]);
}
