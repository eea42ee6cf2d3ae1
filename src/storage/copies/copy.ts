import { pack, unpack } from './packing';

/** One file of a copy. A name never stands for two contents, so no file is overwritten, which a crash could tear. */
export interface Entry {
  /** Its kind, a slash, and what tells it from the others. */
  name: string;
  /** Nothing if the row has gone in the meantime. */
  read(): Promise<object | undefined>;
}

/** The rows of one kind, in the order in which they were copied. */
export type RowsOf = <Row>(kind: string) => Row[];

/** An entry for a row that can change, named after its content. */
export async function changingEntry(kind: string, row: object): Promise<Entry> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(row)));
  return { name: `${kind}/${new Uint32Array(digest, 0, 4).join('-')}`, read: async () => row };
}

/** It is only a key, and is never fetched. */
function addressOf(name: string): string {
  return `${location.origin}/?${encodeURIComponent(name)}`;
}

/** The rows of one thing, as the files of one cache. */
export class Copy {
  private constructor(
    private readonly cache: Cache,
    private readonly names: Set<string>,
  ) {}

  static async open(cacheName: string): Promise<Copy> {
    const cache = await caches.open(cacheName);
    const names = (await cache.keys()).map(({ url }) => decodeURIComponent(new URL(url).search.slice(1)));
    return new Copy(cache, new Set(names));
  }

  /** Says whether the copy has it now. */
  async add({ name, read }: Entry): Promise<boolean> {
    if (this.names.has(name)) return true;
    const address = addressOf(name);
    // Another tab may have been quicker.
    if (!(await this.has(address))) {
      const row = await read();
      if (!row) return false;
      await this.cache.put(address, pack(row));
      // Chromium finishes the file after it has answered, and before it reads it again.
      if (!(await this.has(address))) throw new Error('The browser did not keep the copy.');
    }
    this.names.add(name);
    return true;
  }

  /** List the entries after opening, or what another tab adds in between is taken for surplus. */
  async match(entries: Entry[]): Promise<void> {
    let isWhole = true;
    for (const entry of entries) if (!(await this.add(entry))) isWhole = false;
    // What has gone was replaced by a row that is not on the list, so the old files are still needed.
    if (!isWhole) return;
    const wanted = new Set(entries.map(({ name }) => name));
    for (const name of this.names) {
      if (wanted.has(name)) continue;
      await this.cache.delete(addressOf(name));
      this.names.delete(name);
    }
  }

  /** Leaves out damaged files. */
  async read(): Promise<RowsOf> {
    const rows: [string, unknown][] = [];
    for (const name of this.names) {
      const row = await this.cache
        .match(addressOf(name))
        .then((response) => response && unpack(response))
        .catch(() => undefined);
      if (row) rows.push([name, row]);
    }
    return <Row>(kind: string) => rows.filter(([name]) => name.startsWith(`${kind}/`)).map(([, row]) => row as Row);
  }

  private async has(address: string): Promise<boolean> {
    return (await this.cache.keys(address)).length > 0;
  }
}
