import { UserError } from '../../runtime/extension';

/** A cell holds 0, or a tile's number counted from 1 with these flips in its top bits, as in Tiled. */
export const FLIP_X = 0x80000000;
export const FLIP_Y = 0x40000000;
/** Swaps the two axes, before the other flips. */
export const FLIP_DIAGONAL = 0x20000000;
export const TILE_BITS = 0x0fffffff;

export const MAX_SIDE = 4096;
/** In all layers together. */
export const MAX_CELLS = 16_000_000;

/** Tiles cut from a picture, or else plain colours. A tile larger than a cell stands on the cell's bottom left corner. */
export interface Tileset {
  /** An asset's id. */
  image: string;
  /** The number of its first tile. */
  first: number;
  count: number;
  columns: number;
  tileWidth: number;
  tileHeight: number;
  margin: number;
  spacing: number;
  offsetX?: number;
  offsetY?: number;
  colours?: string[];
}

export interface Tile {
  /** The whole tile, or convex polygons in its pixels. */
  solid?: true | number[][];
  /** Its animation: tile numbers, each with seconds. */
  frames?: [number, number][];
}

export const SOLIDITIES = ['tiles', 'all', 'none'] as const;

export interface LayerSettings {
  name: string;
  /** Lower is further back. */
  order: number;
  /** A hidden layer still collides. */
  hidden: boolean;
  /** From 0 to 1. */
  opacity: number;
  /** What collides: the tiles that are marked solid, every tile, or none. */
  solid: (typeof SOLIDITIES)[number];
  offsetX: number;
  offsetY: number;
}

export interface TileLayer extends LayerSettings {
  key: string;
  /** Row by row. */
  cells: Uint32Array;
}

/** Tiles that join up by themselves. */
export interface Terrain {
  name: string;
  /**
   * The index of the first 16 says which neighbours are of the same terrain: 1 above, 2 right, 4 below, 8 left. Four
   * inner corners may follow, open to the lower right, lower left, upper right and upper left.
   */
  tiles: number[];
}

export interface TileMap {
  columns: number;
  rows: number;
  tileWidth: number;
  tileHeight: number;
  tilesets: Tileset[];
  /** By tile number. */
  tiles: Map<number, Tile>;
  terrains: Terrain[];
  /** Back to front. */
  layers: TileLayer[];
}

export function blankLayer(key: string, cells: number, settings: Partial<LayerSettings> = {}): TileLayer {
  const defaults = { name: '', order: 0, hidden: false, opacity: 1, solid: 'tiles' as const, offsetX: 0, offsetY: 0 };
  return { ...defaults, ...settings, key, cells: new Uint32Array(cells) };
}

export function checkMapSize(name: string, columns: number, rows: number, layers: number): void {
  if (!(Number.isInteger(columns) && Number.isInteger(rows) && columns >= 0 && rows >= 0))
    throw new UserError('The map “{{name}}” has no proper size.', { name });
  if (columns <= MAX_SIDE && rows <= MAX_SIDE && columns * rows * layers <= MAX_CELLS) return;
  throw new UserError(
    'The map “{{name}}” is too large. The limits are {{side}} tiles a side and {{cells}} million in all layers.',
    {
      name,
      side: MAX_SIDE,
      cells: MAX_CELLS / 1e6,
    },
  );
}

export function tilesetOf({ tilesets }: Pick<TileMap, 'tilesets'>, tile: number): Tileset | undefined {
  for (const tileset of tilesets) if (tile >= tileset.first && tile < tileset.first + tileset.count) return tileset;
  return undefined;
}

/** Where a tile is in its picture. */
export function tileCorner(
  { first, columns, margin, spacing, tileWidth, tileHeight }: Tileset,
  tile: number,
): [number, number] {
  const index = tile - first;
  return [
    margin + (index % columns) * (tileWidth + spacing),
    margin + Math.floor(index / columns) * (tileHeight + spacing),
  ];
}

const DIAGONALS = [
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];
/** The steps from a cell to itself and to those whose tiles can depend on it. */
export const AROUND = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across) => [across, down]));

/** The tile of a terrain that fits among some neighbours. `at` gives the cell that lies a step away. */
export function terrainTile({ tiles }: Terrain, at: (across: number, down: number) => number): number {
  const joins = (across: number, down: number): number => +tiles.includes(at(across, down) & TILE_BITS || -1);
  const sides = joins(0, -1) + 2 * joins(1, 0) + 4 * joins(0, 1) + 8 * joins(-1, 0);
  const corner = sides === 15 && tiles.length > 16 ? DIAGONALS.findIndex(([across, down]) => !joins(across, down)) : -1;
  return tiles[corner < 0 ? sides : 16 + corner];
}
