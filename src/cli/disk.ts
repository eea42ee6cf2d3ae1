import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { inEnglish, UserError } from '../../runtime/project/message';
import type { OpenedProject } from '../formats/archive';
import { extensionOf, FileSet, isClutter, memoryFile, type SourceFile } from '../formats/files';
import { findProject, notAProject, openProject } from '../formats/open-project';
import { isZip } from '../formats/zip';

/** Bounds the search for companions when a file lies in a huge folder, such as a home folder. */
const MAX_COMPANIONS = 50_000;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission was denied',
  ENOSPC: 'the disk is full',
};

function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

export function readBytes(path: string): Promise<Uint8Array> {
  return readFile(path).catch((error: unknown) => {
    throw new UserError('Cannot read “{{path}}”: {{cause}}.', { path, cause: causeOf(error) });
  });
}

/** Writes a whole file or leaves the old one as it was. */
export async function writeBytes(path: string, bytes: Uint8Array): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, bytes);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw new UserError('Cannot write “{{path}}”: {{cause}}.', { path, cause: causeOf(error) });
  }
}

/** The files in and below a folder, nearest first. None is read until asked for. */
export async function filesUnder(root: string): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  const folders = [''];
  for (const folder of folders) {
    if (files.length + folders.length > MAX_COMPANIONS) break;
    for (const entry of await readdir(join(root, folder), { withFileTypes: true }).catch(() => [])) {
      const path = folder + entry.name;
      if (!entry.isDirectory()) files.push({ path, read: () => readBytes(join(root, path)) });
      else if (!isClutter(`${path}/`)) folders.push(`${path}/`);
    }
  }
  return files;
}

async function readProjectAt(path: string): Promise<OpenedProject> {
  if ((await stat(path).catch(() => undefined))?.isDirectory()) return openProject(await filesUnder(path));
  const bytes = await readBytes(path);
  const file = memoryFile(basename(path), bytes);
  if (isZip(bytes) || extensionOf(path) !== 'json') return openProject([file]);
  const opened = await findProject(new FileSet(await filesUnder(dirname(path))), file);
  if (!opened) throw notAProject(file.path);
  return opened;
}

/** Reads an archive, a folder, or a project's main file with the files around it, and prints what there is to note. */
export async function loadProject(path: string): Promise<OpenedProject> {
  const opened = await readProjectAt(path);
  for (const note of opened.notes) console.error(inEnglish(note));
  return opened;
}
