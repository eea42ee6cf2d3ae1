import { uniqueName } from '../../runtime/project/ids';
import { type Message, message, UserError } from '../../runtime/project/message';
import { readProject } from '../../runtime/project/schema';
import { CHILD_LISTS, TABLE_FIELDS } from '../../runtime/project/tree';
import type { Asset, Project } from '../../runtime/project/types';
import { hashOf } from './asset-file';
import { type FileSet, safeFileName } from './files';
import { isPlainJson, MAX_JSON_DEPTH } from './plain-json';
import { writeZip } from './zip';

export const PROJECT_FILE = 'project.json';
export const ARCHIVE_ENDING = '.playloom.zip';
/** A backup is a zip of ordinary archives, with this list of them. */
export const BACKUP_LIST = 'playloom-backup.json';

const NODE_LISTS = new Set(Object.values(CHILD_LISTS).flatMap((lists) => Object.keys(lists)));
const OMITTED_WHEN_EMPTY = new Set([...NODE_LISTS, ...TABLE_FIELDS]);

export type ReadAsset = (hash: string) => Promise<Uint8Array | undefined>;

/** A project that has been read from files. */
export interface OpenedProject {
  project: Project;
  /** The content of its assets, by hash. */
  contents: Map<string, Uint8Array>;
  /** What the user should know about how the reading went. */
  notes: Message[];
}

/** Where each asset goes in an archive: under its own name, numbered where names would clash in any letter case. */
function assetPaths(assets: readonly Asset[]): string[] {
  const taken = new Set<string>();
  return assets.map(({ name }) => {
    const [, stem, ending = ''] = /^(.*?)(\.[^.]*)?$/s.exec(safeFileName(name, 'file')) ?? [];
    let unique = stem;
    for (const tried = [stem]; taken.has(`${unique}${ending}`.toLowerCase()); tried.push(unique))
      unique = uniqueName(stem, tried, '-');
    taken.add(`${unique}${ending}`.toLowerCase());
    return `assets/${unique}${ending}`;
  });
}

/** Reading restores empty lists and tables on nodes, so the file leaves them out. */
export function withoutEmptyParts(node: unknown): unknown {
  if (typeof node !== 'object' || node === null || !('id' in node)) return node;
  const isEmpty = (value: unknown): boolean =>
    typeof value === 'object' && value !== null && Object.keys(value).length === 0;
  const entries = Object.entries(node).filter(([key, value]) => !(isEmpty(value) && OMITTED_WHEN_EMPTY.has(key)));
  return Object.fromEntries(
    entries.map(([key, value]) => [
      key,
      NODE_LISTS.has(key) && Array.isArray(value) ? value.map(withoutEmptyParts) : value,
    ]),
  );
}

/** The files of an archive, by path. */
export async function archiveFiles(project: Project, readAsset: ReadAsset): Promise<Map<string, Uint8Array | string>> {
  const paths = assetPaths(project.assets);
  const assets = project.assets.map((asset, index) => (asset.hash ? { ...asset, file: paths[index] } : asset));
  const files = new Map<string, Uint8Array | string>();
  files.set(PROJECT_FILE, `${JSON.stringify(withoutEmptyParts({ ...project, assets }), null, 2)}\n`);
  for (const [index, { hash }] of project.assets.entries()) {
    const content = hash ? await readAsset(hash) : undefined;
    if (content) files.set(paths[index], content);
  }
  return files;
}

export async function writeArchive(project: Project, readAsset: ReadAsset): Promise<Uint8Array> {
  return writeZip(await archiveFiles(project, readAsset));
}

/** `raw` is the content of a `project.json` in the folder `from`. An asset that was edited in the archive is taken as it now is. */
export async function readArchive(raw: unknown, files: FileSet, from: string): Promise<OpenedProject> {
  const project = readProject(raw);
  if (!isPlainJson(raw))
    throw new UserError('This project nests its data more than {{limit}} levels deep.', { limit: MAX_JSON_DEPTH });
  const opened: OpenedProject = { project, contents: new Map(), notes: [] };
  for (const asset of project.assets as (Asset & { file?: unknown })[]) {
    const file = typeof asset.file === 'string' ? files.findAnywhere(asset.file, from) : undefined;
    const content = await file?.read();
    delete asset.file;
    asset.hash = content ? await hashOf(content) : '';
    if (content) opened.contents.set(asset.hash, content);
    else opened.notes.push(message('The file “{{name}}” is missing.', { name: asset.name }));
  }
  return opened;
}
