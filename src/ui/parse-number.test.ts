import { expect, test } from 'vitest';
import { negated } from './parse-number';

test.each([
  ['5', '-5'],
  ['-5', '5'],
  ['0', '-'],
  ['-', ''],
  ['2*3', '-2*3'],
  ['2+3', '-(2+3)'],
  ['-(2+3)', '2+3'],
  ['-2+3', '-(-2+3)'],
  ['-(1)+(2)', '-(-(1)+(2))'],
])('changing the sign of %s gives %s', (text, result) => expect(negated(text)).toBe(result));
