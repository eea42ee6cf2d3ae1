import { Languages } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { t } from '../../ui/i18n';
import { lazyComponent } from '../../ui/lazy';
import { LanguageList, openTable } from './language-list';

export default defineFeature({
  tree: [{ order: 36, component: LanguageList }],
  editors: [
    {
      id: 'translations',
      icon: Languages,
      title: () => t('Translations'),
      shows: ({ doc }, id) => doc.kindOf(id) === 'catalogue',
      reveal: openTable,
      component: lazyComponent(async () => (await import('./translation-table')).TranslationTable),
    },
  ],
  importers: [
    {
      order: -20,
      take: async (session, { files }, { signal }) =>
        files.length > 0 &&
        files.every(({ path }) => /\.(po|pot|mo)$/i.test(path)) &&
        (await import('./files')).importCatalogues(session, files, signal),
    },
  ],
  commands: [
    { id: 'translations.open', label: 'Translate the game', icon: Languages, run: (session) => openTable(session) },
  ],
});
