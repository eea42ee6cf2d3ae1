import { Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useSession } from '../../app/session';
import { freeName } from '../../document/commands/nodes';
import { identifierFrom } from '../../document/commands/objects';
import { IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { Section } from '../../ui/section';
import { AttachmentCard } from '../../widgets/attachment-card';
import { pickType } from '../../widgets/type-picker';

/** The effects of a layer or an object; for an instance, those of its object. */
export function Effects({ id: parent }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc, registry } = session;
  const isLayer = doc.kindOf(parent) === 'layer';
  const attached = doc.children('effect', parent, 'effects');
  const position = { parent, list: 'effects' };
  const offer = (): void =>
    pickType(
      t('Add an effect'),
      [...registry.effects.values()].filter(({ layersOnly }) => isLayer || !layersOnly),
      (type) =>
        session.edit('Add an effect', (edit) =>
          edit.add('effect', position, {
            type: type.id,
            name: freeName(doc, position, identifierFrom(type.name, 'Effect')),
          }),
        ),
    );
  return (
    <Section title={t('Effects')} actions={<IconButton icon={Plus} label={t('Add an effect')} onClick={offer} />}>
      {attached.length === 0 && (
        <p class="hint">
          {isLayer
            ? t('An effect changes how the whole layer looks, like darkness, bloom or an old television.')
            : t('An effect changes how it looks, like an outline, a glow or a shadow.')}
        </p>
      )}
      {attached.map((effect) => (
        <AttachmentCard key={effect.id} kind="effect" attachment={effect} type={registry.effects.get(effect.type)} />
      ))}
    </Section>
  );
}
