import { signal } from '@preact/signals-core';
import type { Table } from 'dexie';
import { database, openDatabase, type ProjectRow, storageFailure, type UpdateRow, type VersionRow } from '../database';
import { Copies } from './copies';
import { changingEntry, type Entry, type RowsOf } from './copy';

/** A copied update says what the project was called by then, since the copy of its details waits for a pause. */
type CopiedUpdate = UpdateRow & Partial<Pick<ProjectRow, 'name' | 'modified'>>;

/** The tables whose rows of a project are few and can change. */
const SMALL_TABLES = ['rooms', 'chats', 'saves'];

/** How many projects this page has brought back, not counting those in the bin. */
export const recoveredProjects = signal(0);

/** Rows are numbered from 1 again in a new database, so their names also say since when the project is in this one. */
function nameOf(kind: string, { recovered, created }: ProjectRow, key: unknown): string {
  return `${kind}/${recovered ?? created}/${key}`;
}

async function numberedEntries(table: Table<object, number>, project: ProjectRow): Promise<Entry[]> {
  const keys = await table.where({ project: project.id }).primaryKeys();
  return keys.map((key) => ({ name: nameOf(table.name, project, key), read: () => table.get(key) }));
}

async function entries(id: string): Promise<Entry[] | undefined> {
  const project = await database.projects.get(id);
  if (!project) return undefined;
  const { thumbnail, assets, ...details } = project;
  const hashes = await database.assets.where('hash').anyOf(assets).primaryKeys();
  const small = SMALL_TABLES.map(async (table) =>
    changingEntry(table, await database.table(table).where({ project: id }).toArray()),
  );
  const all = [
    await changingEntry('details', details),
    ...(await numberedEntries(database.updates, project)),
    ...(await Promise.all(small)),
    ...hashes.map((hash) => ({ name: `assets/${hash}`, read: () => database.assets.get(hash) })),
    ...(await numberedEntries(database.versions, project)),
    ...(thumbnail ? [{ name: `thumbnail/${thumbnail.size}`, read: async () => thumbnail }] : []),
  ];
  // If the database was erased halfway through, the list is too short to go by.
  const after = await database.projects.get(id);
  return after && after.recovered === project.recovered ? all : undefined;
}

async function restore(id: string, rows: RowsOf): Promise<void> {
  const updates = rows<CopiedUpdate>('updates');
  if (updates.length === 0) return;
  const assets = rows<{ hash: string; blob: Blob }>('assets');
  const project: ProjectRow = {
    name: id,
    modified: 0,
    ...rows<Partial<ProjectRow>>('details').at(-1),
    id,
    assets: assets.map(({ hash }) => hash),
    thumbnail: rows<Blob>('thumbnail').at(-1),
    recovered: Date.now(),
  };
  for (const { name = id, modified = 0 } of updates)
    if (modified > project.modified) Object.assign(project, { name, modified });
  // A copy that was being renewed can hold a version twice.
  const versions = new Map(rows<VersionRow>('versions').map((row) => [`${row.time} ${row.name}`, row]));
  await database.transaction('rw', database.tables, async () => {
    if (await database.projects.get(id)) return;
    await database.projects.add(project);
    await database.updates.bulkAdd(updates.map(({ update, isCompact }) => ({ project: id, update, isCompact })));
    await database.assets.bulkPut(assets);
    await database.versions.bulkAdd([...versions.values()].map(({ id: _key, ...version }) => version));
    for (const table of SMALL_TABLES) await database.table(table).bulkPut(rows<object[]>(table).at(-1) ?? []);
  });
  if (!project.deleted) recoveredProjects.value++;
}

export const projectCopies = new Copies({
  prefix: 'playloom-copy/project/',
  ids: () => database.projects.toCollection().primaryKeys(),
  entries,
  restore,
  ownerOf: ({ table, row }) => (table === 'projects' ? row.id : table !== 'chunks' && row.project),
  isFrequent: (tables) => ['projects,updates', 'saves', 'chats'].includes(tables.join()),
});

/** Copies a row of the log that has just been stored. */
export function copyUpdate(project: ProjectRow, row: UpdateRow): void {
  const copied: CopiedUpdate = { ...row, name: project.name, modified: project.modified };
  projectCopies.add(project.id, { name: nameOf('updates', project, row.sequence), read: async () => copied });
}

/** Call it before anything uses the database. If that is empty, it waits for what the second copies bring back. */
export async function openStorage(): Promise<void> {
  projectCopies.keep(database);
  await openDatabase();
  // A database in memory gets the projects too, so that they can be downloaded. It leaves their copies as they are.
  if (storageFailure) projectCopies.recover();
  if ((await database.projects.count()) === 0) await projectCopies.settled();
}
