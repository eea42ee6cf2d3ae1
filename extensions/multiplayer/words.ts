import ar from './locales/ar.json';
import de from './locales/de.json';
import en from './locales/en.json';
import es from './locales/es.json';
import fr from './locales/fr.json';
import ja from './locales/ja.json';
import pt from './locales/pt.json';

export type Words = typeof en;

const LANGUAGES = new Map<string, Words>(Object.entries({ ar, de, en, es, fr, ja, pt }));

/** What the lobby and the question about the microphone say, in the first of the browser's languages that we have. */
export function playerWords(): { words: Words; lang: string; dir: string } {
  const lang = navigator.languages.map((tag) => tag.split('-')[0]).find((tag) => LANGUAGES.has(tag)) ?? 'en';
  return { words: LANGUAGES.get(lang) ?? en, lang, dir: lang === 'ar' ? 'rtl' : 'ltr' };
}
