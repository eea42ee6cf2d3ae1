import { childLists } from '../../runtime/project/tree';
import type { NodeRecord, Place } from './records';

export function listKey(parent: string, list: string): string {
  return `${parent} ${list}`;
}

/** The nodes of a document and who is whose child. Every peer derives the same tree from the same records. */
export class NodeIndex {
  readonly records = new Map<string, NodeRecord>();
  /** Nodes that a merge left without a parent, or inside themselves. Events among them are shown in their home. */
  strays: string[] = [];
  /** Where each node is shown. */
  private readonly places = new Map<string, Place>();
  private readonly lists = new Map<string, { ids: Set<string>; sorted?: string[] }>();

  constructor(private readonly onListChange: (place: Place) => void) {}

  placeOf(id: string): Place | undefined {
    return this.places.get(id);
  }

  childIds(parent: string, list: string): readonly string[] {
    const entry = this.lists.get(listKey(parent, list));
    if (!entry) return [];
    const kind = this.records.get(parent)?.kind;
    const orderOf = (id: string): string => `${this.places.get(id)?.order} ${id}`;
    entry.sorted ??= [...entry.ids]
      .filter((id) => kind && this.records.get(id)?.kind === childLists(kind)[list])
      .map((id) => ({ id, order: orderOf(id) }))
      .sort((a, b) => (a.order < b.order ? -1 : 1))
      .map(({ id }) => id);
    return entry.sorted;
  }

  set(id: string, record: NodeRecord | undefined): void {
    const before = this.records.get(id);
    if (record) this.records.set(id, record);
    else this.records.delete(id);
    if (before?.place !== record?.place) this.show(id, record?.place);
    if (before?.kind === record?.kind) return;
    for (const list of Object.keys(childLists((record ?? before)?.kind ?? 'asset'))) {
      const entry = this.lists.get(listKey(id, list));
      if (entry) entry.sorted = undefined;
    }
  }

  /** Looks at every node, so it runs only after changes that can leave strays: merges, undo and redo. */
  settleStrays(): void {
    const before = this.strays;
    this.strays = [];
    for (const [id, { place, kind }] of this.records) {
      if (place && (!this.records.has(place.parent) || (kind === 'event' && this.leadsCycle(id)))) this.strays.push(id);
    }
    this.strays.sort();
    const current = new Set(this.strays);
    for (const id of before) if (!current.has(id)) this.show(id, this.records.get(id)?.place);
    for (const id of this.strays) {
      const { kind, place } = this.records.get(id) ?? {};
      const home = place?.home && this.records.get(place.home)?.kind !== 'event' ? place.home : undefined;
      if (kind === 'event')
        this.show(id, home ? { parent: home, list: 'events', order: 'zzzzzzzzzzzzzzzzzzzzzzzzzzy' } : undefined);
    }
  }

  /** Whether the node is inside itself, and has the lowest id of those that are. */
  private leadsCycle(id: string): boolean {
    const seen = new Set<string>();
    for (
      let at = this.records.get(id)?.place?.parent;
      at !== undefined && !seen.has(at);
      at = this.records.get(at)?.place?.parent
    ) {
      if (at <= id) return at === id;
      seen.add(at);
    }
    return false;
  }

  private show(id: string, place: Place | undefined): void {
    const before = this.places.get(id);
    if (place) this.places.set(id, place);
    else this.places.delete(id);
    if (before?.parent === place?.parent && before?.list === place?.list && before?.order === place?.order) return;
    if (before) this.changeList(before, (ids) => ids.delete(id));
    if (place) this.changeList(place, (ids) => ids.add(id));
  }

  private changeList(place: Place, change: (ids: Set<string>) => void): void {
    const key = listKey(place.parent, place.list);
    const ids = this.lists.get(key)?.ids ?? new Set();
    change(ids);
    this.lists.set(key, { ids });
    this.onListChange(place);
  }
}
