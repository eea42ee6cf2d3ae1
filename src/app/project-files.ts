import type { Project } from '../../runtime/project/types';
import { ARCHIVE_ENDING, type OpenedProject, writeArchive } from '../formats/archive';
import { FileSet, type SourceFile, safeFileName } from '../formats/files';
import { findProject, nameOfFiles, notAProject, unpackZips } from '../formats/open-project';
import { readAssetBytes } from '../storage/asset-store';
import { database } from '../storage/database';
import { createProject, ownedPart } from '../storage/project-store';
import { download, sendAction } from '../ui/files';
import { t } from '../ui/i18n';
import { showToast } from '../ui/toast';
import { preference } from './preference';
import { navigate } from './routes';

export function archiveName(projectName: string): string {
  return safeFileName(projectName, 'project') + ARCHIVE_ENDING;
}

/** A failure here costs only a needless reminder. */
export async function markBackedUp(ids: string[]): Promise<void> {
  await database.projects
    .where('id')
    .anyOf(ids)
    .modify({ backedUp: Date.now() })
    .catch(() => {});
}

export async function downloadArchive(
  project: Project,
  signal: AbortSignal,
  state: 'current' | 'version' = 'current',
): Promise<void> {
  const bytes = await writeArchive(await ownedPart(project), readAssetBytes);
  signal.throwIfAborted();
  download(archiveName(project.name), bytes, 'application/zip');
  const action = sendAction(archiveName(project.name), bytes, 'application/zip');
  if (action) showToast({ text: t('“{{name}}” is in your downloads.', { name: archiveName(project.name) }), action });
  if (state === 'current') await markBackedUp([project.id]);
}

/** What there is to tell about the project that was just read from files. The workspace shows it once. */
export const openingNotes = preference<{ project: string; notes: OpenedProject['notes'] }>('opening-notes', {
  project: '',
  notes: [],
});

/** Stores a project as a new one and opens it. Gives its id. */
export async function adoptProject(
  { project, contents, notes }: OpenedProject,
  signal: AbortSignal,
  thumbnail?: Blob,
): Promise<string> {
  signal.throwIfAborted();
  const id = await createProject(project, contents, thumbnail);
  openingNotes.value = { project: id, notes };
  navigate({ screen: 'project', id });
  return id;
}

/** Opens the project among some files, or restores the backup that they are. */
export async function openProjectFiles(given: SourceFile[], signal: AbortSignal): Promise<void> {
  const files = new FileSet(await unpackZips(given));
  if (await (await import('./backups')).restoreBackup(files, signal)) return;
  const opened = await findProject(files);
  if (!opened) throw notAProject(nameOfFiles(given));
  await adoptProject(opened, signal);
}
