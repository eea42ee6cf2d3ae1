import { Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { unsupported } from '../../runtime/compiler/problems';
import type { EffectType } from '../../runtime/extension/definitions';
import type { Attachment } from '../../runtime/project/types';
import { useSession } from '../app/session';
import { IconButton } from '../ui/button';
import { SwitchField } from '../ui/fields';
import { t, tMessage } from '../ui/i18n';
import { Section } from '../ui/section';
import { iconNamed } from './icons';
import { NameField } from './name-field';
import { PropertyForm } from './property-form';
import './attachment-card.css';

interface AttachmentCardProps {
  kind: 'behaviour' | 'effect';
  attachment: Attachment;
  /** Absent when no extension declares it. */
  type: EffectType | undefined;
}

/** A behaviour or an effect on an object or a layer. */
export function AttachmentCard({ kind, attachment, type }: AttachmentCardProps): JSX.Element {
  const session = useSession();
  const { id, name, disabled, properties } = attachment;
  const title = type ? t(type.name) : name;
  const removal = (
    <IconButton icon={Trash2} label={t('Remove {{name}}', { name: title })} onClick={() => session.remove([id])} />
  );
  return (
    <div class="attachment-card">
      <Section title={title} icon={iconNamed(type?.icon)} look="inner" actions={removal}>
        {type ? (
          <PropertyForm ids={[id]} schemas={type.properties} stored={properties}>
            <NameField id={id} label={t('Name in events')} />
            <SwitchField
              label={t('On at the start')}
              value={!disabled}
              onChange={(on) =>
                session.edit('Turn on or off', (edit) => edit.set(kind, id, { disabled: !on || undefined }))
              }
            />
          </PropertyForm>
        ) : (
          <p class="notice">{tMessage(unsupported(id, attachment.type).message)}</p>
        )}
      </Section>
    </div>
  );
}
