import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { ProjectIndex } from '../../../runtime/compiler/project-index';
import { snapshot } from '../../../runtime/world/snapshot';
import { box, change, event, instruction, projectWith, registry, start, variables } from '../../../tests/support/games';
import { ProjectDocument } from '../project-document';
import { watchForBreakage } from './breakage';
import { copyNodes, pasteInstances, pasteLogic } from './clipboard';
import { extractFunction, extractionProblem } from './extract-function';
import { rename } from './nodes';
import { findText, findUses, replaceText } from './search';
import { indentAll, moveAll, outdentAll, shiftAll } from './selection';

const open = (scene, rest) => ProjectDocument.from(projectWith(scene, rest));
const indexOf = (doc) => new ProjectIndex(doc.outline(), registry);
const shape = (doc, parent = 'main') =>
  doc
    .childIds(parent, 'events')
    .map((id) => (shape(doc, id) ? `${id}(${shape(doc, id)})` : id))
    .join('');

function copyOf(doc) {
  const ydoc = new Y.Doc();
  Y.applyUpdate(ydoc, Y.encodeStateAsUpdate(doc.ydoc));
  return new ProjectDocument(ydoc);
}

test('several events move together and keep their order', () => {
  const doc = open({ events: [...'abcd'].map((id) => ({ id })) });
  const after = (command) => {
    doc.edit('', command);
    return shape(doc);
  };
  expect(after((edit) => shiftAll(doc, edit, ['d', 'a', 'b'], -1))).toBe('abdc');
  expect(after((edit) => indentAll(doc, edit, ['d', 'b']))).toBe('a(bd)c');
  expect(after((edit) => moveAll(doc, edit, ['a'], { parent: 'b', list: 'events' }))).toBe('a(bd)c');
  expect(after((edit) => outdentAll(doc, edit, ['b', 'd']))).toBe('abdc');
  expect(after((edit) => moveAll(doc, edit, ['c', 'b'], { parent: 'main', list: 'events', before: 'b' }))).toBe('abcd');
});

test('after any moves, removals and undos, a document reads the same as a fresh copy of it', () => {
  const id = fc.constantFrom(...'abcdef');
  const step = fc.tuple(fc.constantFrom('before', 'into', 'remove', 'undo', 'redo', 'add'), id, id);
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
      const doc = open({ events: [...'abcdef'].map((each) => ({ id: each })) });
      for (const [action, one, other] of steps) {
        const beside = { parent: doc.placeOf(other)?.parent ?? 'main', list: 'events', before: other };
        if (action === 'undo' || action === 'redo') doc.history[action]();
        else if (action === 'remove') doc.edit('', (edit) => edit.remove(one));
        else if (action === 'add') doc.edit('', (edit) => edit.add('event', beside, {}));
        else if (doc.kindOf(other))
          doc.edit('', (edit) => edit.move(one, action === 'into' ? { parent: other, list: 'events' } : beside));
        expect(shape(doc)).toBe(shape(copyOf(doc)));
      }
    }),
  );
});

test('changes to different fields of one node merge, and removing a first value lasts', () => {
  const mine = open({
    objects: [box('Rock')],
    instances: [{ id: 'r', object: 'rock', width: 5, values: { a: 1, b: 2 } }],
  });
  const theirs = copyOf(mine);
  mine.edit('', (edit) => edit.set('instance', 'r', { width: undefined, values: { b: 2 } }));
  theirs.edit('', (edit) => edit.setEntry('r', 'values', 'b', 3));
  Y.applyUpdate(theirs.ydoc, Y.encodeStateAsUpdate(mine.ydoc));
  const { width, values } = copyOf(theirs).get('instance', 'r');
  expect([width, values]).toEqual([undefined, { b: 3 }]);
  mine.history.undo();
  expect(mine.get('instance', 'r')).toMatchObject({ width: 5, values: { a: 1, b: 2 } });
});

test('an extracted function does what its events did, with the parent’s picks and locals', () => {
  const behaviours = [
    { name: 'Platformer', type: 'platformer.character' },
    { name: 'Unused', type: 'platformer.platform' },
  ];
  const inner = [
    {
      id: 'one',
      ...event(
        [instruction('platformer.isFalling', { object: 'Hero' })],
        [change('Score', '+', 'Hero.Health + Bonus')],
      ),
    },
    {
      id: 'two',
      type: 'else',
      ...event([], [instruction('instances.create', { object: 'Rock', x: 'Hero.x', y: 'scene.Score' })]),
    },
    {
      id: 'three',
      ...event(
        [],
        [instruction('instances.angle', { object: 'All', operator: '+', value: 'Hero.Platformer.fallSpeed' })],
      ),
    },
  ];
  const parent = {
    ...event([instruction('instances.x', { object: 'Hero', comparison: '>', value: 5 })], [], inner),
    variables: variables({ Bonus: 10 }),
  };
  const doc = open({
    variables: variables({ Score: 0 }),
    objects: [box('Hero', { behaviours, variables: variables({ Health: 3 }) }), box('Rock')],
    groups: [{ name: 'All', members: ['hero', 'rock'] }],
    instances: [0, 10].map((x) => ({ object: 'hero', x })),
    events: [parent],
  });
  const played = () => snapshot(start(doc.project()).step(10).game);
  const before = played();
  expect(before.variables.Score).toBeGreaterThan(0);
  expect(extractionProblem(doc, ['one']).text).toContain('Otherwise');
  expect(extractionProblem(doc, ['one', 'three']).text).toContain('follow each other');
  doc.edit('', (edit) =>
    extractFunction(doc, edit, () => indexOf(doc), ['three', 'one', 'two'], { module: 'Mine', function: 'Work' }),
  );
  expect(doc.project().modules[0].functions[0].events).toHaveLength(3);
  expect(played()).toEqual(before);
  expect(doc.project().modules[0].functions[0].inputs.map(({ name }) => name)).not.toContain('Unused');
  const [{ id }] = doc.project().modules[0].functions;
  doc.edit('', (edit) => rename(doc, edit, registry, id, 'BounceOff'));
  expect(doc.get('function', id).sentence).toMatch(/^Bounce off: \{/);
});

test.each([
  ['Hero.x', []],
  ['1 + abs(-Hero.fallSpeed)', ['Platformer']],
  ['Hero.Second.fallSpeed', ['Second']],
  ['Hero.x + Mistake', ['Platformer', 'Second']],
])('a function extracted from %s takes the behaviours %j', (formula, names) => {
  const behaviours = ['Platformer', 'Second'].map((name) => ({ name, type: 'platformer.character' }));
  const doc = open({
    variables: variables({ Score: 0 }),
    objects: [box('Hero', { behaviours })],
    events: [{ id: 'one', ...event([], [change('Score', '=', formula)]) }],
  });
  const { definition } = doc.edit('', (edit) =>
    extractFunction(doc, edit, () => indexOf(doc), ['one'], { module: 'Mine', function: 'Work' }),
  );
  const inputs = doc.children('input', definition, 'inputs');
  expect(inputs.filter(({ type }) => type === 'behaviour').map(({ name }) => name)).toEqual(names);
});

test('what is pasted into another scene takes up its namesakes, and brings objects that have none', () => {
  const hero = (id) => ({ ...box('Hero'), id, variables: [{ id: `${id}-health`, name: 'Health', value: 1 }] });
  const doc = open(
    {
      objects: [hero('hero'), box('Rock')],
      instances: [
        { id: 'h', object: 'hero', values: { 'hero-health': 9 } },
        { id: 'r', object: 'rock' },
      ],
      events: [
        {
          id: 'e',
          variables: variables({ Far: 5 }),
          ...event([], [instruction('instances.x', { object: 'Hero', value: 'Hero.Health + Far' })]),
        },
      ],
    },
    { scenes: [{ id: 'other', name: 'Other', objects: [hero('twin')] }] },
  );
  const clip = JSON.parse(JSON.stringify(copyNodes(doc, indexOf(doc), ['h', 'r', 'e'])));
  doc.edit('', (edit) => pasteInstances(doc, edit, clip, { owner: 'other', scene: 'other', offset: { x: 0, y: 0 } }));
  doc.edit('', (edit) => pasteLogic(doc, edit, indexOf(doc), clip, { parent: 'other', list: 'events' }));
  expect(doc.tree('scene', 'other').objects.map(({ name }) => name)).toEqual(['Hero', 'Rock']);
  expect(
    start({ ...doc.project(), firstScene: 'other' })
      .step()
      .one('Hero').x,
  ).toBe(14);
  expect(findUses(doc, indexOf(doc), 'twin').entries).toHaveLength(1);
});

test('search reads names and not ids, and what replaces them is taken as plain text', () => {
  const events = [{ type: 'comment', text: 'The score (total)' }, event([], [change('Score', '+', 'Scores')])];
  const doc = open({ variables: variables({ Score: 0, Scores: 0, Gold: 0 }), events });
  const replace = (query, text) =>
    doc.edit('', (edit) =>
      replaceText(
        doc,
        edit,
        indexOf(doc),
        findText(doc, indexOf(doc), query).map(({ id }) => id),
        query,
        text,
      ),
    );
  expect(replace({ text: 'Score', matchCase: true, wholeWords: true }, 'Gold')).toBe(1);
  expect(replace({ text: '(TOTAL)' }, '$&')).toBe(1);
  expect(findText(doc, indexOf(doc), { text: 'score' }).map(({ texts }) => texts)).toEqual([
    ['The score $&'],
    ['Gold', '+', 'Scores'],
  ]);
});

test('a replacement is blamed for the faults that it makes, until they are mended', () => {
  const actions = [
    { id: 'breaks', ...change('Gold', '+', 1) },
    { id: 'wasBroken', ...change('Lives', '+', 'Gold + Missing') },
    { id: 'text', ...change('Name', '=', '"Gold"') },
    { id: 'scene', ...instruction('scenes.go', { scene: '"Gold"' }) },
  ];
  const doc = open(
    {
      variables: variables({ Gold: 0, Lives: 0, Name: '' }),
      events: [event([], actions), { id: 'loop', type: 'repeat', parameters: { times: 'Gold' } }],
    },
    { scenes: [{ id: 'other', name: 'Gold' }] },
  );
  const ids = findText(doc, indexOf(doc), { text: 'Gold' }).map(({ id }) => id);
  const broken = watchForBreakage(doc, indexOf(doc), ids);
  expect(doc.edit('', (edit) => replaceText(doc, edit, indexOf(doc), ids, { text: 'Gold' }, 'Gems'))).toBe(5);
  expect(broken(indexOf(doc))).toEqual(['breaks', 'scene', 'loop']);
  doc.edit('', (edit) => edit.add('variable', { parent: 'main', list: 'variables' }, { name: 'Gems', value: 0 }));
  expect(broken(indexOf(doc))).toEqual(['scene']);
});
