import { UserError } from '../../../runtime/extension';

/** A stretch of a line. `raw` is as written, and `inside` is without the brackets. */
export interface Piece {
  is: 'text' | 'value' | 'command' | 'link';
  raw: string;
  inside: string;
}

const VALUE = String.raw`\{(?:"(?:[^"\\]|\\.){0,500}"|[^}"]){0,500}\}`;
const COMMAND = String.raw`<<(?:"(?:[^"\\]|\\.){0,500}"|[^"]){0,500}?>>|<<.{0,2000}?>>`;
const NEXT = new RegExp(String.raw`\\.|(${VALUE})|(${COMMAND})|(\[\[.{1,1000}?\]\])|(//|(?<=^|\s|>>)#)|(<<|\{)`, 'g');
const VALUES = new RegExp(VALUE, 'g');

/** Replaces each `{value}` in a command. */
export function replaceValues(command: string, replace: (source: string) => string): string {
  return command.replace(VALUES, (raw) => replace(raw.slice(1, -1)));
}

/**
 * Splits a line. In Yarn 1 (`classic`), `#`, `//` and braces are ordinary text unless they can only be meant as Yarn,
 * since its lines hold BBCode colours and addresses.
 */
export function splitLine(line: string, classic: boolean): { pieces: Piece[]; tags: string[] } {
  const pieces: Piece[] = [];
  let from = 0;
  const textUpTo = (to: number): void => {
    if (to > from) pieces.push({ is: 'text', raw: line.slice(from, to), inside: line.slice(from, to) });
  };
  for (const { 0: raw, 1: value, 2: command, 3: link, 4: ending, 5: unclosed, index } of line.matchAll(NEXT)) {
    if (unclosed === '<<' || (unclosed && !classic))
      throw new UserError('“{{opening}}” is not closed on this line. Put \\ before it to show it as text.', {
        opening: unclosed,
      });
    const isAddress = ending === '//' && /https?:$/.test(line.slice(Math.max(0, index - 6), index));
    if (ending && !isAddress && (!classic || line.startsWith('#line:', index))) {
      textUpTo(index);
      return {
        pieces,
        tags: [
          ...line
            .slice(index)
            .split('//')[0]
            .matchAll(/#([^\s#]+)/g),
        ].map(([, tag]) => tag),
      };
    }
    const is = command
      ? 'command'
      : link && classic
        ? 'link'
        : value && (!classic || /^\{\s*(\$|\w+\()/.test(value)) && 'value';
    if (!is) continue;
    textUpTo(index);
    pieces.push({ is, raw, inside: is === 'value' ? raw.slice(1, -1) : raw.slice(2, -2).trim() });
    from = index + raw.length;
  }
  textUpTo(line.length);
  return { pieces, tags: [] };
}
