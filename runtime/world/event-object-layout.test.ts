import { expect, test } from 'vitest';
import { builtInExtensions } from '../../extensions';
import { atStart, box, change, event, instruction, play, variables } from '../../tests/support/games';
import { compile, evaluateProgram } from '../compiler/compile';
import { Capturer, restore } from '../debugger/capture';
import { applyVersion, placementTracker } from '../debugger/live-edit';
import { Registry } from '../extension/registry';
import { restoreGame, saveGame } from './saving/saved-game';

const registry = new Registry([...builtInExtensions, placementTracker]);
const anchored = (properties) => ({ behaviours: [{ name: 'Anchor', type: 'anchor.anchor', properties }] });
const FILL = anchored({ left: 'left', right: 'right', top: 'top', bottom: 'bottom' });

function playBar(settings = {}, events = [], properties = {}) {
  const bar = {
    id: 'bar',
    name: 'Bar',
    laysOut: true,
    objects: [
      box('Back', { width: 100, height: 40 }),
      box('Fill', { width: 80, height: 20, ...FILL }),
      box('Knob', { width: 10, height: 10, ...anchored({ left: 'proportional' }) }),
    ],
    instances: [{ object: 'back' }, { object: 'fill', x: 10, y: 10 }, { object: 'knob', x: 25 }],
    ...settings,
  };
  const outer = {
    id: 'outer',
    name: 'Outer',
    laysOut: true,
    objects: [{ id: 'inner', name: 'Inner', type: 'bar', ...FILL }],
    instances: [{ object: 'inner' }],
  };
  const scene = {
    variables: variables({ Seen: 0 }),
    objects: [
      { id: 'life', name: 'Life', type: 'bar', properties },
      { id: 'frame', name: 'Frame', type: 'outer' },
    ],
    instances: [
      { object: 'life', width: 200, height: 60 },
      { object: 'frame', y: 300, width: 300, height: 40 },
    ],
    events,
  };
  return play(scene, { modules: [{ name: 'Hud', objectTypes: [bar, outer] }] }, { within: registry });
}

const part = (whole, name) => whole.body.parts.kind(name).live()[0];
const placeOf = ({ x, y, width, height }) => [x, y, width, height];

test('a new size moves the anchored parts and leaves the others, with no stretching', () => {
  const life = playBar().step().one('Life');
  expect([life.width, life.height, life.scaleX]).toEqual([200, 60, 1]);
  expect(['Back', 'Fill', 'Knob'].map((name) => placeOf(part(life, name)))).toEqual([
    [0, 0, 100, 40],
    [10, 10, 180, 40],
    [50, 0, 10, 10],
  ]);
});

test('without the setting it stretches, and anchors follow neither it nor the window', () => {
  const run = playBar({ laysOut: undefined }).step();
  run.game.resize(2000, 1000);
  expect([run.step(2).one('Life').scaleX, placeOf(part(run.one('Life'), 'Fill'))]).toEqual([2, [10, 10, 80, 20]]);
});

test('shrinking to nothing loses no distances', () => {
  const run = playBar().step();
  run.one('Life').setSize(0, 0);
  run.step().one('Life').setSize(400, 40);
  const life = run.step().one('Life');
  expect([placeOf(part(life, 'Fill')), part(life, 'Knob').x]).toEqual([[10, 10, 380, 20], 100]);
});

test('a part that events have moved keeps its new place', () => {
  const run = playBar().step();
  part(run.one('Life'), 'Knob').setX(150);
  run.one('Life').setSize(400, 60);
  expect(part(run.step().one('Life'), 'Knob').x).toBe(300);
});

test('a scale stretches it on top of its size, unless it ignores scale', () => {
  const widths = [false, true].map((keepsScale) => {
    const run = playBar({ keepsScale }, [
      atStart([instruction('instances.scale', { object: 'Life', operator: '=', value: 2 })]),
    ]);
    return [run.step(2).one('Life').width, part(run.one('Life'), 'Fill').width];
  });
  expect(widths).toEqual([
    [400, 180],
    [200, 180],
  ]);
});

test('one inside another follows in the same step, and without any step for the editor', () => {
  const run = playBar();
  const fill = part(part(run.one('Frame'), 'Inner'), 'Fill');
  run.one('Frame').body.layOut();
  expect(fill.width).toBe(280);
  run.step().one('Frame').setSize(150, 40);
  run.step();
  expect(fill.width).toBe(130);
});

test.each([
  ['a saved game', ({ game }) => restoreGame.bind(null, game, saveGame(game))],
  ['rewinding', ({ game }) => restore.bind(null, new Capturer().capture(game))],
])('%s brings back its size, text and animation, and parts go on following', (_, remember) => {
  const run = playBar({ hasText: true, hasAnimations: true }).step();
  Object.assign(run.one('Life').body, { text: 'Full' }).animator.speed = 3;
  const goBack = remember(run);
  Object.assign(run.one('Life').body, { text: 'Low' }).animator.speed = 5;
  run.one('Life').setSize(50, 50);
  run.step();
  goBack();
  const life = run.step().one('Life');
  expect([life.width, part(life, 'Fill').width, life.body.text, life.body.animator.speed]).toEqual([
    200,
    180,
    'Full',
    3,
  ]);
  life.setSize(300, 60);
  run.step();
  expect([part(life, 'Fill').width, life.body.animator.instance.alive]).toEqual([280, true]);
});

test('a live edit keeps its size, also when it switches the setting', () => {
  const run = playBar().step();
  const edit = (fields) => {
    const edited = structuredClone(run.game.project);
    Object.assign(edited.modules[0].objectTypes[0], fields);
    applyVersion(run.game, { project: edited, registry, program: evaluateProgram(compile(edited, registry).code) });
    const life = run.step().one('Life');
    return [life.width, life.scaleX, part(life, 'Fill').width];
  };
  expect(edit({ label: 'Health' })).toEqual([200, 1, 180]);
  expect(edit({ laysOut: undefined })).toEqual([200, 2, 80]);
  expect(edit({ laysOut: true })).toEqual([200, 1, 180]);
});

test('its text starts as the property, and the text instructions reach it', () => {
  const events = [
    atStart([instruction('text.text', { object: 'Life', operator: '+', value: '"!"' })]),
    event([instruction('text.text', { object: 'Life', comparison: '=', value: '"Go!"' })], [change('Seen', '=', 1)]),
  ];
  expect(playBar({ hasText: true }, events, { text: 'Go' }).step().variables.Seen).toBe(1);
  expect(() => playBar({}, events)).toThrow();
});

test('a saved game keeps the layers of the parts, and damaged layers are left out', () => {
  const layer = (name) => ({ id: name, name, visible: true, properties: {}, effects: [] });
  const run = playBar({ layers: [layer(''), null, { name: 'Broken', effects: 3 }, layer('Top')] }).step();
  const top = run.one('Life').body.parts.layer('Top');
  top.visible = false;
  part(run.one('Life'), 'Knob').setLayer(top);
  restoreGame(run.game, saveGame(run.game));
  const life = run.step().one('Life');
  expect(life.body.parts.layers.map(({ name }) => name)).toEqual(['', 'Top']);
  expect(part(life, 'Knob').layer).toMatchObject({ name: 'Top', visible: false });
  expect(part(life, 'Knob').layer.camera).toBe(life.body.parts.baseLayer.camera);
});
