import type { TextStyle } from '../../runtime/extension';

export interface Style extends TextStyle {
  /** Colours are as CSS writes them; `outline` and `shadow` are empty for none. */
  colour: string;
  outline: string;
  shadow: string;
  underline: boolean;
  spacing: number;
  align: string;
}

export interface Run {
  text: string;
  style: Style;
}

const TAG = /\[(\/?)([a-z]+)(?:=([^\]]*))?\]/gi;
const MAX_SIZE = 1000;

function changeOf(
  tag: string,
  value: string,
  findFont: (name: string) => string | undefined,
): Partial<Style> | undefined {
  const amount = Math.min(MAX_SIZE, Number.parseFloat(value));
  const colour = value.includes(';') ? `rgb(${value.replaceAll(';', ',')})` : value;
  if (tag === 'b') return { bold: true };
  if (tag === 'i') return { italic: true };
  if (tag === 'u') return { underline: true };
  if (tag === 'color' || tag === 'colour') return { colour };
  if (tag === 'outline' || tag === 'shadow') return { [tag]: colour || 'black' };
  if (tag === 'size') return amount > 0 ? { size: amount } : {};
  if (tag === 'spacing') return { spacing: amount || 0 };
  if (tag === 'align') return { align: value === 'center' ? 'centre' : value };
  if (tag !== 'font') return undefined;
  return { font: findFont(value) ?? '', family: value };
}

/** Cuts BBCode into runs of one style. Brackets that make no known tag stay as text. */
export function parseMarkup(source: string, base: Style, findFont: (name: string) => string | undefined): Run[] {
  const runs: Run[] = [];
  const open: { tag: string; change: Partial<Style> }[] = [];
  let from = 0;
  const flush = (to: number): void => {
    if (to > from)
      runs.push({
        text: source.slice(from, to),
        style: Object.assign({ ...base }, ...open.map(({ change }) => change)),
      });
  };
  for (const { 0: whole, 1: closes, 2: name, 3: value = '', index } of source.matchAll(TAG)) {
    const tag = name.toLowerCase().replace('colour', 'color');
    const change = changeOf(tag, value.trim(), findFont);
    if (!change) continue;
    flush(index);
    from = index + whole.length;
    const opened = open.findLastIndex((each) => each.tag === tag);
    if (!closes) open.push({ tag, change });
    else if (opened >= 0) open.splice(opened, 1);
  }
  flush(source.length);
  return runs;
}
