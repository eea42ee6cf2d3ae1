import { expect, test } from 'vitest';
import { compile } from '../../runtime/compiler/compile';
import { atStart, event, instruction, play, projectWith, registry } from '../../tests/support/games';
import { lostGaps } from './gaps';
import { readPluralRule } from './plural-rule';

const POLISH = 'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);';
const catalogues = [
  {
    name: 'pl',
    pluralForms: POLISH,
    values: {
      Play: { forms: ['Graj'] },
      'Hi {1}, {2}': { forms: ['{2}, cześć {1}'] },
      '{n} coin': { plural: '{n} coins', forms: ['{n} moneta', '{n} monety', '{n} monet'] },
      'door\u0004Open': { forms: ['Otwarte'] },
      'Bye {1}': { forms: ['Pa'] },
      '{n} cat': { plural: '{n} cats', forms: ['kot', 'koty', '{n} kotów'] },
      Quit: { forms: ['Wyjdź'], fuzzy: true },
      'Owl: {$n} [plural value={$n} one="egg" other="eggs"/]': {
        forms: ['Sowa: {$n} [plural value={$n} one="jajko" few="jajka" many="jajek"/]'],
      },
    },
  },
];

function game(formula, languages, rest = {}) {
  const objects = ['Title', 'Made'].map((name) => ({
    id: name,
    name,
    type: 'text.text',
    properties: { text: name === 'Title' ? 'Play' : '?' },
  }));
  const events = [
    atStart([instruction('text.text', { object: 'Made', value: formula })]),
    event([instruction('keyboard.wasPressed', { key: '"l"' })], [instruction('translation.nextLanguage')]),
    ...(rest.events ?? []),
  ];
  const instances = objects.map(({ id }) => ({ object: id }));
  const run = play(
    { objects, instances, events },
    { catalogues, scripts: rest.scripts },
    { host: { languages: () => languages }, tolerant: true },
  ).step();
  const texts = () => objects.map(({ id }) => run.one(id).body.text);
  return { texts, next: () => run.send({ type: 'keyDown', key: 'l' }).step().send({ type: 'keyUp', key: 'l' }).step() };
}

test.each([
  ['_("Hi {1}, {2}", "Ala", 3)', '3, cześć Ala'],
  ['_n("{n} coin", "{n} coins", 22)', '22 monety'],
  ['_n("{n} coin", "{n} coins", 12)', '12 monet'],
  ['_n("{n} key", "{n} keys", 2)', '2 keys'],
  ['_c("door", "Open")', 'Otwarte'],
  ['_("Open")', 'Open'],
  ['_("Quit")', 'Quit'],
  ['_("Bye {1}", "Ala")', 'Bye Ala'],
  ['_n("{n} cat", "{n} cats", 1)', 'kot'],
  ['_n("{n} cat", "{n} cats", 3)', '3 cats'],
  ['_n("{n} cat", "{n} cats", 5)', '5 kotów'],
  ['_("constructor {1}")', 'constructor {1}'],
])('%s gives %s to a Polish player', (formula, text) => {
  expect(game(formula, ['de-AT', 'pl-PL', 'en']).texts()).toEqual(['Graj', text]);
});

test('each translation that lost a gap is a problem', () => {
  const { problems } = compile(projectWith({}, { catalogues }), registry);
  expect(problems.map(({ parameter, message }) => [parameter, message.values.gaps])).toEqual([
    ['Bye {1}', '{1}'],
    ['{n} cat', '{n}'],
  ]);
});

test.each([
  ['Take {$coins}<<shake 2>>', 'Weź', ['{$coins}', '<<shake 2>>']],
  ['Take {$a + 1}', 'Weź { $a+1 }', []],
  ['Hi {1}', 'Cześć { 1 }', ['{1}']],
  ['Press {Start} << Back >>', 'Naciśnij', []],
  ['Type \\{$name}', 'Wpisz', []],
])('%s translated as %s lacks %j', (text, translated, lost) => {
  expect(lostGaps(catalogues[0], { text }, translated)).toEqual(lost);
});

test('a player who prefers the game’s own language gets it', () => {
  expect(game('_("Play")', ['en-GB', 'pl']).texts()).toEqual(['Play', 'Play']);
});

test('texts that were set once follow each change of language', () => {
  const { texts, next } = game('_n("{n} coin", "{n} coins", 5)', []);
  next();
  expect(texts()).toEqual(['Graj', '5 monet']);
  next();
  expect(texts()).toEqual(['Play', '5 coins']);
});

test('a line of dialogue changes language while it is shown, with that language’s plurals', () => {
  const source =
    'title: Start\n---\n<<set $n = 5>>\nOwl: {$n} [plural value={$n} one="egg" other="eggs"/] #line:1\n===';
  const events = [
    atStart([instruction('dialogue.start', { node: '"Start"' })]),
    event([], [instruction('text.text', { object: 'Made', value: 'lineText()' })]),
  ];
  const { texts, next } = game('""', [], { events, scripts: [{ language: 'yarn', source }] });
  expect(texts()[1]).toBe('Owl: 5 eggs');
  next();
  expect(texts()[1]).toBe('Sowa: 5 jajek');
});

test.each([
  'nplurals=2; plural=alert(1);',
  'nplurals=2; plural=n.constructor;',
  'nplurals=0; plural=0;',
  `nplurals=2; plural=${'('.repeat(9000)}`,
  '',
])('the plural rule %.40s is refused', (rule) => expect(() => readPluralRule(rule)).toThrow('cannot be read'));
