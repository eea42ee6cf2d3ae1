import { expect, test } from 'vitest';
import { Polygon } from '../../runtime/extension';
import { atStart, box, instruction, play } from '../../tests/support/games';
import { litOutline } from './shadows';

function room(wall) {
  const run = play({
    layers: [{ name: '' }, { name: 'Lights', effects: [{ name: 'Dark', type: 'lights.darkness' }] }],
    objects: [
      { id: 'lamp', name: 'Lamp', type: 'lights.light' },
      box('Wall', { behaviours: [{ name: 'Shadows', type: 'lights.obstacle' }] }),
    ],
    instances: [
      { object: 'lamp', x: 0, y: 0 },
      { object: 'wall', ...wall },
    ],
    events: [
      atStart([
        instruction('camera.cameraX', { value: 77 }),
        instruction('lights.ambientLight', { layer: '"Lights"', value: '"1;2;3"' }),
      ]),
    ],
  }).step();
  return Object.assign(run, { lit: () => new Polygon(litOutline(0, 0, 200, run.one('Lamp').body.obstacles())) });
}

test('an obstacle shades what is behind it, and nothing else', () => {
  const lit = room({ x: 50, y: -16 }).lit();
  const points = [
    [40, 0],
    [150, 0],
    [150, 40],
    [150, 60],
    [-190, 190],
    [-210, 0],
  ];
  expect(points.map(([x, y]) => lit.contains(x, y))).toEqual([true, false, false, true, true, false]);
});

test('a wall that is longer than the light’s reach is lit all along', () => {
  const lit = room({ x: -1000, y: 50, width: 2000, height: 10 }).lit();
  expect([lit.contains(195, 45), lit.contains(0, 70)]).toEqual([true, false]);
});

test('a light shines out of an obstacle that it is in, and through one that is switched off', () => {
  expect(room({ x: -16, y: -16 }).lit().contains(100, 0)).toBe(true);
  const run = room({ x: 50, y: -16 });
  run.one('Wall').behaviours[0].setActive(false);
  expect(run.lit().contains(150, 0)).toBe(true);
});

test('a dark layer follows the camera, and events change its colour', () => {
  expect(room({ x: 0, y: 0 }).game.scene.layer('Lights')).toMatchObject({
    camera: { x: 77 },
    effects: [{ values: { colour: '#010203' } }],
  });
});
