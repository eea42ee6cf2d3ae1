import {
  angleDifference,
  clamp,
  DEGREES,
  defineExtension,
  type InstructionDefinition,
  lerp,
  modulo,
  onScene,
  parameter,
  RADIANS,
} from '../../runtime/extension';

/** A function of numbers alone, with its parameters' names separated by spaces. */
function formula(
  key: string,
  names: string,
  description: string,
  compute: (a: number, b: number, c: number, d: number) => number,
): InstructionDefinition[] {
  const parameters = names.split(' ').flatMap((name) => (name ? parameter.number(name) : []));
  return onScene.numberExpression(key, { description, parameters, run: (_, a, b, c, d) => compute(a, b, c, d) });
}

function rounding(key: string, description: string, round: (value: number) => number): InstructionDefinition[] {
  return onScene.numberExpression(key, {
    description,
    parameters: [parameter.number('value'), parameter.number('decimals', { default: 0 })],
    run: (_, value, decimals) => {
      if (decimals === 0) return round(value);
      const factor = 10 ** Math.trunc(decimals);
      return round(value * factor) / factor;
    },
  });
}

const random = onScene.under('Random');
const range = [parameter.number('min'), parameter.number('max')] as const;

export default defineExtension({
  id: 'maths',
  name: 'Maths',
  description: 'Arithmetic, angles and random numbers.',
  icon: 'calculator',
  instructions: [
    formula('abs', 'value', 'The number without its sign.', Math.abs),
    formula('sign', 'value', '-1, 0 or 1.', Math.sign),
    formula('min', 'a b', 'The smaller of two numbers.', (a, b) => Math.min(a, b)),
    formula('max', 'a b', 'The larger of two numbers.', (a, b) => Math.max(a, b)),
    formula('clamp', 'value min max', 'The value, kept between two limits.', clamp),
    formula('mod', 'value divisor', 'What is left after dividing.', modulo),
    formula('lerp', 'from to amount', 'Part of the way between two numbers; 0.5 is halfway.', lerp),
    formula('normalise', 'value min max', 'How far a value is between two limits, from 0 to 1.', (value, min, max) =>
      min === max ? max : (value - min) / (max - min),
    ),
    rounding('round', 'The nearest whole number, or the nearest with some decimals.', Math.round),
    rounding('floor', 'The number rounded down.', Math.floor),
    rounding('ceil', 'The number rounded up.', Math.ceil),
    formula('trunc', 'value', 'The number without its decimals.', Math.trunc),
    formula('pow', 'base exponent', 'A number raised to a power.', Math.pow),
    formula('sqrt', 'value', 'The square root.', Math.sqrt),
    formula('cbrt', 'value', 'The cube root.', Math.cbrt),
    formula('exp', 'value', 'e raised to a power.', Math.exp),
    formula('log', 'value', 'The natural logarithm.', Math.log),
    formula('log2', 'value', 'The logarithm in base 2.', Math.log2),
    formula('log10', 'value', 'The logarithm in base 10.', Math.log10),
    formula('pi', '', 'The number π.', () => Math.PI),
    ...(['sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh'] as const).map((key) =>
      formula(key, 'radians', `The ${key} of an angle in radians.`, Math[key]),
    ),
    ...(['asin', 'acos', 'atan', 'asinh', 'acosh', 'atanh'] as const).map((key) =>
      formula(key, 'value', `The ${key} of a number, in radians.`, Math[key]),
    ),
    formula('atan2', 'y x', 'The direction of a point, in radians.', Math.atan2),
    formula('toRadians', 'degrees', 'An angle in radians.', (degrees) => degrees * RADIANS),
    formula('toDegrees', 'radians', 'An angle in degrees.', (radians) => radians * DEGREES),
    formula('angleDifference', 'to from', 'The shortest turn between two angles, in degrees.', angleDifference),
    formula(
      'lerpAngle',
      'from to amount',
      'Part of the short way between two angles.',
      (from, to, amount) => from + angleDifference(to, from) * amount,
    ),
    formula(
      'angleBetween',
      'x1 y1 x2 y2',
      'The direction from one point to another, in degrees.',
      (x1, y1, x2, y2) => Math.atan2(y2 - y1, x2 - x1) * DEGREES,
    ),
    formula('distanceBetween', 'x1 y1 x2 y2', 'The distance between two points.', (x1, y1, x2, y2) =>
      Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2),
    ),
    formula(
      'xFromAngle',
      'angle distance',
      'How far right a move at an angle goes.',
      (angle, distance) => distance * Math.cos(angle * RADIANS),
    ),
    formula(
      'yFromAngle',
      'angle distance',
      'How far down a move at an angle goes.',
      (angle, distance) => distance * Math.sin(angle * RADIANS),
    ),
    random.numberExpression('random', {
      description: 'A whole number from min to max, both included.',
      parameters: range,
      run: ({ game }, min, max) => min + game.random.upTo(max - min),
    }),
    random.numberExpression('randomDecimal', {
      description: 'Any number from min up to max.',
      parameters: range,
      run: ({ game }, min, max) => min + game.random.next() * Math.max(0, max - min),
    }),
    random.numberExpression('randomStep', {
      description: 'A number from min to max that is a whole number of steps above min.',
      parameters: [...range, parameter.number('step')],
      run: ({ game }, min, max, step) =>
        step > 0 ? min + game.random.upTo(Math.floor((max - min) / step)) * step : min + game.random.upTo(max - min),
    }),
    random.condition('chance', {
      name: 'By chance',
      sentence: 'With a chance of {percent} in 100',
      keywords: 'random probability',
      parameters: [parameter.number('percent', { default: 50 })],
      run: ({ game }, percent) => game.random.next() * 100 < percent,
    }),
  ],
});
