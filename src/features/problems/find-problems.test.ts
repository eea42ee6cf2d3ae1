import { expect, test } from 'vitest';
import { compile } from '../../../runtime/compiler/compile';
import { ProjectIndex } from '../../../runtime/compiler/project-index';
import { finish } from '../../../runtime/project/work';
import { box, change, event, instruction, projectWith, registry, variables } from '../../../tests/support/games';
import { ProjectDocument } from '../../document/project-document';
import { ProblemFinder } from './find-problems';

test('it finds what compiling finds, and after an edit looks only at what changed', () => {
  const link = (id, sheet) => ({ id, type: 'link', parameters: { sheet } });
  const events = [
    {
      ...event([instruction('nothing.known')], [], [event([], [change('Local', '+', 'Missing')])]),
      variables: variables({ Local: 0 }),
    },
    { disabled: true, ...event([], [], [event([], [change('Missing', '+', 1)])]) },
    { type: 'unknown' },
    { type: 'repeat' },
    link('good', '{shared}'),
    link('bad', '{gone}'),
    ...Array.from({ length: 50 }, () => event([], [change('Score', '+', 1)])),
  ];
  const sheets = [
    {
      id: 'shared',
      name: 'Shared',
      events: [link('circle', '{main}'), event([], [{ id: 'adds', ...change('Score', '+', 1) }])],
    },
  ];
  const doc = ProjectDocument.from(
    projectWith({ variables: variables({ Score: 0 }), events, instances: [{ object: 'gone' }] }, { sheets }),
  );
  const index = new ProjectIndex(doc.outline(), registry);
  const finder = new ProblemFinder(doc);
  const check = (count) => {
    const work = finder.find(index);
    let pauses = 0;
    let state = work.next();
    for (; !state.done; state = work.next()) pauses++;
    expect(new Set(state.value)).toEqual(new Set(compile(doc.project(), registry).problems));
    expect(state.value).toHaveLength(count);
    return pauses;
  };
  expect(check(7)).toBeGreaterThan(50);
  doc.edit('', (edit) => edit.setEntry('adds', 'parameters', 'value', '1 +'));
  expect(check(8)).toBeLessThan(8);
});

test('it warns of a name that a merge has left on two things', () => {
  const doc = ProjectDocument.from(
    projectWith({ objects: [box('Hero'), box('Rock')], variables: variables({ Hero: 0 }) }),
  );
  const find = () => finish(new ProblemFinder(doc).find(new ProjectIndex(doc.outline(), registry)));
  expect(find()).toEqual([]);
  doc.edit('', (edit) => edit.set('object', 'rock', { name: 'Hero' }));
  expect(find()).toMatchObject([{ node: 'rock', severity: 'error', message: { values: { name: 'Hero' } } }]);
});
