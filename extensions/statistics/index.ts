import {
  clamp,
  defineExtension,
  onScene,
  parameter,
  type Scene,
  UserError,
  type Variable,
} from '../../runtime/extension';
import { quantile, truncated, upperTail } from './normal';

const MAX_DICE = 10_000;

/** Between 0 and 1, and never either. */
const share = ({ game }: Scene): number => game.random.next() + 2 ** -33;

function zScore(value: number, mean: number, deviation: number): number {
  return value === mean ? 0 : (value - mean) / Math.abs(deviation);
}

function within(scene: Scene, mean: number, deviation: number, reach: number): number {
  return mean + deviation * truncated(share(scene), -Math.abs(reach), Math.abs(reach));
}

const twoTailed = (...given: [number, number, number]): number => 2 * upperTail(Math.abs(zScore(...given)));

function rollDice({ game }: Scene, count: number, sides: number): number {
  let total = 0;
  for (let left = sides >= 1 ? Math.min(count, MAX_DICE) : 0; left >= 1; left--)
    total += 1 + game.random.upTo(Math.floor(sides) - 1);
  return total;
}

/** Rolls dice as a rule book writes them, such as `2d6 + d4 - 1`. */
function roll(scene: Scene, notation: string): number {
  const terms = notation.replace(/\s/g, '').split(/(?=[+-])/);
  return terms.reduce((total, term) => {
    const [, sign, count, sides] = /^([+-]?)(?=.)(\d*)(?:d(\d+))?$/i.exec(term) ?? [];
    if (count === undefined)
      throw new UserError('“{{notation}}” is not a roll of dice, such as 2d6 + 1.', { notation });
    return (
      total + (sign === '-' ? -1 : 1) * (sides ? rollDice(scene, Number(count || 1), Number(sides)) : Number(count))
    );
  }, 0);
}

function weightedKey(scene: Scene, weights: Variable): string | undefined {
  const entries = weights.entries().filter(([, { number }]) => number > 0);
  let left = share(scene) * entries.reduce((sum, [, { number }]) => sum + number, 0);
  for (const [key, { number }] of entries) {
    left -= number;
    if (left < 0) return key;
  }
  return entries.at(-1)?.[0];
}

const value = parameter.number('value');
const probability = parameter.number('probability', { label: 'Probability, from 0 to 1', default: 0.05 });
const curve = [
  parameter.number('mean', { default: 0 }),
  parameter.number('deviation', { label: 'Standard deviation', default: 1 }),
] as const;
const keywords = 'gaussian bell curve normal distribution';

export default defineExtension({
  id: 'statistics',
  name: 'Statistics',
  description: 'Bell curves, rarity, weighted choices and dice.',
  icon: 'dices',
  instructions: [
    onScene.numberExpression('randomNormal', {
      description: 'A random number on a bell curve.',
      keywords,
      parameters: curve,
      run: (scene, mean, deviation) => mean + deviation * quantile(share(scene)),
    }),
    onScene.numberExpression('randomNormalWithin', {
      description: 'A random number on a bell curve, at most some deviations from the mean.',
      keywords,
      parameters: [...curve, parameter.number('deviations', { default: 3 })],
      run: within,
    }),
    onScene.numberExpression('randomNormalLikely', {
      description: 'A random number from the middle of a bell curve: 0.95 leaves out the rarest 5 %.',
      keywords,
      parameters: [...curve, { ...probability, default: '0.95' }],
      run: (scene, mean, deviation, kept) =>
        within(scene, mean, deviation, Math.min(40, -quantile((1 - clamp(kept, 0, 1)) / 2))),
    }),
    onScene.numberExpression('randomNormalBetween', {
      description: 'A random number on a bell curve, between two values.',
      keywords,
      parameters: [...curve, parameter.number('lowest'), parameter.number('highest')],
      run(scene, mean, deviation, ...ends) {
        const [low, high] = [Math.min(...ends), Math.max(...ends)];
        const z = deviation ? truncated(share(scene), zScore(low, mean, deviation), zScore(high, mean, deviation)) : 0;
        return clamp(mean + Math.abs(deviation) * z, low, high);
      },
    }),
    onScene.numberExpression('zScore', {
      name: 'Z-score',
      description: 'How many deviations a value is above the mean.',
      parameters: [value, ...curve],
      run: (_, ...given) => zScore(...given),
    }),
    onScene.numberExpression('fromZScore', {
      name: 'Value of a z-score',
      parameters: [parameter.number('zScore'), ...curve],
      run: (_, z, mean, deviation) => mean + z * Math.abs(deviation),
    }),
    onScene.numberExpression('probabilityAbove', {
      keywords,
      parameters: [value, ...curve],
      run: (_, ...given) => upperTail(zScore(...given)),
    }),
    onScene.numberExpression('probabilityBelow', {
      keywords,
      parameters: [value, ...curve],
      run: (_, ...given) => upperTail(-zScore(...given)),
    }),
    onScene.numberExpression('probabilityBeyond', {
      description: 'The probability of being at least this far from the mean, on either side.',
      keywords: 'two-tailed',
      parameters: [value, ...curve],
      run: (_, ...given) => twoTailed(...given),
    }),
    onScene.numberExpression('valueAtProbability', {
      description: 'The value that has this probability below it.',
      keywords: 'quantile percentile inverse',
      parameters: [probability, ...curve],
      run: (_, below, mean, deviation) => mean + (deviation && Math.abs(deviation) * quantile(below)),
    }),
    onScene.condition('isRare', {
      name: 'A value is rare',
      sentence: '{value} is rarer than {probability} on the {side} side',
      keywords: `${keywords} one-tailed two-tailed`,
      parameters: [value, probability, parameter.choice('side', ['high or low', 'high', 'low']), ...curve],
      run(_, given, limit, side, mean, deviation) {
        const z = zScore(given, mean, deviation);
        return (
          (side === 'high' ? upperTail(z) : side === 'low' ? upperTail(-z) : twoTailed(given, mean, deviation)) < limit
        );
      },
    }),
    onScene.textExpression('weightedChoice', {
      description: 'The name of a child of a structure, chosen with its number as its weight.',
      keywords: 'loot table random',
      parameters: [parameter.variable('weights')],
      run: (scene, weights) => weightedKey(scene, weights) ?? '',
    }),
    onScene.numberExpression('weightedIndex', {
      description: 'A position in an array, chosen with its number as its weight; -1 if none has any.',
      parameters: [parameter.variable('weights')],
      run: (scene, weights) => Number(weightedKey(scene, weights) ?? -1),
    }),
    onScene.numberExpression('dice', {
      description: 'The sum of some dice.',
      parameters: [parameter.number('count', { default: 1 }), parameter.number('sides', { default: 6 })],
      run: rollDice,
    }),
    onScene.numberExpression('diceRoll', {
      description: 'Rolls dice written as in "2d6 + 1".',
      parameters: [parameter.text('dice')],
      run: roll,
    }),
  ],
});
