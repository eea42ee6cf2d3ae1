import { signal } from '@preact/signals';
import { Languages, Plus, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Catalogue } from '../../../runtime/project/types';
import { type Session, useSession } from '../../app/session';
import { IconButton } from '../../ui/button';
import { language, t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { Section } from '../../ui/section';
import { offeredFor } from '../../widgets/commands';

export class TableState {
  readonly chosen = signal('');
  /** The key of a text that the table is to search for. */
  readonly sought = signal<string | undefined>(undefined);
}

export function languageName(tag: string): string {
  try {
    return new Intl.DisplayNames(language(), { type: 'language' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}

export function cataloguesOf({ doc }: Session): Catalogue[] {
  return doc.children('catalogue', doc.id, 'catalogues');
}

/** The one that the table shows. */
export function chosenCatalogue(session: Session): Catalogue | undefined {
  const { value } = session.state(TableState).chosen;
  return cataloguesOf(session).find(({ id }) => id === value) ?? cataloguesOf(session)[0];
}

export function openTable(session: Session, catalogue?: string, key?: string): void {
  session.state(TableState).sought.value = key;
  if (catalogue) session.state(TableState).chosen.value = catalogue;
  session.open({ editor: 'translations', id: session.doc.id });
}

export function LanguageList(): JSX.Element {
  const session = useSession();
  const shown = session.tabs.current.value?.editor === 'translations' && chosenCatalogue(session)?.id;
  const add = async (): Promise<void> => (await import('./add-language')).askForLanguage(session);
  return (
    <Section
      title={t('Languages')}
      look="list"
      actions={<IconButton icon={Plus} label={t('Add a language')} onClick={add} />}
    >
      {cataloguesOf(session).map(({ id, name }) => (
        <ListRow
          key={id}
          label={languageName(name)}
          picture={<Languages size={18} />}
          selected={id === shown}
          menu={() => [
            ...offeredFor(session, id),
            { label: t('Delete'), icon: Trash2, danger: true, run: () => session.remove([id]) },
          ]}
          onClick={() => openTable(session, id)}
        />
      ))}
    </Section>
  );
}
