import { type Point, Polygon } from '../../runtime/extension';
import type { MapBody } from './map-body';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, TILE_BITS, type TileMap, type Tileset, tilesetOf } from './map-data';

/** In cells. An area that only touches a tile still finds it. */
const SLACK = 1e-6;
const UNIT_SQUARE = [0, 0, 1, 0, 1, 1, 0, 1];
const point: Point = { x: 0, y: 0 };

/** How many cells a map's tiles can reach beyond their own. */
export function overhang({ tilesets, tileWidth, tileHeight }: TileMap): number {
  const reach = (tileset: Tileset): number =>
    Math.max(
      (tileset.tileWidth + Math.abs(tileset.offsetX ?? 0)) / tileWidth,
      (tileset.tileHeight + Math.abs(tileset.offsetY ?? 0)) / tileHeight,
    );
  return tilesets.reduce((most, tileset) => Math.max(most, Math.ceil(reach(tileset)) - 1), 0);
}

/** Finds the collision polygons of the tiles near an area. It reuses them, so each answer lasts until the next question. */
export class SolidTiles {
  readonly map: TileMap;
  private readonly reach: number;
  private readonly pool: Polygon[] = [];
  private readonly found: Polygon[] = [];
  private count = 0;

  constructor(private readonly body: MapBody) {
    this.map = body.map;
    this.reach = overhang(body.map) + SLACK;
  }

  within(left: number, top: number, right: number, bottom: number): readonly Polygon[] {
    const { body, map, reach } = this;
    const bounds = body.instance.measure();
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let corner = 0; corner < 4; corner++) {
      const x = corner & 1 ? Math.min(right, bounds.right + bounds.width) : Math.max(left, bounds.left - bounds.width);
      const y =
        corner & 2 ? Math.min(bottom, bounds.bottom + bounds.height) : Math.max(top, bounds.top - bounds.height);
      body.toGrid(x, y, point);
      minX = Math.min(minX, point.x);
      minY = Math.min(minY, point.y);
      maxX = Math.max(maxX, point.x);
      maxY = Math.max(maxY, point.y);
    }
    this.count = 0;
    for (let index = 0; index < map.layers.length; index++) {
      const { solid, offsetX, offsetY } = map.layers[index];
      if (!body.collides(index) || (solid === 'tiles' && map.tiles.size === 0)) continue;
      const shiftX = offsetX / map.tileWidth;
      const shiftY = offsetY / map.tileHeight;
      const lastColumn = Math.min(body.columns - 1, maxX - shiftX + reach);
      const lastRow = Math.min(body.rows - 1, maxY - shiftY + reach);
      for (let row = Math.max(0, Math.floor(minY - shiftY - reach)); row <= lastRow; row++) {
        for (let column = Math.max(0, Math.floor(minX - shiftX - reach)); column <= lastColumn; column++) {
          const cell = body.cell(index, column, row);
          if (cell !== 0)
            this.addTile(cell, solid === 'all', column * map.tileWidth + offsetX, row * map.tileHeight + offsetY);
        }
      }
    }
    if (this.found.length !== this.count) this.found.length = this.count;
    return this.found;
  }

  private addTile(cell: number, isAlwaysSolid: boolean, x: number, y: number): void {
    const { map } = this;
    const solid = map.tiles.get(cell & TILE_BITS)?.solid ?? isAlwaysSolid;
    if (solid === false) return;
    const tileset = tilesetOf(map, cell & TILE_BITS);
    const { tileWidth, tileHeight } = tileset ?? map;
    const width = cell & FLIP_DIAGONAL ? tileHeight : tileWidth;
    const height = cell & FLIP_DIAGONAL ? tileWidth : tileHeight;
    const left = x + (tileset?.offsetX ?? 0);
    const top = y + map.tileHeight - height + (tileset?.offsetY ?? 0);
    for (let part = 0; part < (solid === true ? 1 : solid.length); part++) {
      const outline = solid === true ? UNIT_SQUARE : solid[part];
      this.pool[this.count] ??= new Polygon();
      const polygon = this.pool[this.count];
      const { points } = polygon;
      this.found[this.count++] = polygon;
      for (let at = 0; at + 1 < outline.length; at += 2) {
        const first = outline[at] * (solid === true ? tileWidth : 1);
        const second = outline[at + 1] * (solid === true ? tileHeight : 1);
        const across = cell & FLIP_DIAGONAL ? second : first;
        const down = cell & FLIP_DIAGONAL ? first : second;
        this.body.instance.toScene(
          left + (cell & FLIP_X ? width - across : across),
          top + (cell & FLIP_Y ? height - down : down),
          point,
        );
        points[at] = point.x;
        points[at + 1] = point.y;
      }
      points.length = outline.length & ~1;
    }
  }
}
