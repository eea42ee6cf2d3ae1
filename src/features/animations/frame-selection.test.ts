import { expect, test } from 'vitest';
import { duplicated, moved, possibleMove, reversed, span, without } from './frame-selection';

const frames = [...'abcde'];

test.each([
  [[1, 2], 1, 'adbce'],
  [[1, 2], -5, 'bcade'],
  [[0, 2], 9, 'bdaec'],
  [[0, 4], 1, 'abcde'],
])('frames %j moved by %i give %s', (chosen, by, result) => {
  expect(moved(frames, chosen, possibleMove(chosen, by, frames.length)).join('')).toBe(result);
});

test('several frames are duplicated, deleted and reversed', () => {
  expect(duplicated(frames, [0, 2]).join('')).toBe('abcacde');
  expect(without(frames, span(3, 1)).join('')).toBe('ae');
  expect(reversed(frames, [0, 1, 3]).join('')).toBe('dbcae');
});
