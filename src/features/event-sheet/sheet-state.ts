import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { preference } from '../../app/preference';
import type { Session } from '../../app/session';
import { instructionsIn } from '../../document/commands/events';
import type { EventRows, ProjectDocument } from '../../document/project-document';

/** How many frames to wait for the sheet to scroll to a row and draw it. */
const PATIENCE = 30;

/** The events of a sheet from top to bottom, without those that are folded away. */
export interface Rows extends EventRows {
  /** Counting from 1, folded events included. */
  numberAt(row: number): number;
}

export function listRows(doc: ProjectDocument, owner: string, folded: ReadonlySet<string>): Rows {
  const all = doc.eventsBelow(owner);
  if (folded.size === 0) return { ...all, numberAt: (row) => row + 1 };
  const shown: number[] = [];
  let hiddenBelow = Infinity;
  for (const [at, depth] of all.depths.entries()) {
    if (depth > hiddenBelow) continue;
    hiddenBelow = folded.has(all.ids[at]) ? depth : Infinity;
    shown.push(at);
  }
  return {
    ids: shown.map((at) => all.ids[at]),
    depths: shown.map((at) => all.depths[at]),
    numberAt: (row) => shown[row] + 1,
  };
}

/** Runs once the sheet has drawn an element. */
export function whenShown(selector: string, use: (element: HTMLElement) => void, frames = PATIENCE): void {
  requestAnimationFrame(() => {
    const element = document.querySelector<HTMLElement>(selector);
    if (element) use(element);
    else if (frames > 0) whenShown(selector, use, frames - 1);
  });
}

/** How events are being looked at on this device: what is folded, and how the selection grows. */
export class SheetState {
  readonly folded: ReadonlySignal<ReadonlySet<string>>;
  /** Of the sheet in the current tab. */
  readonly rows: ReadonlySignal<Rows>;
  /** Each press adds to the selection, as if Ctrl were held: for those without a keyboard. */
  readonly isAdding = signal(false);
  private readonly stored: Signal<string[]>;
  /** Where a range selection starts. */
  private anchor = '';

  constructor(private readonly session: Session) {
    this.stored = preference<string[]>(`folded/${session.doc.id}`, []);
    this.folded = computed(() => new Set(this.stored.value));
    const owner = computed(() => this.owner);
    this.rows = computed(() => listRows(session.doc, owner.value, this.folded.value));
  }

  get owner(): string {
    return this.session.tabs.current.value?.id ?? '';
  }

  /** The selected event or instruction that keys act from. */
  get cursor(): string | undefined {
    const last = this.session.selection.value.at(-1);
    return last && this.session.doc.closest(last, 'event') ? last : undefined;
  }

  /** The event that the cursor is on or in. */
  get event(): string | undefined {
    return this.session.doc.closest(this.cursor ?? '', 'event');
  }

  fold(ids: readonly string[], isFolded: boolean): void {
    const folded = new Set(this.folded.peek());
    const changing = ids.filter((id) => folded.has(id) !== isFolded);
    for (const id of changing) if (!folded.delete(id)) folded.add(id);
    if (changing.length > 0) this.stored.value = [...folded];
  }

  /** Opens whatever hides an event. */
  unfoldTo(event: string): void {
    const { doc } = this.session;
    const ancestors: string[] = [];
    for (let at = doc.placeOf(event)?.parent; at && doc.kindOf(at) === 'event'; at = doc.placeOf(at)?.parent)
      ancestors.push(at);
    this.fold(ancestors, false);
  }

  /** Selects as a press with these keys does. Says whether the node alone is now meant. */
  choose(id: string, keys: Partial<Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>> = {}): boolean {
    const { doc, selection } = this.session;
    const peers = selection.peek().filter((each) => doc.kindOf(each) === doc.kindOf(id));
    if (!peers.includes(this.anchor)) this.anchor = peers[0] ?? id;
    const order = this.orderAround(id);
    if (keys.shiftKey && order.includes(this.anchor)) {
      const [from, to] = [order.indexOf(this.anchor), order.indexOf(id)];
      this.session.select(from <= to ? order.slice(from, to + 1) : order.slice(to, from + 1).reverse());
      return false;
    }
    const isAdding = keys.shiftKey || keys.ctrlKey || keys.metaKey || this.isAdding.peek();
    this.anchor = id;
    if (!isAdding) this.session.select([id]);
    else this.session.select(peers.includes(id) ? peers.filter((each) => each !== id) : [...peers, id]);
    return !isAdding;
  }

  /** Moves the cursor through events and the instructions in them, or extends the selection among its own kind. */
  move(step: -1 | 1, extend: boolean): void {
    const { cursor, event = '' } = this;
    const { ids } = this.rows.peek();
    const row = ids.indexOf(event);
    const near = ids
      .slice(Math.max(0, row - 1), row + 2)
      .flatMap((id) => [id, ...instructionsIn(this.session.doc, id)]);
    const order = cursor && extend ? this.orderAround(cursor) : near;
    const next = cursor ? order[order.indexOf(cursor) + step] : ids[0];
    if (next && extend) this.choose(next, { shiftKey: true });
    else if (next) this.session.select([next]);
    if (next) this.focus(next);
  }

  goTo(id: string | undefined): void {
    if (!id) return;
    this.session.select([id]);
    this.focus(id);
  }

  focus(id: string): void {
    whenShown(`[data-focus="${id}"]`, (element) => this.cursor === id && element.focus());
  }

  private orderAround(id: string): readonly string[] {
    const { doc } = this.session;
    return doc.kindOf(id) === 'event' ? this.rows.peek().ids : instructionsIn(doc, doc.closest(id, 'event') ?? '');
  }
}
