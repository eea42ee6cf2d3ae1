import { blankProject } from '../../../runtime/project/defaults';
import { uniqueName } from '../../../runtime/project/ids';
import { fetchOwn } from '../../app/player-kit';
import { adoptProject, downloadArchive } from '../../app/project-files';
import { PROJECT_FILE, readArchive } from '../../formats/archive';
import { FileSet, type SourceFile } from '../../formats/files';
import { openProject } from '../../formats/open-project';
import { listProjects } from '../../storage/project-list';
import { duplicateProject, loadDocument } from '../../storage/project-store';
import { t } from '../../ui/i18n';
import { STARTERS, type Starter, starterFile } from './starters';

/** What the home screen does to projects. It is heavy, so the home screen loads it on first use. */

export { renameProject } from '../../storage/project-store';

async function freeProjectName(wanted: string): Promise<string> {
  return uniqueName(
    wanted,
    (await listProjects()).map(({ name }) => name),
    ' ',
  );
}

export async function startBlank(signal: AbortSignal): Promise<void> {
  const project = blankProject(await freeProjectName(t('My game')), t('Level 1'));
  await adoptProject({ project, contents: new Map(), notes: [] }, signal);
}

export async function startFrom(starter: Starter, signal: AbortSignal): Promise<void> {
  const raw = await (await fetchOwn(starterFile(starter, PROJECT_FILE))).json();
  const files = (raw.assets as { file: string }[]).map(({ file }) => ({
    path: file,
    read: async () => new Uint8Array(await (await fetchOwn(starterFile(starter, file))).arrayBuffer()),
  }));
  const opened = await readArchive(raw, new FileSet(files), '');
  opened.project.name = await freeProjectName(t(starter.name));
  const thumbnail = STARTERS.includes(starter) ? await fetchOwn(starterFile(starter, 'thumbnail.png')) : undefined;
  await adoptProject(opened, signal, await thumbnail?.blob());
}

export async function openFiles(files: SourceFile[], signal: AbortSignal): Promise<void> {
  await adoptProject(await openProject(files), signal);
}

export async function duplicate(id: string, name: string): Promise<void> {
  await duplicateProject(id, await freeProjectName(t('{{name}} copy', { name })));
}

export async function download(id: string, signal: AbortSignal): Promise<void> {
  await downloadArchive((await loadDocument(id)).project(), signal);
}
