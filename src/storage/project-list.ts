import { projectCopies } from './copies/project-copies';
import { database, type ProjectRow, rethrowStorageError } from './database';
import { removeLocalKeys } from './local-keys';

export const DAYS_IN_BIN = 30;
const DAYS_BEFORE_REMINDER = 3;
const DAY = 86_400_000;

/** Newest first, without those in the bin. */
export async function listProjects(): Promise<ProjectRow[]> {
  const rows = await database.projects.toArray();
  return rows.filter(({ deleted }) => !deleted).sort((a, b) => b.modified - a.modified);
}

/** The last to be deleted first. */
export async function listBin(): Promise<ProjectRow[]> {
  const rows = await database.projects.toArray();
  return rows.filter(({ deleted }) => deleted).sort((a, b) => Number(b.deleted) - Number(a.deleted));
}

export async function setDeleted(id: string, deleted: boolean): Promise<void> {
  await database.projects.update(id, { deleted: deleted ? Date.now() : undefined }).catch(rethrowStorageError);
}

export function daysLeftInBin({ deleted = 0 }: ProjectRow, now = Date.now()): number {
  return Math.ceil(DAYS_IN_BIN - (now - deleted) / DAY);
}

export function hasUnsavedWork({ modified, backedUp = 0 }: ProjectRow): boolean {
  return modified > backedUp;
}

/** It has changed since it was last written to a file, and that was some days ago. */
export function isBackupDue(row: ProjectRow, now = Date.now()): boolean {
  return hasUnsavedWork(row) && now - (row.backedUp ?? row.created ?? 0) > DAYS_BEFORE_REMINDER * DAY;
}

/** Erases some of the projects in the bin, with all that only they used. */
export async function eraseFromBin(isChosen: (row: ProjectRow) => boolean): Promise<void> {
  const { updates, saves, versions, rooms, chats, chunks, links } = database;
  const erased = await database.transaction('rw', database.tables, async () => {
    const chosen = (await listBin()).filter(isChosen);
    for (const { id, assets } of chosen) {
      await database.projects.delete(id);
      for (const table of [updates, saves, versions, rooms, chats, chunks, links])
        await table.where('project').equals(id).delete();
      for (const hash of assets)
        if ((await database.projects.where({ assets: hash }).count()) === 0) await database.assets.delete(hash);
    }
    return chosen;
  });
  for (const { id } of erased) removeLocalKeys(id);
  await Promise.all(erased.map(({ id }) => projectCopies.erase(id)));
}

export function emptyOldBin(now = Date.now()): Promise<void> {
  return eraseFromBin((row) => daysLeftInBin(row, now) <= 0);
}
