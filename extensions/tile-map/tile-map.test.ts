import { expect, test } from 'vitest';
import { containsPoint } from '../../runtime/extension';
import { atStart, box, change, instruction, play, variables } from '../../tests/support/games';
import { FLIP_X } from './map-data';
import { readStoredMap, storeMap } from './stored-map';

const tilesets = [{ image: '', first: 1, count: 4, columns: 2, tileWidth: 32, tileHeight: 32, margin: 0, spacing: 0 }];
const SIGNS = { '.': 0, '#': 1, '~': 2, '/': 3, '\\': (3 | FLIP_X) >>> 0 };

function level(...lines) {
  const map = readStoredMap({
    columns: lines[0].length,
    rows: lines.length,
    tilesets,
    'tile/1': { solid: true },
    'tile/3': { solid: [[0, 32, 32, 0, 32, 32]] },
  });
  map.layers[0].cells.set([...lines.join('')].map((sign) => SIGNS[sign]));
  return {
    id: 'map',
    name: 'Map',
    type: 'tile-map.map',
    properties: storeMap(map),
    behaviours: [{ name: 'Platform', type: 'platformer.platform' }],
  };
}
const hero = box('Hero', { width: 20, height: 20, behaviours: [{ name: 'Character', type: 'platformer.character' }] });

test('a character falls through plain tiles, walks along solid ones and up a slope, and stops at a wall', () => {
  const run = play({
    objects: [level('........#', '~...../##', '#########'), hero],
    instances: [{ object: 'map' }, { object: 'hero', x: 4 }],
  });
  expect(run.step(40).one('Hero').y).toBeCloseTo(44);
  run.send({ type: 'keyDown', code: 'ArrowRight', key: 'ArrowRight' }).step(120);
  expect(run.one('Hero').y).toBeCloseTo(12);
  expect(run.one('Hero').x).toBeCloseTo(236, 0);
});

test('a character moves on tiles exactly as on platforms of the same shape', () => {
  const map = level('.....#', '######');
  const block = box('Block', { behaviours: map.behaviours });
  const blocks = [
    { x: 160, y: 0 },
    { x: 0, y: 32, width: 192 },
  ].map((place) => ({ object: 'block', ...place }));
  const [onTiles, onBlocks] = [[{ object: 'map' }], blocks].map((ground) => {
    const run = play({ objects: [map, block, hero], instances: [...ground, { object: 'hero' }] });
    run.send({ type: 'keyDown', code: 'ArrowRight', key: 'ArrowRight' });
    return Array.from({ length: 90 }, () => [run.step().one('Hero').x, run.one('Hero').y]);
  });
  expect(onTiles).toEqual(onBlocks);
});

test('collisions follow flipped tiles and a turned, stretched map', () => {
  const run = play({
    objects: [level('\\.')],
    instances: [{ object: 'map' }, { object: 'map', angle: 180, width: 128, height: 64 }],
  });
  const [plain, turned] = run.all('Map');
  expect([containsPoint(plain, 3, 20), containsPoint(plain, 29, 20)]).toEqual([true, false]);
  expect([containsPoint(turned, 122, 24), containsPoint(turned, 6, 40)]).toEqual([true, false]);
});

test('events change the tiles of one instance, and can make it larger', () => {
  const actions = [
    instruction('tile-map.removeTileAtPoint', { object: 'Map', x: 40, y: 5 }),
    instruction('tile-map.tile', { object: 'Map', column: 2, row: 0, operator: '=', value: 3 }),
    instruction('tile-map.columns', { object: 'Map', operator: '+', value: 2 }),
    instruction('tile-map.tile', { object: 'Map', column: 3, row: 0, operator: '=', value: 1 }),
    change('Read', '=', 'Map.tile(3, 0) * 100 + Map.tile(2, 0) * 10 + Map.tileAtPoint(40, 5)'),
  ];
  const run = play({
    objects: [level('##')],
    instances: [{ object: 'map' }],
    variables: variables({ Read: 0 }),
    events: [atStart(actions)],
  }).step();
  const map = run.one('Map');
  expect([run.variables.Read, map.x, map.width]).toEqual([89, 0, 128]);
  expect([containsPoint(map, 5, 5), containsPoint(map, 40, 5)]).toEqual([true, false]);
  expect(map.body.map.layers[0].cells).toEqual(Uint32Array.of(1, 1));
});

test('damaged entries still give a map', () => {
  const map = readStoredMap({
    columns: 'x',
    rows: -4,
    tilesets: [null],
    'layer/a': 3,
    'chunk/a/0/0': '1*999999999,?',
    'chunk/a/x/9': 7,
    'tile/1': { frames: [1] },
  });
  expect([map.columns, map.rows, map.layers[0].cells[7], map.layers[0].cells[8]]).toEqual([30, 1, 1, 0]);
});

test('a map file gives its size, and collides by class', () => {
  const tiled = {
    width: 2,
    height: 1,
    tilewidth: 16,
    tileheight: 16,
    tilesets: [
      {
        firstgid: 1,
        image: 'a.png',
        tilewidth: 16,
        tileheight: 16,
        columns: 2,
        tilecount: 2,
        tiles: [{ id: 1, class: 'wall' }],
      },
    ],
    layers: [{ id: 1, type: 'tilelayer', width: 2, height: 1, data: [1, 2] }],
  };
  const objects = [
    {
      id: 'map',
      name: 'Map',
      type: 'tile-map.file',
      properties: { file: 'f', role: 'collisions', solidClass: 'wall' },
    },
  ];
  const map = play(
    { objects, instances: [{ object: 'map' }] },
    {},
    { host: { assetText: () => JSON.stringify(tiled) } },
  ).one('Map');
  expect([map.width, containsPoint(map, 8, 8), containsPoint(map, 24, 8)]).toEqual([32, false, true]);
});
