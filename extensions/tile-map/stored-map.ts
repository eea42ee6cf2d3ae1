import { clamp, type Json, type Properties } from '../../runtime/extension';
import { CHUNK, type Chunk, chunkKeys, decodeChunk, encodeChunk } from './chunks';
import {
  blankLayer,
  MAX_CELLS,
  MAX_SIDE,
  SOLIDITIES,
  type Terrain,
  type Tile,
  type TileLayer,
  type TileMap,
  type Tileset,
} from './map-data';

// A map is kept in a node's `properties` as many entries, which merge one by one: `layer/KEY`, `tile/NUMBER`, and chunks.

export const FIRST_LAYER = 'a';
export const DEFAULT_SIZE = { columns: 30, rows: 17, tileWidth: 32, tileHeight: 32 };

function recordOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function numberOf(value: unknown, fallback: number): number {
  return typeof value === 'number' && Number.isFinite(value) ? value : fallback;
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

const numbersOf = (value: unknown): number[] => listOf(value).map((each) => numberOf(each, 0));

function chunkAt({ columns, rows }: TileMap, cells: Uint32Array, left: number, top: number): Chunk {
  return Array.from({ length: CHUNK * CHUNK }, (_, at) => {
    const [column, row] = [left + (at % CHUNK), top + Math.floor(at / CHUNK)];
    return column < columns && row < rows ? cells[row * columns + column] : 0;
  });
}

function layChunk({ columns, rows }: TileMap, cells: Uint32Array, left: number, top: number, chunk: Chunk): void {
  for (const [at, cell] of chunk.entries()) {
    const [column, row] = [left + (at % CHUNK), top + Math.floor(at / CHUNK)];
    if (cell !== undefined && column >= 0 && row >= 0 && column < columns && row < rows)
      cells[row * columns + column] = cell;
  }
}

function readTileset(value: unknown): Tileset {
  const stored = recordOf(value);
  const whole = (key: string, least: number): number => Math.max(least, Math.floor(numberOf(stored[key], least)));
  return {
    image: String(stored.image ?? ''),
    first: whole('first', 1),
    count: whole('count', 0),
    columns: whole('columns', 1),
    tileWidth: whole('tileWidth', 1),
    tileHeight: whole('tileHeight', 1),
    margin: whole('margin', 0),
    spacing: whole('spacing', 0),
    offsetX: numberOf(stored.offsetX, 0),
    offsetY: numberOf(stored.offsetY, 0),
    ...(Array.isArray(stored.colours) && { colours: stored.colours.map(String) }),
  };
}

function readTile(value: unknown): Tile {
  const { solid, frames } = recordOf(value);
  const timed = listOf(frames)
    .map(numbersOf)
    .filter(([, seconds]) => seconds > 0) as [number, number][];
  return {
    ...(solid ? { solid: Array.isArray(solid) ? solid.map(numbersOf) : true } : {}),
    ...(timed.length > 0 && { frames: timed }),
  };
}

function readLayer(key: string, value: unknown, cells: number): TileLayer {
  const stored = recordOf(value);
  return blankLayer(key, cells, {
    name: String(stored.name ?? ''),
    order: numberOf(stored.order, 0),
    hidden: stored.hidden === true,
    opacity: clamp(numberOf(stored.opacity, 1), 0, 1),
    solid: SOLIDITIES.find((each) => each === stored.solid) ?? 'tiles',
    offsetX: numberOf(stored.offsetX, 0),
    offsetY: numberOf(stored.offsetY, 0),
  });
}

/** A placed instance with a size of its own has its own layers too, and takes only the tiles from its object. */
export function hasOwnMap(properties: Properties): boolean {
  return typeof properties.columns === 'number';
}

/** Reads whatever is stored, however damaged, into a usable map with at least one layer. */
export function readStoredMap(object: Properties, own: Properties = object): TileMap {
  const side = (key: 'columns' | 'rows'): number =>
    clamp(Math.floor(numberOf(own[key], DEFAULT_SIZE[key])), 1, MAX_SIDE);
  const map: TileMap = {
    columns: side('columns'),
    rows: side('rows'),
    tileWidth: Math.max(1, numberOf(object.tileWidth, DEFAULT_SIZE.tileWidth)),
    tileHeight: Math.max(1, numberOf(object.tileHeight, DEFAULT_SIZE.tileHeight)),
    tilesets: listOf(object.tilesets).map(readTileset),
    terrains: listOf(object.terrains)
      .map(recordOf)
      .map(({ name, tiles }): Terrain => ({ name: String(name), tiles: numbersOf(tiles) }))
      .filter(({ tiles }) => tiles.length === 16 || tiles.length === 20),
    tiles: new Map(),
    layers: [],
  };
  const cells = map.columns * map.rows;
  for (const key in object) if (key.startsWith('tile/')) map.tiles.set(Number(key.slice(5)), readTile(object[key]));
  for (const key in own) {
    if (key.startsWith('layer/') && (map.layers.length + 1) * cells <= MAX_CELLS)
      map.layers.push(readLayer(key.slice(6), own[key], cells));
  }
  if (map.layers.length === 0) map.layers.push(blankLayer(FIRST_LAYER, cells));
  map.layers.sort((a, b) => a.order - b.order || (a.key < b.key ? -1 : 1));
  const layers = new Map(map.layers.map((layer) => [layer.key, layer.cells]));
  for (const key of chunkKeys(own)) {
    const [, layer, column, row] = key.split('/');
    const target = layers.get(layer);
    if (target) layChunk(map, target, Number(column) * CHUNK, Number(row) * CHUNK, decodeChunk(String(own[key])));
  }
  return map;
}

export function layerEntry({ key, cells: _, ...settings }: TileLayer): Properties {
  return { [`layer/${key}`]: { ...settings } };
}

/** The size, the layers and their cells. */
export function storeLayers(map: TileMap): Properties {
  const properties: Properties = { columns: map.columns, rows: map.rows };
  for (const layer of map.layers) {
    Object.assign(properties, layerEntry(layer));
    for (let row = 0; row < map.rows; row += CHUNK) {
      for (let column = 0; column < map.columns; column += CHUNK) {
        const text = encodeChunk(chunkAt(map, layer.cells, column, row), 0);
        if (text) properties[`chunk/${layer.key}/${column / CHUNK}/${row / CHUNK}`] = text;
      }
    }
  }
  return properties;
}

export function storeMap(map: TileMap): Properties {
  const { tileWidth, tileHeight, tilesets, terrains } = map;
  const tiles = Object.fromEntries([...map.tiles].map(([number, tile]) => [`tile/${number}`, tile]));
  return {
    ...(JSON.parse(JSON.stringify({ tileWidth, tileHeight, tilesets, terrains, ...tiles })) as Record<string, Json>),
    ...storeLayers(map),
  };
}
