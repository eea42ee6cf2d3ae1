import { containsPoint, type InstructionDefinition, onBody, type Point, parameter } from '../../runtime/extension';
import type { MapBody } from './map-body';
import { FLIP_X, FLIP_Y, TILE_BITS } from './map-data';

export const TILES = 'tile-map.tiles';

const on = onBody<MapBody>(TILES);
const point: Point = { x: 0, y: 0 };
const layer = parameter.text('layer', { label: 'Tile layer', default: '' });
const cellParameters = [parameter.number('column'), parameter.number('row'), layer] as const;
const pointParameters = [parameter.number('x'), parameter.number('y'), layer] as const;

/** The two ways to say which tile: by its cell, and by a point of the scene. */
interface Addressing {
  suffix: string;
  words: string;
  name: string;
  parameters: typeof cellParameters;
  /** Leaves the cell in `point`. */
  locate(body: MapBody, first: number, second: number): void;
}

const ADDRESSINGS: Addressing[] = [
  {
    suffix: '',
    words: 'in column {column}, row {row} of {object}',
    name: 'in a cell',
    parameters: cellParameters,
    locate(_, column, row) {
      point.x = Math.floor(column);
      point.y = Math.floor(row);
    },
  },
  {
    suffix: 'AtPoint',
    words: 'of {object} at {x}, {y}',
    name: 'at a point',
    parameters: pointParameters,
    locate(body, x, y) {
      body.toGrid(x, y, point);
      point.x = Math.floor(point.x);
      point.y = Math.floor(point.y);
    },
  },
];

function instructionsFor({ suffix, words, name, parameters, locate }: Addressing): InstructionDefinition[][] {
  const read = (body: MapBody, first: number, second: number, layerName: string): number => {
    locate(body, first, second);
    return body.cell(body.layerNamed(layerName), point.x, point.y);
  };
  const write = (body: MapBody, first: number, second: number, layerName: string, cell: number): void => {
    locate(body, first, second);
    body.setCell(body.layerNamed(layerName), point.x, point.y, cell);
  };
  const flip = (axis: string, bit: number, direction: string): InstructionDefinition[] =>
    on.flag(`tileFlipped${axis}${suffix}`, {
      name: `Tile ${name} is flipped ${direction}`,
      is: `The tile ${words} is flipped ${direction}`,
      sentence: `Flip the tile ${words} ${direction}: {value}`,
      parameters,
      get: (body, first, second, layerName) => (read(body, first, second, layerName) & bit) !== 0,
      set(body, first, second, layerName, flipped) {
        const cell = read(body, first, second, layerName);
        if (cell !== 0) write(body, first, second, layerName, flipped ? cell | bit : cell & ~bit);
      },
    });
  return [
    on.number(`tile${suffix}`, {
      name: `Tile ${name}`,
      subject: `the tile ${words}`,
      description: 'Tiles count from 0, as the painter shows them. An empty cell is -1.',
      parameters,
      get: (body, first, second, layerName) => (read(body, first, second, layerName) & TILE_BITS) - 1,
      set: (body, first, second, layerName, tile) =>
        write(body, first, second, layerName, Math.max(0, Math.floor(tile) + 1) & TILE_BITS),
    }),
    on.action(`removeTile${suffix}`, {
      name: `Remove the tile ${name}`,
      sentence: `Remove the tile ${words}`,
      keywords: 'erase dig delete',
      parameters,
      run: (body, first, second, layerName) => write(body, first, second, layerName, 0),
    }),
    on.action(`joinTiles${suffix}`, {
      name: `Join up the tiles around one ${name}`,
      sentence: `Join up the auto-tiles around the tile ${words}`,
      keywords: 'autotile terrain',
      parameters,
      run(body, first, second, layerName) {
        locate(body, first, second);
        body.joinAround(body.layerNamed(layerName), point.x, point.y);
      },
    }),
    flip('X', FLIP_X, 'sideways'),
    flip('Y', FLIP_Y, 'upside down'),
  ];
}

function cellCentre({ instance, map }: MapBody, column: number, row: number): Point {
  return instance.toScene((column + 0.5) * map.tileWidth, (row + 0.5) * map.tileHeight, point);
}

const [column, row] = cellParameters;
const [x, y] = pointParameters;

export const tileInstructions: InstructionDefinition[][] = [
  ...ADDRESSINGS.flatMap(instructionsFor),
  on.condition('isSolidAt', {
    name: 'Solid at a point',
    sentence: '{object} is solid at {x}, {y}',
    parameters: [x, y],
    run: (body, across, down) => containsPoint(body.instance, across, down),
  }),
  on.flag('tileLayerShown', {
    name: 'Tile layer is shown',
    is: 'The tile layer {layer} of {object} is shown',
    sentence: 'Show the tile layer {layer} of {object}: {value}',
    parameters: [layer],
    get: (body, name) => body.layerNamed(name) >= 0 && body.isShown(body.layerNamed(name)),
    set(body, name, shown) {
      body.shown.set(body.layerNamed(name), shown);
    },
  }),
  on.number('columns', {
    name: 'Number of columns',
    get: (body) => body.columns,
    set: (body, count) => body.resizeGrid(count, body.rows),
  }),
  on.number('rows', {
    name: 'Number of rows',
    get: (body) => body.rows,
    set: (body, count) => body.resizeGrid(body.columns, count),
  }),
  on.numberExpression('columnAt', {
    name: 'Column at a point',
    parameters: [x, y],
    run: (body, across, down) => Math.floor(body.toGrid(across, down, point).x),
  }),
  on.numberExpression('rowAt', {
    name: 'Row at a point',
    parameters: [x, y],
    run: (body, across, down) => Math.floor(body.toGrid(across, down, point).y),
  }),
  on.numberExpression('cellX', {
    name: 'X of the middle of a cell',
    parameters: [column, row],
    run: (body, across, down) => cellCentre(body, across, down).x,
  }),
  on.numberExpression('cellY', {
    name: 'Y of the middle of a cell',
    parameters: [column, row],
    run: (body, across, down) => cellCentre(body, across, down).y,
  }),
  on.numberExpression('tilesetColumns', {
    name: 'Columns of the tile set',
    run: ({ map }) => map.tilesets[0]?.columns ?? 0,
  }),
  on.numberExpression('tilesetRows', {
    name: 'Rows of the tile set',
    run: ({
      map: {
        tilesets: [first],
      },
    }) => (first ? Math.ceil(first.count / first.columns) : 0),
  }),
  on.number('tileAnimationSpeed', {
    name: 'Speed of animated tiles',
    get: (body) => body.animationSpeed,
    set(body, speed) {
      body.animationSpeed = speed;
    },
  }),
];
