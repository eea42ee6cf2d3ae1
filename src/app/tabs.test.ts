import { expect, test } from 'vitest';
import { projectWith } from '../../tests/support/games';
import { ProjectDocument } from '../document/project-document';
import { Tabs } from './tabs';

test('when the node of the current tab goes away, the tab before it shows', () => {
  const doc = ProjectDocument.from(projectWith({}));
  const tabs = new Tabs(doc);
  tabs.open({ editor: 'events', id: 'main' });
  const sheet = doc.edit('', (edit) => edit.add('sheet', { parent: doc.id, list: 'sheets' }, { name: 'Shared' }));
  tabs.open({ editor: 'events', id: sheet });
  doc.history.undo();
  expect(tabs.current.value).toEqual({ editor: 'events', id: 'main' });
});
