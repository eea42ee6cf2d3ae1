import { Languages } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Session } from '../../app/session';
import { KNOWN_LANGUAGES, languageTag, pluralFormsFor } from '../../formats/gettext/languages';
import { Dialog } from '../../ui/dialog';
import { language, t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { showOverlay } from '../../ui/overlays';
import { firstOnEnter, matches, SearchBox } from '../../ui/search-box';
import { cataloguesOf, languageName, openTable } from './language-list';

function LanguagePicker({ title, onChoose }: { title: string; onChoose(tag?: string): void }): JSX.Element {
  const [query, setQuery] = useState('');
  const typed = languageTag(query);
  const ownName = (tag: string): string => new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? '';
  const found = KNOWN_LANGUAGES.filter((tag) => matches(query, `${languageName(tag)} ${ownName(tag)} ${tag}`));
  const tags = [...new Set([...found, ...(typed && languageName(typed) !== typed ? [typed] : [])])];
  tags.sort((a, b) => languageName(a).localeCompare(languageName(b), language()));
  return (
    <Dialog title={title} onClose={() => onChoose()}>
      <SearchBox
        label={t('A language, or a tag such as pt-BR')}
        value={query}
        onChange={setQuery}
        onKeyDown={firstOnEnter(query, tags, onChoose)}
        autoFocus
      />
      <div style={{ blockSize: '340px', overflowY: 'auto' }}>
        {tags.map((tag) => (
          <ListRow
            key={tag}
            label={`${languageName(tag)} (${tag})`}
            picture={<Languages size={18} />}
            onClick={() => onChoose(tag)}
          />
        ))}
        {tags.length === 0 && <p class="hint">{t('Nothing matches.')}</p>}
      </div>
    </Dialog>
  );
}

/** Gives nothing if the user closes the dialog. */
export function chooseLanguage(title: string): Promise<string | undefined> {
  return new Promise((resolve) =>
    showOverlay((close) => (
      <LanguagePicker
        title={title}
        onChoose={(tag) => {
          resolve(tag);
          close();
        }}
      />
    )),
  );
}

export async function askForLanguage(session: Session): Promise<void> {
  const name = await chooseLanguage(t('Add a language'));
  if (!name) return;
  const position = { parent: session.doc.id, list: 'catalogues' };
  const known = cataloguesOf(session).find((each) => each.name === name)?.id;
  openTable(
    session,
    known ??
      session.edit('Add a language', (edit) =>
        edit.add('catalogue', position, { name, pluralForms: pluralFormsFor(name) }),
      ),
  );
}
