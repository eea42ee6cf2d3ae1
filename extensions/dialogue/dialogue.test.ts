import { expect, test } from 'vitest';
import { inEnglish } from '../../runtime/project/message';
import { atStart, change, event, instruction, play, variables } from '../../tests/support/games';
import { Dialogue } from './dialogue';
import { readStory } from './yarn/story';

const node = (body, title = 'Start') => `title: ${title}\n---\n${body}\n===\n`;
const scripts = (source) => [{ name: 'Story', language: 'yarn', source }];
const begin = atStart([instruction('dialogue.start', { node: '"Start"' })]);

function talk(source, events = [], rest = {}, options = {}) {
  const run = play(
    { events: [begin, ...events], variables: variables({ Seen: '', Score: 7 }) },
    { scripts: scripts(source), ...rest },
    options,
  ).step();
  return { run, dialogue: run.game.state(Dialogue) };
}

function boxed(source) {
  const objects = [{ id: 'box', name: 'Box', type: 'dialogue.box' }];
  const run = play({ objects, instances: [{ object: 'box', x: 100, y: 370 }] }, { scripts: scripts(source) }).step(2);
  const press = (key) => run.send({ type: 'keyDown', key }).step().send({ type: 'keyUp', key }).step();
  return { run, press, shown: () => run.one('Box').body.describe() };
}

test('a command fires when typing reaches it, and no space is lost after it', () => {
  const { run, dialogue } = talk(node('Look<<shake 3 "very hard">> out'), [
    event(
      [instruction('dialogue.commandCalled', { command: '"shake"' })],
      [instruction('variables.text', { variable: 'Seen', value: 'typedText() + "/" + commandParameter(1)' })],
    ),
    event([], [instruction('dialogue.type')]),
  ]);
  expect(run.step(20).variables.Seen).toBe('Look/very hard');
  expect(dialogue.typedText).toBe('Look out');
});

test('a wait holds the dialogue for game time, between lines and within one', () => {
  const { run, dialogue } = talk(node('<<wait 0.5>>\nAb<<wait 1>>cd'), [
    event([], [instruction('dialogue.type', { letters: 10 })]),
  ]);
  run.step(29);
  expect(dialogue.stage).toBe('command');
  run.step(60);
  expect(dialogue.typedText).toBe('Ab');
  run.step(1);
  expect(dialogue.typedText).toBe('Abcd');
});

test('a value is text, whatever it holds', () => {
  const { dialogue } = talk(node('<<declare $name = "[b]<<stop>>\\\\">>\nMae: Hi [wave]{$name}[/wave]!'));
  expect(dialogue.shown).toMatchObject({
    text: 'Mae: Hi [b]<<stop>>\\!',
    speaker: 'Mae',
    marks: [{ name: 'wave', start: 8, end: 20 }],
    commands: [],
  });
});

test('a script calls functions written in events, and reads the game’s variables', () => {
  const double = {
    name: 'double',
    kind: 'number',
    inputs: [{ name: 'Amount', type: 'number' }],
    events: [event([], [instruction('logic.result', { value: 'Amount * 2' })])],
  };
  const { dialogue } = talk(node('{double(variable("Score"))}'), [], {
    modules: [{ name: 'Mine', functions: [double] }],
  });
  expect(dialogue.shown.text).toBe('14');
});

test('variables and visits go into a variable and come back', () => {
  const { run, dialogue } = talk(node('<<set $gold = 5>>\n<<jump Shop>>') + node('Hello', 'Shop'));
  const memory = run.game.scene.variables.child('Memory');
  dialogue.save(memory);
  Object.assign(dialogue.progress, { variables: new Map(), visits: new Map() });
  dialogue.restore(memory);
  expect([dialogue.variable('$gold'), dialogue.progress.visits.get('Start')]).toEqual([5, 1]);
});

test('a saved game goes on in the middle of a line', () => {
  const when = (key, action) => event([instruction('keyboard.wasPressed', { key: `"${key}"` })], [instruction(action)]);
  const { run } = talk(node('One\nTwo\nThree'), [
    when('s', 'save-game.save'),
    when('l', 'save-game.load'),
    when('n', 'dialogue.next'),
  ]);
  for (const key of 'nsnln') run.send({ type: 'keyDown', key }).step().send({ type: 'keyUp', key }).step();
  expect(run.game.state(Dialogue).shown.text).toBe('Three');
});

test('an endless script is stopped and named, and the game goes on', () => {
  const { run } = talk(
    node('<<beep>>\n<<jump Start>>'),
    [event([], [change('Score', '+', 1)])],
    {},
    { tolerant: true },
  );
  expect(run.faults.map(({ message }) => inEnglish(message))).toEqual([
    'The dialogue jumps round and round in “Start”, so it was stopped.',
  ]);
  expect(run.variables.Score).toBe(8);
});

test('the box plays by key, gamepad and touch with no events', () => {
  const { run, press, shown } = boxed(
    node(
      'Owl: Who goes there?\n-> A friend\n\tWelcome\n-> Never <<if false>>\n-> A foe\n\tBegone\n\n-> Yes\n\tGood\n-> No\n\tBad',
    ),
  );
  expect(shown().text).toBe('Owl: W');
  press('Space');
  expect(shown().text).toBe('Owl: Who goes there?');
  press('Enter');
  expect(shown().options).toEqual(['A friend', 'A foe']);
  for (const buttons of [1 << 13, 0, 1, 0])
    run.send({ type: 'device', name: 'gamepads', value: [{ buttons, axes: [] }] }).step();
  run.step(30);
  expect(shown().text).toBe('Begone');
  const tap = (x, y) =>
    run.send({ type: 'touchStart', id: 1, x, y }).step().send({ type: 'touchEnd', id: 1, x, y }).step(30);
  tap(5, 5);
  tap(5, 5);
  expect(shown().options).toEqual(['Yes', 'No']);
  tap(600, 340);
  expect(shown().text).toBe('Bad');
});

test.each([
  ['<<if $a == 1>>\nHi', '3 This <<if>> has no <<endif>>.'],
  ['Hi\n<<jump Nowhere>>', '4 There is no node called “Nowhere”.'],
  ['<<declare $a = 1>>\n<<set $a = "one">>', '4 A number is needed here.'],
  ['<<set gold = 1>>', '3 Write it like this: <<set $coins = 5>>.'],
  ['<<if gold>>\n<<endif>>', '3 A variable starts with $, as in $gold. Text needs quotation marks.'],
])('a mistake is told with its line: %j', (body, said) => {
  const { problems } = readStory([{ id: '', source: node(body) }]);
  expect(problems.map(({ line, message }) => `${line} ${inEnglish(message)}`)).toEqual([said]);
});
