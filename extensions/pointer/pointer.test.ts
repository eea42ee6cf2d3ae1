import { expect, test } from 'vitest';
import { change, event, instruction, play, variables } from '../../tests/support/games';

test('a touch has ended for one step, and one that never began has not', () => {
  const counting = (touch, name) => event([instruction('pointer.touchEnded', { touch })], [change(name, '+', 1)]);
  const run = play({ variables: variables({ Real: 0, None: 0 }), events: [counting(1, 'Real'), counting(0, 'None')] });
  run.step().send({ type: 'buttonDown', button: 'left' }).step(2).send({ type: 'buttonUp', button: 'left' }).step(3);
  expect(run.variables).toEqual({ Real: 1, None: 0 });
});
