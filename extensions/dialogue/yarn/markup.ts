import type { Locale } from '../../../runtime/extension';
import { type Piece, replaceValues, splitLine } from './pieces';
import type { Line } from './runner';

/** A stretch of text between `[name]` and `[/name]`. */
export interface Mark {
  name: string;
  start: number;
  end: number;
  /** `[wave=2]` is short for `[wave wave=2]`. */
  properties: Map<string, string>;
}

export interface ShownLine {
  /** With the speaker's name, if it has one. */
  text: string;
  speaker: string;
  /** Where the text after the speaker's name starts. */
  speechStart: number;
  marks: Mark[];
  /** The commands inside the line, and where. */
  commands: { at: number; text: string }[];
}

/** Values and commands stand in the text as numbers between two non-characters, so they are never read as markup. */
const SLOT = /\uFDD0(\d+)\uFDD1/g;
const VALUE = String.raw`(?:"(?:[^"\\]|\\.)*"|[^\s"\]/]+)`;
const TAG = String.raw`\[(/?)([\p{L}\p{N}_]*)((?:=${VALUE})?(?:\s+[\p{L}\p{N}_]+=${VALUE})*)\s*(/?)\]`;
const TOKEN = new RegExp(String.raw`\\([^\p{L}\p{N}\s])|${SLOT.source}|${TAG}|.`, 'gsu');
const PROPERTY = new RegExp(String.raw`([\p{L}\p{N}_]*)=(${VALUE})`, 'gu');

function category(name: string, value: string, language: string): string {
  if (name === 'select') return value;
  const options = { type: name === 'plural' ? 'cardinal' : 'ordinal' } as const;
  try {
    return new Intl.PluralRules(language, options).select(Number(value));
  } catch {
    return new Intl.PluralRules('en', options).select(Number(value));
  }
}

/** A translation that is not sound Yarn gives way to the line as written. */
function piecesIn(line: Line, locale: Locale): Piece[] {
  try {
    return splitLine(locale.translate(line.text), line.classic).pieces;
  } catch {
    return splitLine(line.text, line.classic).pieces;
  }
}

class LineBuilder {
  readonly shown: ShownLine = { text: '', speaker: '', speechStart: 0, marks: [], commands: [] };
  private open: Mark[] = [];
  /** Something invisible was just passed, so a second space would be one too many. */
  private isAfterGap = true;

  constructor(
    private readonly slots: { isCommand: boolean; text: string }[],
    private readonly language: string,
    private readonly keepsTags: boolean,
  ) {}

  read(source: string): void {
    const { shown } = this;
    for (const [raw, escaped, slotAt, closes, name, properties, stands] of source.matchAll(TOKEN)) {
      const slot = this.slots[Number(slotAt)];
      const isLiteral = this.open.at(-1)?.name === 'nomarkup' && !(closes && name === 'nomarkup');
      if (slot?.isCommand) {
        shown.commands.push({ at: shown.text.length, text: slot.text });
        this.isAfterGap = true;
      } else if (name === undefined || (!name && !closes) || isLiteral)
        this.add(slot?.text ?? escaped ?? this.expand(raw));
      else if (this.keepsTags && !stands) this.add(this.expand(raw));
      else if (closes) this.close(name);
      else this.tag(name, properties, stands !== '');
    }
    this.close('');
  }

  private add(text: string): void {
    if (this.isAfterGap && text === ' ' && /^$| $/.test(this.shown.text.slice(-1))) return;
    this.shown.text += text;
    this.isAfterGap = false;
  }

  private expand(text: string): string {
    return text.replace(SLOT, (_, at) => this.slots[at]?.text ?? '');
  }

  private tag(name: string, written: string, standsAlone: boolean): void {
    const properties = new Map<string, string>();
    for (const [, key, value] of written.matchAll(PROPERTY))
      properties.set(
        key || name,
        this.expand(value[0] === '"' ? value.slice(1, -1).replace(/\\(["\\])/g, '$1') : value),
      );
    if (['select', 'plural', 'ordinal'].includes(name)) {
      const value = properties.get('value') ?? '';
      const chosen = properties.get(category(name, value, this.language)) ?? properties.get('other') ?? value;
      this.add(chosen.replace(/\\?%/g, (sign) => (sign === '%' ? value : '%')));
      return;
    }
    const mark = { name, properties, start: this.shown.text.length, end: this.shown.text.length };
    this.shown.marks.push(mark);
    if (standsAlone) this.isAfterGap = true;
    else this.open.push(mark);
  }

  /** An empty name closes all. */
  private close(name: string): void {
    const closed = name ? this.open.filter((mark) => mark.name === name).slice(-1) : this.open;
    for (const mark of closed) mark.end = this.shown.text.length;
    this.open = this.open.filter((mark) => !closed.includes(mark));
  }
}

/** A line in the game's language. With `keepsTags`, markup stays in the text for a rich text object to draw. */
export function showLine(line: Line, locale: Locale, keepsTags = false): ShownLine {
  const values = new Map(line.values);
  const value = (source: string): string => values.get(source.trim()) ?? `{${source}}`;
  const slots: { isCommand: boolean; text: string }[] = [];
  const parts = piecesIn(line, locale).map(({ is, raw, inside }) => {
    if (is === 'text' || is === 'link') return raw;
    const isCommand = is === 'command';
    return `\uFDD0${slots.push({ isCommand, text: isCommand ? replaceValues(inside, value) : value(inside) }) - 1}\uFDD1`;
  });
  const builder = new LineBuilder(slots, locale.language, keepsTags);
  builder.read(parts.join(''));
  const { shown } = builder;
  shown.text = shown.text.trimEnd();
  const [prefix = '', speaker = ''] = /^([^:：.!?,]{1,40})(?::\s+|：\s*)/.exec(shown.text) ?? [];
  const named = shown.marks.find(({ name }) => name === 'character')?.properties.get('name');
  return { ...shown, speaker: named ?? speaker, speechStart: prefix.length };
}
