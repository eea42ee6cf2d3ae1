import { expect, test } from 'vitest';
import { compile, compiling } from '../../runtime/compiler/compile';
import { change, event, projectWith, registry, variables } from '../../tests/support/games';
import { inSlices } from './slices';

const children = Array.from({ length: 20 }, (_, at) => event([], [change('Score', '+', at)]));
const project = projectWith({ variables: variables({ Score: 0 }), events: [event([], [], children)] });

test('other work gets its turn between the sub-events of a project that is compiled in slices', async () => {
  let turns = 0;
  const timer = setInterval(() => turns++);
  const compiled = await inSlices(compiling(project, registry), new AbortController().signal, 0);
  clearInterval(timer);
  expect(compiled).toEqual(compile(project, registry));
  expect(turns).toBeGreaterThan(0);
  expect([...compiling(project, registry)].length).toBeGreaterThan(children.length);
});

test('work that is called off goes no further', async () => {
  const done = [];
  function* work() {
    for (const step of [1, 2]) yield void done.push(step);
  }
  const controller = new AbortController();
  const result = inSlices(work(), controller.signal, 0);
  controller.abort();
  await expect(result).rejects.toThrow(/abort/i);
  expect(done).toEqual([1]);
});
