import { expect, test } from 'vitest';
import { InputQueue } from './input-queue';

test('a tap within one step lasts that step, and holds up no reading of a device', () => {
  const queue = new InputQueue();
  const step = (...events) => {
    const received = [];
    for (const event of events) queue.push(event);
    queue.drain((event) => received.push(event));
    return received;
  };
  const [down, up, other] = [
    { type: 'keyDown', key: 'a' },
    { type: 'keyUp', key: 'a' },
    { type: 'keyDown', key: 'b' },
  ];
  const reading = (value) => ({ type: 'device', name: 'multiplayer', value });
  expect(step(down, up, other, reading(1))).toEqual([down, reading(1)]);
  expect(step(reading(2))).toEqual([up, other, reading(2)]);
});
