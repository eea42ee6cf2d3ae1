import { expect, test } from 'vitest';
import {
  atStart,
  box,
  change,
  event,
  instruction,
  play,
  projectWith,
  registry,
  variables,
} from '../../tests/support/games';
import { compile, evaluateProgram } from '../compiler/compile';
import { Capturer, restore } from '../debugger/capture';
import { applyVersion } from '../debugger/live-edit';
import { containsPoint } from './collision';
import { restoreGame, saveGame } from './saving/saved-game';

const move = (object, value) => instruction('instances.x', { object, operator: '+', value });

function cart(extra = {}) {
  const type = {
    id: 'cart',
    name: 'Cart',
    inputs: [{ id: 'pace', name: 'Pace', type: 'number', value: 1 }],
    objects: [box('Wheel'), box('Load')],
    instances: [{ object: 'wheel' }, { object: 'load', x: 100 }],
    functions: [
      { name: 'roll', kind: 'lifecycle', moment: 'beforeEvents', events: [event([], [move('Load', 'Pace')])] },
      {
        id: 'reach',
        name: 'reach',
        kind: 'number',
        events: [event([], [instruction('logic.result', { value: 'Load.x' })])],
      },
      {
        id: 'drop',
        name: 'drop',
        events: [event([], [instruction('custom-objects.inMaskOfWhole', { object: 'Load', value: false })])],
      },
      { name: 'gone', kind: 'lifecycle', moment: 'destroyed', events: [event([], [change('scene.Gone', '+', 1)])] },
    ],
    ...extra,
  };
  return { modules: [{ name: 'Vehicles', objectTypes: [type] }] };
}

const yard = (events = []) => ({
  variables: variables({ Reach: 0, Gone: 0 }),
  objects: [
    { id: 'slow', name: 'Slow', type: 'cart' },
    { id: 'fast', name: 'Fast', type: 'cart', properties: { pace: 10 } },
  ],
  instances: [{ object: 'slow', x: 500, y: 200 }, { object: 'fast' }],
  events,
});

test('each instance runs its events on its own parts, and is as large as they are', () => {
  const run = play(yard([event([], [change('Reach', '=', 'Fast.reach()')])]), cart()).step(3);
  expect(run.variables.Reach).toBe(130);
  expect([run.one('Slow').width, run.one('Fast').width]).toEqual([135, 162]);
  expect([510, 560, 620].map((x) => containsPoint(run.one('Slow'), x, 210))).toEqual([true, false, true]);
});

test('properties have actions, a part can leave the mask, and deleting runs its events', () => {
  const actions = [
    instruction('pace', { object: 'Slow', operator: '=', value: 0 }),
    instruction('drop', { object: 'Slow' }),
    instruction('instances.delete', { object: 'Fast' }),
  ];
  const run = play(yard([atStart(actions), event([], [change('Reach', '=', 'Slow.reach()')])]), cart()).step(5);
  expect(run.variables).toEqual({ Reach: 101, Gone: 1 });
  expect(run.one('Slow').width).toBe(32);
});

test('the pointer has a position among the parts of a turned and stretched whole', () => {
  const whole = play(yard(), cart()).one('Slow');
  whole.setSize(264, 64);
  whole.setAngle(90);
  const onScreen = whole.toScene(110, 5, { x: 0, y: 0 });
  const inside = whole.body.parts.baseLayer.camera.toScene(onScreen.x, onScreen.y, { x: 0, y: 0 });
  expect([inside.x, inside.y]).toEqual([expect.closeTo(110), expect.closeTo(5)]);
});

test('a saved game keeps the parts', () => {
  const run = play(yard([event([], [change('Reach', '=', 'Fast.reach()')])]), cart()).step(3);
  const saved = saveGame(run.game);
  run.step(20);
  restoreGame(run.game, saved);
  expect(run.step().variables.Reach).toBe(140);
  expect(run.one('Fast').body.parts.kind('Load').count).toBe(1);
  expect(run.one('Fast').width).toBe(172);
});

test('one that holds itself ends', () => {
  const inner = {
    objects: [box('Load'), { id: 'again', name: 'Again', type: 'cart' }],
    instances: [{ object: 'again' }, { object: 'load' }],
  };
  const { parts } = play(yard(), cart(inner)).step(2).one('Slow').body;
  expect(parts.kind('Again').live()[0].body.parts.kind('Again').count).toBe(0);
});

test('the parts go back in time with the game', () => {
  const run = play(yard([event([], [change('Reach', '=', 'Fast.reach()')])]), cart()).step(3);
  const before = new Capturer().capture(run.game.scene.kind('Fast').live()[0].body.parts);
  run.step(20);
  restore(before);
  expect(run.step().variables.Reach).toBe(140);
  expect(run.one('Fast').width).toBe(172);
});

test('a live edit of its events keeps the parts, and one of its parts remakes them', () => {
  const project = projectWith(yard(), cart());
  const run = play(project.scenes[0], { modules: project.modules }).step(3);
  const edit = (change) => {
    const edited = structuredClone(run.game.project);
    change(edited.modules[0].objectTypes[0]);
    applyVersion(run.game, { project: edited, registry, program: evaluateProgram(compile(edited, registry).code) });
    return run.step().one('Fast').body.parts.kind('Load').live()[0].x;
  };
  expect(edit((type) => Object.assign(type.functions[0].events[0].actions[0].parameters, { value: '1' }))).toBe(131);
  expect(edit((type) => Object.assign(type.instances[1], { x: 200 }))).toBe(201);
  expect(run.variables.Gone).toBe(0);
});
