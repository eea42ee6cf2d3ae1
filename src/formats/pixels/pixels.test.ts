import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Polygon } from '../../../runtime/world/polygon';
import { findSprites } from './find-sprites';
import { guessGrid } from './guess-grid';
import { backgroundColour, blankPixels, keyOut, wordsOf } from './pixels';
import { decodePng } from './png';
import { traceMask } from './trace-mask';

function picture(width, height, boxes, background = 0) {
  const pixels = blankPixels(width, height);
  const words = wordsOf(pixels).fill(background);
  for (const [x, y, across, down] of boxes)
    for (let row = y; row < y + down; row++) words.fill(0xff102030, row * width + x, row * width + x + across);
  return pixels;
}
const tiles = (margin, step, side) =>
  Array.from({ length: 12 }, (_, at) => [margin + (at % 4) * step, margin + (at >> 2) * step, side, side]);
const both = (cell, margin, spacing) => ({ x: { cell, margin, spacing }, y: { cell, margin, spacing } });

test('guesses cell, margin and spacing, on transparency or on a colour', () => {
  expect(guessGrid(picture(76, 58, tiles(3, 18, 16)))).toEqual(both(16, 3, 2));
  expect(guessGrid(picture(76, 58, tiles(3, 18, 16), 0xffff00ff))).toEqual(both(16, 3, 2));
});

test('drawings with room around them get whole cells', () => {
  expect(guessGrid(picture(128, 96, tiles(6, 32, 20)))).toEqual(both(32, 0, 0));
});

test.each([
  ['hero', 96, 112],
  ['coin', 64, 64],
  ['hills', 960, 400],
  ['ground', 64, 128],
  ['spikes', 128, 56],
])('the starter picture %s has cells of %d × %d', (name, width, height) => {
  const { x, y } = guessGrid(decodePng(readFileSync(`public/starters/platformer/assets/${name}.png`), name));
  expect([x.cell, y.cell]).toEqual([width, height]);
});

test('finds irregular sprites in reading order once the background is keyed out', () => {
  const sheet = picture(
    60,
    40,
    [
      [30, 2, 9, 12],
      [3, 4, 7, 5],
      [3, 10, 7, 3],
      [12, 25, 20, 6],
    ],
    0xffff00ff,
  );
  const found = findSprites(keyOut(sheet, backgroundColour(sheet)), 2);
  expect(found.map(Object.values)).toEqual([
    [3, 4, 7, 9],
    [30, 2, 9, 12],
    [12, 25, 20, 6],
  ]);
});

test('a close outline follows a dent that a rounded one covers', () => {
  const letter = picture(20, 20, [
    [2, 2, 4, 16],
    [2, 14, 16, 4],
  ]);
  const covers = (style, x, y) => traceMask(letter, style).some((points) => new Polygon(points).contains(x, y));
  expect(traceMask(letter, 'box')).toEqual([[2, 2, 18, 2, 18, 18, 2, 18]]);
  expect([covers('rounded', 9, 10), covers('close', 9, 10), covers('close', 4, 4), covers('close', 16, 16)]).toEqual([
    true,
    false,
    true,
    true,
  ]);
});
