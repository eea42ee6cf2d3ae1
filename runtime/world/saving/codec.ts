import type { Json } from '../../project/types';
import { Picture } from '../picture';
import { Variable } from '../variable';

/**
 * Any state as JSON. Numbers, texts and booleans stand for themselves; all else is an array that starts with a tag.
 * Objects are numbered in the order in which they are met, and `['same', N]` means one met before.
 */
type Tagged = [string, ...Json[]];
type Fields = Record<string, unknown>;
export type SavedClass = abstract new (...given: never[]) => object;

/** What the reader finds or rebuilds by itself, and so is saved as a mere address. */
export interface Landmarks {
  addressOf(value: object): Json | undefined;
  at(address: Json): object | undefined;
}

/** What keeps its state where a walk cannot see it. */
interface SelfSaving {
  saveState(): Json;
  restoreState(state: Json): void;
}

/** Leaves the field as the game built it. */
const KEEP: Tagged = ['keep'];
const FORBIDDEN_KEYS = new Set(['__proto__', 'constructor', 'prototype']);
const NUMBER_ARRAYS = { Float64Array, Float32Array, Int32Array, Uint32Array, Uint16Array, Uint8Array };

function savesItself(value: object): value is SelfSaving {
  return typeof (value as Partial<SelfSaving>).restoreState === 'function';
}

export class Writer {
  private readonly numbers = new Map<object, number>();
  private readonly names: Map<unknown, string>;

  /** `fixed` holds what never changes, such as the project. */
  constructor(
    private readonly landmarks: Landmarks,
    classes: ReadonlyMap<string, SavedClass>,
    private readonly fixed: ReadonlySet<object>,
  ) {
    this.names = new Map([...classes].map(([name, type]) => [type, name]));
  }

  nameOf(type: unknown): string | undefined {
    return this.names.get(type);
  }

  fields(owner: object, keys = Object.keys(owner)): Record<string, Json> {
    const entries = keys.map((key) => [key, key === 'drawn' ? KEEP : this.write((owner as Fields)[key])] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== KEEP));
  }

  write(value: unknown): Json {
    if (value === undefined) return ['nothing'];
    if (typeof value === 'number' && !Number.isFinite(value)) return ['number', String(value)];
    if (typeof value === 'function') return KEEP;
    if (typeof value !== 'object' || value === null) return value as Json;
    const address = this.landmarks.addressOf(value);
    return address === undefined ? this.content(value) : ['at', address];
  }

  /** Writes what an object holds, even if it is a landmark. */
  content(value: object): Json {
    if (Object.isFrozen(value) || this.fixed.has(value) || value instanceof Picture) return KEEP;
    const known = this.numbers.get(value);
    if (known !== undefined) return ['same', known];
    const number = this.numbers.size;
    this.numbers.set(value, number);
    const all = (items: Iterable<unknown>): Json[] => Array.from(items, (item) => this.write(item));
    if (value instanceof Variable) return ['variable', number, value.toJSON()];
    if (Array.isArray(value)) return ['array', number, all(value)];
    if (value instanceof Set) return ['set', number, all(value)];
    if (value instanceof Map) return ['map', number, all(value.keys()), all(value.values())];
    if (ArrayBuffer.isView(value)) return ['numbers', number, value.constructor.name, all(value as Float64Array)];
    if (savesItself(value)) return ['own', number, value.saveState()];
    if (Symbol.toStringTag in value) return KEEP;
    const isPlain = Object.getPrototypeOf(value) === Object.prototype;
    return [isPlain ? 'plain' : 'object', number, this.fields(value), this.nameOf(value.constructor) ?? ''];
  }
}

/** Reads state over what a fresh game has built: fields that the save lacks keep their values, and strays are ignored. */
export class Reader {
  private readonly objects = new Map<unknown, unknown>();
  private readonly late: (() => void)[] = [];

  constructor(
    private readonly landmarks: Landmarks,
    private readonly classes: ReadonlyMap<string, SavedClass>,
  ) {}

  fields(target: object, saved: Json): void {
    const fields = target as Fields;
    for (const [key, value] of Object.entries(saved ?? {})) {
      if (FORBIDDEN_KEYS.has(key) || typeof fields[key] === 'function') continue;
      const read = this.read(value as Json, fields[key]);
      if (read !== fields[key]) Reflect.set(fields, key, read);
    }
  }

  read(saved: Json, current?: unknown): unknown {
    if (!Array.isArray(saved)) return saved;
    const [tag, first, second, third] = saved;
    if (tag === 'nothing') return undefined;
    if (tag === 'number') return Number(first);
    if (tag === 'at') return this.landmarks.at(first);
    if (tag === 'same') return this.objects.get(first);
    const note = <Value>(value: Value): Value => {
      this.objects.set(first, value);
      return value;
    };
    const items = Array.isArray(second) ? second : [];
    const isOpen = typeof current === 'object' && current !== null && !Object.isFrozen(current);
    switch (tag) {
      case 'variable':
        return note(current instanceof Variable ? current.load(second) : new Variable(second));
      case 'array':
        return this.readArray(note([]), items, Array.isArray(current) ? current : []);
      case 'set': {
        const set = note(new Set());
        for (const item of items) set.add(this.read(item));
        set.delete(undefined);
        return set;
      }
      case 'map':
        return this.readMap(note(new Map()), items, third as Json[], current instanceof Map ? current : undefined);
      case 'numbers':
        return note(
          (NUMBER_ARRAYS[second as 'Float64Array'] ?? Float64Array).from(third as Json[], (item) =>
            Number(this.read(item)),
          ),
        );
      case 'own':
        if (isOpen && savesItself(current)) this.late.push(() => current.restoreState(second));
        return note(current);
      case 'plain':
      case 'object': {
        const type = this.classes.get(String(third));
        const fits = isOpen && (!type || current instanceof type);
        const target =
          tag === 'plain' ? { ...(current as object) } : fits ? current : type && Object.create(type.prototype);
        // With no class to put them in, the fields are still read, since later ones may refer to what they hold.
        this.fields(note(target) ?? {}, second);
        return target ?? current;
      }
      default:
        return current;
    }
  }

  /** Runs the `restoreState` methods, which expect the rest of the game to be in place. */
  finish(): void {
    for (const restore of this.late) restore();
  }

  private readArray(array: unknown[], items: Json[], current: unknown[]): unknown[] {
    const holdsLandmarks = items.every((item) => Array.isArray(item) && item[0] === 'at');
    for (const [index, item] of items.entries()) {
      const value = this.read(item, current[index]);
      // Deleted instances drop out of lists of instances.
      if (value !== undefined || !holdsLandmarks) array.push(value);
    }
    return array;
  }

  private readMap(
    map: Map<unknown, unknown>,
    keys: Json[],
    values: Json[],
    current?: Map<unknown, unknown>,
  ): Map<unknown, unknown> {
    for (const [index, key] of keys.map((each) => this.read(each)).entries()) {
      const value = this.read(values[index], current?.get(key));
      if (key !== undefined && value !== undefined) map.set(key, value);
    }
    return map;
  }
}
