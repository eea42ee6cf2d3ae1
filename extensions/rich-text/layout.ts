import type { Run, Style } from './markup';

export interface Piece extends Run {
  x: number;
  width: number;
}

export interface Line {
  pieces: Piece[];
  /** Without the spaces at its end. */
  width: number;
  /** The largest font size on it. */
  size: number;
}

/** As a share of the font's size. */
export const LINE_HEIGHT = 1.15;

/** Breaks runs into lines between words. A word can change style midway, and one wider than `limit` is broken. */
export function layOutLines(
  runs: readonly Run[],
  limit: number,
  baseSize: number,
  measure: (text: string, style: Style) => number,
): Line[] {
  const lines: Line[] = [{ pieces: [], width: 0, size: 0 }];
  let x = 0;
  let word: Run[] = [];
  const widthOf = ({ text, style }: Run): number => measure(text, style) + style.spacing * [...text].length;
  const newLine = (): void => {
    lines.push({ pieces: [], width: 0, size: 0 });
    x = 0;
  };
  const put = (run: Run): void => {
    const line = lines[lines.length - 1];
    const width = widthOf(run);
    line.pieces.push({ ...run, x, width });
    x += width;
    line.size = Math.max(line.size, run.style.size);
    if (run.text.trim()) line.width = x;
  };
  const putWord = (parts: Run[]): void => {
    const width = parts.reduce((sum, part) => sum + widthOf(part), 0);
    const letters =
      width > limit ? parts.flatMap(({ text, style }) => [...text].map((letter) => ({ text: letter, style }))) : [];
    if (x > 0 && width > 0 && x + width > limit) newLine();
    if (letters.length > 1) for (const letter of letters) putWord([letter]);
    else for (const part of parts) put(part);
  };
  for (const { text: whole, style } of runs) {
    for (const text of whole.match(/\r\n|[\r\n]|[ \t]+|[^ \t\r\n]+/g) ?? []) {
      if (/[^ \t\r\n]/.test(text)) {
        word.push({ text, style });
        continue;
      }
      putWord(word);
      word = [];
      if (/[\r\n]/.test(text)) newLine();
      else put({ text, style });
    }
  }
  putWord(word);
  for (const line of lines) line.size ||= baseSize;
  return lines;
}
