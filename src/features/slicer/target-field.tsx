import type { JSX } from 'preact';
import { type Session, useSession } from '../../app/session';
import { type SpriteTarget, spriteMadeFrom } from '../../document/commands/sprites';
import { SelectField } from '../../ui/fields';
import { t } from '../../ui/i18n';

function spritesInSight({ doc, registry, scene }: Session): string[] {
  const objects = [scene.peek() ?? '', doc.id].flatMap((owner) => doc.childIds(owner, 'objects'));
  return objects.filter((id) => registry.objects.get(doc.get('object', id)?.type ?? '')?.animated);
}

/** `given` is the object or the animation that the user is adding to. A sheet that came before updates its sprite. */
export function likelyTarget(session: Session, pictures: readonly string[], given: string | undefined): SpriteTarget {
  if (given && session.doc.kindOf(given) === 'animation') return { kind: 'append', id: given };
  if (given) return { kind: 'add', id: given };
  const earlier = spriteMadeFrom(session.doc, spritesInSight(session), pictures);
  return earlier ? { kind: 'update', id: earlier } : { kind: 'new' };
}

export function importLabel({ kind }: SpriteTarget): string {
  const labels = {
    new: t('Create the sprite'),
    separate: t('Create the sprites'),
    update: t('Update the sprite'),
    add: t('Add the animation'),
    append: t('Add the frames'),
  };
  return labels[kind];
}

export function TargetField({
  value,
  onChange,
}: {
  value: SpriteTarget;
  onChange(target: SpriteTarget): void;
}): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const options = [
    { value: 'new ', label: t('A new sprite') },
    { value: 'separate ', label: t('A new sprite for each animation') },
    ...spritesInSight(session).flatMap((id) => {
      const name = doc.nameOf(id);
      return [
        { value: `update ${id}`, label: t('An update of {{name}}', { name }) },
        { value: `add ${id}`, label: t('More animations for {{name}}', { name }) },
        ...doc.childIds(id, 'animations').map((each) => ({
          value: `append ${each}`,
          label: t('More frames for {{name}}: {{animation}}', { name, animation: doc.nameOf(each) }),
        })),
      ];
    }),
  ];
  const choose = (text: string): void => {
    const [kind, id] = text.split(' ');
    onChange({ kind: kind as SpriteTarget['kind'], id: id || undefined });
  };
  return (
    <SelectField
      label={t('Import as')}
      layout="stacked"
      value={`${value.kind} ${value.id ?? ''}`}
      options={options}
      onChange={choose}
    />
  );
}
