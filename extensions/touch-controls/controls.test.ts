import { expect, test } from 'vitest';
import { box, change, event, instruction as i, play, variables } from '../../tests/support/games';

const thing = (name, type, properties) => ({ id: name.toLowerCase(), name, type, properties });
const moving = (name, ...types) => box(name, { behaviours: types.map((type) => ({ name: type, type })) });
const touch = (run, type, id, x, y, steps = 1) => run.send({ type: `touch${type}`, id, x, y }).step(steps);
const counting = (...conditions) => ({
  variables: variables({ N: 0 }),
  events: conditions.map((condition, index) => event([condition], [change('N', '+', 10 ** index)])),
});

test('a stick and a button move characters with no events, under two fingers at once', () => {
  const run = play({
    objects: [
      moving('Runner', 'platformer.character'),
      moving('Walker', 'top-down.walker'),
      moving('Floor', 'platformer.platform'),
      thing('Stick', 'touch-controls.stick'),
      thing('Jump', 'touch-controls.button'),
    ],
    instances: [
      { object: 'runner' },
      { object: 'walker' },
      { object: 'floor', y: 32, width: 2000 },
      { object: 'stick', y: 300 },
      { object: 'jump', x: 800, y: 300 },
    ],
  });
  touch(run, 'Start', 2, 75, 375, 5);
  expect(run.one('Walker').x).toBe(0);
  touch(run, 'Move', 2, 400, 375, 30);
  touch(run, 'Start', 3, 850, 350, 10);
  expect([
    run.one('Runner').x > 100,
    run.one('Runner').y < -50,
    run.one('Walker').x > 100,
    run.one('Walker').y,
  ]).toEqual([true, true, true, 0]);
});

test('a gamepad drives its own character, and a press counts once', () => {
  const second = box('Second', {
    behaviours: [
      { name: 'W', type: 'top-down.walker' },
      { name: 'G', type: 'gamepad.controls', properties: { player: 2 } },
    ],
  });
  const run = play({
    objects: [moving('First', 'top-down.walker', 'gamepad.controls'), second],
    instances: [{ object: 'first' }, { object: 'second' }],
    ...counting(i('gamepad.wasPressed', { button: '"B"', player: 2 })),
  });
  run
    .send({
      type: 'device',
      name: 'gamepads',
      value: [
        { buttons: 0, axes: [0.1, 0, 0, 0] },
        { buttons: 2, axes: [0, 1, 0, 0] },
      ],
    })
    .step(30);
  expect([run.one('First').x, run.one('Second').y > 50, run.variables.N]).toEqual([0, true, 1]);
});

test('a button is clicked by a press and a release that are both on it', () => {
  const run = play({
    objects: [thing('Go', 'button.button')],
    instances: [{ object: 'go' }],
    ...counting(i('button.wasClicked', { object: 'Go' })),
  });
  const click = (id, from, to) => touch(touch(run, 'Start', id, from, 30), 'End', id, to, 30, 3).variables.N;
  expect([click(2, 50, 60), click(3, 50, 400), click(4, 400, 50)]).toEqual([1, 1, 1]);
});

test('a quick stroke is a swipe; a slow one and a pinch are not', () => {
  const { events, ...rest } = counting(
    i('gestures.swiped', { direction: '"left"' }),
    i('gestures.swiped', { direction: '"up"' }),
  );
  const run = play({
    ...rest,
    events: [...events, event([], [i('camera.cameraZoom', { operator: '*', value: 'pinchSpread' })])],
  });
  touch(touch(run, 'Start', 2, 500, 300, 5), 'End', 2, 300, 320);
  touch(touch(run, 'Start', 3, 500, 300, 5), 'End', 3, 510, 100);
  touch(touch(run, 'Start', 4, 500, 300, 90), 'End', 4, 300, 300);
  touch(touch(touch(run, 'Start', 5, 400, 300), 'Start', 6, 500, 300), 'Move', 5, 200, 300);
  touch(run, 'End', 5, 200, 300);
  expect([run.variables.N, run.game.scene.baseLayer.camera.zoom]).toEqual([11, 3]);
});
