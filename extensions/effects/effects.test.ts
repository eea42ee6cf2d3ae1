import { expect, test } from 'vitest';
import { atStart, box, change, instruction, play, variables } from '../../tests/support/games';

const onHero = (key, parameters) =>
  instruction(`effects.effect${key}`, { object: 'Hero', effect: '"Edge"', ...parameters });
const after = (actions) =>
  play({
    layers: [{ name: '', effects: [{ name: 'Screen', type: 'effects.crt' }] }],
    objects: [box('Hero', { effects: [{ name: 'Edge', type: 'effects.outline' }] })],
    instances: [{ object: 'hero', x: 0, y: 0 }],
    variables: variables({ Read: 0 }),
    events: [atStart(actions)],
  }).step();

test('events change, read and switch off the effect of an instance, and new instances start afresh', () => {
  const run = after([
    onHero('Number', { setting: '"thickness"', operator: '*', value: 3 }),
    onHero('Text', { setting: '"Color"', value: '"#ff0000"' }),
    onHero('On', { value: false }),
    change('Read', '=', 'Hero.effectNumber("Edge", "thickness")'),
  ]);
  const { scene } = run.game;
  expect(run.one('Hero').effects).toMatchObject([{ enabled: false, values: { thickness: 6, colour: '#ff0000' } }]);
  expect(run.variables.Read).toBe(6);
  expect(scene.create(scene.kind('Hero'), 0, 0, scene.baseLayer).effects).toMatchObject([
    { enabled: true, values: { thickness: 2 } },
  ]);
});

test('events change the effect of a layer', () => {
  const onLayer = (key, setting, value) =>
    instruction(`effects.layerEffect${key}`, { effect: '"Screen"', setting, value });
  const run = after([onLayer('Number', '"curvature"', 5), onLayer('Switch', '"verticalLine"', true)]);
  expect(run.game.scene.baseLayer.effects[0].values).toMatchObject({ curvature: 5, verticalLine: true });
});

test('an unknown setting, or a value of the wrong type, changes nothing', () => {
  const run = after([
    onHero('Number', { setting: '"nope"', value: 1 }),
    onHero('Number', { setting: '"colour"', value: 1 }),
    onHero('Text', { setting: '"__proto__"', value: '"x"' }),
  ]);
  expect(run.one('Hero').effects[0].values).toEqual({ colour: '#ffffff', thickness: 2, padding: 0 });
});

test('a shockwave spreads with time', () => {
  const run = play({
    layers: [{ name: '', effects: [{ name: 'Boom', type: 'effects.shockwave', properties: { time: 0 } }] }],
  });
  expect(run.step(30).game.scene.baseLayer.effects[0].values.time).toBeCloseTo(0.5);
});
