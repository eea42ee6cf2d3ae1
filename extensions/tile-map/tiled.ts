import { decompressSync } from 'fflate';
import { RADIANS, UserError } from '../../runtime/extension';
import { convexParts } from './convex';
import { blankLayer, checkMapSize, type Tile, type TileMap, type Tileset } from './map-data';
import type { TiledChunk, TiledLayer, TiledMap, TiledObject, TiledTile, TiledTileset } from './tiled-types';

export interface TiledOptions {
  /** The file's name, for messages. */
  name: string;
  /** Turns the path of a picture into what the map should hold. */
  image(path: string): string;
  /** Only tiles and shapes of this class collide. Without it, all shapes do, and layers that are marked or named solid. */
  solidClass?: string;
  /** Unpacks layer data that is neither zlib nor gzip. */
  zstd?(bytes: Uint8Array): Uint8Array;
}

const ELLIPSE_CORNERS = 12;

export function tiledProperties({ properties = [] }: Pick<TiledObject, 'properties'>): Record<string, unknown> {
  return Array.isArray(properties)
    ? Object.fromEntries(properties.map(({ name, value }) => [name, value]))
    : properties;
}

export function tiledTiles({ tiles = [] }: TiledTileset): TiledTile[] {
  return Array.isArray(tiles) ? tiles : Object.entries(tiles).map(([id, tile]) => ({ ...tile, id: Number(id) }));
}

/** All layers from the back, with what their groups pass down to them. */
export function flatLayers(layers: readonly TiledLayer[], group: TiledLayer = {}): TiledLayer[] {
  return layers.flatMap((each) => {
    const layer = {
      ...each,
      visible: each.visible !== false && group.visible !== false,
      opacity: (each.opacity ?? 1) * (group.opacity ?? 1),
      offsetx: (each.offsetx ?? 0) + (group.offsetx ?? 0),
      offsety: (each.offsety ?? 0) + (group.offsety ?? 0),
    };
    return [layer, ...flatLayers(each.layers ?? [], layer)];
  });
}

function cellsOf(
  { data = [], width = 0, height = 0 }: TiledChunk,
  layer: TiledLayer,
  { name, zstd }: TiledOptions,
): ArrayLike<number> {
  let cells: ArrayLike<number> = [];
  try {
    if (typeof data !== 'string') cells = data;
    else {
      let bytes: Uint8Array = Uint8Array.from(atob(data.replace(/\s/g, '')), (letter) => letter.charCodeAt(0));
      if (layer.compression === 'zstd' && zstd) bytes = zstd(bytes);
      else if (layer.compression) bytes = decompressSync(bytes, { out: new Uint8Array(width * height * 4) });
      cells = new Uint32Array(bytes.slice().buffer);
    }
  } catch {
    // Reported below, as data of the wrong length is.
  }
  if (cells.length === width * height && Array.prototype.every.call(cells, Number.isInteger)) return cells;
  throw new UserError('The tiles of the layer “{{layer}}” in “{{name}}” are damaged.', {
    layer: layer.name ?? '',
    name,
  });
}

function outlineOf({ x = 0, y = 0, width = 0, height = 0, rotation = 0, ellipse, polygon }: TiledObject): number[] {
  const round = Array.from({ length: ELLIPSE_CORNERS }, (_, at) => (2 * Math.PI * at) / ELLIPSE_CORNERS).map(
    (angle) => ({
      x: (width * (1 + Math.cos(angle))) / 2,
      y: (height * (1 + Math.sin(angle))) / 2,
    }),
  );
  const box = [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
  const [cos, sin] = [Math.cos(rotation * RADIANS), Math.sin(rotation * RADIANS)];
  return (polygon ?? (ellipse ? round : box)).flatMap((at) => [
    x + at.x * cos - at.y * sin,
    y + at.x * sin + at.y * cos,
  ]);
}

function isMarkedSolid(thing: Pick<TiledObject, 'properties'>): boolean {
  return Object.entries(tiledProperties(thing)).some(
    ([key, value]) => /^(solid|collides?|collision)$/i.test(key) && value === true,
  );
}

function readTile(tile: TiledTile, first: number, solidClass: string | undefined): Tile {
  const classOf = (thing: TiledObject): string => thing.class ?? thing.type ?? '';
  const isOfClass = Boolean(solidClass) && classOf(tile) === solidClass;
  const shapes = (tile.objectgroup?.objects ?? [])
    .filter((shape) => solidClass === undefined || (classOf(shape) || classOf(tile)) === solidClass)
    .flatMap((shape) => convexParts(outlineOf(shape)));
  const isWhole = solidClass === undefined ? isMarkedSolid(tile) : isOfClass;
  const frames = tile.animation
    ?.filter(({ duration }) => duration > 0)
    .map(({ tileid, duration }): [number, number] => [first + tileid, duration / 1000]);
  return { ...(shapes.length > 0 ? { solid: shapes } : isWhole && { solid: true }), ...(frames?.length && { frames }) };
}

function readTilesets(source: TiledTileset, { image }: TiledOptions): Tileset[] {
  const { firstgid: first = 1, tilewidth: tileWidth = 1, tileheight: tileHeight = 1, margin = 0, spacing = 0 } = source;
  const offsets = { offsetX: source.tileoffset?.x ?? 0, offsetY: source.tileoffset?.y ?? 0 };
  if (source.image === undefined) {
    return tiledTiles(source).flatMap(({ id, image: path, imagewidth = tileWidth, imageheight = tileHeight }) => {
      const size = { count: 1, columns: 1, tileWidth: imagewidth, tileHeight: imageheight, margin: 0, spacing: 0 };
      return path ? [{ image: image(path), first: first + id, ...size, ...offsets }] : [];
    });
  }
  const fitting = (length = 0, side = 1): number =>
    Math.max(1, Math.floor((length - margin + spacing) / (side + spacing)));
  const columns = source.columns || fitting(source.imagewidth, tileWidth);
  const count = source.tilecount || columns * fitting(source.imageheight, tileHeight);
  return [{ image: image(source.image), first, count, columns, tileWidth, tileHeight, margin, spacing, ...offsets }];
}

/** Reads a map whose tile sets are all inside it. `left` and `top` are its first cell, which an infinite map can put anywhere. */
export function readTiledMap(source: TiledMap, options: TiledOptions): { map: TileMap; left: number; top: number } {
  const { name, solidClass } = options;
  const { orientation = 'orthogonal', tilewidth: tileWidth, tileheight: tileHeight, tilesets = [] } = source;
  if (orientation !== 'orthogonal')
    throw new UserError('“{{name}}” is {{orientation}}. Only maps with square or rectangular cells can be used.', {
      name,
      orientation,
    });
  const layers = flatLayers(source.layers).filter(({ type }) => type === 'tilelayer');
  let [left, top, right, bottom] = [0, 0, source.width, source.height];
  for (const { x = 0, y = 0, width = 0, height = 0 } of layers.flatMap((layer) => layer.chunks ?? [layer])) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  const [columns, rows] = [right - left, bottom - top];
  checkMapSize(name, tileWidth > 0 && tileHeight > 0 ? columns : -1, rows, layers.length);
  const map: TileMap = {
    columns,
    rows,
    tileWidth,
    tileHeight,
    tilesets: [],
    tiles: new Map(),
    terrains: [],
    layers: [],
  };
  for (const tileset of tilesets) {
    const first = tileset.firstgid ?? 1;
    map.tilesets.push(...readTilesets(tileset, options));
    for (const each of tiledTiles(tileset)) {
      const tile = readTile(each, first, solidClass);
      if (tile.solid || tile.frames) map.tiles.set(first + each.id, tile);
    }
  }
  for (const [order, each] of layers.entries()) {
    const isSolid =
      solidClass === undefined && (isMarkedSolid(each) || /^(solids?|collisions?|walls?)$/i.test(each.name ?? ''));
    const layer = blankLayer(String(each.id ?? `n${order}`), columns * rows, {
      name: each.name ?? '',
      order,
      hidden: !each.visible,
      opacity: each.opacity,
      solid: isSolid ? 'all' : 'tiles',
      offsetX: each.offsetx,
      offsetY: each.offsety,
    });
    for (const chunk of each.chunks ?? [each]) {
      const { x = 0, y = 0, width = 1 } = chunk;
      const cells = cellsOf(chunk, each, options);
      for (let at = 0; at < cells.length; at++)
        layer.cells[(y - top + Math.floor(at / width)) * columns + x - left + (at % width)] = cells[at];
    }
    map.layers.push(layer);
  }
  return { map, left, top };
}
