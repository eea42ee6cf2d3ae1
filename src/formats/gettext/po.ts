import { keyOf } from '../../../extensions/translation/phrases';
import { UserError } from '../../../runtime/project/message';
import { decodeText, encodeText, tidyText } from '../text';
import { decoderFor, type Entry, type Messages, withHeaders } from './messages';

const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
  '"': '"',
  '\\': '\\',
};
const ESCAPED = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, `\\${letter}`]));
const STATEMENT =
  /^(?:(msgctxt|msgid_plural|msgid|msgstr)\s*(?:\[(\d{1,2})\])?\s*)?((?:"(?:[^"\\]|\\.)*"\s*)*)(?:#.*)?$/;

function unquote(strings: string): string {
  const inside = [...strings.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map(([, text]) => text).join('');
  return inside.replace(/\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|(.))/g, (_, octal, hexadecimal, letter) =>
    letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(Number.parseInt(octal ?? hexadecimal, octal ? 8 : 16)),
  );
}

/** An entry as it is being read. */
interface Draft extends Partial<Entry> {
  forms: string[];
  line: number;
}

export function readPo(bytes: Uint8Array, name: string): Messages {
  const rough = decodeText(bytes);
  const isWide = bytes.subarray(0, 4).includes(0);
  const lines = (isWide ? rough : tidyText(decoderFor(bytes, rough, name)(bytes))).split('\n');
  const entries: Entry[] = [];
  const keys = new Set<string>();
  let draft: Draft = { forms: [], line: 0 };
  let append: ((text: string) => void) | undefined;
  const mistake = (line: number): UserError =>
    new UserError(
      '“{{name}}” has a mistake on line {{line}}. Is a quotation mark missing, or in need of a \\ before it?',
      { name, line },
    );

  function finish(): void {
    const { line, text, ...rest } = draft;
    if (text === undefined || rest.forms.length === 0)
      throw new UserError('“{{name}}” has an unfinished entry on line {{line}}.', { name, line });
    const entry = { ...rest, text };
    if (!entry.obsolete && keys.has(keyOf(entry)))
      throw new UserError('“{{name}}” translates “{{text}}” a second time on line {{line}}.', { name, text, line });
    if (!entry.obsolete) keys.add(keyOf(entry));
    entries.push(entry);
    [draft, append] = [{ forms: [], line: 0 }, undefined];
  }

  function begin(word: string, index: string | undefined, line: number): (text: string) => void {
    const current = draft;
    if (word === 'msgstr') {
      const at = current.forms.length;
      if (current.text === undefined || Number(index ?? 0) !== at) throw mistake(line);
      current.forms.push('');
      return (text) => current.forms.splice(at, 1, current.forms[at] + text);
    }
    const field = word === 'msgctxt' ? 'context' : word === 'msgid' ? 'text' : 'plural';
    if (current[field] !== undefined)
      throw new UserError('“{{name}}” has an unfinished entry on line {{line}}.', { name, line: current.line });
    if (field !== 'plural') current.line = line;
    current[field] = '';
    return (text) => Object.assign(current, { [field]: current[field] + text });
  }

  for (const [index, raw] of lines.entries()) {
    const whole = raw.trim();
    const isObsolete = /^#~(?!\|)/.test(whole);
    const line = isObsolete ? whole.slice(2).trim() : whole;
    if (!line) continue;
    if (draft.forms.length > 0 && /^(#|msgctxt|msgid\b)/.test(line)) finish();
    if (line.startsWith('#,')) draft.fuzzy ||= /\bfuzzy\b/.test(line) || undefined;
    else if (/^#\s/.test(line)) draft.notes = [draft.notes, line.slice(2)].filter(Boolean).join('\n');
    if (line.startsWith('#')) continue;
    const [matched, word, form, strings] = STATEMENT.exec(line) ?? [];
    if (word) append = begin(word, form, index + 1);
    if (!matched || !append) throw mistake(index + 1);
    if (isObsolete) draft.obsolete = true;
    append(unquote(strings));
  }
  if (draft.line > 0) finish();
  if (entries.length === 0) throw new UserError('“{{name}}” holds no translations.', { name });
  return withHeaders(entries);
}

function statement(word: string, text: string): string[] {
  const quote = (part: string): string =>
    `"${[...part].map((character) => ESCAPED.get(character) ?? character).join('')}"`;
  const parts = text.split(/(?<=\n)/);
  return parts.length > 1 ? [`${word} ""`, ...parts.map(quote)] : [`${word} ${quote(text)}`];
}

/** gettext refuses a translation that does not begin and end with a line break exactly where its source does. */
function withBreaksOf(source: string, text: string): string {
  const trimmed = source.startsWith('\n') ? text.replace(/^\n?/, '\n') : text.replace(/^\n+/, '');
  return text && (source.endsWith('\n') ? trimmed.replace(/\n?$/, '\n') : trimmed.replace(/\n+$/, ''));
}

export function writePo(entries: readonly Entry[]): Uint8Array {
  const blocks = entries.map(({ context, text, plural, forms, fuzzy, notes, places = [], obsolete }) => {
    const fitted = text ? forms.map((form) => withBreaksOf(text, form)) : forms;
    const statements = [
      ...(context === undefined ? [] : statement('msgctxt', context)),
      ...statement('msgid', text),
      ...(plural === undefined ? [] : statement('msgid_plural', withBreaksOf(text, plural))),
      ...fitted.flatMap((form, at) => statement(plural === undefined ? 'msgstr' : `msgstr[${at}]`, form)),
    ];
    return [
      ...(notes?.split(/[\r\n]+/) ?? []).map((note) => `# ${note}`),
      ...places.map((place) => `#. ${place.replace(/\s+/g, ' ')}`),
      ...(fuzzy ? ['#, fuzzy'] : []),
      ...statements.map((line) => (obsolete ? `#~ ${line}` : line)),
    ].join('\n');
  });
  return encodeText(`${blocks.join('\n\n')}\n`);
}
