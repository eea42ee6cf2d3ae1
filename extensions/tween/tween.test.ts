import { expect, test } from 'vitest';
import { atStart, box, change, event, instruction, play, variables } from '../../tests/support/games';
import { fromHsl, toHsl } from './colours';
import { EASINGS, ease } from './easings';

const tween = (key, parameters, rest) =>
  instruction(`tween.${key}`, { object: 'Hero', easing: '"linear"', ...parameters }, rest);
const inScene = (key, parameters) => instruction(`tween.${key}`, { easing: '"linear"', ...parameters });

/** Its first step, which starts the tweens, has been taken. */
function started(actions, events = []) {
  const hero = box('Hero', {
    behaviours: [{ name: 'Tween', type: 'tween.tweener' }],
    effects: [{ name: 'Edge', type: 'effects.outline' }],
    variables: variables({ A: 0, B: 0 }),
  });
  return play({
    objects: [hero],
    instances: [{ object: 'hero', x: 0, y: 0 }],
    variables: variables({ Score: 0 }),
    events: [atStart(actions), ...events],
  }).step();
}

// Elastic shakes around its end from the start.
test.each([...EASINGS.keys()].filter((name) => name !== 'elastic'))('%s goes from 0 to 1 without a jump', (name) => {
  const values = Array.from({ length: 2001 }, (_, at) => ease(name, at / 2000));
  expect([values[0], values[2000]]).toEqual([expect.closeTo(0, 3), expect.closeTo(1, 3)]);
  expect(Math.max(...values.slice(2).map((value, at) => Math.abs(value - values[at + 1])))).toBeLessThan(0.04);
});

test('easings have their usual values', () => {
  const values = ['easeInQuad', 'easeOutCubic', 'easeInBack', 'easeOutBounce', 'unknown'].map((name) =>
    ease(name, 0.5),
  );
  expect(values).toEqual([0.25, 0.875, expect.closeTo(-0.0877, 4), 0.765625, 0.5]);
});

test('a glide is halfway at half time, ends exactly, and then counts as finished', () => {
  const run = started(
    [tween('position', { x: 100, y: -50, name: '"go"' })],
    [event([instruction('tween.hasFinished', { object: 'Hero', name: '"go"' })], [change('Score', '+', 1)])],
  );
  expect(run.step(30).one('Hero')).toMatchObject({ x: expect.closeTo(50), y: expect.closeTo(-25) });
  expect(run.step(30).one('Hero')).toMatchObject({ x: 100, y: -50 });
  expect(run.variables.Score).toBe(1);
});

test('tweens with no name run side by side, unless they change the same thing', () => {
  const run = started([
    tween('x', { to: 900 }),
    tween('x', { to: 10, seconds: 0.5 }),
    tween('variable', { variable: 'A', to: 4 }),
    tween('variable', { variable: 'B', to: 8 }),
  ]);
  const hero = run.step(60).one('Hero');
  expect([hero.x, hero.variableNamed('A').number, hero.variableNamed('B').number]).toEqual([10, 4, 8]);
});

test('scaling can keep the centre and go by ratios', () => {
  const hero = started([tween('scale', { x: 4, y: 4, byRatio: true })])
    .step(30)
    .one('Hero');
  expect([hero.width, hero.centreX]).toEqual([expect.closeTo(64), expect.closeTo(16)]);
});

test('pausing holds a tween, and stopping can jump to its end', () => {
  const control = (key, rest) => instruction(`tween.${key}`, { object: 'Hero', name: '"go"', ...rest });
  const ends = [control('pause'), control('stop'), control('stop', { jump: true })].map(
    (action) =>
      started([tween('x', { to: 60, name: '"go"' }), action])
        .step(10)
        .one('Hero').x,
  );
  expect(ends).toEqual([0, 0, 60]);
});

test('events can wait for a tween, and a tween can delete its object', () => {
  const run = started([
    tween('opacity', { to: 0, seconds: 0.5, thenDelete: true }, { wait: true }),
    change('Score', '=', 7),
  ]);
  expect([run.step(29).all('Hero').length, run.variables.Score]).toEqual([1, 0]);
  expect([run.step(2).all('Hero').length, run.variables.Score]).toEqual([0, 7]);
});

test('colours, effects, scene variables and the camera are tweened', () => {
  const run = started([
    tween('colour', { to: '"#ff0000"' }),
    tween('effect', { effect: '"Edge"', setting: '"thickness"', to: 10 }),
    tween('effect', { effect: '"Edge"', setting: '"color"', to: '"#0000ff"' }),
    inScene('sceneVariable', { variable: 'Score', to: 50 }),
    inScene('cameraZoom', { to: 3 }),
  ]).step(15);
  expect(run.one('Hero')).toMatchObject({
    tint: 0xffbfbf,
    effects: [{ values: { thickness: expect.closeTo(4), colour: '#bfbfff' } }],
  });
  expect([run.variables.Score, run.game.scene.baseLayer.camera.zoom]).toEqual([
    expect.closeTo(12.5),
    expect.closeTo(1.5),
  ]);
});

test('a colour survives the trip through hue, saturation and lightness', () => {
  const colours = [0, 0xffffff, 0x6349e0, 0xff0080, 0x12ab34];
  expect(colours.map((colour) => fromHsl(toHsl(colour)))).toEqual(colours);
});
