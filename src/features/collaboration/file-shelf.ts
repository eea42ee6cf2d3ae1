import { assetArrivals, readAssetBlob, storeAssets } from '../../storage/asset-store';
import { database, rethrowStorageError } from '../../storage/database';
import type { FileShelf } from './file-exchange';

/** A peer can put any hash into the document, so a file counts only once it was stored for this very project. */
export function shelfOf(project: string): FileShelf {
  const owned = async (): Promise<string[]> => (await database.projects.get(project))?.assets ?? [];
  return {
    async missing(hashes) {
      const here = new Set(
        await database.assets
          .where('hash')
          .anyOf(await owned())
          .primaryKeys(),
      );
      return hashes.filter((hash) => !here.has(hash));
    },
    read: async (hash) => ((await owned()).includes(hash) ? readAssetBlob(hash) : undefined),
    async store(hash, content) {
      await storeAssets(project, new Map([[hash, content]]));
      await database.chunks.where({ project, hash }).delete();
      assetArrivals.value++;
    },
    readChunk: async (hash, index) => (await database.chunks.get([project, hash, index]))?.bytes,
    async storeChunk(hash, index, bytes) {
      await database.chunks.put({ project, hash, index, bytes }).catch(rethrowStorageError);
    },
  };
}
