import {
  type Body,
  boxShape,
  clamp,
  type Instance,
  type Placement,
  type Point,
  type Polygon,
  RADIANS,
} from '../../runtime/extension';
import { AROUND, MAX_SIDE, TILE_BITS, type TileMap, terrainTile } from './map-data';
import { SolidTiles } from './solid-tiles';
import { hasOwnMap, readStoredMap } from './stored-map';

const solids = new WeakMap<MapBody, SolidTiles>();

/** A placed map. The map itself is shared and never changes; what events change is kept beside it. */
export class MapBody implements Body {
  columns = 0;
  rows = 0;
  changes = new Map<number, number>();
  /** Layers that events have shown or hidden, by index. */
  shown = new Map<number, boolean>();
  /** A running hash of the changes. A count would not tell a loaded game from the current one. */
  revision = 0;
  /** Seconds into the tiles' animations. */
  time = 0;
  animationSpeed = 1;

  constructor(
    readonly instance: Instance,
    public map: TileMap,
  ) {
    this.use(map);
  }

  use(map: TileMap): void {
    this.map = Object.freeze(map);
    this.changes.clear();
    this.shown.clear();
    this.instance.stepping = true;
    this.setExtent(map.columns, map.rows);
  }

  placed(_: Record<string, unknown>, { properties }: Placement): void {
    if (hasOwnMap(properties)) this.use(readStoredMap(this.instance.kind.definition.properties, properties));
  }

  /** Frames a second for all animated tiles; 0 keeps their own timing. */
  get animationRate(): number {
    return 0;
  }

  step(seconds: number): void {
    this.time += seconds * this.animationSpeed;
  }

  isShown(layer: number): boolean {
    return this.shown.get(layer) ?? !this.map.layers[layer]?.hidden;
  }

  /** The index of the layer of that name, or -1. An empty name is the first layer. */
  layerNamed(name: string): number {
    return name === '' ? 0 : this.map.layers.findIndex((layer) => layer.name === name);
  }

  cell(layer: number, column: number, row: number): number {
    if (!this.holds(column, row)) return 0;
    const changed = this.changes.size > 0 ? this.changes.get(this.keyOf(layer, column, row)) : undefined;
    if (changed !== undefined) return changed;
    const { columns, rows, layers } = this.map;
    return column < columns && row < rows ? (layers[layer]?.cells[row * columns + column] ?? 0) : 0;
  }

  /** Does nothing outside the map. */
  setCell(layer: number, column: number, row: number, cell: number): void {
    if (!this.map.layers[layer] || !this.holds(column, row) || this.cell(layer, column, row) === cell >>> 0) return;
    this.changes.set(this.keyOf(layer, column, row), cell >>> 0);
    this.revision = (Math.imul(this.revision ^ cell, 0x01000193) + this.keyOf(layer, column, row) + 1) >>> 0;
  }

  /** Gives a cell and its neighbours the tiles of their terrain that join up. */
  joinAround(layer: number, column: number, row: number): void {
    for (const [across, down] of AROUND) {
      const [x, y] = [column + across, row + down];
      const tile = this.cell(layer, x, y) & TILE_BITS;
      const terrain = tile > 0 && this.map.terrains.find(({ tiles }) => tiles.includes(tile));
      if (terrain)
        this.setCell(
          layer,
          x,
          y,
          terrainTile(terrain, (dx, dy) => this.cell(layer, x + dx, y + dy)),
        );
    }
  }

  /** Tiles that fall outside a smaller size are gone for good. */
  resizeGrid(wantedColumns: number, wantedRows: number): void {
    const [columns, rows] = [wantedColumns, wantedRows].map((side) => clamp(Math.floor(side) || 1, 1, MAX_SIDE));
    for (const layer of this.map.layers.keys()) {
      for (let row = 0; row < this.rows; row++) {
        for (let column = row < rows ? columns : 0; column < this.columns; column++)
          this.setCell(layer, column, row, 0);
      }
    }
    this.setExtent(columns, rows);
  }

  /** Writes to `result` where a point of the scene is on the map, in cells with a fraction. */
  toGrid(x: number, y: number, result: Point): Point {
    const { instance, map } = this;
    const { shape, angle, scaleX, scaleY } = instance;
    let across = x - instance.x;
    let down = y - instance.y;
    if (angle !== 0) {
      const cos = Math.cos(angle * RADIANS);
      const sin = Math.sin(angle * RADIANS);
      across = cos * (x - instance.centreX) + sin * (y - instance.centreY) + shape.centreX * scaleX;
      down = cos * (y - instance.centreY) - sin * (x - instance.centreX) + shape.centreY * scaleY;
    }
    result.x = (instance.flipX ? shape.width - across / scaleX : across / scaleX) / map.tileWidth;
    result.y = (instance.flipY ? shape.height - down / scaleY : down / scaleY) / map.tileHeight;
    return result;
  }

  collides(layer: number): boolean {
    return this.map.layers[layer].solid !== 'none';
  }

  polygonsWithin(left: number, top: number, right: number, bottom: number): readonly Polygon[] {
    let finder = solids.get(this);
    if (finder?.map !== this.map) {
      finder = new SolidTiles(this);
      solids.set(this, finder);
    }
    return finder.within(left, top, right, bottom);
  }

  private setExtent(columns: number, rows: number): void {
    this.columns = columns;
    this.rows = rows;
    this.revision++;
    this.instance.setShape(boxShape(columns * this.map.tileWidth, rows * this.map.tileHeight));
  }

  private holds(column: number, row: number): boolean {
    return column >= 0 && row >= 0 && column < this.columns && row < this.rows;
  }

  private keyOf(layer: number, column: number, row: number): number {
    return (layer * MAX_SIDE + row) * MAX_SIDE + column;
  }
}
