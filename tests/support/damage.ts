import fc from 'fast-check';
import { expect } from 'vitest';
import { UserError } from '../../runtime/project/message';

const SEED = 20_261;
const ODD_VALUES = [null, true, '', 'x', '__proto__', -1, 0, 0.5, 1e9, 1e308, [], {}, [null], [[]], { length: 1e9 }];
const ODD_WORDS = [
  '',
  '-1',
  '0',
  '1e9',
  '99999999999',
  'NaN',
  '"',
  '<',
  '>>',
  '<<',
  '{',
  '[',
  '\\',
  '\n',
  '__proto__',
  'constructor',
];
const places = fc.nat({ max: 1_000_000 });

/** A file with some bytes changed, removed or repeated, or cut off. */
export function damagedBytes(bytes) {
  const change = fc.tuple(
    places,
    fc.constantFrom('set', 'set', 'set', 'remove', 'repeat', 'cut'),
    fc.constantFrom(0, 1, 2, 16, 127, 128, 255),
  );
  return fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) =>
    changes.reduce((file, [place, how, byte]) => {
      const at = place % (file.length || 1);
      const rest = {
        set: [Buffer.of(byte), file.subarray(at + 1)],
        remove: [file.subarray(at + byte)],
        repeat: [file.subarray(Math.max(0, at - byte))],
        cut: [],
      }[how];
      return Buffer.concat([file.subarray(0, at), ...rest]);
    }, Buffer.from(bytes)),
  );
}

/** A text with some words or signs replaced, by odd ones or by others of its own. */
export function damagedText(text) {
  const words = text.match(/\w+|<<|>>|[^\w]/g);
  return fc
    .array(fc.tuple(places, fc.constantFrom(...ODD_WORDS, ...new Set(words))), { minLength: 1, maxLength: 4 })
    .map((changes) => changes.reduce((all, [place, word]) => all.with(place % all.length, word), words).join(''));
}

/** JSON with some values replaced by odd ones, or left out. */
export function damagedJson(json) {
  let count = 0;
  JSON.stringify(json, (_, value) => [count++, value][1]);
  return fc
    .array(fc.tuple(places, fc.constantFrom(undefined, ...ODD_VALUES)), { minLength: 1, maxLength: 2 })
    .map((changes) => {
      let at = 0;
      const odd = new Map(changes.map(([place, value]) => [1 + (place % (count - 1)), value]));
      return JSON.stringify(json, (_, value) => (odd.has(at++) ? odd.get(at - 1) : value));
    });
}

/** Whatever the input, reading it gives a result or a message for the user. A hang runs into the test's time limit. */
export async function survives(inputs, read, numRuns = 400) {
  let results = 0;
  const attempt = async (input) => {
    try {
      await read(input);
      results++;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  };
  await fc.assert(fc.asyncProperty(inputs, attempt), {
    seed: SEED,
    numRuns: numRuns * Number(process.env.MORE_RUNS ?? 1),
    endOnFailure: true,
  });
  expect(results, 'inputs that got as far as a result').toBeGreaterThan(0);
}
