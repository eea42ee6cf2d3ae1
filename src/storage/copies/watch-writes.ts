import type { Dexie } from 'dexie';

export interface Written {
  table: string;
  row: Record<string, unknown>;
}

export interface WriteWatcher {
  /** With the transaction's tables, and the rows that it added or changed. */
  committed(tables: string[], rows: Written[]): void;
  aborted(error: DOMException | null): void;
}

/** Tells of the end of each writing transaction of this tab, before its maker hears. Call it before the database opens. */
export function watchWrites(database: Dexie, watcher: WriteWatcher): void {
  const written = new WeakMap<IDBTransaction, Written[]>();
  const follow = (transaction: IDBTransaction): Written[] => {
    const rows: Written[] = [];
    written.set(transaction, rows);
    transaction.addEventListener('abort', () => watcher.aborted(transaction.error), true);
    transaction.addEventListener('complete', () => watcher.committed([...transaction.objectStoreNames], rows), true);
    return rows;
  };
  database.use({
    stack: 'dbcore',
    create: (core) => ({
      ...core,
      table(name) {
        const table = core.table(name);
        return {
          ...table,
          mutate(request) {
            const transaction = request.trans as IDBTransaction;
            const rows = written.get(transaction) ?? follow(transaction);
            if ('values' in request) for (const row of request.values) rows.push({ table: name, row });
            return table.mutate(request);
          },
        };
      },
    }),
  });
}
