import { keyOf, type Phrase, stateOf } from '../../../extensions/translation/phrases';
import { ONE_OR_MANY, readPluralRule } from '../../../extensions/translation/plural-rule';
import type { Catalogue, Translation } from '../../../runtime/project/types';
import { decodeWith } from '../code-pages';
import { decodeText } from '../text';
import { languageTag, pluralFormsFor } from './languages';

export interface Entry extends Phrase, Translation {
  obsolete?: boolean;
  /** Where the project uses it. */
  places?: string[];
}

/** What a `.po`, `.pot` or `.mo` file holds. */
export interface Messages {
  /** By name in lower case. */
  headers: Map<string, string>;
  entries: Entry[];
}

/** Decodes by the charset that a header names, unless the bytes show that the file has since been saved in Unicode. */
export function decoderFor(bytes: Uint8Array, header: string, name: string): (part: Uint8Array) => string {
  const charset = /charset=([\w-]+)/i.exec(header)?.[1] ?? 'utf-8';
  const isUnicode = /^utf/i.test(charset) || !new TextDecoder().decode(bytes).includes('\uFFFD');
  return (part) => {
    try {
      if (!isUnicode) return decodeWith(charset, part);
    } catch {
      // Templates say `charset=CHARSET`.
    }
    return decodeText(part, name);
  };
}

export function withHeaders(all: Entry[]): Messages {
  const header = all.find((entry) => keyOf(entry) === '' && !entry.obsolete);
  const lines = [...(header?.forms[0] ?? '').matchAll(/^([\w-]+):(.*)$/gm)];
  return {
    headers: new Map(lines.map(([, name, value]) => [name.toLowerCase(), value.trim()])),
    entries: all.filter((entry) => entry !== header),
  };
}

export function countStates(translations: (Translation | undefined)[]): Record<ReturnType<typeof stateOf>, number> {
  const counts = { translated: 0, fuzzy: 0, untranslated: 0 };
  for (const translation of translations) counts[stateOf(translation)]++;
  return counts;
}

/** The language comes from the header, or else from a name such as `game-pt_BR.po`; it is empty if neither tells. */
export function toCatalogue({ headers, entries }: Messages, fileName: string): Omit<Catalogue, 'id'> {
  const inName = /(?:^|[-_. ])([a-z]{2,3}(?:[-_][A-Z]\w{1,3})?)\.\w+$/.exec(fileName)?.[1];
  const name = languageTag(headers.get('language') ?? '') ?? languageTag(inName ?? '') ?? '';
  const given = headers.get('plural-forms');
  // A template holds words in place of a rule.
  const pluralForms = given && !given.includes('INTEGER') ? given : pluralFormsFor(name);
  readPluralRule(pluralForms);
  const kept = entries
    .filter(({ forms, notes }) => forms.some(Boolean) || notes)
    .sort((a, b) => Number(!a.obsolete) - Number(!b.obsolete));
  const values = kept.map(({ forms, plural, fuzzy, notes, ...phrase }) => [
    keyOf(phrase),
    JSON.parse(JSON.stringify({ forms, plural, fuzzy, notes })),
  ]);
  return { name, pluralForms, values: Object.fromEntries(values) };
}

/** The header of a file that we write; that of a template without a catalogue. */
export function headerEntry(
  project: string,
  catalogue: Pick<Catalogue, 'name' | 'pluralForms'> | undefined,
  date: Date,
): Entry {
  const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
  const fields = {
    'Project-Id-Version': project,
    'PO-Revision-Date': `${date.toISOString().slice(0, 16).replace('T', ' ')}+0000`,
    'Last-Translator': '',
    'Language-Team': '',
    Language: catalogue?.name.replaceAll('-', '_') ?? '',
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    'Plural-Forms': catalogue?.pluralForms || ONE_OR_MANY,
  };
  return {
    text: '',
    forms: [
      Object.entries(fields)
        .map(([name, value]) => `${name}: ${oneLine(value)}\n`)
        .join(''),
    ],
  };
}
