import { afterEach, expect, test, vi } from 'vitest';
import { decodeText, parseJson } from './text';

const bytes = (...parts) => Buffer.concat(parts.map((part, at) => Buffer.from(part, at % 2 ? 'hex' : 'utf8')));
const speak = (language) => vi.stubGlobal('navigator', { language });
afterEach(() => vi.unstubAllGlobals());

const RUSSIAN = bytes('title: Start\nA: ', 'cff0e8e2e5f2');
const JAPANESE = bytes('A: ', '82b182f182c982bf82cd');
const WESTERN = bytes('', '93', 'd', 'e9', 'j', 'e0', ' cr', 'e9e9', ' ', '9a', 'a', '94858585');

test.each([
  ['ru-RU', RUSSIAN, 'title: Start\nA: Привет'],
  ['ja', JAPANESE, 'A: こんにちは'],
  ['zh-CN', bytes('', 'c4e3bac3cac0bde7'), '你好世界'],
  ['pl', bytes('', 'bff3b3', 'w i g', 'ea9c'), 'żółw i gęś'],
  ['en', WESTERN, '“déjà créé ša”………'],
  ['ja', WESTERN, '“déjà créé ša”………'],
  ['en', bytes('Привет, caf', 'e9'), 'Привет, café'],
  ['en', bytes('a\r\nb\r\n', '1a0000'), 'a\nb\n'],
])('a device in %s reads text as it was meant (%#)', (language, given, text) => {
  speak(language);
  expect(decodeText(given, 'talk.yarn')).toBe(text);
});

test('another script in a code page that the device does not use is refused, with its line', () => {
  speak('en-GB');
  expect(() => decodeText(RUSSIAN, 'talk.yarn')).toThrow(/“talk.yarn”.*line 2.*UTF-8/);
  expect(() => parseJson(bytes('"', '82b182f182c982bf82cd', '"'), 'game.json')).toThrow(/line 1.*UTF-8/);
});
