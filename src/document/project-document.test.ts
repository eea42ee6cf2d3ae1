import { effect } from '@preact/signals-core';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { compile } from '../../runtime/compiler/compile';
import { ProjectIndex } from '../../runtime/compiler/project-index';
import { showExpression } from '../../runtime/compiler/references';
import { box, change, event, instruction, projectWith, registry } from '../../tests/support/games';
import { setParameters } from './commands/events';
import { duplicate, remove, rename } from './commands/nodes';
import { ProjectDocument } from './project-document';

const sample = () =>
  projectWith({
    objects: [box('Hero')],
    instances: [{ id: 'one', object: 'hero', x: 5, future: { kept: true } }],
    variables: [{ id: 'score', name: 'Score' }],
    events: [
      { id: 'first', actions: [{ ...change('Score', '+', 'Hero.x'), id: 'add' }] },
      { id: 'second', ...event([instruction('later.thing', { a: 1 })]) },
    ],
  });
const index = (doc) => new ProjectIndex(doc.outline(), registry);
const shown = (doc, name) => showExpression(doc.get('instruction', 'add').parameters[name], index(doc).scopeOf('main'));

function twoPeers() {
  const a = ProjectDocument.from(sample());
  const ydoc = new Y.Doc();
  Y.applyUpdate(ydoc, Y.encodeStateAsUpdate(a.ydoc));
  const b = new ProjectDocument(ydoc);
  const merge = () => {
    const [fromA, fromB] = [a, b].map((doc) => Y.encodeStateAsUpdate(doc.ydoc));
    Y.applyUpdate(a.ydoc, fromB);
    Y.applyUpdate(b.ydoc, fromA);
    expect(a.project()).toEqual(b.project());
  };
  return { a, b, merge };
}

test('a project comes back from the document unchanged, unknown parts included', () => {
  const project = sample();
  expect(JSON.stringify(ProjectDocument.from(project).project())).toBe(JSON.stringify(project));
});

test('deleting an object takes its instances, and undo brings all of it back', () => {
  const doc = ProjectDocument.from(sample());
  const before = doc.project();
  doc.edit('Delete', (edit) => remove(doc, edit, 'hero'));
  expect(doc.project().scenes[0]).toMatchObject({ objects: [], instances: [] });
  expect(doc.history.undoName.value).toBe('Delete');
  doc.history.undo();
  expect(doc.project()).toEqual(before);
  doc.history.redo();
  expect(doc.kindOf('one')).toBeUndefined();
});

test('one gesture is one undo step', () => {
  const doc = ProjectDocument.from(sample());
  for (const gesture of [{}, {}])
    for (const step of [1, 2, 3])
      doc.edit('Move', (edit) => edit.set('instance', 'one', { x: doc.get('instance', 'one').x + step }), gesture);
  doc.history.undo();
  expect(doc.get('instance', 'one').x).toBe(11);
});

test('a rename reaches every use, even one typed before the name existed', () => {
  const doc = ProjectDocument.from(sample());
  doc.edit('Type', (edit) => setParameters(doc, edit, index(doc), 'add', { value: 'Hero.x + Bonus' }));
  const bonus = doc.edit('Add', (edit) =>
    edit.add('variable', { parent: 'main', list: 'variables' }, { name: 'Bonus' }),
  );
  doc.edit('Rename', (edit) => rename(doc, edit, registry, bonus, 'Extra'));
  doc.edit('Rename', (edit) => rename(doc, edit, registry, 'hero', 'Big cat'));
  expect(shown(doc, 'value')).toBe('`Big cat`.x + Extra');
});

test('a duplicated scene refers to its own objects', () => {
  const doc = ProjectDocument.from(sample());
  const copy = doc.tree(
    'scene',
    doc.edit('Duplicate', (edit) => duplicate(doc, edit, 'main')),
  );
  expect(copy.name).toBe('Main2');
  expect(copy.instances[0].object).toBe(copy.objects[0].id);
  expect(copy.events[0].actions[0].parameters).toMatchObject({
    variable: `{${copy.variables[0].id}}`,
    value: `{${copy.objects[0].id}}.x`,
  });
});

test('readers run again only when their answer changes', () => {
  const doc = ProjectDocument.from(sample());
  const runs = { instance: 0, outline: 0 };
  effect(() => void (doc.get('instance', 'one') && runs.instance++));
  effect(() => void (doc.outline() && runs.outline++));
  doc.edit('Move', (edit) => edit.set('instance', 'one', { x: 1 }));
  doc.edit('Add', (edit) => edit.add('event', { parent: 'main', list: 'events' }, {}));
  expect(runs).toEqual({ instance: 2, outline: 1 });
  doc.edit('Rename', (edit) => edit.set('variable', 'score', { name: 'Points' }));
  expect(runs).toEqual({ instance: 2, outline: 2 });
});

test('a rename and a move merge with someone else’s edit, and undo takes back only one’s own', () => {
  const { a, b, merge } = twoPeers();
  a.edit('Rename', (edit) => rename(a, edit, registry, 'score', 'Points'));
  a.edit('Move', (edit) => edit.move('first', { parent: 'second', list: 'events' }));
  b.edit('Type', (edit) => setParameters(b, edit, index(b), 'add', { value: 'Score * 2' }));
  merge();
  expect([shown(a, 'value'), a.placeOf('first').parent]).toEqual(['Points * 2', 'second']);
  a.history.undo();
  a.history.undo();
  merge();
  expect([shown(b, 'value'), b.placeOf('first').parent]).toEqual(['Score * 2', 'main']);
});

test('events that a merge puts inside each other, or leaves without a parent, stay in their sheet', () => {
  const { a, b, merge } = twoPeers();
  a.edit('Move', (edit) => edit.move('first', { parent: 'second', list: 'events' }));
  b.edit('Move', (edit) => edit.move('second', { parent: 'first', list: 'events' }));
  merge();
  expect(a.project().scenes[0].events).toMatchObject([{ id: 'first', events: [{ id: 'second' }] }]);
  a.edit('Delete', (edit) => edit.remove('second'));
  b.edit('Add', (edit) => edit.add('event', { parent: 'second', list: 'events' }, { id: 'third' }));
  merge();
  expect([...a.childIds('main', 'events')].sort()).toEqual(['first', 'third']);
  expect(b.strays.value).toEqual(['first', 'third']);
  expect(compile(a.project(), registry).problems).toEqual([]);
});

test.each([0, 1])('undoing a write that won over one made at once brings back the value before it (%i)', (later) => {
  const { a, b, merge } = twoPeers();
  a.edit('Move', (edit) => edit.set('instance', 'one', { x: 10 }));
  merge();
  const [loser, winner] = [a, b].sort((one, other) => one.ydoc.clientID - other.ydoc.clientID);
  loser.edit('Move', (edit) => edit.set('instance', 'one', { x: 1 }));
  winner.edit('Move', (edit) => edit.set('instance', 'one', { x: 2 }));
  merge();
  if (later) {
    winner.edit('Move', (edit) => edit.set('instance', 'one', { x: 3 }));
    winner.history.undo();
  }
  winner.history.undo();
  merge();
  expect(loser.get('instance', 'one').x).toBe(10);
  winner.history.redo();
  expect(winner.get('instance', 'one').x).toBe(2);
});

test('undoing a step that someone else has overtaken says so, and leaves the step before it alone', () => {
  const { a, b, merge } = twoPeers();
  let told = 0;
  a.history.onOvertaken = () => told++;
  a.edit('Lower', (edit) => edit.set('instance', 'one', { y: 7 }));
  a.edit('Move', (edit) => edit.set('instance', 'one', { x: 1 }));
  merge();
  b.edit('Move', (edit) => edit.set('instance', 'one', { x: 2 }));
  merge();
  a.history.undo();
  expect(a.get('instance', 'one')).toMatchObject({ x: 2, y: 7 });
  expect([told, a.history.undoName.value]).toEqual([1, 'Lower']);
  a.history.undo();
  expect(a.get('instance', 'one')).toMatchObject({ x: 2, y: 0 });
  expect(told).toBe(1);
});
