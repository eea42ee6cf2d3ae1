import type { Dexie } from 'dexie';
import { Copy, type Entry, type RowsOf } from './copy';
import { type Written, watchWrites } from './watch-writes';

/** The things in a database that each get a copy. */
export interface Originals {
  /** The start of their caches' names. */
  prefix: string;
  ids(): Promise<string[]>;
  /** Nothing if the database has no such thing. */
  entries(id: string): Promise<Entry[] | undefined>;
  /** Stores a thing in one transaction, unless another tab has done so by now. */
  restore(id: string, rows: RowsOf): Promise<void>;
  /** The id of the thing that a row belongs to, if such rows are copied. */
  ownerOf(written: Written): unknown;
  /** Whether a transaction on these tables comes so often that copying it should wait for a pause. */
  isFrequent(tables: string[]): boolean;
}

const PAUSE_MILLISECONDS = 5000;
/** A slow or stuck copy holds nothing up for longer than this. */
const PATIENCE_MILLISECONDS = 5000;

function patiently(work: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MILLISECONDS);
    work.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

function isFull(error: unknown): boolean {
  return (error as Error | null)?.name === 'QuotaExceededError';
}

/**
 * Keeps a second copy of each thing in Cache Storage, and brings back what the database has lost: after a crash,
 * Chromium can find its IndexedDB damaged and erase all of it. Nothing here fails its caller.
 */
export class Copies {
  private isKeeping = false;
  private queue = Promise.resolve();
  /** The copies that this tab has made whole. */
  private readonly whole = new Map<string, Copy>();
  private readonly awaitingRefresh = new Set<string>();
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();
  /** These get no copy until the page loads again. */
  private readonly withoutRoom = new Set<string>();

  constructor(private readonly originals: Originals) {}

  /** Call it before the database opens. */
  keep(database: Dexie): void {
    // Only pages with HTTPS, or on this device, have Cache Storage.
    if (!('caches' in globalThis)) return;
    watchWrites(database, {
      committed: (tables, rows) => this.follow(tables, rows),
      aborted: (error) => isFull(error) && this.makeRoom(),
    });
    // It opens once more, empty, if the browser erases it under an open page.
    const opened = (): void => {
      this.isKeeping = true;
      this.whole.clear();
      this.recover();
      setTimeout(() => this.refreshAll().catch(() => {}), PAUSE_MILLISECONDS);
    };
    database.on('ready', opened, true);
  }

  /** Restores whatever has a copy and no original. */
  recover(): void {
    const { prefix } = this.originals;
    this.enqueue(async () => {
      const copied = (await caches.keys()).filter((name) => name.startsWith(prefix));
      const present = new Set((await this.originals.ids()).map((id) => prefix + id));
      for (const name of copied.filter((each) => !present.has(each))) {
        await Copy.open(name)
          .then(async (copy) => this.originals.restore(name.slice(prefix.length), await copy.read()))
          // Its copy stays, for the next start.
          .catch(() => {});
      }
    });
  }

  /** Resolves when the work under way has ended. */
  settled(): Promise<void> {
    return patiently(this.queue);
  }

  /** Copies a row that has just been stored, without looking at the others. */
  add(id: string, entry: Entry): void {
    this.change(id, () => this.whole.get(id)?.add(entry) ?? this.makeWhole(id));
  }

  /** Makes a copy the same as its original. */
  refresh(id: string): void {
    clearTimeout(this.timers.get(id));
    if (this.awaitingRefresh.has(id)) return;
    this.awaitingRefresh.add(id);
    this.enqueue(async () => this.awaitingRefresh.delete(id));
    this.change(id, () => this.makeWhole(id));
  }

  /** Call it once the original is erased, or the next start brings it back. */
  erase(id: string): Promise<void> {
    if (this.isKeeping) this.enqueue(() => this.remove(id));
    return this.settled();
  }

  private follow(tables: string[], rows: Written[]): void {
    for (const id of new Set(rows.map(this.originals.ownerOf))) {
      if (typeof id !== 'string') continue;
      clearTimeout(this.timers.get(id));
      if (!this.originals.isFrequent(tables)) this.refresh(id);
      else
        this.timers.set(
          id,
          setTimeout(() => this.refresh(id), PAUSE_MILLISECONDS),
        );
    }
  }

  /** One at a time, so that an edit waits for no more than one other copy. */
  private async refreshAll(): Promise<void> {
    for (const id of await this.originals.ids()) {
      if (!this.whole.has(id)) this.refresh(id);
      await this.queue;
    }
  }

  /** The originals come first. A copy that has no original is never given up. */
  private makeRoom(): void {
    this.enqueue(async () => {
      for (const id of await this.originals.ids()) await this.giveUp(id);
    });
  }

  private async makeWhole(id: string): Promise<void> {
    if (!this.whole.has(id) && !(await this.originals.ids()).includes(id)) return;
    const copy = this.whole.get(id) ?? (await Copy.open(this.originals.prefix + id));
    const entries = await this.originals.entries(id);
    if (!entries) return;
    await copy.match(entries);
    this.whole.set(id, copy);
  }

  private change(id: string, work: () => Promise<unknown>): void {
    if (!this.isKeeping) return;
    this.enqueue(async () => {
      if (this.withoutRoom.has(id)) return;
      try {
        await work();
      } catch (error) {
        this.whole.delete(id);
        if (isFull(error)) await this.giveUp(id);
      }
    });
  }

  private giveUp(id: string): Promise<unknown> {
    this.withoutRoom.add(id);
    return this.remove(id);
  }

  private async remove(id: string): Promise<void> {
    const name = this.originals.prefix + id;
    this.whole.delete(id);
    // A deleted cache keeps its space for as long as any page holds it, so it is emptied first.
    await (await Copy.open(name)).match([]);
    await caches.delete(name);
  }

  private enqueue(work: () => Promise<unknown>): void {
    this.queue = this.queue.then(work).then(
      () => {},
      () => {},
    );
  }
}
