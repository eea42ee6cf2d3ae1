import { expect, test } from 'vitest';
import { Clock } from './clock';
import { InputQueue } from './input-queue';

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

test('a tap between two steps is held for one step', () => {
  const queue = new InputQueue();
  const drained = () => {
    const events = [];
    queue.drain(({ type }) => events.push(type));
    return events;
  };
  queue.push({ type: 'keyDown', key: 'Space' });
  queue.push({ type: 'keyUp', key: 'Space' });
  expect([drained(), drained(), drained()]).toEqual([['keyDown'], ['keyUp'], []]);
});
