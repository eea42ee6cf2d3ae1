import { UserError } from '../../../runtime/project/message';
import { baseName, extensionOf, type FileSet, type SourceFile } from '../files';
import { decodeText } from '../text';
import { rootTag } from '../xml';
import { readLdtkFile } from './ldtk-file';
import type { MapFile } from './level';
import { readTiledFile } from './tiled-file';

export async function detectMap(file: SourceFile): Promise<'tiled' | 'ldtk' | undefined> {
  const extension = extensionOf(file.path);
  if (extension === 'ldtk') return 'ldtk';
  if (extension === 'tmx' || extension === 'tmj') return 'tiled';
  if (extension !== 'json' && extension !== 'xml') return undefined;
  const text = decodeText(await file.read());
  if (rootTag(text) === 'map') return 'tiled';
  if (/"jsonVersion"\s*:/.test(text) && /"defs"\s*:/.test(text)) return 'ldtk';
  return /"type"\s*:\s*"(tilelayer|map)"/.test(text) && /"(tilewidth|compressionlevel|infinite)"\s*:/.test(text)
    ? 'tiled'
    : undefined;
}

/** Reads a Tiled map or an LDtk project with its companions. Nothing if the file is neither. */
export async function readMap(file: SourceFile, files: FileSet): Promise<MapFile | undefined> {
  const format = await detectMap(file);
  if (!format) return undefined;
  try {
    return await (format === 'tiled' ? readTiledFile : readLdtkFile)(file, files);
  } catch (error) {
    // The readers trust the shape of these formats, so a part that is missing shows as a TypeError.
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    throw new UserError('“{{name}}” lacks parts that a map needs. Open it in {{editor}} and save it again.', {
      name: baseName(file.path),
      editor: format === 'tiled' ? 'Tiled' : 'LDtk',
    });
  }
}

export async function readMaps(files: FileSet): Promise<MapFile[]> {
  const maps: MapFile[] = [];
  for (const file of files.files) maps.push(...[(await readMap(file, files)) ?? []].flat());
  return maps;
}
