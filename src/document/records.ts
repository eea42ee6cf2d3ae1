import * as Y from 'yjs';
import { isRecord, readFields } from '../../runtime/project/schema';
import { CHILD_LISTS, childLists, type Fields, type NodeKind, TABLE_FIELDS } from '../../runtime/project/tree';

/**
 * How a node is kept in Yjs: one map with its `kind`, its `place`, each field under `.name`, and each entry of a table
 * field under `/table/key`, so that two people can change different entries at once.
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

function setKey(map: NodeMap, key: string, value: unknown): void {
  if (value === undefined) map.delete(key);
  // A map that is not in a document yet cannot be read.
  else if (!map.doc || JSON.stringify(map.get(key)) !== JSON.stringify(value)) map.set(key, value);
}

export function writeEntry(map: NodeMap, table: TableField, key: string, value: unknown): void {
  setKey(map, `/${table}/${key}`, value);
}

export function writeField(map: NodeMap, name: string, value: unknown): void {
  const table = TABLE_FIELDS.find((field) => field === name);
  if (!table || !isRecord(value)) {
    setKey(map, `.${name}`, value);
    return;
  }
  const prefix = `/${table}/`;
  for (const key of map.doc ? [...map.keys()] : []) {
    if (key.startsWith(prefix) && !Object.hasOwn(value, key.slice(prefix.length))) map.delete(key);
  }
  for (const [key, entry] of Object.entries(value)) writeEntry(map, table, key, entry);
}

export function createMap(kind: NodeKind, node: object, place: Place | undefined): NodeMap {
  const map: NodeMap = new Y.Map();
  const lists = childLists(kind);
  map.set('kind', kind);
  if (place) map.set('place', place);
  for (const [name, value] of Object.entries(node)) {
    if (name !== 'id' && !Object.hasOwn(lists, name) && value !== undefined) writeField(map, name, value);
  }
  return map;
}

function readPlace(value: unknown): Place | undefined {
  const isPlace = isRecord(value) && ['parent', 'list', 'order'].every((key) => typeof value[key] === 'string');
  return isPlace ? (value as unknown as Place) : undefined;
}

/** Whatever a map holds, the result is a valid node or nothing. */
export function readRecord(id: string, map: unknown): NodeRecord | undefined {
  if (!(map instanceof Y.Map)) return undefined;
  const kind: NodeKind = map.get('kind');
  if (typeof kind !== 'string' || !Object.hasOwn(CHILD_LISTS, kind)) return undefined;
  const raw: Record<string, unknown> = Object.create(null);
  map.forEach((value, key) => {
    if (key[0] === '.') raw[key.slice(1)] ??= value;
    const table = key[0] === '/' ? TABLE_FIELDS.find((field) => key.startsWith(`/${field}/`)) : undefined;
    if (!table) return;
    if (!isRecord(raw[table])) raw[table] = Object.create(null);
    (raw[table] as Record<string, unknown>)[key.slice(table.length + 2)] = value;
  });
  return { kind, place: readPlace(map.get('place')), fields: readFields(kind, id, raw) };
}
