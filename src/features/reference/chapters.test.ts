import { expect, test } from 'vitest';
import { Catalogue } from '../../../runtime/compiler/catalogue';
import { createNode } from '../../../runtime/project/schema';
import { registry } from '../../../tests/support/games';
import { referenceChapters } from './chapters';

const entries = referenceChapters(registry, new Catalogue(registry, [])).flatMap((chapter) => chapter.entries);
const entry = (id) => entries.find((each) => each.id === id);

test('everything that is offered is listed once, with no gap left in its sentence', () => {
  const offered = Object.values(registry.instructions).flatMap((table) =>
    [...table.values()].filter(({ hidden }) => !hidden),
  );
  const total = offered.length + registry.objects.size + registry.behaviours.size + registry.effects.size;
  expect([entries.length, new Set(entries.map(({ id }) => id)).size]).toEqual([total, total]);
  expect(entries.filter(({ usage }) => /[{}]/.test(usage))).toEqual([]);
});

test('an entry shows how it is written and what it takes', () => {
  expect(entry('action pathfinding.goTo').usage).toBe('Send ‹object› to ‹x›, ‹y›');
  expect(entry('expression pathfinding.pointX').usage).toBe('Object.Behaviour.pointX(index)');
  expect(entry('effect effects.outline').fields).toContainEqual({
    name: 'Thickness (thickness)',
    detail: 'a number; usually 2 px',
  });
});

test('the project’s own functions get a chapter', () => {
  const module = createNode('module', { name: 'Spells', functions: [{ name: 'Cast', kind: 'action' }] });
  const chapter = referenceChapters(registry, new Catalogue(registry, [module])).find(({ name }) => name === 'Spells');
  expect(chapter.entries).toMatchObject([{ kind: 'action', name: 'Cast' }]);
});
