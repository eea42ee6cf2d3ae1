import { batch, signal, untracked } from '@preact/signals-core';
import * as Y from 'yjs';
import { UserError } from '../../runtime/project/message';
import { refuseNewerVersion } from '../../runtime/project/migrations';
import { childLists, type Fields, type NodeKind, type NodeOfKind } from '../../runtime/project/tree';
import type { Node, Project } from '../../runtime/project/types';
import { Edit, writeProject } from './edit';
import { History } from './history';
import { NodeIndex } from './node-index';
import { nodesOf, type Place, readRecord } from './records';
import { Revisions } from './revisions';

/** The bulky lists, which the outline leaves out. */
const DETAIL_LISTS = new Set(['events', 'instances']);

/** Stands for the order of events everywhere. */
const ALL_EVENTS = 'events';

export interface EventRows {
  ids: readonly string[];
  depths: readonly number[];
}

function listKey(parent: string, list: string): string {
  return `${parent} ${list}`;
}

/**
 * A project as a Yjs document. Every reader here is reactive: a component or an effect that calls it runs again when
 * the answer changes. What it returns is shared and must not be changed; use `edit`.
 */
export class ProjectDocument {
  readonly id: string;
  readonly history: History;
  /** Nodes that a merge left without their parent. */
  readonly strays = signal<readonly string[]>([]);
  private readonly index = new NodeIndex((place) => this.listChanged(place));
  private readonly editor: Edit;
  private readonly revisions = {
    fields: new Revisions(),
    /** Whether a node exists, and where. */
    places: new Revisions(),
    lists: new Revisions(),
    trees: new Revisions(),
    outlines: new Revisions(),
  };
  private readonly caches = { trees: new Map<string, Node>(), outlines: new Map<string, Node>() };
  private readonly flattened = new Map<string, EventRows>();
  private readonly listeners = new Set<(ids: ReadonlySet<string>) => void>();
  private changed = new Set<string>();

  constructor(readonly ydoc: Y.Doc) {
    const meta = ydoc.getMap('meta');
    refuseNewerVersion(Number(meta.get('formatVersion')));
    this.id = String(meta.get('root'));
    const nodes = nodesOf(ydoc);
    nodes.forEach((map, id) => void this.index.set(id, readRecord(id, map, id === this.id)));
    if (this.index.records.get(this.id)?.kind !== 'project')
      throw new UserError('This project is damaged beyond reading.');
    this.settle();
    this.editor = new Edit(ydoc, this.index, (id) => this.refresh(id));
    this.history = new History(ydoc, this);
    nodes.observeDeep((events, { origin }) => batch(() => this.observe(events, origin === this)));
  }

  static from(project: Project): ProjectDocument {
    const ydoc = new Y.Doc();
    writeProject(ydoc, project);
    return new ProjectDocument(ydoc);
  }

  /** Runs a command as one transaction and one undo step. Commands that pass the same `gesture` in a row share a step. */
  edit<Result>(name: string, command: (edit: Edit) => Result, gesture?: unknown): Result {
    this.history.begin(name, gesture);
    return batch(() => untracked(() => this.ydoc.transact(() => command(this.editor), this)));
  }

  /** Tells the ids of the nodes that were added, changed, moved or removed, after each transaction. */
  subscribe(listener: (ids: ReadonlySet<string>) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** The project's own fields. */
  get settings(): Fields<'project'> {
    return this.get('project', this.id) as Fields<'project'>;
  }

  kindOf(id: string): NodeKind | undefined {
    this.revisions.places.track(id);
    return this.index.records.get(id)?.kind;
  }

  /** A node's own fields, if it exists and is of that kind. */
  get<Kind extends NodeKind>(kind: Kind, id: string): Fields<Kind> | undefined {
    this.revisions.fields.track(id);
    const record = this.index.records.get(id);
    return record?.kind === kind ? (record.fields as unknown as Fields<Kind>) : undefined;
  }

  /** Empty for a node that has none. */
  nameOf(id: string): string {
    this.revisions.fields.track(id);
    const fields = this.index.records.get(id)?.fields;
    return fields && 'name' in fields ? String(fields.name) : '';
  }

  placeOf(id: string): Place | undefined {
    this.revisions.places.track(id);
    return this.index.placeOf(id);
  }

  /** The node itself or its nearest ancestor of one of some kinds. */
  closest(id: string, ...kinds: NodeKind[]): string | undefined {
    const seen = new Set<string>();
    for (let at: string | undefined = id; at && !seen.has(at); at = this.placeOf(at)?.parent) {
      if (kinds.includes(this.kindOf(at) as NodeKind)) return at;
      seen.add(at);
    }
    return undefined;
  }

  childIds(parent: string, list: string): readonly string[] {
    this.revisions.lists.track(listKey(parent, list));
    return this.index.childIds(parent, list);
  }

  /** A node's fields, if it is of that kind and has that parent. Unlike the other readers, it is not reactive. */
  peekChild<Kind extends NodeKind>(kind: Kind, parent: string, id: string): Fields<Kind> | undefined {
    const record = this.index.records.get(id);
    const isChild = record?.kind === kind && this.index.placeOf(id)?.parent === parent;
    return isChild ? (record.fields as unknown as Fields<Kind>) : undefined;
  }

  /** The events below a node from top to bottom. It is reactive to the order of events, and to nothing in them. */
  eventsBelow(parent: string): EventRows {
    this.revisions.lists.track(ALL_EVENTS);
    return this.flatten(parent);
  }

  children<Kind extends NodeKind>(kind: Kind, parent: string, list: string): Fields<Kind>[] {
    return this.childIds(parent, list).flatMap((id) => this.get(kind, id) ?? []);
  }

  /** A node with all below it. It is the same object until something in it changes. */
  tree<Kind extends NodeKind>(kind: Kind, id: string): NodeOfKind[Kind] | undefined {
    this.revisions.trees.track(id);
    return this.index.records.get(id)?.kind === kind ? (this.build(id, 'trees') as NodeOfKind[Kind]) : undefined;
  }

  project(): Project {
    return this.tree('project', this.id) as Project;
  }

  /** The project without its events and instances: what it declares. Editing those does not change it. */
  outline(): Project {
    this.revisions.outlines.track(this.id);
    return this.build(this.id, 'outlines') as Project;
  }

  private flatten(parent: string): EventRows {
    const cached = this.flattened.get(parent);
    if (cached) return cached;
    const rows = { ids: [] as string[], depths: [] as number[] };
    for (const id of this.index.childIds(parent, 'events')) {
      const { ids, depths } = this.flatten(id);
      rows.ids.push(id);
      rows.depths.push(0);
      for (let at = 0; at < ids.length; at++) {
        rows.ids.push(ids[at]);
        rows.depths.push(depths[at] + 1);
      }
    }
    this.flattened.set(parent, rows);
    return rows;
  }

  private build(id: string, view: 'trees' | 'outlines'): Node {
    const cached = this.caches[view].get(id);
    if (cached) return cached;
    const { kind = 'asset', fields } = this.index.records.get(id) ?? {};
    const node: Record<string, unknown> = { ...fields };
    for (const list of Object.keys(childLists(kind))) {
      const ids = view === 'outlines' && DETAIL_LISTS.has(list) ? [] : this.index.childIds(id, list);
      node[list] = ids.map((child) => this.build(child, view));
    }
    this.caches[view].set(id, node as unknown as Node);
    return node as unknown as Node;
  }

  /** Drops what was built from a node. Whatever holds it was built after it, so an uncached node ends the climb. */
  private invalidate(id: string, view: 'trees' | 'outlines'): void {
    this.revisions[view].bump(id);
    const place = this.caches[view].delete(id) ? this.index.placeOf(id) : undefined;
    if (place) this.invalidate(place.parent, view);
  }

  private listChanged({ parent, list }: Place): void {
    // While the document is first being read, nothing has been built from it.
    if (!this.editor) return;
    this.revisions.lists.bump(listKey(parent, list));
    if (list === 'events') {
      for (let at: string | undefined = parent; at && this.flattened.delete(at); ) at = this.index.placeOf(at)?.parent;
      this.revisions.lists.bump(ALL_EVENTS);
    }
    this.invalidate(parent, 'trees');
    if (!DETAIL_LISTS.has(list)) this.invalidate(parent, 'outlines');
  }

  private refresh(id: string): void {
    const record = readRecord(id, nodesOf(this.ydoc).get(id), id === this.id);
    if (id === this.id && record?.kind !== 'project') return;
    this.invalidate(id, 'trees');
    this.invalidate(id, 'outlines');
    const before = this.index.records.get(id);
    this.index.set(id, record);
    if (before?.kind !== record?.kind) this.flattened.delete(id);
    if (before?.kind !== record?.kind || JSON.stringify(before?.place) !== JSON.stringify(record?.place))
      this.revisions.places.bump(id);
    this.revisions.fields.bump(id);
    this.changed.add(id);
  }

  private observe(events: Y.YEvent<Y.AbstractType<unknown>>[], isOwn: boolean): void {
    for (const event of isOwn ? [] : events) {
      const keys = event instanceof Y.YMapEvent ? event.keysChanged : new Set<string>();
      const isTop = event.path.length === 0;
      for (const id of isTop ? keys : [String(event.path[0])]) this.refresh(id);
    }
    if (this.index.strays.length > 0 || (!isOwn && [...this.changed].some((id) => this.index.mayStray(id))))
      this.settle();
    const { changed } = this;
    this.changed = new Set();
    for (const listener of this.listeners) listener(changed);
  }

  private settle(): void {
    this.index.settleStrays();
    for (const id of [...this.strays.peek(), ...this.index.strays]) this.revisions.places.bump(id);
    if (this.index.strays.join() !== this.strays.peek().join()) this.strays.value = this.index.strays;
  }
}
