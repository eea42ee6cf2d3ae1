import { decompress } from 'fzstd';
import { FLIP_X, FLIP_Y, TILE_BITS, type TileMap, tileCorner, tilesetOf } from '../../../extensions/tile-map/map-data';
import { flatLayers, readTiledMap, tiledProperties, tiledTiles } from '../../../extensions/tile-map/tiled';
import type { TiledLayer, TiledMap, TiledObject, TiledTileset } from '../../../extensions/tile-map/tiled-types';
import { parseColour } from '../../../runtime/project/colour';
import { baseName, type FileSet, type SourceFile, withoutExtension } from '../files';
import { keyOut } from '../pixels/pixels';
import { decodePng, encodePng, isDecodablePng } from '../pixels/png';
import { decodeText, parseJson } from '../text';
import { parseXml, rootTag } from '../xml';
import { findCompanion, type LevelThing, type MapFile, readMapPicture, variableValues } from './level';
import { tiledXmlToJson } from './tiled-xml';

const LAYER_KINDS: Record<string, string> = {
  tilelayer: 'tiles',
  objectgroup: 'objects',
  imagelayer: 'image',
  group: 'group',
};

async function readDocument<Content>(file: SourceFile): Promise<Content> {
  const bytes = await file.read();
  const name = baseName(file.path);
  const text = decodeText(bytes, name);
  return (rootTag(text) ? tiledXmlToJson(parseXml(text, name)) : parseJson(bytes, name)) as Content;
}

/** Gathers a map's companion files into it. Afterwards every picture is named by its key in `pictures`. */
class Gatherer {
  readonly pictures = new Map<string, Uint8Array>();
  readonly sizes = new Map<string, { width: number; height: number }>();

  constructor(
    private readonly file: SourceFile,
    private readonly files: FileSet,
  ) {}

  async picture(from: SourceFile, path: string, transparent?: string): Promise<string> {
    const found = findCompanion(this.files, from, path);
    if (this.pictures.has(found.path)) return found.path;
    const { bytes, ...size } = await readMapPicture(found);
    const key = transparent && isDecodablePng(bytes) ? parseColour(`#${transparent.slice(-6)}`) : undefined;
    this.pictures.set(found.path, key === undefined ? bytes : encodePng(keyOut(decodePng(bytes, baseName(path)), key)));
    this.sizes.set(found.path, size);
    return found.path;
  }

  async tileset(entry: TiledTileset): Promise<TiledTileset> {
    const from = entry.source ? findCompanion(this.files, this.file, entry.source) : this.file;
    const tileset = entry.source
      ? { ...(await readDocument<TiledTileset>(from)), firstgid: entry.firstgid, source: from.path }
      : entry;
    tileset.tiles = tiledTiles(tileset);
    for (const owner of [tileset, ...tileset.tiles]) {
      if (!owner.image) continue;
      owner.image = await this.picture(from, owner.image, tileset.transparentcolor);
      owner.imagewidth ||= this.sizes.get(owner.image)?.width;
      owner.imageheight ||= this.sizes.get(owner.image)?.height;
    }
    return tileset;
  }

  /** An object with what its template gives it. */
  async object(object: TiledObject, tilesets: TiledTileset[]): Promise<TiledObject> {
    if (!object.template) return object;
    const from = findCompanion(this.files, this.file, object.template);
    const { object: base, tileset } = await readDocument<{ object: TiledObject; tileset?: TiledTileset }>(from);
    const merged = { ...base, ...object, properties: { ...tiledProperties(base), ...tiledProperties(object) } };
    if (object.gid || !base.gid || !tileset?.source) return merged;
    const path = findCompanion(this.files, from, tileset.source).path;
    const first = tilesets.find(({ source }) => source === path)?.firstgid ?? 1;
    return { ...merged, gid: base.gid + first - (tileset.firstgid ?? 1) };
  }
}

function thingOf(object: TiledObject, layer: TiledLayer, map: TileMap, tilesets: TiledTileset[]): LevelThing {
  const { gid = 0, rotation: angle = 0, text } = object;
  const tile = gid & TILE_BITS;
  const tileset = tilesetOf(map, tile);
  const source = tilesets.findLast(({ firstgid = 1 }) => firstgid <= tile);
  const definition = source && tiledTiles(source).find(({ id }) => id + (source.firstgid ?? 1) === tile);
  const corners = object.polygon ?? object.polyline ?? [{ x: 0, y: 0 }];
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const width = object.width || (tileset?.tileWidth ?? Math.max(...xs) - Math.min(...xs));
  const height = object.height || (tileset?.tileHeight ?? Math.max(...ys) - Math.min(...ys));
  // Tiled turns an object about its anchor, which for a tile is its bottom left corner unless its tile set says otherwise.
  const alignment = tileset ? source?.objectalignment?.replace('unspecified', '') || 'bottomleft' : 'topleft';
  const toMiddleX = Math.min(...xs) + width * (/left/.test(alignment) ? 0.5 : /right/.test(alignment) ? -0.5 : 0);
  const toMiddleY = Math.min(...ys) + height * (/top/.test(alignment) ? 0.5 : /bottom/.test(alignment) ? -0.5 : 0);
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const [x, y] = tileset ? tileCorner(tileset, tile) : [0, 0];
  const properties = { ...tiledProperties(definition ?? {}), ...tiledProperties(object) };
  return {
    kind: object.class || object.type || definition?.class || definition?.type || object.name || layer.name || '',
    x: (object.x ?? 0) + (layer.offsetx ?? 0) + toMiddleX * cos - toMiddleY * sin - width / 2,
    y: (object.y ?? 0) + (layer.offsety ?? 0) + toMiddleX * sin + toMiddleY * cos - height / 2,
    width,
    height,
    angle,
    flipX: (gid & FLIP_X) !== 0,
    flipY: (gid & FLIP_Y) !== 0,
    hidden: object.visible === false || !layer.visible,
    ...(tileset && {
      picture: { image: tileset.image, region: { x, y, width: tileset.tileWidth, height: tileset.tileHeight } },
    }),
    ...(text && {
      text: { text: text.text ?? '', size: text.pixelsize ?? 16, colour: `#${(text.color ?? '000000').slice(-6)}` },
    }),
    values: variableValues(
      Object.entries({
        ...(object.name && { name: object.name }),
        ...(corners.length > 1 && { points: corners }),
        ...properties,
      }),
    ),
  };
}

function summarise(source: TiledMap, map: TileMap): Record<string, unknown> {
  const count = (cells: Uint32Array, test: (cell: number) => unknown): number =>
    cells.reduce((sum, cell) => sum + (test(cell) ? 1 : 0), 0);
  const counts = map.layers.map(({ cells }) => ({
    nonEmptyTiles: count(cells, (cell) => cell & TILE_BITS),
    flippedTiles: count(cells, (cell) => cell > TILE_BITS),
  }));
  const pending = [...counts];
  return {
    format: 'tiled',
    orientation: source.orientation ?? 'orthogonal',
    size: [source.width, source.height],
    tileSize: [map.tileWidth, map.tileHeight],
    infinite: source.infinite === true,
    tilesets: source.tilesets?.length ?? 0,
    layers: flatLayers(source.layers).map(({ name, type = '', objects }) => ({
      name,
      type: LAYER_KINDS[type],
      ...(type === 'tilelayer' && pending.shift()),
      ...(type === 'objectgroup' && { objects: objects?.length ?? 0 }),
    })),
    nonEmptyTiles: counts.reduce((sum, { nonEmptyTiles }) => sum + nonEmptyTiles, 0),
  };
}

/** A Tiled map in XML or JSON, with its tile sets, templates and pictures. */
export async function readTiledFile(file: SourceFile, files: FileSet): Promise<MapFile> {
  const name = baseName(file.path);
  const source = await readDocument<TiledMap>(file);
  const gatherer = new Gatherer(file, files);
  const tilesets: TiledTileset[] = [];
  for (const entry of source.tilesets ?? []) tilesets.push(await gatherer.tileset(entry));
  const { map, left, top } = readTiledMap({ ...source, tilesets }, { name, image: (key) => key, zstd: decompress });
  const things: LevelThing[] = [];
  let behind = map.layers.length > 0;
  for (const layer of flatLayers(source.layers)) {
    if (layer.type === 'tilelayer') behind = false;
    for (const object of layer.objects ?? [])
      things.push({ ...thingOf(await gatherer.object(object, tilesets), layer, map, tilesets), behind });
    if (layer.type !== 'imagelayer' || !layer.image) continue;
    const image = await gatherer.picture(file, layer.image);
    const place = { x: layer.offsetx ?? 0, y: layer.offsety ?? 0, width: 0, height: 0, ...gatherer.sizes.get(image) };
    things.push({
      kind: layer.name ?? '',
      ...place,
      angle: 0,
      hidden: !layer.visible,
      behind,
      picture: { image },
      values: {},
    });
  }
  const background = source.backgroundcolor && `#${source.backgroundcolor.slice(-6)}`;
  const level = {
    name: withoutExtension(name),
    background,
    x: left * map.tileWidth,
    y: top * map.tileHeight,
    map,
    things,
  };
  return { name, levels: [level], pictures: gatherer.pictures, summary: summarise(source, map) };
}
