import { Check, Languages } from 'lucide-preact';
import { language, speak, type Translations, t } from '../ui/i18n';
import { bestLanguage, directionOf, LANGUAGES } from '../ui/languages';
import { type MenuItem, showMenu } from '../ui/menu';
import { showToast } from '../ui/toast';
import { preference } from './preference';

/** Empty until the user chooses, so that the editor follows the browser. */
const chosen = preference('language', '');
let wanted = 'en';

async function fetchTranslations(tag: string): Promise<Translations> {
  if (tag === 'en') return {};
  const response = await fetch(`locales/${tag}.json`);
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

async function switchTo(tag: string): Promise<void> {
  wanted = tag;
  try {
    const translations = await fetchTranslations(tag);
    if (wanted !== tag) return;
    speak(tag, translations);
    document.documentElement.lang = tag;
    document.documentElement.dir = directionOf(tag);
  } catch {
    const text = t('{{language}} could not be loaded. Connect to the internet and try again.', {
      language: LANGUAGES[tag],
    });
    showToast({ text, tone: 'error' });
  }
}

/** Loads the language that the user chose, or else the browser's. It never fails: English stands in. */
export function applyLanguage(): Promise<void> {
  return switchTo(bestLanguage([chosen.peek(), ...navigator.languages]));
}

export function languageItems(): MenuItem[] {
  return Object.entries(LANGUAGES).map(([tag, label]) => ({
    label,
    lang: tag,
    icon: tag === language() ? Check : undefined,
    run: () => {
      chosen.value = tag;
      return switchTo(tag);
    },
  }));
}

/** An item that leads to the languages. Its second line can be read by someone lost in the wrong one. */
export function languageItem(anchor: HTMLElement): MenuItem {
  return {
    label: t('Editor language'),
    detail: language() === 'en' ? LANGUAGES.en : `${LANGUAGES[language()]} · Language`,
    icon: Languages,
    run: () => showMenu(anchor, languageItems()),
  };
}
