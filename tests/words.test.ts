import { expect, test } from 'vitest';
import { readCatalogue, review, TRANSLATED } from '../build/words/catalogues';
import { phrasesInSource } from '../build/words/from-source';
import { allPhrases } from '../build/words/phrases';

test('wording is found where it is translated and where it is declared, and names for programs are not', () => {
  const source = `
    const SIGN_WORDS = { '+': 'plus' };
    const command = { label: 'Add a scene', shortcuts: ['Delete'], run: () => t(on ? 'yes' : 'no') };
    if (key === 'Enter') throw new Error('This is a bug.');
    tCount(n, '1 frame', '{{count}} frames');`;
  expect(phrasesInSource('a.ts', source, true)).toEqual([
    ...['plus', 'Add a scene', 'yes', 'no'].map((text) => ({ text })),
    { text: '{{count}} frames', one: '1 frame' },
  ]);
});

test('a review names missing keys, stale keys and lost gaps', () => {
  const phrases = [{ text: 'Open' }, { text: 'Delete {object}' }, { text: '{{count}} frames', one: '1 frame' }];
  const catalogue = {
    Old: 'Alt',
    'Delete {object}': 'Löschen',
    '{{count}} frames': { one: 'Ein Frame', other: '{{count}} Frames' },
  };
  expect(review(phrases, catalogue)).toEqual({
    missing: ['Open'],
    stale: ['Old'],
    faulty: ['“Delete {object}” has the gaps [] and needs [{object}]'],
  });
});

test('every language has all the wording, no more, and every gap (see docs/languages.md)', () => {
  const phrases = allPhrases();
  for (const tag of TRANSLATED)
    expect.soft(review(phrases, readCatalogue(tag)), tag).toEqual({ missing: [], stale: [], faulty: [] });
});
