import { modulo } from '../../runtime/extension';
import { blankLayer, checkMapSize, FLIP_X, FLIP_Y, type TileLayer, type TileMap, type Tileset } from './map-data';

/** The parts of LDtk's format that are read. */

interface LdtkTile {
  px: [number, number];
  src: [number, number];
  f?: number;
  a?: number;
}

export interface LdtkEntity {
  __identifier: string;
  __pivot?: [number, number];
  __smartColor?: string;
  __tile?: { tilesetUid: number; x: number; y: number; w: number; h: number } | null;
  px: [number, number];
  width: number;
  height: number;
  fieldInstances?: { __identifier: string; __value: unknown }[];
}

export interface LdtkLayer {
  __identifier: string;
  __type: string;
  __cWid: number;
  __cHei: number;
  __gridSize: number;
  __opacity?: number;
  __pxTotalOffsetX?: number;
  __pxTotalOffsetY?: number;
  __tilesetDefUid?: number | null;
  layerDefUid: number;
  visible?: boolean;
  intGridCsv?: number[];
  gridTiles?: LdtkTile[];
  autoLayerTiles?: LdtkTile[];
  entityInstances?: LdtkEntity[];
}

export interface LdtkLevel {
  identifier: string;
  pxWid: number;
  pxHei: number;
  __bgColor?: string;
  bgRelPath?: string | null;
  __bgPos?: { topLeftPx: [number, number]; scale: [number, number]; cropRect: number[] } | null;
  externalRelPath?: string | null;
  layerInstances: LdtkLayer[] | null;
}

export interface LdtkProject {
  defaultGridSize?: number;
  levels?: LdtkLevel[];
  worlds?: { levels: LdtkLevel[] }[];
  defs: {
    tilesets?: {
      uid: number;
      relPath: string | null;
      pxWid: number;
      pxHei: number;
      tileGridSize: number;
      spacing?: number;
      padding?: number;
    }[];
    layers?: { uid: number; intGridValues?: { value: number; identifier?: string | null; color?: string }[] }[];
  };
}

/** Tiles that are stacked or off the grid each need a layer. Past this many for one LDtk layer, they snap to the grid. */
const MAX_OFFSET_LAYERS = 32;
const PASSABLE = /ladder|water|lava|spike|background|bg|deco|air|empty|grass|floor|path|trigger/i;

export function ldtkLevels({ levels = [], worlds = [] }: LdtkProject): LdtkLevel[] {
  return [...levels, ...worlds.flatMap((world) => world.levels)];
}

export function ldtkTiles({ autoLayerTiles = [], gridTiles = [] }: LdtkLayer): LdtkTile[] {
  return [...autoLayerTiles, ...gridTiles];
}

/** Reads one level. `image` turns the path of a picture into what the map should hold. */
export function readLdtkLevel(project: LdtkProject, level: LdtkLevel, image: (path: string) => string): TileMap {
  const sources = (level.layerInstances ?? []).filter(({ __type }) => __type !== 'Entities').reverse();
  const grid =
    sources.length > 0 ? Math.min(...sources.map(({ __gridSize }) => __gridSize)) : (project.defaultGridSize ?? 16);
  const [columns, rows] = [Math.ceil(level.pxWid / grid), Math.ceil(level.pxHei / grid)];
  checkMapSize(level.identifier, columns, rows, sources.length);
  const map: TileMap = {
    columns,
    rows,
    tileWidth: grid,
    tileHeight: grid,
    tilesets: [],
    tiles: new Map(),
    terrains: [],
    layers: [],
  };
  const known = new Map<number, Tileset>();
  const addTileset = (tileset: Omit<Tileset, 'first'>): Tileset => {
    const last = map.tilesets.at(-1);
    map.tilesets.push({ ...tileset, first: last ? last.first + last.count : 1 });
    return map.tilesets[map.tilesets.length - 1];
  };
  const addLayer = (source: LdtkLayer, changes: Partial<TileLayer>): TileLayer => {
    const order = map.layers.length;
    checkMapSize(level.identifier, columns, rows, order + 1);
    const settings = {
      name: source.__identifier,
      order,
      hidden: source.visible === false,
      opacity: source.__opacity ?? 1,
    };
    const offsets = { offsetX: source.__pxTotalOffsetX ?? 0, offsetY: source.__pxTotalOffsetY ?? 0 };
    map.layers.push(
      blankLayer(`${level.layerInstances?.indexOf(source)}-${order}`, columns * rows, {
        ...settings,
        ...offsets,
        ...changes,
      }),
    );
    return map.layers[order];
  };

  const addValues = (source: LdtkLayer): void => {
    const values = project.defs.layers?.find(({ uid }) => uid === source.layerDefUid)?.intGridValues ?? [];
    const size = { tileWidth: grid, tileHeight: grid, margin: 0, spacing: 0 };
    const colours = values.map(({ color }) => color ?? '#888888');
    const { first } = addTileset({ image: '', count: values.length, columns: 8, colours, ...size });
    for (const [index, { identifier }] of values.entries()) {
      if (!PASSABLE.test(identifier || source.__identifier)) map.tiles.set(first + index, { solid: true });
    }
    const { cells } = addLayer(
      source,
      ldtkTiles(source).length > 0 ? { name: `${source.__identifier} (values)`, hidden: true } : {},
    );
    const scale = grid / source.__gridSize;
    for (let at = 0; at < cells.length; at++) {
      const value =
        source.intGridCsv?.[
          Math.floor(Math.floor(at / columns) * scale) * source.__cWid + Math.floor((at % columns) * scale)
        ];
      const index = value ? values.findIndex((each) => each.value === value) : -1;
      if (index >= 0) cells[at] = first + index;
    }
  };

  const addTiles = (source: LdtkLayer): void => {
    const definition = project.defs.tilesets?.find(({ uid }) => uid === source.__tilesetDefUid);
    if (!definition?.relPath || ldtkTiles(source).length === 0) return;
    const { uid, tileGridSize: side, spacing = 0, padding: margin = 0 } = definition;
    const fitting = (length: number): number =>
      Math.max(1, Math.floor((length - 2 * margin + spacing) / (side + spacing)));
    const across = fitting(definition.pxWid);
    const size = {
      count: across * fitting(definition.pxHei),
      columns: across,
      tileWidth: side,
      tileHeight: side,
      margin,
      spacing,
    };
    const tileset = known.get(uid) ?? addTileset({ image: image(definition.relPath), ...size });
    known.set(uid, tileset);
    const stack: { style: string; layer: TileLayer }[] = [];
    const heights = new Uint16Array(columns * rows);
    for (const { px, src, f = 0, a = 1 } of ldtkTiles(source)) {
      const [x, y] = [px[0], px[1] + side - grid];
      const [column, row] = [Math.floor(x / grid), Math.floor(y / grid)];
      if (column < 0 || row < 0 || column >= columns || row >= rows) continue;
      const at = row * columns + column;
      const [shiftX, shiftY] = stack.length < MAX_OFFSET_LAYERS ? [modulo(x, grid), modulo(y, grid)] : [0, 0];
      const style = `${shiftX} ${shiftY} ${a}`;
      let height = stack.findIndex((each, index) => index >= heights[at] && each.style === style);
      if (height < 0) {
        const layer = addLayer(source, stack.length > 0 ? { name: `${source.__identifier} ${stack.length + 1}` } : {});
        Object.assign(layer, {
          offsetX: layer.offsetX + shiftX,
          offsetY: layer.offsetY + shiftY,
          opacity: layer.opacity * a,
        });
        height = stack.push({ style, layer }) - 1;
      }
      heights[at] = height + 1;
      const index =
        Math.round((src[1] - margin) / (side + spacing)) * across + Math.round((src[0] - margin) / (side + spacing));
      stack[height].layer.cells[at] = (tileset.first + index) | (f & 1 ? FLIP_X : 0) | (f & 2 ? FLIP_Y : 0);
    }
  };

  for (const source of sources) {
    if (source.__type === 'IntGrid') addValues(source);
    addTiles(source);
  }
  return map;
}
