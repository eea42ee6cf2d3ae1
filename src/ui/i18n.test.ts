import { readFileSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { builtInExtensions } from '../../extensions';
import { Registry } from '../../runtime/extension/registry';
import { choiceLabel, sentenceOf } from '../widgets/sentences';
import { speak, t, tCount, tMessage } from './i18n';
import { bestLanguage, LANGUAGES } from './languages';
import { parseNumber } from './parse-number';
import { matches } from './search-box';

const load = (tag) => speak(tag, JSON.parse(readFileSync(`public/locales/${tag}.json`, 'utf8')));
const { action, condition } = new Registry(builtInExtensions).instructions;
const gaps = (sentence) => [...new Set(sentence.match(/\{+[\w.:-]+\}+/g))].sort();

afterEach(() => speak('en', {}));

test('the first wanted language that the editor speaks is chosen', () => {
  expect(bestLanguage(['', 'nl', 'pt-PT', 'en'])).toBe('pt');
  expect(bestLanguage(['ko', 'constructor'])).toBe('en');
});

test('a count picks the plural form of the language, or else the general one', () => {
  const frames = (count) => tCount(count, '1 frame', '{{count}} frames');
  expect([0, 1, 2].map(frames)).toEqual(['0 frames', '1 frame', '2 frames']);
  speak('ar', { '{{count}} frames': { one: 'إطار', two: 'إطاران', other: '{{count}} إطار' } });
  expect([1, 2, 11].map(frames)).toEqual(['إطار', 'إطاران', '11 إطار']);
  load('ja');
  expect(frames(1)).toBe('1フレーム');
});

test('wording without a translation, and what users wrote, stay as they are', () => {
  load('de');
  expect(t('constructor')).toBe('constructor');
  expect(t('Close {{name}}', { name: '<b>$t(Play)' })).toBe('<b>$t(Play) schließen');
  expect(sentenceOf({ name: 'Play', sentence: 'Play', routine: 'a' })).toBe('Play');
  expect(choiceLabel('easeInQuad')).toBe('easeInQuad');
  expect(tMessage({ text: 'Fill in “{{name}}”.', values: { name: 'Width' } })).toBe('Fülle „Breite“ aus.');
});

test('the sentences of a value are put together from its name', () => {
  load('es');
  expect(sentenceOf(action.get('instances.angle'))).toBe('Cambiar ángulo de {object}: {operator} {value}');
  load('de');
  expect(sentenceOf(condition.get('instances.angle'))).toBe('Winkel von {object} {comparison} {value}');
});

test.each(Object.keys(LANGUAGES).slice(1))('every sentence keeps its parameters in %s', (tag) => {
  load(tag);
  for (const definition of [...action.values(), ...condition.values()])
    expect(gaps(sentenceOf(definition)), definition.id).toEqual(gaps(definition.sentence));
});

test('a number field works out a sum', () => {
  expect(['400+20', '2 * (3 + 4,5)', '10-4-3', '-6/-3', '1e3'].map(parseNumber)).toEqual([420, 15, 3, 2, 1000]);
  expect(['', '400+', '(1', '1 2', 'ten', '2x'].map(parseNumber)).toEqual(Array(6).fill(Number.NaN));
});

test('numbers and searches are read in any script', () => {
  expect(['1,5', '١٢٫٥', '۳', 'ー１２。５', '1,2,3'].map(parseNumber)).toEqual([1.5, 12.5, 3, -12.5, Number.NaN]);
  for (const [query, text] of [
    ['grosse', 'Größe'],
    ['こいん', 'コイン'],
    ['اضف', 'أَضِف'],
    ['герой', 'Герой'],
  ])
    expect(matches(query, text), query).toBe(true);
  expect(matches('こいん', 'タイル')).toBe(false);
});
