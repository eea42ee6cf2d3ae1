import { generateNKeysBetween } from 'fractional-indexing';
import type * as Y from 'yjs';
import { FORMAT_VERSION } from '../../runtime/project/migrations';
import { createNode, type Draft } from '../../runtime/project/schema';
import { childLists, childrenOf, type Fields, type NodeKind, type NodeOfKind } from '../../runtime/project/tree';
import type { Json, Node, Project } from '../../runtime/project/types';
import type { NodeIndex } from './node-index';
import { createMap, nodesOf, type Place, sharedText, type TableField, writeEntry, writeFields } from './records';

/** A place in a list: before one of its nodes, or else at its end. */
export interface Position {
  parent: string;
  list: string;
  before?: string;
}

function writeTree(
  ydoc: Y.Doc,
  kind: NodeKind,
  node: Node,
  place: Place | undefined,
  written: (id: string) => void,
): void {
  nodesOf(ydoc).set(node.id, createMap(kind, node, place));
  written(node.id);
  for (const [list, childKind] of Object.entries(childLists(kind))) {
    const children = childrenOf(node, list);
    const orders = generateNKeysBetween(null, null, children.length);
    const home = childKind === 'event' ? { home: place?.home ?? node.id } : {};
    for (const [index, child] of children.entries()) {
      writeTree(ydoc, childKind, child, { parent: node.id, list, order: orders[index], ...home }, written);
    }
  }
}

/** Fills an empty Yjs document with a project. */
export function writeProject(ydoc: Y.Doc, project: Project): void {
  ydoc.transact(() => {
    ydoc.getMap('meta').set('root', project.id);
    ydoc.getMap('meta').set('formatVersion', FORMAT_VERSION);
    writeTree(ydoc, 'project', project, undefined, () => {});
  });
}

/** The changes that a command can make. The document reads back each one at once. */
export class Edit {
  constructor(
    private readonly ydoc: Y.Doc,
    private readonly index: NodeIndex,
    private readonly refresh: (id: string) => void,
  ) {}

  /** Adds a node with all below it, and returns its id. */
  add<Kind extends NodeKind>(kind: Kind, position: Position, draft: Draft<NodeOfKind[Kind]>): string {
    return this.addAll(kind, position, [draft])[0];
  }

  addAll<Kind extends NodeKind>(kind: Kind, position: Position, drafts: readonly Draft<NodeOfKind[Kind]>[]): string[] {
    const places = this.placesAt(position, drafts.length, kind);
    return drafts.map((draft, at) => {
      const node = createNode(kind, draft);
      writeTree(this.ydoc, kind, node, places[at], this.refresh);
      return node.id;
    });
  }

  /** Sets fields; `undefined` removes one. */
  set<Kind extends NodeKind>(_kind: Kind, id: string, fields: Partial<Fields<Kind>>): void {
    const map = nodesOf(this.ydoc).get(id);
    if (!map) return;
    writeFields(map, fields);
    this.refresh(id);
  }

  setEntry(id: string, table: TableField, key: string, value: Json | undefined): void {
    const map = nodesOf(this.ydoc).get(id);
    if (!map) return;
    writeEntry(map, table, key, value);
    this.refresh(id);
  }

  /** Replaces a stretch of a node's shared text. */
  splice(id: string, from: number, to: number, text: string): void {
    const shared = sharedText(nodesOf(this.ydoc).get(id));
    shared?.delete(from, to - from);
    shared?.insert(from, text);
    this.refresh(id);
  }

  /** Moving a node into itself does nothing. */
  move(id: string, position: Position): void {
    const kind = this.index.records.get(id)?.kind;
    if (!kind || position.before === id) return;
    for (let at: string | undefined = position.parent; at; at = this.index.placeOf(at)?.parent) if (at === id) return;
    nodesOf(this.ydoc)
      .get(id)
      ?.set('place', this.placesAt(position, 1, kind)[0]);
    this.refresh(id);
  }

  /** Removes a node with all below it. */
  remove(id: string): void {
    const kind = this.index.records.get(id)?.kind;
    if (!kind || kind === 'project') return;
    for (const list of Object.keys(childLists(kind)))
      for (const child of this.index.childIds(id, list)) this.remove(child);
    nodesOf(this.ydoc).delete(id);
    this.refresh(id);
  }

  private placesAt({ parent, list, before }: Position, count: number, kind: NodeKind): Place[] {
    const siblings = this.index.childIds(parent, list);
    const orderAt = (at: number): string | null => this.index.placeOf(siblings[at])?.order ?? null;
    const found = before ? siblings.indexOf(before) : -1;
    let next = found < 0 ? siblings.length : found;
    const lower = orderAt(next - 1);
    // Two people adding at one spot get equal keys, and nothing fits between those.
    while (lower !== null && orderAt(next) === lower) next++;
    let home = parent;
    while (this.index.records.get(home)?.kind === 'event') home = this.index.placeOf(home)?.parent ?? '';
    return generateNKeysBetween(lower, orderAt(next), count).map((order) => ({
      parent,
      list,
      order,
      ...(kind === 'event' && { home }),
    }));
  }
}
