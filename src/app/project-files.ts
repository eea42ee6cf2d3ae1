import type { Project } from '../../runtime/project/types';
import { ARCHIVE_ENDING, type OpenedProject, writeArchive } from '../formats/archive';
import { safeFileName } from '../formats/files';
import { readAssetBytes } from '../storage/asset-store';
import { createProject } from '../storage/project-store';
import { download } from '../ui/files';
import { preference } from './preference';
import { navigate } from './routes';

export async function downloadArchive(project: Project, signal: AbortSignal): Promise<void> {
  const bytes = await writeArchive(project, readAssetBytes);
  signal.throwIfAborted();
  download(safeFileName(project.name, 'project') + ARCHIVE_ENDING, bytes, 'application/zip');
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
