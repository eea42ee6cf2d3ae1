import { childLists } from '../../runtime/project/tree';
import type { NodeRecord, Place } from './records';

const MAX_MENDS = 8;

interface List {
  ids: Set<string>;
  sorted?: string[];
  /** How many changes it has had since it was last read. */
  mends: number;
}

const NO_IDS: readonly string[] = [];

/** The nodes of a document and who is whose child. Every peer derives the same tree from the same records. */
export class NodeIndex {
  readonly records = new Map<string, NodeRecord>();
  /** Nodes that a merge left without a parent, or inside themselves. Events among them are shown in their home. */
  strays: string[] = [];
  /** Where each node is shown. */
  private readonly places = new Map<string, Place>();
  /** By parent, then by name. */
  private readonly lists = new Map<string, Map<string, List>>();

  constructor(private readonly onListChange: (place: Place) => void) {}

  placeOf(id: string): Place | undefined {
    return this.places.get(id);
  }

  childIds(parent: string, list: string): readonly string[] {
    const entry = this.lists.get(parent)?.get(list);
    if (!entry) return NO_IDS;
    entry.mends = 0;
    entry.sorted ??= [...entry.ids].filter((id) => this.fits(id, parent, list)).sort((a, b) => this.compare(a, b));
    return entry.sorted;
  }

  set(id: string, record: NodeRecord | undefined): void {
    const before = this.records.get(id);
    if (record) this.records.set(id, record);
    else this.records.delete(id);
    if (before?.place !== record?.place) this.show(id, record?.place);
    if (before?.kind === record?.kind) return;
    this.lists.get(id)?.forEach((entry) => {
      entry.sorted = undefined;
    });
  }

  /** Whether a change to this node may have left it, or its children, astray. */
  mayStray(id: string): boolean {
    if (!this.records.has(id)) return [...(this.lists.get(id)?.values() ?? [])].some(({ ids }) => ids.size > 0);
    const seen = new Set([id]);
    for (let at = this.records.get(id)?.place?.parent; at !== undefined; at = this.records.get(at)?.place?.parent) {
      if (seen.has(at) || !this.records.has(at)) return true;
      seen.add(at);
    }
    return false;
  }

  /** Looks at every node, so it runs only after changes that can leave strays. */
  settleStrays(): void {
    const before = this.strays;
    this.strays = [];
    for (const [id, { place, kind }] of this.records) {
      if (
        place &&
        (!this.records.has(place.parent) || ((kind === 'event' || kind === 'instruction') && this.leadsCycle(id)))
      )
        this.strays.push(id);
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
    let at = this.records.get(id)?.place?.parent;
    // A climb that comes back to a mark, which moves ever more rarely, is going round some other cycle.
    for (let steps = 1, mark = ''; at !== undefined && at > id && at !== mark; steps++) {
      if ((steps & (steps - 1)) === 0) mark = at;
      at = this.records.get(at)?.place?.parent;
    }
    return at === id;
  }

  private show(id: string, place: Place | undefined): void {
    const before = this.places.get(id);
    if (place) this.places.set(id, place);
    else this.places.delete(id);
    if (before?.parent === place?.parent && before?.list === place?.list && before?.order === place?.order) return;
    if (before) this.changeList(before, id, false);
    if (place) this.changeList(place, id, true);
  }

  private fits(id: string, parent: string, list: string): boolean {
    const kind = this.records.get(parent)?.kind;
    return kind !== undefined && this.records.get(id)?.kind === childLists(kind)[list];
  }

  private compare(a: string, b: string): number {
    const first = this.places.get(a)?.order ?? '';
    const second = this.places.get(b)?.order ?? '';
    return (first === second ? a < b : first < second) ? -1 : 1;
  }

  private addList({ parent, list }: Place): List {
    const entry: List = { ids: new Set(), sorted: undefined, mends: 0 };
    this.lists.set(parent, (this.lists.get(parent) ?? new Map<string, List>()).set(list, entry));
    return entry;
  }

  /** A sorted list is mended for a few changes, and sorted afresh after many. */
  private changeList(place: Place, id: string, isAdded: boolean): void {
    const entry = this.lists.get(place.parent)?.get(place.list) ?? this.addList(place);
    if (isAdded) entry.ids.add(id);
    else entry.ids.delete(id);
    if (++entry.mends > MAX_MENDS) entry.sorted = undefined;
    const { sorted } = entry;
    if (sorted && !isAdded && sorted.includes(id)) entry.sorted = sorted.toSpliced(sorted.indexOf(id), 1);
    if (sorted && isAdded && this.fits(id, place.parent, place.list)) {
      let [low, high] = [0, sorted.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (this.compare(sorted[middle], id) < 0) low = middle + 1;
        else high = middle;
      }
      entry.sorted = sorted.toSpliced(low, 0, id);
    }
    this.onListChange(place);
  }
}
