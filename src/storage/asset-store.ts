import { signal } from '@preact/signals-core';
import { database, rethrowStorageError } from './database';

/** Counts the files that came after the document had named them, so that what found one missing can look again. */
export const assetArrivals = signal(0);

export async function readAssetBlob(hash: string): Promise<Blob | undefined> {
  return (await database.assets.get(hash))?.blob;
}

export async function readAssetBytes(hash: string): Promise<Uint8Array | undefined> {
  const blob = await readAssetBlob(hash);
  return blob && new Uint8Array(await blob.arrayBuffer());
}

/** Stores contents, by hash, on behalf of a project. Do this before the document refers to them. */
export async function storeAssets(project: string, contents: ReadonlyMap<string, Uint8Array>): Promise<void> {
  const rows = [...contents].map(([hash, bytes]) => ({ hash, blob: new Blob([bytes as Uint8Array<ArrayBuffer>]) }));
  await database
    .transaction('rw', database.assets, database.projects, async () => {
      await database.assets.bulkPut(rows);
      await database.projects.update(project, (row) => {
        row.assets = [...new Set([...row.assets, ...contents.keys()])];
      });
    })
    .catch(rethrowStorageError);
}
