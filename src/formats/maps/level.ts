import type { TileMap } from '../../../extensions/tile-map/map-data';
import { UserError } from '../../../runtime/project/message';
import type { Rectangle, VariableValue } from '../../../runtime/project/types';
import { baseName, type FileSet, folderOf, type SourceFile } from '../files';
import { readImageHeader } from '../image-header';
import { damagedPicture } from '../pixels/png';
import { checkSides } from '../sheets/sheet';

/** An object of a map, by the top left corner that it has before it is turned about its middle. */
export interface LevelThing extends Rectangle {
  /** Things of one kind become instances of one object. */
  kind: string;
  angle: number;
  flipX?: boolean;
  flipY?: boolean;
  hidden?: boolean;
  /** It is drawn behind the tiles. */
  behind?: boolean;
  /** A key of the file's `pictures`, and the part of it to show. Without it, a thing is a marker. */
  picture?: { image: string; region?: Rectangle };
  text?: { text: string; size: number; colour: string };
  values: Record<string, VariableValue>;
}

export interface Level {
  name: string;
  background?: string;
  /** Where the map's corner is. */
  x: number;
  y: number;
  /** Its tile sets name their pictures by key. */
  map: TileMap;
  things: LevelThing[];
}

export interface MapFile {
  name: string;
  levels: Level[];
  pictures: Map<string, Uint8Array>;
  /** The figures that `playloom inspect` prints. */
  summary: Record<string, unknown>;
}

export function findCompanion(files: FileSet, from: SourceFile, path: string): SourceFile {
  const found = files.findAnywhere(path, folderOf(from.path));
  if (found) return found;
  throw new UserError('“{{file}}” needs “{{name}}”. Add all the files together, or their folder or a zip of it.', {
    file: baseName(from.path),
    name: baseName(path),
  });
}

export async function readMapPicture(file: SourceFile): Promise<{ bytes: Uint8Array; width: number; height: number }> {
  const bytes = await file.read();
  const header = readImageHeader(bytes);
  if (!header) throw damagedPicture(baseName(file.path));
  checkSides(baseName(file.path), header.width, header.height);
  return { bytes, ...header };
}

/** Custom properties as variables. Those without a value are left out. */
export function variableValues(entries: [string, unknown][]): Record<string, VariableValue> {
  const convert = (value: unknown): VariableValue => {
    if (Array.isArray(value)) return value.map(convert);
    if (typeof value === 'object' && value !== null) return variableValues(Object.entries(value));
    return typeof value === 'number' || typeof value === 'boolean' ? value : String(value ?? '');
  };
  return Object.fromEntries(
    entries.filter(([, value]) => value !== null && value !== undefined).map(([key, value]) => [key, convert(value)]),
  );
}
