import { UserError } from '../../../runtime/project/message';
import { kindOfName } from '../asset-file';
import {
  baseName,
  comparablePath,
  extensionOf,
  type FileSet,
  folderOf,
  type SourceFile,
  withoutExtension,
} from '../files';
import { type ImageHeader, readImageHeader, tagAt } from '../image-header';
import { damagedPicture } from '../pixels/png';
import { decodeText, parseJson } from '../text';
import { rootTag } from '../xml';
import { splitNumbered } from './animations';
import { isAsepriteFile } from './aseprite-file';
import { readAseprite } from './aseprite-sheet';
import type { OnProgress } from './frame-pages';
import { countGifFrames, readGif } from './gif-sheet';
import { readJsonSheet } from './json-sheet';
import { isLibgdxSheet, readLibgdxSheet } from './libgdx-sheet';
import {
  checkFrameCount,
  checkSides,
  type SheetData,
  type SheetFormat,
  type SheetFrame,
  type SheetPage,
  type SpriteSheet,
} from './sheet';
import { readXmlSheet } from './xml-sheet';

export interface SheetOptions {
  /** Reads the file as this, whatever it looks like. */
  format?: SheetFormat;
  onProgress?: OnProgress;
}

/** The format of a file that describes frames, from its content. A damaged one still shows what it was meant to be. */
export function detectSheet(bytes: Uint8Array, name: string): SheetFormat | undefined {
  if (isAsepriteFile(bytes) || /^ase(prite)?$/.test(extensionOf(name))) return 'aseprite';
  if (tagAt(bytes, 0, 4) === 'GIF8') return countGifFrames(bytes, name) > 1 ? 'gif' : undefined;
  if (readImageHeader(bytes) || ['audio', 'video', 'font'].includes(kindOfName(name))) return undefined;
  const text = decodeText(bytes).slice(0, 65_536);
  if (/^\s*\{/.test(text)) return /"frames"\s*:\s*[[{].*"(frame|meta)"\s*:\s*\{/s.test(text) ? 'json' : undefined;
  if (rootTag(text)?.toLowerCase() === 'textureatlas') return 'xml';
  return isLibgdxSheet(text) || extensionOf(name) === 'atlas' ? 'libgdx' : undefined;
}

async function readPicture(file: SourceFile): Promise<SheetPage & ImageHeader> {
  const name = baseName(file.path).normalize('NFC');
  const bytes = await file.read();
  const header = readImageHeader(bytes);
  if (!header) throw damagedPicture(name);
  checkSides(name, header.width, header.height);
  if (header.mime === 'image/png' && !tagAt(bytes, Math.max(0, bytes.length - 4096), 4096).includes('IEND'))
    throw damagedPicture(name);
  return { name, bytes, ...header };
}

/** Tries the name in the data, then the data file's own name, then the only picture that came with it. */
function findPicture(files: FileSet, data: SourceFile, written: string, isOnlyPage: boolean): SourceFile {
  const folder = folderOf(data.path);
  const pictures = files.files.filter(({ path }) => kindOfName(path) === 'image');
  const beside = pictures.filter(({ path }) => folderOf(path) === folder);
  const stemOf = (path: string): string =>
    comparablePath(withoutExtension(baseName(path))).replace(/\.(atlas|png)$/, '');
  const named = (name: string): SourceFile | undefined =>
    [...beside, ...pictures].find(({ path }) => stemOf(path) === stemOf(name));
  const found =
    files.find(written, folder) ??
    files.find(baseName(written), folder) ??
    (isOnlyPage ? beside.find(({ path }) => stemOf(path) === stemOf(data.path)) : undefined) ??
    named(written) ??
    (isOnlyPage ? (named(data.path) ?? (pictures.length === 1 ? pictures[0] : undefined)) : undefined);
  if (found) return found;
  throw new UserError('“{{file}}” needs the picture “{{name}}”. Add both files together.', {
    file: baseName(data.path),
    name: baseName(written) || `${withoutExtension(baseName(data.path))}.png`,
  });
}

function checkFrame(
  { name, region, rotation, trim }: SheetFrame,
  picture: SheetPage & ImageHeader,
  file: string,
): void {
  const sizes = [...Object.values(region), trim?.width ?? 0, trim?.height ?? 0];
  if (!sizes.every((value) => value >= 0) || !Number.isFinite((trim?.x ?? 0) + (trim?.y ?? 0)))
    throw new UserError('The frame “{{name}}” in “{{file}}” has no proper place or size.', { name, file });
  checkSides(name, trim?.width ?? 0, trim?.height ?? 0);
  const [width, height] = rotation ? [region.height, region.width] : [region.width, region.height];
  if (region.x + width <= picture.width && region.y + height <= picture.height) return;
  const values = { name, file, picture: picture.name, width: picture.width, height: picture.height };
  throw new UserError(
    'The frame “{{name}}” in “{{file}}” lies outside “{{picture}}”, which is {{width}} × {{height}} pixels.',
    values,
  );
}

/** Finds and checks the pictures of some data, and adds both to a sheet. */
async function addData(sheet: SpriteSheet, data: SheetData, file: SourceFile, files: FileSet): Promise<void> {
  const pages = await Promise.all(
    data.pages.map((page) => readPicture(findPicture(files, file, page, data.pages.length === 1))),
  );
  for (const frame of data.frames) checkFrame(frame, pages[frame.page], baseName(file.path));
  const [firstPage, firstFrame] = [sheet.pages.length, sheet.frames.length];
  checkFrameCount(sheet.name, firstFrame + data.frames.length);
  if (firstFrame === 0) sheet.slices = data.slices;
  sheet.pages.push(...pages);
  sheet.frames.push(...data.frames.map((frame) => ({ ...frame, page: frame.page + firstPage })));
  sheet.animations.push(
    ...data.animations.map((each) => ({ ...each, frames: each.frames.map((index) => index + firstFrame) })),
  );
}

/** Reads a JSON sheet and those that it names. Returns all the files that it read. */
async function addJson(sheet: SpriteSheet, first: SourceFile, files: FileSet): Promise<SourceFile[]> {
  const parts = [first];
  const named = new Map<string, string[]>();
  for (const part of parts) {
    const file = baseName(part.path);
    const data = readJsonSheet(parseJson(await part.read(), file), file);
    await addData(sheet, data, part, files);
    for (const [name, frames] of Object.entries(data.namedAnimations))
      named.set(name, [...(named.get(name) ?? []), ...frames.filter((frame) => !named.get(name)?.includes(frame))]);
    for (const name of data.related) {
      const related = files.findAnywhere(name, folderOf(part.path));
      if (!related)
        throw new UserError('“{{file}}” continues in “{{name}}”. Add all the files together.', { file, name });
      if (!parts.some(({ path }) => path === related.path)) parts.push(related);
    }
  }
  const indexes = new Map(sheet.frames.map(({ name }, index) => [name, index]));
  for (const [name, members] of named) {
    const frames = members.map((member) => indexes.get(member) ?? -1);
    if (frames.includes(-1))
      throw new UserError('The animation “{{name}}” in “{{file}}” uses frames that are not there.', {
        name,
        file: sheet.name,
      });
    sheet.animations.push({ name, frames, direction: 'forward', loop: true });
  }
  return parts;
}

async function readParts(
  file: SourceFile,
  files: FileSet,
  format: SheetFormat,
  onProgress?: OnProgress,
): Promise<[SpriteSheet, SourceFile[]]> {
  const name = baseName(file.path).normalize('NFC');
  const bytes = await file.read();
  if (format === 'aseprite') return [readAseprite(bytes, name, onProgress), [file]];
  if (format === 'gif') return [readGif(bytes, name, onProgress), [file]];
  const sheet: SpriteSheet = { name, format, pages: [], frames: [], animations: [] };
  if (format === 'json') return [sheet, await addJson(sheet, file, files)];
  await addData(sheet, (format === 'xml' ? readXmlSheet : readLibgdxSheet)(decodeText(bytes, name), name), file, files);
  return [sheet, [file]];
}

/** Reads one sheet with its companions. Nothing if the file describes no frames. */
export async function readSheet(
  file: SourceFile,
  files: FileSet,
  options: SheetOptions = {},
): Promise<SpriteSheet | undefined> {
  const format = options.format ?? detectSheet(await file.read(), baseName(file.path));
  return format && (await readParts(file, files, format, options.onProgress))[0];
}

/** Loose pictures, each one frame. */
async function readPictures(pictures: readonly SourceFile[]): Promise<SpriteSheet> {
  const folder = baseName(folderOf(pictures[0]?.path ?? '').slice(0, -1));
  const first = splitNumbered(baseName(pictures[0]?.path ?? '')).stem;
  const name = first.split(/[\s_-]/)[0] || folder;
  checkFrameCount(name, pictures.length);
  const pages = await Promise.all(pictures.map(readPicture));
  const frames = pages.map(({ name: file, width, height }, page) => {
    const prefix = splitNumbered(file).stem ? '' : `${baseName(folderOf(pictures[page].path).slice(0, -1))}/`;
    return { name: prefix + file, page, region: { x: 0, y: 0, width, height } };
  });
  return { name, format: 'pictures', pages, frames, animations: [] };
}

/** Every sheet among some files. With no data file, pictures count as one when some are numbered in a run. */
export async function readSheets(files: FileSet, { format, onProgress }: SheetOptions = {}): Promise<SpriteSheet[]> {
  const sorted = [...files.files].sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
  const pictures = sorted.filter(({ path }) => kindOfName(path) === 'image');
  if (format === 'pictures') return [await readPictures(pictures)];
  const sheets: SpriteSheet[] = [];
  const done = new Set<string>();
  const detected = await Promise.all(sorted.map(async (file) => detectSheet(await file.read(), baseName(file.path))));
  const wanted = sorted.filter((_, index) => (format ? detected[index] === format : detected[index]));
  if (format && wanted.length === 0) wanted.push(sorted.find((file) => !pictures.includes(file)) ?? sorted[0]);
  for (const file of wanted) {
    if (done.has(file.path)) continue;
    const [sheet, parts] = await readParts(
      file,
      files,
      format ?? (detected[sorted.indexOf(file)] as SheetFormat),
      onProgress,
    );
    for (const { path } of parts) done.add(path);
    sheets.push(sheet);
  }
  const stems = pictures
    .map(({ path }) => splitNumbered(path))
    .flatMap(({ stem, number }) => (number === undefined ? [] : [stem.toLowerCase()]));
  const hasMedia = sorted.some(({ path }) => ['audio', 'video', 'font'].includes(kindOfName(path)));
  return sheets.length === 0 && !hasMedia && new Set(stems).size < stems.length
    ? [await readPictures(pictures)]
    : sheets;
}
