import { database, type ProjectRow, rethrowStorageError } from './database';

const DAYS_IN_BIN = 30;

/** Newest first, without those in the bin. */
export async function listProjects(): Promise<ProjectRow[]> {
  const rows = await database.projects.toArray();
  return rows.filter(({ deleted }) => !deleted).sort((a, b) => b.modified - a.modified);
}

export async function setDeleted(id: string, deleted: boolean): Promise<void> {
  await database.projects.update(id, { deleted: deleted ? Date.now() : undefined }).catch(rethrowStorageError);
}

/** Erases the projects that have been in the bin for long, and the assets that only they used. */
export async function emptyOldBin(now = Date.now()): Promise<void> {
  await database.transaction('rw', database.tables, async () => {
    const expired = await database.projects
      .filter(({ deleted }) => !!deleted && now - deleted > DAYS_IN_BIN * 86_400_000)
      .toArray();
    for (const { id, assets } of expired) {
      await database.projects.delete(id);
      await database.updates.where({ project: id }).delete();
      await database.saves.where({ project: id }).delete();
      for (const hash of assets)
        if ((await database.projects.where({ assets: hash }).count()) === 0) await database.assets.delete(hash);
    }
  });
}
