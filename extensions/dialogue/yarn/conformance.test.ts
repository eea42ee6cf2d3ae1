import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../src/formats/text';
import { corpusPath } from '../../../tests/support/corpus';
import { showLine } from './markup';
import { asYarnText } from './nodes';
import { freshProgress, Runner } from './runner';
import { readStory } from './story';

const folder = corpusPath('yarn');
const read = (...path) => decodeText(readFileSync(join(folder, ...path)));
const storyIn = (...path) => readStory([{ id: '', source: asYarnText(read(...path)) }]);
const show = (line) => showLine(line, { language: 'en', translate: (text) => text }).text;
const files = folder ? Object.entries(JSON.parse(read('expected.json'))) : [];
const plans = files.filter(([, { testplan }]) => testplan);
const invalid = files.filter(([, { compiles }]) => compiles === false);

function runnerFor(story, asserted = []) {
  const functions = {
    assert: (truth) => asserted.push(truth) > 0,
    add_three_operands: (a, b, c) => a + b + c,
    dummy_bool: () => true,
    dummy_number: () => 1,
    dummy_string: () => 'string',
    testfunc: (...given) => given.length === 2,
  };
  const progress = freshProgress();
  return {
    progress,
    runner: new Runner(story, progress, { random: () => 0, call: (name, given) => functions[name]?.(...given) }),
  };
}

describe.skipIf(!folder)('the conformance cases of Yarn Spinner', () => {
  test('are all there', () => expect([plans.length, invalid.length]).toEqual([21, 10]));

  test.each(plans)('%s follows its plan', (path, { testplan }) => {
    const story = storyIn(path);
    expect(story.problems).toEqual([]);
    const asserted = [];
    const { runner, progress } = runnerFor(story, asserted);
    let offered = [];
    runner.start('Start');
    for (const [, step, raw] of `${read(testplan)}\nstop:`.matchAll(/^(\w+):(.*)$/gm)) {
      const text = raw.trim();
      if (step === 'option') offered.push(text);
      else if (step === 'run') runner.start(text);
      else if (step === 'set') progress.variables.set(text.split(' ')[0].slice(1), JSON.parse(text.split(' ')[1]));
      else {
        const beat = runner.next();
        if (step === 'stop') expect(beat).toEqual({ is: 'end' });
        else if (step !== 'select') expect([beat.is, beat.line ? show(beat.line) : beat.text]).toEqual([step, text]);
        else {
          expect(
            beat.options.map(({ label, isAvailable }) => show(label) + (isAvailable ? '' : ' [disabled]')),
          ).toEqual(offered);
          runner.choose(beat.options[Number(text) - 1]);
          offered = [];
        }
      }
    }
    expect(asserted).toEqual((read(path).match(/<<call assert/g) ?? []).map(() => true));
  });

  test.each(invalid)('%s is refused at a line', (path) => {
    expect(storyIn(path).problems[0].line).toBeGreaterThan(0);
  });
});

describe.skipIf(!folder)('Yarn 1', () => {
  function transcript(file, node, picks = []) {
    const { runner } = runnerFor(storyIn('v1-json', file));
    const said = [];
    runner.start(node);
    for (let beat = runner.next(); beat.is !== 'end' && said.length < 30; beat = runner.next()) {
      said.push(
        beat.line
          ? show(beat.line)
          : (beat.text ?? beat.options.filter((each) => each.isAvailable).map(({ label }) => show(label))),
      );
      if (beat.options) runner.choose(beat.options[picks.shift() ?? 0]);
    }
    return said;
  }

  test.each(folder ? readdirSync(join(folder, 'v1-json')) : [])('every node of %s plays to its end', (file) => {
    const { nodes, problems } = storyIn('v1-json', file);
    expect(problems).toEqual([]);
    expect([...nodes.keys()]).toEqual(Object.fromEntries(files)[`v1-json/${file}`].titles);
    for (const title of nodes.keys()) expect(transcript(file, title).length).toBeLessThan(30);
  });

  test('links, shortcuts, conditions and commands say what they should', () => {
    expect(transcript('links.json', 'OneLinkPassthrough')).toEqual(['First test line', "This is Option1's test line"]);
    expect(transcript('links.json', 'LinkAfterShortcuts', [1, 1]).slice(1)).toEqual([
      ['Shortcut 1', 'Shortcut 2'],
      'This is the second shortcut',
      ['First link', 'Second link'],
      "This is Option2's test line",
    ]);
    expect(transcript('shortcuts.json', 'Nested', [0, 1]).slice(-2)).toEqual(['NestedText2', 'more text']);
    expect(transcript('shortcuts.json', 'Conditional')[1]).toEqual(['Option 1', 'Option 3']);
    expect(transcript('conditions.json', 'Start')[3]).toEqual(['Yes', 'No', 'Maybe']);
    expect(transcript('conditions.json', 'BasicIfElseIfElse')).toEqual(['Text before', 'Inside else', 'Text after']);
    expect(transcript('commandsandfunctions.json', 'StopCommand')).toEqual(['First line']);
    expect(transcript('commandsandfunctions.json', 'FunctionConditional')[1]).toBe('This should show');
  });
});
