import { concatBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { fromLinkText, toLinkText } from '../../runtime/network/secrets';
import { UserError } from '../../runtime/project/message';
import type { Asset, Project } from '../../runtime/project/types';
import { type OpenedProject, type ReadAsset, readArchive, withoutEmptyParts } from './archive';
import { deflate, inflate } from './deflate';
import { FileSet, memoryFile } from './files';
import { encodeText } from './text';

export const LINK_LIMITS = {
  characters: 200_000,
  /** Some chat apps cut a message here. */
  safeCharacters: 2000,
  unpackedBytes: 20_000_000,
  /** Of a game that is served live. */
  liveBytes: 300_000_000,
};
const VERSION = 1;

/** The files that come with Playloom. A reference is for ever: links that hold it must open in every later release. */
export interface BuiltInAssets {
  referenceTo(asset: Asset): Promise<string | undefined>;
  read(reference: string): Promise<Uint8Array | undefined>;
}

const header = v.object({
  project: v.unknown(),
  /** For each file, its length among the bytes that follow, or a reference. An asset's `file` is its index here. */
  files: v.pipe(v.array(v.union([v.pipe(v.number(), v.integer(), v.minValue(0)), v.string()])), v.maxLength(20_000)),
});

/** A whole project as bytes: a line of JSON and then its files, deflated. */
export async function packGame(project: Project, readAsset: ReadAsset, builtIn: BuiltInAssets): Promise<Uint8Array> {
  const files: (number | string)[] = [];
  const contents: Uint8Array[] = [];
  const indexes = new Map<string, string>();
  for (const asset of project.assets) {
    if (!asset.hash || indexes.has(asset.hash)) continue;
    const file = (await builtIn.referenceTo(asset)) ?? (await readAsset(asset.hash));
    if (file === undefined) continue;
    indexes.set(asset.hash, String(files.length));
    files.push(typeof file === 'string' ? file : file.length);
    if (typeof file !== 'string') contents.push(file);
  }
  const assets = project.assets.map(({ hash, ...asset }) => ({ ...asset, file: indexes.get(hash) }));
  const line = JSON.stringify({ project: withoutEmptyParts({ ...project, assets }), files });
  return deflate(concatBytes(encodeText(`${line}\n`), ...contents));
}

function damaged(): UserError {
  return new UserError('This link is damaged. Ask for it again, and copy all of it.');
}

export async function unpackGame(packed: Uint8Array, builtIn: BuiltInAssets, limit: number): Promise<OpenedProject> {
  const bytes = await inflate(packed, limit).catch((error: unknown) => {
    if (!(error instanceof RangeError)) throw damaged();
    throw new UserError('The game in this link unpacks to more than {{limit}} MB.', { limit: limit / 1e6 });
  });
  let at = bytes.indexOf(10) + 1;
  let read: v.InferOutput<typeof header>;
  try {
    read = v.parse(header, JSON.parse(new TextDecoder().decode(bytes.subarray(0, at))));
  } catch {
    throw damaged();
  }
  const files = [];
  const made = new Map<string, Uint8Array | undefined>();
  for (const [index, file] of read.files.entries()) {
    if (typeof file === 'string' && !made.has(file)) made.set(file, await builtIn.read(file));
    const content = typeof file === 'string' ? made.get(file) : bytes.slice(at, at + file);
    if (typeof file === 'number') at += file;
    if (content) files.push(memoryFile(String(index), content));
  }
  return readArchive(read.project, new FileSet(files), '');
}

/** The format's version, the length of what follows, by which a cut link is known, and the packed game. */
export function writeGameLink(packed: Uint8Array): string {
  const text = toLinkText(packed);
  return `${VERSION}.${text.length}.${text}`;
}

export function readGameLink(link: string): Uint8Array {
  const [version, length, text = ''] = link.split('.');
  if (Number(version) > VERSION)
    throw new UserError('This link was made with a newer version of Playloom. Update Playloom to open it.');
  if (text.length < Number(length)) {
    throw new UserError(
      'This link was cut off: only {{found}} of its {{length}} characters are here. Chat apps cut long links. Ask for it by email, or as a file.',
      { found: text.length, length },
    );
  }
  const packed = Number(version) === VERSION && fromLinkText(text.slice(0, Number(length)));
  if (!packed) throw damaged();
  return packed;
}
