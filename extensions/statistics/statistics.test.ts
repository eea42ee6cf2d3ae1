import { expect, test } from 'vitest';
import { atStart, change, event, instruction, play, variables } from '../../tests/support/games';
import { quantile, truncated, upperTail } from './normal';

function samples(formula, count, seed = 1) {
  const run = play(
    { variables: variables({ Result: 0, Weights: [1, 0, 3] }), events: [event([], [change('Result', '=', formula)])] },
    {},
    { seed },
  );
  return Array.from({ length: count }, () => run.step().game.scene.variables.child('Result').number);
}
const mean = (numbers) => numbers.reduce((sum, each) => sum + each) / numbers.length;

// Abramowitz and Stegun, Handbook of Mathematical Functions, tables 26.1 (P) and 26.2 (-log10 Q).
test.each([
  [0, 0.5],
  [0.5, 0.691462461274013],
  [1, 0.841344746068543],
  [2, 0.977249868051821],
  [2.5, 0.993790334674224],
  [3, 0.99865010196837],
])('the probability below %f is %f', (z, below) => {
  expect(upperTail(-z)).toBeCloseTo(below, 13);
  expect(quantile(below)).toBeCloseTo(z, 11);
});

test.each([
  [5, 6.54265],
  [10, 23.11805],
  [20, 88.5601],
  [30, 197.30921],
])('the tail beyond %i is 10^-%f', (z, digits) => {
  expect(-Math.log10(upperTail(z))).toBeCloseTo(digits, 4);
  expect(quantile(upperTail(z))).toBeCloseTo(-z, 11);
});

test('the two ways of working out a tail agree where they meet', () => {
  expect(upperTail(2.5 + 1e-13) / upperTail(2.5)).toBeCloseTo(1, 11);
});

test('a normal number has its mean and deviation, and the seed decides it', () => {
  const numbers = samples('randomNormal(100, 15)', 20_000);
  expect(mean(numbers)).toBeCloseTo(100, 0);
  expect(Math.sqrt(mean(numbers.map((each) => (each - 100) ** 2)))).toBeCloseTo(15, 0);
  expect(samples('randomNormal(100, 15)', 3)).toEqual(numbers.slice(0, 3));
  expect(samples('randomNormal(100, 15)', 3, 2)).not.toEqual(numbers.slice(0, 3));
});

test.each(['randomNormalWithin(0, 1, 1)', 'randomNormalLikely(0, 1, 0.682689492)', 'randomNormalBetween(0, 1, 1, -1)'])(
  '%s does not pile up at its bounds',
  (formula) => {
    const sizes = samples(formula, 20_000).map(Math.abs);
    expect(Math.max(...sizes)).toBeLessThan(1);
    // (P(1) - P(0.9)) / (P(1) - 0.5)
    expect(mean(sizes.map((size) => Number(size > 0.9)))).toBeCloseTo(0.0744, 2);
  },
);

test('bounds far out in a tail still give a spread', () => {
  expect(truncated(0.5, 10, 11)).toBeCloseTo(10.068, 3);
});

test('dice and weights give each outcome its share', () => {
  const rolls = samples('diceRoll("2d6 - d1 + 3")', 5000);
  expect([Math.min(...rolls), Math.max(...rolls), Math.round(mean(rolls))]).toEqual([4, 14, 9]);
  expect(() => samples('diceRoll("two dice")', 1)).toThrow('is not a roll of dice');
  const picks = samples('weightedIndex(Weights)', 5000);
  expect(picks).not.toContain(1);
  expect(mean(picks) / 2).toBeCloseTo(0.75, 1);
});

test.each([
  ['high', 127, 1],
  ['low', 127, 0],
  ['high or low', 127, 0],
  ['high or low', 70, 1],
])('on the %s side, %i is rare: %i', (side, value, expected) => {
  const rare = instruction('statistics.isRare', { value, side: `"${side}"`, mean: 100, deviation: 15 });
  const run = play({
    variables: variables({ Rare: 0 }),
    events: [atStart([], [event([rare], [change('Rare', '=', 1)])])],
  });
  expect(run.step().variables.Rare).toBe(expected);
});
