/** The editor's languages, each by its own name. All but English have a catalogue in `public/locales`. */
export const LANGUAGES: Record<string, string> = {
  en: 'English',
  es: 'Español',
  fr: 'Français',
  pt: 'Português',
  de: 'Deutsch',
  ja: '日本語',
  ar: 'العربية',
};

export function directionOf(tag: string): 'ltr' | 'rtl' {
  return tag === 'ar' ? 'rtl' : 'ltr';
}

/** The first of the wanted languages that the editor speaks, whatever its region. */
export function bestLanguage(wanted: readonly string[]): string {
  return wanted.map((tag) => tag.toLowerCase().split('-')[0]).find((tag) => Object.hasOwn(LANGUAGES, tag)) ?? 'en';
}
