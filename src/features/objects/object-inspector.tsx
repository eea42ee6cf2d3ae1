import { Boxes } from 'lucide-preact';
import type { JSX } from 'preact';
import { unsupported } from '../../../runtime/compiler/problems';
import { useSession } from '../../app/session';
import type { ProjectDocument } from '../../document/project-document';
import { SwitchField } from '../../ui/fields';
import { t, tMessage } from '../../ui/i18n';
import { Section } from '../../ui/section';
import { InspectorHeader } from '../../widgets/name-field';
import { PropertyForm } from '../../widgets/property-form';
import { ObjectThumbnail } from '../../widgets/thumbnails';
import { VariablesSection } from '../../widgets/variables';

/** An instance's inspector also shows its object, so these parts take the id of either. */
export function objectOf(doc: ProjectDocument, id: string): string {
  return doc.get('instance', id)?.object ?? id;
}

export function ObjectHeader({ id }: { id: string }): JSX.Element {
  const { doc, registry } = useSession();
  const object = objectOf(doc, id);
  const type = registry.objects.get(doc.get('object', object)?.type ?? '');
  return (
    <InspectorHeader id={object} kind={t(type?.name ?? 'Object')} picture={<ObjectThumbnail id={object} size={34} />} />
  );
}

export function ObjectProperties({ id }: { id: string }): JSX.Element | null {
  const { doc, registry } = useSession();
  const object = doc.get('object', objectOf(doc, id));
  const type = registry.objects.get(object?.type ?? '');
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
      owner={objectOf(useSession().doc, id)}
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
  const change = (member: string, included: boolean): void =>
    session.edit('Change a group', (edit) =>
      edit.set('group', id, { members: included ? [...members, member] : members.filter((each) => each !== member) }),
    );
  return (
    <>
      <InspectorHeader id={id} kind={t('Group')} picture={<Boxes />} />
      <Section title={t('Members')}>
        {candidates
          .filter(({ isGroup }) => !isGroup)
          .map((object) => (
            <SwitchField
              key={object.id}
              label={object.name}
              value={members.includes(object.id)}
              onChange={(included) => change(object.id, included)}
            />
          ))}
      </Section>
    </>
  );
}
