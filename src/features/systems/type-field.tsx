import type { JSX } from 'preact';
import { contributions } from '../../app/feature';
import { useSession } from '../../app/session';
import { SelectField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { Section } from '../../ui/section';

export function TypeField(): JSX.Element {
  const session = useSession();
  const { doc, system } = session;
  const others = contributions(session.features, 'systems').map(({ id, name }) => ({ value: id, label: t(name) }));
  return (
    <Section title={t('Type of project')}>
      <SelectField
        label={t('Plays and exports as')}
        value={doc.settings.system ?? ''}
        placeholder={doc.settings.system}
        options={[{ value: '', label: t('Game') }, ...others]}
        onChange={(id) =>
          session.edit('Change the type of project', (edit) => edit.set('project', doc.id, { system: id || undefined }))
        }
      />
      {system?.description && <p class="hint">{t(system.description)}</p>}
    </Section>
  );
}
