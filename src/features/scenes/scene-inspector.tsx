import { useComputed } from '@preact/signals';
import { Clapperboard, Layers, LayoutTemplate, ListTree } from 'lucide-preact';
import type { JSX } from 'preact';
import { formatColour, parseColour } from '../../../runtime/project/colour';
import { useSession } from '../../app/session';
import { ColourField, SelectField, SwitchField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { Section } from '../../ui/section';
import { InspectorHeader } from '../../widgets/name-field';
import { PropertyForm } from '../../widgets/property-form';
import { VariablesSection } from '../../widgets/variables';

export function SceneInspector({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const { doc, registry } = session;
  // These change rarely, so that typing in a variable does not go through every object and draw every form again.
  const catalogue = useComputed(() => session.index.value.catalogue).value;
  const used = useComputed(() => {
    const objects = [...doc.childIds(doc.id, 'objects'), ...doc.childIds(id, 'objects')];
    return new Set(
      objects.flatMap((object) => doc.children('behaviour', object, 'behaviours')).map(({ type }) => type),
    );
  }).value;
  const scene = doc.get('scene', id);
  if (!scene) return null;
  const owners = [
    ...registry.extensions.values(),
    ...[...used].flatMap((type) => catalogue.behaviours.get(type) ?? []),
  ];
  return (
    <>
      <InspectorHeader id={id} kind={t('Scene')} picture={<Clapperboard />} />
      <Section title={t('Look')}>
        <ColourField
          label={t('Background')}
          value={formatColour(parseColour(scene.background))}
          onChange={(background, gesture) =>
            session.edit('Change the background', (edit) => edit.set('scene', id, { background }), gesture)
          }
        />
      </Section>
      <VariablesSection
        owner={id}
        title={t('Scene variables')}
        hint={t('A variable remembers something while the scene runs, like the score.')}
      />
      {owners.map(
        ({ id: owner, name, sceneProperties = {} }) =>
          Object.values(sceneProperties).some(({ hidden }) => !hidden) && (
            <Section key={owner} title={t(name)} folded>
              <PropertyForm ids={[id]} schemas={sceneProperties} stored={scene.properties} prefix={`${owner}.`} />
            </Section>
          ),
      )}
    </>
  );
}

export function LayerInspector({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const layer = session.doc.get('layer', id);
  return (
    <>
      <InspectorHeader
        id={id}
        kind={t('Layer')}
        picture={<Layers />}
        title={layer?.name ? undefined : t('Base layer')}
      />
      <Section title={t('Look')}>
        <SwitchField
          label={t('Visible at the start')}
          value={layer?.visible ?? true}
          onChange={(visible) => session.edit('Change a layer', (edit) => edit.set('layer', id, { visible }))}
        />
        <SwitchField
          label={t('Locked in the editor')}
          value={layer?.locked ?? false}
          onChange={(on) =>
            session.edit('Lock or unlock', (edit) => edit.set('layer', id, { locked: on || undefined }))
          }
        />
      </Section>
    </>
  );
}

/** For shared events and layouts. */
export function SharedInspector({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const kind = doc.kindOf(id) === 'sheet' ? 'sheet' : 'layout';
  return (
    <>
      <InspectorHeader
        id={id}
        kind={kind === 'sheet' ? t('Shared events') : t('Layout')}
        picture={kind === 'sheet' ? <ListTree /> : <LayoutTemplate />}
      />
      <Section title={t('Use')}>
        <SelectField
          label={t('Objects from')}
          value={doc.get(kind, id)?.scene ?? ''}
          options={doc.children('scene', doc.id, 'scenes').map((scene) => ({ value: scene.id, label: scene.name }))}
          onChange={(scene) => session.edit('Change the scene', (edit) => edit.set(kind, id, { scene }))}
        />
        <p class="hint">
          {kind === 'sheet'
            ? t('Add a “Link” event to a scene to run these there.')
            : t('The action “Add a layout” puts these instances in a scene.')}{' '}
          {t('Other scenes use their own objects of the same names.')}
        </p>
      </Section>
    </>
  );
}
