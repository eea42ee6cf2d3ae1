import i18next from 'i18next';

type Values = Record<string, string | number>;

// The English wording is the key, so English needs no catalogue and a missing translation falls back on it.
i18next.init({
  lng: 'en',
  initAsync: false,
  resources: {},
  keySeparator: false,
  nsSeparator: false,
  interpolation: { escapeValue: false },
});

/** Wording without gaps, as last translated. A sheet of events asks for the same few hundreds of times. */
const translated = new Map<string, string>();
i18next.on('languageChanged', () => translated.clear());
i18next.store.on('added', () => translated.clear());

/** Translates some wording and fills its `{{gaps}}`. The result is plain text, never markup. */
export function t(text: string, values?: Values): string {
  if (!text) return '';
  if (values) return i18next.t(text, { replace: values });
  const known = translated.get(text) ?? i18next.t(text, { replace: {} });
  translated.set(text, known);
  return known;
}

/** As `t`, with the form that suits `count`. */
export function tCount(count: number, one: string, other: string, values: Values = {}): string {
  return i18next.t(other, { count, defaultValue_one: one, defaultValue_other: other, replace: { ...values, count } });
}

export function tMessage({ text, values }: { text: string; values: Values }): string {
  return t(text, values);
}

export function language(): string {
  return i18next.language;
}
