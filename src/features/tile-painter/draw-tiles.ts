import {
  FLIP_DIAGONAL,
  FLIP_X,
  FLIP_Y,
  TILE_BITS,
  type TileLayer,
  type TileMap,
  tileCorner,
  tilesetOf,
} from '../../../extensions/tile-map/map-data';
import { overhang } from '../../../extensions/tile-map/solid-tiles';
import type { Sight } from '../../ui/drawing-surface';

export type Images = ReadonlyMap<string, HTMLImageElement | undefined>;

const SOLID_TINT = '#e0245e66';

/** Draws a cell's tile with its bottom left corner at a point. `tint` marks what is solid, taking every tile to be if it is `all`. */
export function drawTile(
  context: CanvasRenderingContext2D,
  map: TileMap,
  images: Images,
  cell: number,
  x: number,
  bottom: number,
  tint?: 'tiles' | 'all' | 'none',
): void {
  const tile = cell & TILE_BITS;
  const tileset = tilesetOf(map, tile);
  if (!tileset) return;
  const { tileWidth: width, tileHeight: height, offsetX = 0, offsetY = 0, colours } = tileset;
  const [across, down] = cell & FLIP_DIAGONAL ? [height, width] : [width, height];
  let [left, top] = [x + offsetX, bottom - down + offsetY];
  if (cell > TILE_BITS) {
    context.save();
    context.translate(left + across / 2, top + down / 2);
    context.scale(cell & FLIP_X ? -1 : 1, cell & FLIP_Y ? -1 : 1);
    if (cell & FLIP_DIAGONAL) context.transform(0, 1, 1, 0, 0, 0);
    [left, top] = [-width / 2, -height / 2];
  }
  const image = images.get(tileset.image);
  if (tint) {
    const solid = map.tiles.get(tile)?.solid ?? tint === 'all';
    context.fillStyle = SOLID_TINT;
    if (solid === true) context.fillRect(left, top, width, height);
    for (const polygon of Array.isArray(solid) ? solid : []) {
      context.beginPath();
      for (let at = 0; at < polygon.length; at += 2) context.lineTo(left + polygon[at], top + polygon[at + 1]);
      context.fill();
    }
  } else if (image) context.drawImage(image, ...tileCorner(tileset, tile), width, height, left, top, width, height);
  else if (colours) {
    context.fillStyle = colours[tile - tileset.first];
    context.fillRect(left, top, width, height);
  }
  if (cell > TILE_BITS) context.restore();
}

/** Draws the part of a layer that is in sight: its tiles, or the tint of those that are solid. */
export function drawLayer(
  context: CanvasRenderingContext2D,
  map: TileMap,
  layer: TileLayer,
  images: Images,
  sight: Sight,
  asSolids: boolean,
): void {
  const { columns, rows, tileWidth, tileHeight } = map;
  const reach = overhang(map);
  const [left, top] = [sight.left - layer.offsetX, sight.top - layer.offsetY];
  const lastColumn = Math.min(columns - 1, (sight.right - layer.offsetX) / tileWidth + reach);
  const lastRow = Math.min(rows - 1, (sight.bottom - layer.offsetY) / tileHeight + reach);
  // From far away only every few cells are drawn, enlarged, so that a huge map stays quick to move.
  const step = Math.max(1, Math.floor(5 / (tileWidth * sight.scale)));
  context.save();
  context.translate(layer.offsetX, layer.offsetY);
  context.scale(step, step);
  context.imageSmoothingEnabled = false;
  for (let row = Math.max(0, Math.floor((top / tileHeight - reach) / step)); row * step <= lastRow; row++) {
    for (
      let column = Math.max(0, Math.floor((left / tileWidth - reach) / step));
      column * step <= lastColumn;
      column++
    ) {
      const cell = layer.cells[(row * columns + column) * step];
      if (cell)
        drawTile(
          context,
          map,
          images,
          cell,
          column * tileWidth,
          (row + 1) * tileHeight,
          asSolids ? layer.solid : undefined,
        );
    }
  }
  context.restore();
}
