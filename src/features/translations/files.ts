import type { Catalogue } from '../../../runtime/project/types';
import type { Session } from '../../app/session';
import { baseName, type SourceFile } from '../../formats/files';
import { fileEntries } from '../../formats/gettext/extract';
import { pluralFormsFor } from '../../formats/gettext/languages';
import { type Entry, toCatalogue } from '../../formats/gettext/messages';
import { writeMo } from '../../formats/gettext/mo';
import { writePo } from '../../formats/gettext/po';
import { readMessages } from '../../formats/gettext/read-messages';
import { download } from '../../ui/files';
import { t, tCount } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import { chooseLanguage } from './add-language';
import { cataloguesOf, openTable } from './language-list';

/** A file's translations replace those of the same texts. All others stay. */
export async function importCatalogues(
  session: Session,
  files: readonly SourceFile[],
  signal: AbortSignal,
): Promise<true> {
  const read: Omit<Catalogue, 'id'>[] = [];
  for (const file of files) {
    const name = baseName(file.path);
    const messages = readMessages(await file.read(), name);
    const catalogue = toCatalogue(messages, name);
    catalogue.name ||= (await chooseLanguage(t('Which language is “{{name}}” in?', { name }))) ?? '';
    if (!catalogue.name) return true;
    if (!/^nplurals=\d/.test(messages.headers.get('plural-forms') ?? ''))
      catalogue.pluralForms = pluralFormsFor(catalogue.name);
    read.push(catalogue);
  }
  signal.throwIfAborted();
  const [first] = session.edit('Add translations', (edit) =>
    read.map((catalogue) => {
      const known = cataloguesOf(session).find(({ name }) => name === catalogue.name);
      if (!known) return edit.add('catalogue', { parent: session.doc.id, list: 'catalogues' }, catalogue);
      edit.set('catalogue', known.id, {
        pluralForms: catalogue.pluralForms,
        values: { ...known.values, ...catalogue.values },
      });
      return known.id;
    }),
  );
  openTable(session, first);
  const count = read.reduce((sum, { values }) => sum + Object.keys(values).length, 0);
  showToast({ text: tCount(count, 'Added one translation.', 'Added {{count}} translations.') });
  return true;
}

export function exportCatalogue(
  { doc }: Session,
  phrases: readonly Entry[],
  ending: 'pot' | 'po' | 'mo',
  catalogue?: Catalogue,
): void {
  const entries = fileEntries(doc.project(), phrases, catalogue);
  const name = catalogue?.name.replaceAll('-', '_') ?? doc.settings.name;
  download(`${name}.${ending}`, ending === 'mo' ? writeMo(entries) : writePo(entries), 'application/octet-stream');
}
