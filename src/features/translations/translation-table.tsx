import { Download, FolderOpen, Languages, Play, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { lostGaps } from '../../../extensions/translation/gaps';
import { keyOf, phraseOf, stateOf } from '../../../extensions/translation/phrases';
import type { Catalogue } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { mergeEntries } from '../../formats/gettext/extract';
import type { Entry } from '../../formats/gettext/messages';
import { Button } from '../../ui/button';
import { chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { MenuButton, type MenuItems } from '../../ui/menu';
import { matches, SearchBox } from '../../ui/search-box';
import { EmptyState } from '../../ui/section';
import { VirtualList } from '../../ui/virtual-list';
import { askForLanguage } from './add-language';
import { exportCatalogue } from './files';
import { cataloguesOf, chosenCatalogue, languageName, openTable, TableState } from './language-list';
import { TranslationRow } from './translation-row';
import { usePhrases } from './use-phrases';
import '../../ui/drawing-surface.css';
import './translations.css';

const isDone = (catalogue: Catalogue, entry: Entry): boolean =>
  stateOf(entry) === 'translated' &&
  entry.forms.every((form, at) => form && lostGaps(catalogue, entry, form, at).length === 0);

function Rows({ catalogue, phrases }: { catalogue: Catalogue; phrases: Entry[] }): JSX.Element {
  const [query, setQuery] = useState('');
  const [onlyOpen, setOnlyOpen] = useState(false);
  const { sought } = useSession().state(TableState);
  useEffect(() => {
    if (sought.value === undefined) return;
    setQuery(phraseOf(sought.value).text);
    sought.value = undefined;
  }, [sought.value]);
  const entries = new Map(mergeEntries(phrases, catalogue).map((entry) => [keyOf(entry), entry]));
  const isShown = (entry: Entry): boolean =>
    !(onlyOpen && isDone(catalogue, entry)) && matches(query, [keyOf(entry), ...entry.forms].join(' '));
  // A row does not vanish while it is being typed in.
  const keys = useMemo(
    () => [...entries.values()].filter(isShown).map(keyOf),
    [query, onlyOpen, phrases, entries.size],
  );
  return (
    <>
      <div class="tool-strip">
        <div class="grow">
          <SearchBox label={t('Search the texts')} value={query} onChange={setQuery} />
        </div>
        <Button look="quiet" pressed={onlyOpen} onClick={() => setOnlyOpen(!onlyOpen)}>
          {t('Only what is left to do')}
        </Button>
      </div>
      {entries.size === 0 && (
        <EmptyState icon={Languages} title={t('Nothing to translate yet')}>
          {t('Text objects and dialogue appear here by themselves. In events, write _("your text").')}
        </EmptyState>
      )}
      <VirtualList keys={keys} estimate={64} class="translation-rows">
        {(key) => {
          const entry = entries.get(key);
          return entry && <TranslationRow catalogue={catalogue} entry={entry} />;
        }}
      </VirtualList>
    </>
  );
}

export function TranslationTable(): JSX.Element {
  const session = useSession();
  const phrases = usePhrases(session);
  const chosen = chosenCatalogue(session);
  const files = (): MenuItems => [
    {
      label: t('Add a .po or .mo file'),
      icon: FolderOpen,
      run: () => session.importFiles(chooseFiles({ accept: '.po,.pot,.mo', multiple: true })),
    },
    { label: t('Download a template (.pot)'), icon: Download, run: () => exportCatalogue(session, phrases, 'pot') },
    chosen && {
      label: t('Download this language (.po)'),
      icon: Download,
      run: () => exportCatalogue(session, phrases, 'po', chosen),
    },
    chosen && {
      label: t('Download it compiled (.mo)'),
      icon: Download,
      run: () => exportCatalogue(session, phrases, 'mo', chosen),
    },
  ];
  return (
    <div class="translation-table">
      <div class="tool-strip">
        {cataloguesOf(session).map((catalogue) => {
          const done = mergeEntries(phrases, catalogue).filter(
            (entry) => !entry.obsolete && isDone(catalogue, entry),
          ).length;
          return (
            <Button key={catalogue.id} pressed={catalogue === chosen} onClick={() => openTable(session, catalogue.id)}>
              {languageName(catalogue.name)} <small>{t('{{done}} of {{all}}', { done, all: phrases.length })}</small>
              <progress value={done} max={phrases.length || 1} aria-hidden="true" />
            </Button>
          );
        })}
        <Button look={chosen ? 'quiet' : 'primary'} icon={Plus} onClick={() => askForLanguage(session)}>
          {t('Add a language')}
        </Button>
        <span class="grow" />
        {chosen && !session.doc.settings.system && (
          <Button icon={Play} onClick={() => session.run('preview.playIn', chosen.id)}>
            {t('Try this language')}
          </Button>
        )}
        <MenuButton label={t('Files for translators')} items={files} />
      </div>
      {chosen ? (
        <Rows key={chosen.id} catalogue={chosen} phrases={phrases} />
      ) : (
        <EmptyState icon={Languages} title={t('Let people play in their own language')}>
          {t('Add a language, and type a translation beside each text.')}
        </EmptyState>
      )}
    </div>
  );
}
