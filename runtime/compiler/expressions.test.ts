import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { atStart, box, instruction, play, projectWith, registry, variables } from '../../tests/support/games';
import { parameter } from '../extension/parameters';
import { inEnglish } from '../project/message';
import { checkParameters } from './check-instruction';
import { ProjectIndex } from './project-index';
import { bindParameters, showExpression } from './references';

const scene = {
  objects: [
    box('Hero', {
      variables: variables({ Lives: 3, x: 99 }),
      behaviours: [{ name: 'Runner', type: 'platformer.character' }],
    }),
  ],
  instances: [{ object: 'hero', x: 10 }],
  variables: variables({
    Score: 7,
    Name: 'Ada',
    Done: true,
    Bag: { gems: [4, 5], 'odd key': 'k' },
    'Mon été': 2,
    Result: [],
  }),
};
const globals = { variables: variables({ Score: 100 }) };
const scope = new ProjectIndex(projectWith(scene, globals), registry).scopeOf('main');

function evaluate(value) {
  return play(
    { ...scene, events: [atStart([instruction('variables.append', { variable: 'Result', value })])] },
    globals,
  ).step().variables.Result[0];
}

function mistake(source, declared = parameter.number('value')) {
  const { error } = checkParameters([declared], { value: source }, scope).results.get('value');
  return error && `${source.slice(error.span.start, error.span.end)}|${inEnglish(error.message)}`;
}

test.each([
  ['1 + 2 * 3 - 4 / 8', 6.5],
  ['-(1 + 2) - -3 - 1', -1],
  ['"Score: " + Score + "!"', 'Score: 7!'],
  ['"Sum " + (Score + 1)', 'Sum 8'],
  ['“curly” + " \\"x\\"\\n"', 'curly "x"\n'],
  ['global.Score + scene.Score', 107],
  ['Bag.gems[1] + childCount(Bag.gems)', 7],
  ['Bag["odd key"] + Name', 'kAda'],
  ['`Mon été` * 2', 4],
  ['Hero.Lives + Hero.width', 35],
  ['Hero.x + Hero.x()', 109],
  ['Hero.Runner.maxSpeed - Hero.maxSpeed', 0],
  ['Score > 5 and not Done or Name = "Ada"', true],
  ['mod(-7, 3) + round(2.346, 2)', 4.35],
  ['upperCase(slice(Name, 1, 2)) + length(Name)', 'DA3'],
  ['toJson(Bag.gems)', '[4,5]'],
])('%s gives %j', (source, expected) => {
  expect(evaluate(source)).toEqual(expected);
});

test.each([
  ['Scroe + 1', 'Scroe|There is no variable or object called “Scroe” here. Did you mean “Score”?'],
  ['1 + Hero.lives', 'lives|Hero has nothing called “lives”. Did you mean “Lives”?'],
  ['flor(2)', 'flor|There is no function called “flor”. Did you mean “floor”?'],
  ['2 * "a"', '"a"|A number is needed here, but this is text. Use number(…) to read a number from text.'],
  ['max(1, 2, 3)', '3|“max” takes no more than 2 values.'],
  ['max(1)', 'max(1)|A value is missing here. Write it as max(a, b).'],
  ['(1 + 2', '|A closing “)” is missing here.'],
  ['1 + "abc', '"abc|This text has no closing quotation mark.'],
  ['1 2', '2|Something such as + is missing before this.'],
  ['Hero', 'Hero|Add a dot and say what you want from this, such as “.x”.'],
  ['{gone-123} + 1', '{gone-123}|“gone” was deleted. Choose something else, or undo.'],
])('%s is refused at its place', (source, expected) => {
  expect(mistake(source)).toBe(expected);
});

describe('references', () => {
  const bind = (value) => bindParameters([parameter.any('value')], { value }, scope).value;

  test.each([
    'Hero.Lives + Score',
    'global.Score',
    '"Score {a}" + `Mon été`',
    'Hero.Runner.maxSpeed',
    'Bag.gems[Score]',
  ])('%s is stored by id and shown as typed', (typed) => {
    expect(bind(typed)).toMatch(/\{[\w-]+\}(?!")/);
    expect(showExpression(bind(typed), scope)).toBe(typed);
  });
});

test('any text gives a result or a placed error', () => {
  const pieces = fc.constantFrom(
    ...'Hero Score Bag Runner max x ( ) [ ] . , + - * " ` \\ { } 1 .5 = < not and scene global __proto__ constructor é'.split(
      ' ',
    ),
    ' ',
  );
  const sources = fc.oneof(
    fc.array(pieces, { maxLength: 12 }).map((parts) => parts.join('')),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(sources, (source) => {
      const { argument, error } = checkParameters([parameter.any('value')], { value: source }, scope).results.get(
        'value',
      );
      expect(Boolean(argument)).toBe(!error);
      if (argument) expect(() => evaluate(source)).not.toThrow();
      else expect(error.span.end).toBeLessThanOrEqual(source.length);
    }),
    { seed: 3, numRuns: 3000 },
  );
  expect(mistake(`${'('.repeat(5000)}1`)).toContain('too long');
  expect(mistake(`1${'+1'.repeat(50_000)}`)).toContain('too long');
});

test('text stays text in generated code', () => {
  const nasty = '</script><!-- \u2028 `; throw 1; //';
  const run = play({
    variables: variables({ [nasty]: nasty, Out: '' }),
    events: [atStart([instruction('variables.text', { variable: 'Out', value: `scene[${JSON.stringify(nasty)}]` })])],
  });
  expect(run.step().variables.Out).toBe(nasty);
});
