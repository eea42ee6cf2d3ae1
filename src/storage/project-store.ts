import * as Y from 'yjs';
import { newId } from '../../runtime/project/ids';
import { UserError } from '../../runtime/project/message';
import type { Project } from '../../runtime/project/types';
import { writeProject } from '../document/edit';
import { ProjectDocument } from '../document/project-document';
import { storeAssets } from './asset-store';
import { Autosave } from './autosave';
import { projectCopies } from './copies/project-copies';
import { database, rethrowStorageError, type UpdateRow } from './database';
import { readJournal } from './journal';

/** A log with more rows than this is merged into one when the project opens. */
const COMPACT_ABOVE = 100;

/** The row of the log that holds a whole document. */
export function rowOfAll(project: string, ydoc: Y.Doc): UpdateRow {
  return { project, update: Y.encodeStateAsUpdateV2(ydoc), isCompact: true };
}

/** Stores a project as a new one, whole or not at all, and returns its id. */
export async function createProject(
  source: Project,
  contents: ReadonlyMap<string, Uint8Array> = new Map(),
  thumbnail?: Blob,
): Promise<string> {
  const project = { ...source, id: newId(source.name) };
  const ydoc = new Y.Doc();
  writeProject(ydoc, project);
  const row = rowOfAll(project.id, ydoc);
  const { id, name } = project;
  const assets = project.assets.map(({ hash }) => hash).filter(Boolean);
  await database
    .transaction('rw', database.projects, database.updates, database.assets, async () => {
      await database.projects.add({ id, name, modified: Date.now(), created: Date.now(), assets, thumbnail });
      await database.updates.add(row);
      await storeAssets(id, contents);
    })
    .catch(rethrowStorageError);
  return id;
}

export async function loadDocument(id: string): Promise<ProjectDocument> {
  const rows = await database.updates.where({ project: id }).toArray().catch(rethrowStorageError);
  if (rows.length === 0) throw new UserError('This project is not on this device.');
  const journal = readJournal(id);
  const ydoc = new Y.Doc();
  ydoc.transact(() => {
    for (const { update, isCompact } of rows) (isCompact ? Y.applyUpdateV2 : Y.applyUpdate)(ydoc, update);
    for (const update of journal.updates) Y.applyUpdate(ydoc, update);
  });
  const doc = new ProjectDocument(ydoc);
  if (rows.length > COMPACT_ABOVE || journal.updates.length > 0) {
    const row = rowOfAll(id, ydoc);
    await database
      .transaction('rw', database.updates, database.projects, async () => {
        await database.updates.bulkDelete(rows.map(({ sequence }) => Number(sequence)));
        await database.updates.add(row);
        await database.projects.update(id, { name: doc.settings.name });
      })
      // If there is no room to merge them, the old rows serve as well.
      .then(journal.clear, () => {});
  }
  // New edits build on all that was read, some of which a tab that died may not have copied.
  projectCopies.refresh(id);
  return doc;
}

export async function isViewOnly(id: string): Promise<boolean> {
  return (await database.rooms.get(id).catch(rethrowStorageError))?.canEdit === false;
}

export async function renameProject(id: string, name: string): Promise<void> {
  if (await isViewOnly(id)) throw new UserError('You can only view this project. Make your own copy to change it.');
  const doc = await loadDocument(id);
  const autosave = new Autosave(doc);
  doc.edit('Rename', (edit) => edit.set('project', id, { name }));
  await autosave.close();
  const status = autosave.status.peek();
  if (status.state === 'failed') throw new UserError(status.cause.text, status.cause.values);
}

export async function duplicateProject(id: string, name: string): Promise<string> {
  const project = await ownedPart((await loadDocument(id)).project());
  return createProject({ ...project, name }, new Map(), (await database.projects.get(id))?.thumbnail);
}

/** A stored project without the files that were never stored for it, which a peer may have named to get at them. */
export async function ownedPart(project: Project): Promise<Project> {
  const row = await database.projects.get(project.id).catch(() => undefined);
  const owned = new Set(row?.assets);
  const assets = project.assets.map((asset) => (owned.has(asset.hash) ? asset : { ...asset, hash: '' }));
  return row ? { ...project, assets } : project;
}
