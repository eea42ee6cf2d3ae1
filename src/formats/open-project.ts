import { UserError } from '../../runtime/project/message';
import { isRecord } from '../../runtime/project/schema';
import { BACKUP_LIST, type OpenedProject, readArchive } from './archive';
import { baseName, extensionOf, FileSet, folderOf, type SourceFile } from './files';
import { isGDevelopExtension, isGDevelopProject } from './gdevelop/detect';
import { parseJson } from './text';
import { isZip, readZip } from './zip';

/** Replaces each zip among some files by what it holds. Zips inside those are left as they are. */
export async function unpackZips(files: readonly SourceFile[]): Promise<SourceFile[]> {
  // A backup that was unzipped holds archives, which are opened one by one.
  if (files.some(({ path }) => baseName(path) === BACKUP_LIST)) return [...files];
  const unpacked = files.map(async (file) => {
    const named = extensionOf(file.path) === 'zip';
    if (!named && files.length > 1) return [file];
    const bytes = await file.read();
    if (isZip(bytes)) return readZip(bytes, baseName(file.path));
    if (named)
      throw new UserError('“{{name}}” is not a zip file, whatever its name says.', { name: baseName(file.path) });
    return [file];
  });
  return (await Promise.all(unpacked)).flat();
}

/** The JSON files that may be a project's main file, likeliest first. */
function candidates({ files }: FileSet): SourceFile[] {
  const rank = ({ path }: SourceFile): number =>
    path.split('/').length * 2 - Number(/(^|\/)(project|game)\.json$/i.test(path));
  return files.filter(({ path }) => extensionOf(path) === 'json').sort((a, b) => rank(a) - rank(b));
}

/** Finds and reads the project among some files. With `main`, only that file is tried. Nothing if there is none. */
export async function findProject(files: FileSet, main?: SourceFile): Promise<OpenedProject | undefined> {
  const extensions: unknown[] = [];
  for (const file of main ? [main] : candidates(files)) {
    const name = baseName(file.path);
    const bytes = await file.read();
    let raw: unknown;
    try {
      raw = parseJson(bytes, name);
    } catch (error) {
      if (main || files.files.length === 1 || /^(project|game)\.json$/i.test(name)) throw error;
    }
    if (isRecord(raw) && 'formatVersion' in raw && !('meta' in raw))
      return readArchive(raw, files, folderOf(file.path));
    // The importer knows every extension, so it is loaded only when it is needed.
    if (isGDevelopProject(raw))
      return (await import('./gdevelop/import')).importGDevelopProject(raw, files, folderOf(file.path));
    if (isGDevelopExtension(raw)) extensions.push(raw);
  }
  return extensions.length > 0 ? (await import('./gdevelop/import')).importGDevelopExtensions(extensions) : undefined;
}

export function notAProject(name: string): UserError {
  return new UserError('“{{name}}” is not a project. Choose a Playloom archive, or a GDevelop game with its files.', {
    name,
  });
}

/** What the user would call them: the file, or the folder. */
export function nameOfFiles(given: readonly SourceFile[]): string {
  return given.length === 1 ? baseName(given[0].path) : (given[0]?.path.split('/')[0] ?? '');
}

/** Reads a project from an archive, a folder's files or a zip of them. */
export async function openProject(given: readonly SourceFile[]): Promise<OpenedProject> {
  const opened = await findProject(new FileSet(await unpackZips(given)));
  if (!opened) throw notAProject(nameOfFiles(given));
  return opened;
}
