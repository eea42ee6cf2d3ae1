import { Gamepad2, Settings } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Fields } from '../../../runtime/project/tree';
import { useSession } from '../../app/session';
import { NumberField, SelectField, SwitchField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { Section } from '../../ui/section';
import { InspectorHeader } from '../../widgets/name-field';
import { PropertyForm } from '../../widgets/property-form';
import { VariablesSection } from '../../widgets/variables';

export function ProjectInspector(): JSX.Element {
  const session = useSession();
  const { doc, registry } = session;
  const { id, width, height, firstScene, pixelArt, adapt, properties } = doc.settings;
  const change = (fields: Partial<Fields<'project'>>, gesture?: object): void =>
    session.edit('Change the game’s settings', (edit) => edit.set('project', id, fields), gesture);
  const isGame = !session.system?.features;
  const side = { min: 1, max: 16_384, integer: true, unit: 'px' };
  return (
    <>
      <InspectorHeader id={id} kind={t(session.system?.name ?? 'Game')} picture={<Gamepad2 />} />
      {isGame && (
        <>
          <Section title={t('Screen')}>
            <NumberField
              label={t('Width')}
              {...side}
              value={width}
              onChange={(value, gesture) => change({ width: value }, gesture)}
            />
            <NumberField
              label={t('Height')}
              {...side}
              value={height}
              onChange={(value, gesture) => change({ height: value }, gesture)}
            />
            <SelectField
              label={t('In other windows')}
              value={adapt}
              options={[
                { value: 'none', label: t('Keep the shape') },
                { value: 'width', label: t('Fit the width') },
                { value: 'height', label: t('Fit the height') },
              ]}
              onChange={(value) => change({ adapt: value })}
            />
            <SelectField
              label={t('First scene')}
              value={firstScene}
              options={doc.children('scene', id, 'scenes').map((scene) => ({ value: scene.id, label: scene.name }))}
              onChange={(value) => change({ firstScene: value })}
            />
            <SwitchField
              label={t('Sharp pixels, for pixel art')}
              value={pixelArt}
              onChange={(value) => change({ pixelArt: value })}
            />
          </Section>
          <VariablesSection
            owner={id}
            title={t('Global variables')}
            hint={t('These keep their value from one scene to the next, like a total score.')}
          />
        </>
      )}
      {[...registry.extensions.values()].map(
        (extension) =>
          extension.properties &&
          (isGame || extension.id === 'translation') && (
            <Section key={extension.id} title={t(extension.name)} folded>
              <PropertyForm ids={[id]} schemas={extension.properties} stored={properties} prefix={`${extension.id}.`} />
            </Section>
          ),
      )}
    </>
  );
}

export function SettingsRow(): JSX.Element {
  const session = useSession();
  const { id } = session.doc;
  return (
    <div style={{ padding: '6px' }}>
      <ListRow
        label={t('Game settings')}
        picture={<Settings size={18} />}
        selected={session.isSelected(id)}
        onClick={() => session.inspect(id)}
      />
    </div>
  );
}
