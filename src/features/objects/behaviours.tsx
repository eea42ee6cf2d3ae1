import { Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { traitsOf } from '../../../runtime/compiler/symbols';
import { useSession } from '../../app/session';
import { addBehaviour } from '../../document/commands/objects';
import { IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { Section } from '../../ui/section';
import { AttachmentCard } from '../../widgets/attachment-card';
import { pickType, presetsFor } from '../../widgets/type-picker';

export function Behaviours({ id: object }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc, registry } = session;
  const { behaviours } = session.index.value.catalogue;
  const attached = doc.children('behaviour', object, 'behaviours');
  const offer = (): void => {
    const traits = traitsOf(doc.get('object', object)?.type ?? '', registry);
    const fitting = [...behaviours.values()].filter(({ fits }) => !fits || traits.has(fits));
    pickType(t('Add a behaviour'), [...fitting, ...presetsFor(session, 'behaviour')], (type) =>
      'section' in type
        ? type.create(object)
        : session.edit('Add a behaviour', (edit) => addBehaviour(doc, edit, object, type)),
    );
  };
  return (
    <Section title={t('Behaviours')} actions={<IconButton icon={Plus} label={t('Add a behaviour')} onClick={offer} />}>
      {attached.length === 0 && (
        <p class="hint">{t('A behaviour is a ready-made skill, like running and jumping, or being a platform.')}</p>
      )}
      {attached.map((behaviour) => (
        <AttachmentCard
          key={behaviour.id}
          kind="behaviour"
          attachment={behaviour}
          type={behaviours.get(behaviour.type)}
        />
      ))}
    </Section>
  );
}
