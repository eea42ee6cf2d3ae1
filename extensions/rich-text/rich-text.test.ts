import { expect, test } from 'vitest';
import { atStart, instruction, play } from '../../tests/support/games';

/** Each letter is as wide as half its size. */
const label = (properties, placement = {}, actions = []) =>
  play(
    {
      objects: [{ id: 'label', name: 'Label', type: 'rich-text.text', properties: { size: 20, ...properties } }],
      instances: [{ object: 'label', x: 0, y: 0, ...placement }],
      events: [atStart(actions)],
    },
    {},
    { host: { measureText: (text, { size }) => (text.length * size) / 2 } },
  )
    .step()
    .one('Label');
const lines = ({ body }) =>
  body.lines.map(({ pieces }) =>
    pieces
      .map(({ text }) => text)
      .join('')
      .trim(),
  );

test('tags nest, close in any order and end with their closing tag', () => {
  const [{ pieces }] = label({ text: 'a[b]b[COLOR=red]c[/b]d[/color]e' }).body.lines;
  expect(pieces.map(({ style }) => [style.bold, style.colour === 'red'])).toEqual([
    [false, false],
    [true, false],
    [true, true],
    [false, true],
    [false, false],
  ]);
});

test('brackets that are no tag stay as text', () => {
  expect(lines(label({ text: 'Press [Space] <b>[i]now[/i]' }))).toEqual(['Press [Space] <b>now']);
});

test('its size follows the largest letters of each line', () => {
  expect(label({ text: 'ab[size=40]cd[/size]\nef' })).toMatchObject({ width: 60, height: 46 + 23 });
});

test('a width wraps between words, not where the style changes, and breaks a word that cannot fit', () => {
  expect(lines(label({ text: 'one t[b]wo[/b] abcdefgh' }, { width: 60, height: 10 }))).toEqual([
    'one',
    'two',
    'abcdef',
    'gh',
  ]);
});

test('the text action of all text objects changes it', () => {
  expect(lines(label({}, {}, [instruction('text.text', { object: 'Label', value: '"[u]Hi[/u]"' })]))).toEqual(['Hi']);
});
