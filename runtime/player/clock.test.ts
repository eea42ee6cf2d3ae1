import { expect, test } from 'vitest';
import { Clock } from './clock';

test.each([30, 60, 75, 144])(
  'ten seconds at %i Hz are 600 steps, so a jump is as high as at any other rate',
  (rate) => {
    const clock = new Clock();
    clock.advance(0);
    let steps = 0;
    for (let frame = 1; frame <= rate * 10; frame++) steps += clock.advance((frame * 1000) / rate);
    expect(Math.abs(steps - 600)).toBeLessThanOrEqual(1);
  },
);

test('a long stall is not made up for', () => {
  const clock = new Clock();
  clock.advance(0);
  expect(clock.advance(60_000)).toBe(4);
});
