import { expect, test } from 'vitest';
import { atStart, box, event, instruction as i, play, variables } from '../../tests/support/games';

const cameraOf = (run, layer = '') => run.game.scene.layer(layer).camera;

test('the camera rests inside the dead zone, catches up outside it, and keeps to its limits', () => {
  const behaviours = [
    { name: 'Follow', type: 'camera.follower', properties: { zoneWidth: 100, limited: true, right: 1500 } },
  ];
  const run = play({ objects: [box('Hero', { behaviours })], instances: [{ object: 'hero', x: 684, y: 400 }] }).step();
  const after = (x, steps) => {
    run.one('Hero').centreOn(x, 416);
    return cameraOf(run.step(steps)).x;
  };
  expect(after(745, 60)).toBe(700);
  expect(after(850, 1)).toBeCloseTo(711.8, 0);
  expect(after(850, 120)).toBeCloseTo(800);
  expect(after(5000, 120)).toBe(1020);
});

test('a shake moves the picture but not the camera, and ends', () => {
  const run = play({ events: [atStart([i('camera.shake', { strength: 20, seconds: 0.2 })])] });
  const jolts = Array.from({ length: 15 }, () => Math.abs(cameraOf(run.step()).joltX));
  expect(Math.max(...jolts)).toBeGreaterThan(5);
  expect([jolts.at(-1), cameraOf(run).x]).toEqual([0, 480]);
});

test('events can wait for a fade', () => {
  const run = play({
    variables: variables({ Dark: false }),
    events: [
      atStart([i('camera.fadeOut', { seconds: 0.5 }, { wait: true }), i('variables.boolean', { variable: 'Dark' })]),
    ],
  }).step(15);
  expect([run.game.scene.veil.opacity, run.variables.Dark]).toEqual([expect.closeTo(0.5), false]);
  expect([run.step(17).game.scene.veil.opacity, run.variables.Dark]).toEqual([1, true]);
});

test('each camera of a split screen has its own view, and parallax layers follow both', () => {
  const layers = [{ name: 'Far', properties: { 'camera.parallaxX': 0.5 } }, { name: '' }];
  const run = play({
    layers,
    events: [atStart([i('camera.split'), i('camera.cameraX', { camera: 2, value: 1480 })])],
  }).step();
  const seen = (layer) => run.game.scene.layer(layer).cameras.map(({ x, width, area }) => [x, width, area.x]);
  expect(seen('')).toEqual([
    [480, 480, 0],
    [1480, 480, 0.5],
  ]);
  expect(seen('Far')).toEqual([
    [480, 480, 0],
    [980, 480, 0.5],
  ]);
});

test('an endless background covers the view wherever the camera goes', () => {
  const sky = {
    id: 'sky',
    name: 'Sky',
    type: 'tiled-sprite.tiled',
    behaviours: [{ name: 'Endless', type: 'tiled-sprite.backdrop' }],
  };
  const run = play({
    objects: [sky],
    instances: [{ object: 'sky' }],
    events: [event([], [i('camera.cameraX', { operator: '+', value: 1000 })])],
  }).step();
  const { offsetX } = run.one('Sky').body;
  const { x, width, body } = run.step().one('Sky');
  expect([x <= 2000, x + width >= 2960, body.offsetX - offsetX]).toEqual([true, true, 500]);
});
