import { expect, test } from 'vitest';
import { box, event, instruction, projectWith, registry, start } from '../../../tests/support/games';
import { ProjectDocument } from '../project-document';
import { combineInstances } from './custom-objects';
import { addExtensionFile, extensionProject } from './extension-files';
import { rename } from './nodes';
import { commandOf } from './plugin-edits';

const documentWith = (scene, rest = {}) => ProjectDocument.from(projectWith(scene, rest));
const COINS = {
  objects: [box('Coin')],
  instances: [
    { id: 'a', object: 'coin', x: 100, y: 50 },
    { id: 'b', object: 'coin', x: 200, y: 90 },
  ],
};

test('a rename reaches script events', () => {
  const doc = documentWith({
    ...COINS,
    events: [{ id: 'e', type: 'script', source: `picked('Coin'); pick("Coin", f); log('Coin')` }],
  });
  doc.edit('Rename', (edit) => rename(doc, edit, registry, 'coin', "Bob's"));
  expect(doc.get('event', 'e').source).toBe(`picked('Bob\\'s'); pick("Bob's", f); log('Coin')`);
});

test('instances become a custom object that covers the same ground', () => {
  const doc = documentWith(COINS);
  doc.edit('Make', (edit) => combineInstances(doc, edit, 'main', ['a', 'b'], { type: 'Pair', module: 'Mine' }));
  const run = start(doc.project());
  expect(run.all('Coin')).toEqual([]);
  expect(run.one('Pair')).toMatchObject({ x: 100, y: 50, width: 132, height: 72 });
});

test('an extension file brings what it uses, and a newer one takes its place', () => {
  const picture = (id) => ({ id, name: `${id}.png`, kind: 'image', hash: 'a'.repeat(64) });
  const modules = [
    { id: 'used', name: 'Used', functions: [{ id: 'help', name: 'help' }] },
    { id: 'unused', name: 'Unused', functions: [{ id: 'idle', name: 'idle' }] },
    {
      id: 'mine',
      name: 'Mine',
      functions: [{ id: 'go', name: 'go', events: [event([], [instruction('help')])] }],
      objectTypes: [
        {
          name: 'Thing',
          objects: [
            { name: 'Part', type: 'sprite.sprite', animations: [{ frames: [{ image: 'hero', duration: 1 }] }] },
          ],
        },
      ],
    },
  ];
  const source = projectWith({}, { modules, assets: [picture('hero'), picture('other')] });
  const file = extensionProject(source, registry, source.modules[2]);
  const doc = documentWith({ events: [event([], [instruction('go')])] });
  for (let times = 0; times < 2; times++) doc.edit('Add', (edit) => addExtensionFile(doc, edit, file));
  const { modules: added, assets } = doc.project();
  expect([...added, ...assets].map(({ name }) => name)).toEqual(['Mine', 'Used', 'hero.png']);
  expect(added[0].objectTypes[0].objects[0].animations[0].frames[0].image).toBe(assets[0].id);
  start(doc.project()).step();

  const clashing = documentWith({ objects: [box('Go')] });
  clashing.edit('Add', (edit) => addExtensionFile(clashing, edit, file));
  expect(clashing.kindOf('go')).toBe('object');
  expect(clashing.project().modules[0].functions[0].events[0].actions[0].type).toBe(
    clashing.project().modules[1].functions[0].id,
  );
});

test.each([
  [{ op: 'set', id: 'a', fields: { x: 'left' } }, 'The “x” of a node of the kind “instance” cannot be "left".'],
  [{ op: 'set', id: 'nobody', fields: {} }, 'There is no node with the id “nobody”.'],
  [{ op: 'set', id: 'main', fields: { objects: [] } }, '“objects” cannot be set.'],
  [{ op: 'set', id: 'b', fields: { x: 1 } }, 'There is no node with the id “b”.'],
  [{ op: 'add', parent: 'main', list: 'things', node: {} }, 'has no list “things”'],
  [{ op: 'add', parent: 'main', list: 'objects', node: { variables: [{ id: 'a' }] } }, 'The id “a” is taken.'],
  [{ op: 'remove', id: 'main' }, 'This scene cannot be removed.'],
  [{ op: 'move', id: 'a', parent: 'main', list: 'objects' }, 'The list “objects” holds no instance.'],
])('a plugin’s command with %j is refused before any of it is made', (operation, cause) => {
  const doc = documentWith(COINS);
  expect(() => doc.edit('Try', commandOf(doc, [{ op: 'remove', id: 'b' }, operation]))).toThrow(cause);
  expect(doc.kindOf('b')).toBe('instance');
});
