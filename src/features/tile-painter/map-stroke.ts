import { CHUNK, type Chunk, paintChunks } from '../../../extensions/tile-map/chunks';
import {
  AROUND,
  FLIP_DIAGONAL,
  FLIP_X,
  FLIP_Y,
  type Terrain,
  TILE_BITS,
  type TileLayer,
  type TileMap,
  terrainTile,
} from '../../../extensions/tile-map/map-data';
import { newId } from '../../../runtime/project/ids';
import type { Point, Properties } from '../../../runtime/project/types';
import { plotArea, plotLine, plotShape, spanning } from '../../formats/pixels/raster';

export type PaintTool = 'stamp' | 'rectangle' | 'fill' | 'erase';

/** A block of cells to paint with. */
export interface Stamp {
  width: number;
  height: number;
  cells: number[];
}

export function flipStamp({ width, height, cells }: Stamp, axis: 'x' | 'y'): Stamp {
  const flipped = cells.map((_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    const cell = cells[axis === 'x' ? y * width + width - 1 - x : (height - 1 - y) * width + x];
    return cell && (cell ^ (axis === 'x' ? FLIP_X : FLIP_Y)) >>> 0;
  });
  return { width, height, cells: flipped };
}

/** A quarter turn clockwise: the axes swap, then left and right. */
export function turnStamp({ width, height, cells }: Stamp): Stamp {
  const swapped = cells.map((_, at) => {
    const cell = cells[(at % height) * width + Math.floor(at / height)];
    return (
      cell &&
      ((cell & TILE_BITS) | (cell & FLIP_X ? FLIP_Y : 0) | (cell & FLIP_Y ? FLIP_X : 0) | (~cell & FLIP_DIAGONAL)) >>> 0
    );
  });
  return flipStamp({ width: height, height: width, cells: swapped }, 'x');
}

/** One press of a painting tool. It changes the layer's cells in place, so they can be drawn as it goes. */
export class MapStroke {
  /** What the changed cells held, by index. */
  private readonly before = new Map<number, number>();
  private last: Point | undefined;

  constructor(
    private readonly map: TileMap,
    private readonly layer: TileLayer,
    private readonly tool: PaintTool,
    /** With a terrain, tiles join up by themselves. */
    private readonly paint: Stamp | Terrain,
    private readonly start: Point,
  ) {
    this.moveTo(start);
  }

  moveTo(cell: Point): void {
    const { map, layer, tool, paint, start, last } = this;
    if (cell.x === last?.x && cell.y === last.y) return;
    this.last = cell;
    const painted: Point[] = [];
    const plot = (x: number, y: number): void => {
      painted.push({ x, y });
    };
    if (tool === 'rectangle' || tool === 'fill') this.revert();
    if (tool === 'rectangle')
      plotShape('rectangle', spanning(start, cell), true, { width: map.columns, height: map.rows }, plot);
    else if (tool === 'fill') {
      const under = this.at(cell.x, cell.y);
      const alike = this.terrainOf(under)?.tiles;
      plotArea(
        map.columns,
        map.rows,
        cell,
        (at) => layer.cells[at] === under || alike?.includes(layer.cells[at]) === true,
        plot,
      );
    } else plotLine(last ?? cell, cell, plot);
    const isPlain = tool !== 'erase' && 'cells' in paint;
    for (const { x, y } of painted) {
      if (tool === 'erase') this.put(x, y, 0);
      else if ('tiles' in paint) this.put(x, y, paint.tiles[0]);
      else this.stampAt(paint, x, y);
    }
    if (isPlain) return;
    for (const { x, y } of painted) for (const [across, down] of AROUND) this.join(x + across, y + down);
  }

  revert(): void {
    for (const [at, cell] of this.before) this.layer.cells[at] = cell;
    this.before.clear();
  }

  /** The entries to write, given the properties that hold the map's cells. */
  entries(stored: Properties): [string, string | undefined][] {
    const { map, layer } = this;
    const coats = new Map<string, Chunk>();
    for (const [at, cell] of this.before) {
      if (layer.cells[at] === cell) continue;
      const [x, y] = [at % map.columns, Math.floor(at / map.columns)];
      const square = `chunk/${layer.key}/${Math.floor(x / CHUNK)}/${Math.floor(y / CHUNK)}`;
      const coat = coats.get(square) ?? new Array(CHUNK * CHUNK).fill(undefined);
      coat[(y % CHUNK) * CHUNK + (x % CHUNK)] = layer.cells[at];
      coats.set(square, coat);
    }
    return paintChunks(stored, coats, newId().slice(-4));
  }

  /** A stamp repeats from where the press began, so that dragging a large one never overlaps it with itself. */
  private stampAt({ width, height, cells }: Stamp, x: number, y: number): void {
    const wrap = (value: number, length: number): number => ((value % length) + length) % length;
    const [across, down] = [wrap(x - this.start.x, width), wrap(y - this.start.y, height)];
    for (const [at, cell] of cells.entries()) {
      const [column, row] = [at % width, Math.floor(at / width)];
      if (cell && (this.tool === 'stamp' || (column === across && row === down)))
        this.put(x - across + column, y - down + row, cell);
    }
  }

  private terrainOf(cell: number): Terrain | undefined {
    return cell ? this.map.terrains.find(({ tiles }) => tiles.includes(cell)) : undefined;
  }

  private join(x: number, y: number): void {
    const terrain = this.terrainOf(this.at(x, y));
    if (terrain)
      this.put(
        x,
        y,
        terrainTile(terrain, (across, down) => this.at(x + across, y + down)),
      );
  }

  private indexOf(x: number, y: number): number {
    return x >= 0 && y >= 0 && x < this.map.columns && y < this.map.rows ? y * this.map.columns + x : -1;
  }

  private at(x: number, y: number): number {
    return this.layer.cells[this.indexOf(x, y)] ?? 0;
  }

  private put(x: number, y: number, cell: number): void {
    const at = this.indexOf(x, y);
    if (at < 0) return;
    if (!this.before.has(at)) this.before.set(at, this.layer.cells[at]);
    this.layer.cells[at] = cell;
  }
}
