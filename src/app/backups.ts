import { uniqueName } from '../../runtime/project/ids';
import { describeError, type Message, message } from '../../runtime/project/message';
import { isRecord } from '../../runtime/project/schema';
import { ARCHIVE_ENDING, BACKUP_LIST, writeArchive } from '../formats/archive';
import { baseName, type FileSet, folderOf, safeFileName } from '../formats/files';
import { openProject } from '../formats/open-project';
import { parseJson } from '../formats/text';
import { writeZip } from '../formats/zip';
import { readAssetBytes } from '../storage/asset-store';
import { database } from '../storage/database';
import { listProjects } from '../storage/project-list';
import { createProject, loadDocument, ownedPart } from '../storage/project-store';
import { download } from '../ui/files';
import { t, tCount, tMessage } from '../ui/i18n';
import { showToast } from '../ui/toast';
import { reportProgress } from './attempt';
import { markBackedUp } from './project-files';

/** More goes into a further zip, so that each stays within what can be opened again. */
const PART_BYTES = 400_000_000;

interface Entry {
  file: string;
  id: string;
  modified: number;
}

function tellOfFailures(failures: [string, Message][]): void {
  const lines = failures.map(([name, cause]) =>
    t('“{{name}}” was left out. {{cause}}', { name, cause: tMessage(cause) }),
  );
  if (lines.length > 0) showToast({ text: lines.join(' '), tone: 'error' });
}

/** One damaged project does not keep the others from being backed up. */
export async function backUpAll(signal: AbortSignal): Promise<void> {
  const rows = await listProjects();
  const failures: [string, Message][] = [];
  let files = new Map<string, Uint8Array | string>();
  let entries: Entry[] = [];
  let parts = 0;
  const finishPart = async (): Promise<void> => {
    if (entries.length === 0) return;
    const bytes = await writeZip(files.set(BACKUP_LIST, JSON.stringify({ projects: entries }, null, 2)));
    signal.throwIfAborted();
    const day = new Date().toLocaleDateString('sv');
    download(`Playloom backup ${day}${++parts > 1 ? ` (${parts})` : ''}.zip`, bytes, 'application/zip');
    await markBackedUp(entries.map(({ id }) => id));
    [files, entries] = [new Map(), []];
  };
  const stems: string[] = [];
  for (const [index, { id, name, modified }] of rows.entries()) {
    signal.throwIfAborted();
    reportProgress(signal, index / rows.length);
    const archive = await loadDocument(id)
      .then(async (doc) => writeArchive(await ownedPart(doc.project()), readAssetBytes))
      .catch((error: unknown) => void failures.push([name, describeError(error)]));
    if (!archive) continue;
    if ([...files.values()].reduce((sum, { length }) => sum + length, archive.length) > PART_BYTES) await finishPart();
    stems.push(uniqueName(safeFileName(name, 'project').toLowerCase(), stems, ' '));
    entries.push({ file: stems.at(-1) + ARCHIVE_ENDING, id, modified });
    files.set(stems.at(-1) + ARCHIVE_ENDING, archive);
  }
  await finishPart();
  showToast({
    text: tCount(
      stems.length,
      'One project is backed up in your downloads.',
      '{{count}} projects are backed up in your downloads.',
    ),
  });
  tellOfFailures(failures);
}

/** Adds a backup's projects beside those that are here, and overwrites none. Says whether the files were a backup. */
export async function restoreBackup(files: FileSet, signal: AbortSignal): Promise<boolean> {
  const list = files.files.find(({ path }) => baseName(path) === BACKUP_LIST);
  if (!list) return false;
  const raw = parseJson(await list.read(), BACKUP_LIST);
  const entries = (isRecord(raw) && Array.isArray(raw.projects) ? raw.projects : []).filter(isRecord);
  const here = await listProjects();
  const failures: [string, Message][] = [];
  let [restored, present] = [0, 0];
  for (const [index, { file, id, modified }] of entries.entries()) {
    signal.throwIfAborted();
    reportProgress(signal, index / entries.length);
    const source = files.find(String(file), folderOf(list.path));
    const origin = `${id} ${modified}`;
    if (here.some((row) => row.modified === modified && (row.id === id || row.restoredFrom === origin))) present++;
    else if (!source) failures.push([String(file), message('It is missing from the backup.')]);
    else {
      try {
        const { project, contents } = await openProject([source]);
        const added = await createProject(project, contents);
        const time = typeof modified === 'number' && modified > 0 && modified < Date.now() ? modified : Date.now();
        await database.projects.update(added, { modified: time, backedUp: Date.now(), restoredFrom: origin });
        restored++;
      } catch (error) {
        failures.push([String(file), describeError(error)]);
      }
    }
  }
  const skipped = present > 0 ? tCount(present, 'One was here already.', '{{count}} were here already.') : '';
  showToast({ text: `${tCount(restored, 'Restored one project.', 'Restored {{count}} projects.')} ${skipped}`.trim() });
  tellOfFailures(failures);
  return true;
}
