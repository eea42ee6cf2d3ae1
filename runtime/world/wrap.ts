/** Breaks a paragraph between words, and inside a word that is too wide by itself unless words are to stay whole. */
export function wrap(
  paragraph: string,
  width: number,
  measure: (text: string) => number,
  keepsWords = false,
): string[] {
  const lines = [''];
  for (const word of paragraph.match(/\S+\s*|\s+/g) ?? []) {
    for (const piece of !keepsWords && measure(word.trimEnd()) > width ? [...word] : [word]) {
      const joined = lines[lines.length - 1] + piece;
      if (lines[lines.length - 1] && measure(joined.trimEnd()) > width) lines.push(piece);
      else lines[lines.length - 1] = joined;
    }
  }
  return lines.map((line) => line.trimEnd());
}
