/** Reads the fonts of AngelCode's BMFont and its kin, in their text and XML forms. */

export interface Glyph {
  x: number;
  y: number;
  width: number;
  height: number;
  xoffset: number;
  yoffset: number;
  xadvance: number;
}

export interface BitmapFont {
  name: string;
  size: number;
  lineHeight: number;
  /** By code point. */
  glyphs: Map<number, Glyph>;
  /** By the two code points, joined with a space. */
  kernings: Map<string, number>;
}

const RECORD = /(?:^|<)\s*(info|common|char|kerning)\s((?:\s*\w+=(?:"[^"]*"|'[^']*'|[^\s>]*))*)/gm;
const FIELD = /(\w+)=(?:"([^"]*)"|'([^']*)'|([^\s>]*))/g;

/** Nothing when the file describes no letter. */
export function parseFont(source: string): BitmapFont | undefined {
  const font: BitmapFont = { name: '', size: 0, lineHeight: 0, glyphs: new Map(), kernings: new Map() };
  for (const [, kind, rest] of source.matchAll(RECORD)) {
    const fields = new Map(Array.from(rest.matchAll(FIELD), ([, key, a, b, c]) => [key, a ?? b ?? c]));
    const number = (key: string): number => Number.parseFloat(fields.get(key) ?? '') || 0;
    if (kind === 'info') Object.assign(font, { name: fields.get('face') ?? '', size: Math.abs(number('size')) });
    else if (kind === 'common') font.lineHeight = number('lineHeight');
    else if (kind === 'kerning') font.kernings.set(`${number('first')} ${number('second')}`, number('amount'));
    else {
      const [x, y, width, height, xoffset, yoffset, xadvance] = [
        'x',
        'y',
        'width',
        'height',
        'xoffset',
        'yoffset',
        'xadvance',
      ].map(number);
      font.glyphs.set(number('id'), { x, y, width, height, xoffset, yoffset, xadvance });
    }
  }
  font.lineHeight ||= font.size;
  return font.glyphs.size > 0 ? font : undefined;
}

/** Visits the letters of a line that the font has, and gives its width. */
export function walkLine(font: BitmapFont, line: string, visit?: (glyph: Glyph, x: number) => void): number {
  let x = 0;
  let previous = 0;
  for (const letter of line) {
    const code = letter.codePointAt(0) ?? 0;
    const glyph = font.glyphs.get(code);
    if (!glyph) continue;
    x += font.kernings.get(`${previous} ${code}`) ?? 0;
    visit?.(glyph, x);
    x += glyph.xadvance;
    previous = code;
  }
  return x;
}
