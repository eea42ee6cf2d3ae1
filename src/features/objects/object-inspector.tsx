import { Boxes } from 'lucide-preact';
import type { JSX } from 'preact';
import { unsupported } from '../../../runtime/compiler/problems';
import { useSession } from '../../app/session';
import { SwitchField } from '../../ui/fields';
import { t, tMessage } from '../../ui/i18n';
import { Section } from '../../ui/section';
import { InspectorHeader } from '../../widgets/name-field';
import { PropertyForm } from '../../widgets/property-form';
import { ObjectThumbnail } from '../../widgets/thumbnails';
import { useShortList, VariablesSection } from '../../widgets/variables';

export function ObjectHeader({ id: object }: { id: string }): JSX.Element {
  const { doc, index } = useSession();
  const type = index.value.catalogue.objects.get(doc.get('object', object)?.type ?? '');
  return (
    <InspectorHeader id={object} kind={t(type?.name ?? 'Object')} picture={<ObjectThumbnail id={object} size={34} />} />
  );
}

export function ObjectProperties({ id }: { id: string }): JSX.Element | null {
  const { doc, index } = useSession();
  const object = doc.get('object', id);
  const type = index.value.catalogue.objects.get(object?.type ?? '');
  if (!object || (type && Object.values(type.properties).every(({ hidden }) => hidden))) return null;
  return (
    <Section title={t(type?.name ?? 'Object')}>
      {type ? (
        <PropertyForm ids={[object.id]} schemas={type.properties} stored={object.properties} />
      ) : (
        <p class="notice">{tMessage(unsupported(id, object.type).message)}</p>
      )}
    </Section>
  );
}

export function ObjectVariables({ id }: { id: string }): JSX.Element {
  return (
    <VariablesSection
      owner={id}
      title={t('Object variables')}
      hint={t('Each instance gets its own copy of these, like its health.')}
    />
  );
}

export function GroupInspector({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const members = doc.get('group', id)?.members ?? [];
  const candidates = session.index.value
    .scopeOf(doc.closest(id, 'scene', 'function') ?? session.scene.value ?? '')
    .objects.all();
  const { shown, search, more } = useShortList(
    candidates.filter(({ isGroup }) => !isGroup),
    ({ name }) => name,
  );
  const change = (member: string, included: boolean): void =>
    session.edit('Change a group', (edit) =>
      edit.set('group', id, { members: included ? [...members, member] : members.filter((each) => each !== member) }),
    );
  return (
    <>
      <InspectorHeader id={id} kind={t('Group')} picture={<Boxes />} />
      <Section title={t('Members')}>
        {search}
        {shown.map((object) => (
          <SwitchField
            key={object.id}
            label={object.name}
            value={members.includes(object.id)}
            onChange={(included) => change(object.id, included)}
          />
        ))}
        {more}
      </Section>
    </>
  );
}
