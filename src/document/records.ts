import * as Y from 'yjs';
import { isRecord, readFields } from '../../runtime/project/schema';
import {
  CHILD_LISTS,
  childLists,
  type Fields,
  type NodeKind,
  TABLE_FIELDS,
  TEXT_FIELDS,
} from '../../runtime/project/tree';

/**
 * How a node is kept in Yjs: one map. `first` holds the node as it was made, as JSON, because a large project opens
 * several times faster from one value a node than from one a field. Each change since has its own key, so that two
 * people can change different things at once: `place`, `.name` for a field, and `/table/key` for an entry of a table
 * field. A key that holds `undefined` removes what `first` has. A text that is merged letter by letter is a `Y.Text`
 * under its field's key from the start.
 */
export type NodeMap = Y.Map<unknown>;

/** Where a node is. It is one value, so a move is atomic and merges with any edit of the node. */
export interface Place {
  parent: string;
  list: string;
  /** A fractional index. */
  order: string;
  /** For an event, the scene, sheet or function that takes it in if it loses its parent. */
  home?: string;
}

export interface NodeRecord {
  kind: NodeKind;
  place: Place | undefined;
  fields: Fields<NodeKind>;
}

export type TableField = (typeof TABLE_FIELDS)[number];

export function nodesOf(ydoc: Y.Doc): Y.Map<NodeMap> {
  return ydoc.getMap('nodes');
}

/** How `createMap` begins the text of a node that has a place. */
const HEAD =
  /^\{"kind":"(\w+)","place":\{"parent":"([\w.:-]+)","list":"(\w+)","order":"(\w+)"(?:,"home":"([\w.:-]+)")?\},"fields":/;

interface Stored {
  kind: unknown;
  place: unknown;
  fields: Record<string, unknown>;
}

function readFirst(text: unknown): Stored {
  try {
    const first = JSON.parse(text as string);
    if (isRecord(first.fields)) return first;
  } catch {}
  return { kind: undefined, place: undefined, fields: {} };
}

/** The node as it is now, unchecked. */
function readStored(map: NodeMap): Stored {
  const stored = readFirst(map.get('first'));
  if (map.size === 1) return stored;
  const fields: Stored['fields'] = Object.assign(Object.create(null), stored.fields);
  const put = (table: Stored['fields'], key: string, value: unknown): void => {
    if (value === undefined) delete table[key];
    else table[key] = value;
  };
  map.forEach((value, key) => {
    if (key[0] === '.') put(fields, key.slice(1), value instanceof Y.Text ? value.toString() : value);
  });
  for (const name of TABLE_FIELDS) {
    const prefix = `/${name}/`;
    const keys = [...map.keys()].filter((key) => key.startsWith(prefix));
    if (keys.length === 0) continue;
    const table = Object.assign(Object.create(null), isRecord(fields[name]) ? fields[name] : {});
    for (const key of keys) put(table, key.slice(prefix.length), map.get(key));
    fields[name] = table;
  }
  return { kind: stored.kind, place: map.get('place') ?? stored.place, fields };
}

function setKey(map: NodeMap, key: string, current: unknown, value: unknown): void {
  if (JSON.stringify(current) !== JSON.stringify(value)) map.set(key, value);
}

function entryOf(table: unknown, key: string): unknown {
  return isRecord(table) && Object.hasOwn(table, key) ? table[key] : undefined;
}

export function writeEntry(map: NodeMap, table: TableField, key: string, value: unknown): void {
  setKey(map, `/${table}/${key}`, entryOf(readStored(map).fields[table], key), value);
}

/** A node's text that is merged letter by letter, if it has one. */
export function sharedText(map: NodeMap | undefined): Y.Text | undefined {
  return [...(map?.values() ?? [])].find((value) => value instanceof Y.Text);
}

/** Changes only the part that differs, so that what others type elsewhere stays. */
function writeText(shared: Y.Text, text: string): void {
  const [before, after] = [[...shared.toString()], [...text]];
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const at = before.slice(0, head).join('').length;
  shared.delete(at, before.slice(head, before.length - tail).join('').length);
  shared.insert(at, after.slice(head, after.length - tail).join(''));
}

export function writeFields(map: NodeMap, changes: object): void {
  const { fields } = readStored(map);
  for (const [name, value] of Object.entries(changes)) {
    const current = fields[name];
    const shared = map.get(`.${name}`);
    if (shared instanceof Y.Text) writeText(shared, String(value ?? ''));
    else if (!TABLE_FIELDS.some((table) => table === name)) setKey(map, `.${name}`, current, value);
    else
      for (const key of Object.keys({ ...(isRecord(current) && current), ...value }))
        setKey(map, `/${name}/${key}`, entryOf(current, key), entryOf(value, key));
  }
}

export function createMap(kind: NodeKind, node: object, place: Place | undefined): NodeMap {
  const lists = childLists(kind);
  const own = Object.entries(node).filter(([name]) => name !== 'id' && !Object.hasOwn(lists, name));
  const fields = Object.fromEntries(own.filter(([name]) => name !== TEXT_FIELDS[kind]));
  const texts = own.filter(([name]) => name === TEXT_FIELDS[kind]);
  return new Y.Map<unknown>([
    ['first', JSON.stringify({ kind, place, fields })],
    ...texts.map(([name, text]): [string, unknown] => [`.${name}`, new Y.Text(String(text))]),
  ]);
}

function readPlace(value: unknown): Place | undefined {
  const isPlace = isRecord(value) && ['parent', 'list', 'order'].every((key) => typeof value[key] === 'string');
  return isPlace ? (value as unknown as Place) : undefined;
}

/** Checks its fields when they are first read: most of a large project is not looked at in a visit. */
class LazyRecord implements NodeRecord {
  private checked: Fields<NodeKind> | undefined;

  constructor(
    private readonly id: string,
    readonly kind: NodeKind,
    readonly place: Place | undefined,
    /** The fields, or else the whole of `first`, still as text. */
    private raw: Stored['fields'] | string,
  ) {}

  get fields(): Fields<NodeKind> {
    if (!this.checked) {
      this.checked = readFields(
        this.kind,
        this.id,
        typeof this.raw === 'string' ? readFirst(this.raw).fields : this.raw,
      );
      this.raw = this.checked;
    }
    return this.checked;
  }
}

/** Whatever a map holds, the result is a valid node or nothing. The root has no place, whatever it claims. */
export function readRecord(id: string, map: unknown, isRoot = false): NodeRecord | undefined {
  if (!(map instanceof Y.Map)) return undefined;
  let first: unknown;
  let keys = 0;
  // This is several times faster than `size`.
  map.forEach((value, key) => {
    if (key === 'first') first = value;
    keys++;
  });
  // A node that has never changed can be placed without reading its fields.
  const head = typeof first === 'string' && keys === 1 && !isRoot ? HEAD.exec(first) : null;
  if (head && Object.hasOwn(CHILD_LISTS, head[1])) {
    const place: Place = { parent: head[2], list: head[3], order: head[4] };
    if (head[5]) place.home = head[5];
    return new LazyRecord(id, head[1] as NodeKind, place, head.input);
  }
  const { kind, place, fields } = readStored(map);
  if (typeof kind !== 'string' || !Object.hasOwn(CHILD_LISTS, kind)) return undefined;
  return new LazyRecord(id, kind as NodeKind, isRoot ? undefined : readPlace(place), fields);
}
