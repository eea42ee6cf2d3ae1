import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { createNode } from '../../runtime/project/schema';
import { ProjectDocument } from './project-document';

function twoPeople(source) {
  const ann = ProjectDocument.from(createNode('project', { scripts: [{ id: 'story', language: 'yarn', source }] }));
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(ann.ydoc));
  const ben = new ProjectDocument(copy);
  const merge = () => {
    Y.applyUpdate(ben.ydoc, Y.encodeStateAsUpdate(ann.ydoc));
    Y.applyUpdate(ann.ydoc, Y.encodeStateAsUpdate(ben.ydoc));
    return [ann, ben].map((doc) => doc.get('script', 'story').source);
  };
  return { ann, ben, merge };
}

test('two people typing in one line both keep their words, and each undoes only their own', () => {
  const { ann, ben, merge } = twoPeople('Hello world');
  ann.edit('Type', (edit) => edit.splice('story', 0, 5, 'Goodbye'));
  ben.edit('Type', (edit) => edit.set('script', 'story', { source: 'Hello world!' }));
  expect(merge()).toEqual(['Goodbye world!', 'Goodbye world!']);
  ann.history.undo();
  expect(merge()).toEqual(['Hello world!', 'Hello world!']);
});

test('setting a text does not cut an emoji in two', () => {
  const { ann, merge } = twoPeople('a😀b');
  ann.edit('Type', (edit) => edit.set('script', 'story', { source: 'a😁b' }));
  expect(merge()).toEqual(['a😁b', 'a😁b']);
});

test('a deleted script comes back with its text', () => {
  const { ann, merge } = twoPeople('Hello');
  ann.edit('Delete', (edit) => edit.remove('story'));
  ann.history.undo();
  expect(merge()).toEqual(['Hello', 'Hello']);
});
