import { expect, test } from 'vitest';
import { registry } from '../tests/support/games';

test('no two built-in functions that stand alone in a formula share a name', () => {
  const names = [...registry.instructions.expression.values()]
    .filter(({ owner }) => owner.kind === 'scene')
    .map(({ key }) => key);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});
