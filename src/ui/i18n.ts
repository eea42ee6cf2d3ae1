import { signal } from '@preact/signals';
import i18next from 'i18next';

export type Values = Record<string, string | number>;

/** Translations by their English wording. One that depends on a count may give a form for each plural category. */
export type Translations = Record<string, string | Partial<Record<Intl.LDMLPluralRule, string>>>;

// The English wording is the key, so English needs no catalogue and a missing translation falls back on it.
i18next.init({
  lng: 'en',
  fallbackLng: false,
  initAsync: false,
  resources: {},
  keySeparator: false,
  nsSeparator: false,
  interpolation: { escapeValue: false },
});

/**
 * Every translation reads this, so whatever shows words draws again when the language changes. It keeps wording as last
 * translated, with its gaps open, since a sheet of events asks for the same few hundreds of times.
 */
const current = signal({ tag: 'en', translated: new Map<string, string>() });

/** Translates some wording and fills its `{{gaps}}`. The result is plain text, never markup. */
export function t(text: string, values?: Values): string {
  const { translated } = current.value;
  if (!text) return '';
  const known = translated.get(text) ?? i18next.t(text, { replace: {} });
  translated.set(text, known);
  if (!values) return known;
  return known.replace(/\{\{(\w+)\}\}/g, (gap, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : gap,
  );
}

/** As `t`, with the form that suits `count`. */
export function tCount(count: number, one: string, other: string, values: Values = {}): string {
  const defaultValue = count === 1 ? one : other;
  return i18next.t(other, { lng: language(), count, defaultValue, replace: { ...values, count } });
}

const FILL_IN = 'Fill in “{{name}}”.';

export function tMessage({ text, values }: { text: string; values: Values }): string {
  // The compiler names a missing parameter by its English label.
  return t(text, text === FILL_IN ? { name: t(String(values.name)) } : values);
}

export function language(): string {
  return current.value.tag;
}

/** A label as it is written inside a sentence. German nouns and abbreviations keep their capitals. */
export function midSentence(label: string): string {
  return language() !== 'de' && /^\p{Lu}(\p{Ll}|$)/u.test(label) ? label[0].toLowerCase() + label.slice(1) : label;
}

export function speak(tag: string, translations: Translations): void {
  const entries = Object.entries(translations).flatMap(([text, translation]) =>
    typeof translation === 'string'
      ? [[text, translation]]
      : [[text, translation.other], ...Object.entries(translation).map(([form, words]) => [`${text}_${form}`, words])],
  );
  // A catalogue without a prototype has no translation for a user's word such as "constructor".
  i18next.store.data[tag] = { translation: Object.setPrototypeOf(Object.fromEntries(entries), null) };
  i18next.changeLanguage(tag);
  current.value = { tag, translated: new Map() };
}
