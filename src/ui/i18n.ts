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

/** Translates some wording and fills its `{{gaps}}`. The result is plain text, never markup. */
export function t(text: string, values: Values = {}): string {
  return text ? i18next.t(text, { replace: values }) : '';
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
