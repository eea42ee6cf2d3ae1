import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { Translations } from '../../src/ui/i18n.ts';
import { LANGUAGES } from '../../src/ui/languages.ts';
import type { Phrase } from './from-source.ts';

/** The languages that have a catalogue, in the order of a row's cells. */
export const TRANSLATED = Object.keys(LANGUAGES).filter((tag) => tag !== 'en');

const pathOf = (tag: string): string => `public/locales/${tag}.json`;

export function readCatalogue(tag: string): Translations {
  return existsSync(pathOf(tag)) ? JSON.parse(readFileSync(pathOf(tag), 'utf8')) : {};
}

/** Keys are sorted, so that two people's additions seldom meet in a merge. */
export function writeCatalogue(tag: string, catalogue: Translations): void {
  const sorted = Object.entries(catalogue).sort(([a], [b]) => (a < b ? -1 : 1));
  const lines = sorted.map(([text, translation]) => `  ${JSON.stringify(text)}: ${JSON.stringify(translation)}`);
  writeFileSync(pathOf(tag), `{\n${lines.join(',\n')}\n}\n`);
}

function gapsIn(text: string): string {
  return [...new Set(text.match(/\{\{\w+\}\}|\{[\w.:-]+\}/g))].sort().join(' ');
}

/** What is wrong with a translation, if anything. A form for one particular count may leave it out, or follow the English singular. */
export function faultOf({ text, one = text }: Phrase, translation: Translations[string]): string | undefined {
  const forms = typeof translation === 'string' ? { other: translation } : translation;
  if (forms.other === undefined) return 'has no "other" form';
  for (const [form, words] of Object.entries(forms)) {
    if (!words.trim()) return 'is empty';
    if (form === 'one' && gapsIn(words) === gapsIn(one)) continue;
    const count = form !== 'other' && text.includes('{{count}}') ? '{{count}}' : '';
    if (gapsIn(words + count) !== gapsIn(text)) return `has the gaps [${gapsIn(words)}] and needs [${gapsIn(text)}]`;
  }
  return undefined;
}

export interface Review {
  missing: string[];
  /** Keys that the editor no longer uses. */
  stale: string[];
  faulty: string[];
}

export function review(phrases: readonly Phrase[], catalogue: Translations): Review {
  const used = new Map(phrases.map((phrase) => [phrase.text, phrase]));
  return {
    missing: [...used.keys()].filter((text) => !Object.hasOwn(catalogue, text)),
    stale: Object.keys(catalogue).filter((text) => !used.has(text)),
    faulty: Object.entries(catalogue).flatMap(([text, translation]) => {
      const fault = faultOf(used.get(text) ?? { text }, translation);
      return fault ? [`“${text}” ${fault}`] : [];
    }),
  };
}
