import { expect, test } from 'vitest';
import { play } from '../../tests/support/games';
import { parseFont, walkLine } from './font';

const TEXT = `info face="Tiny Font" size=-8 padding=0,0,0,0\r
common lineHeight=10 base=8\r
chars count=3\r
char id=65   x=0 y=0 width=5 height=7 xoffset=0 yoffset=1 xadvance=6 page=0\r
char id=86 x=5 y=0 width=5 height=7 xoffset=-1 yoffset=1 xadvance=7 letter=">"\r
char id=32 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=3\r
kerning first=65 second=86 amount=-2`;
const XML = `<?xml version="1.0"?><font><info face="Tiny Font" size="8"/><common lineHeight="10"/><chars count="3">
<char id="65" x="0" y="0" width="5" height="7" xoffset="0" yoffset="1" xadvance="6"/><char id='86' x="5" y="0" width="5"
  height="7" xoffset="-1" yoffset="1" xadvance="7"/><char id="32" xadvance="3"/></chars>
<kernings><kerning first="65" second="86" amount="-2"/></kernings></font>`;

const sign = (properties, source, placement = {}) =>
  play(
    {
      objects: [{ id: 'sign', name: 'Sign', type: 'bitmap-text.text', properties }],
      instances: [{ object: 'sign', x: 0, y: 0, ...placement }],
    },
    {},
    { host: { assetText: () => source } },
  ).one('Sign');

test('the text and XML forms give the same font', () => {
  expect(parseFont(TEXT)).toMatchObject({ name: 'Tiny Font', size: 8, lineHeight: 10 });
  expect(parseFont(XML)).toEqual(parseFont(TEXT));
});

test('a line is measured with kerning, and without the letters that the font lacks', () => {
  expect(['AV', 'VA', 'A😀'].map((line) => walkLine(parseFont(TEXT), line))).toEqual([11, 13, 6]);
});

test('it scales, and wraps at the width that it is given', () => {
  expect(sign({ text: 'AA AA', scale: 2 }, TEXT)).toMatchObject({ width: 54, height: 20 });
  expect(sign({ text: 'AA AA', scale: 2 }, TEXT, { width: 40, height: 1 })).toMatchObject({ width: 40, height: 40 });
});

test('with a file that is no font, it still has a size', () => {
  expect(parseFont('Hello, char of the day')).toBeUndefined();
  expect(sign({ text: 'Hello' }, '{}')).toMatchObject({ width: 52, height: 24 });
});
