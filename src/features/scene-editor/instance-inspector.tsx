import { RotateCcw } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Fields } from '../../../runtime/project/tree';
import { Game } from '../../../runtime/world/game';
import { Scene } from '../../../runtime/world/scene';
import { type Session, useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { NumberField, SelectField, SwitchField } from '../../ui/fields';
import { t, tCount } from '../../ui/i18n';
import { Section } from '../../ui/section';
import { PropertyForm } from '../../widgets/property-form';
import { ValueEditor } from '../../widgets/variables';
import { SceneSurface } from './scene-surface';

type Instance = Fields<'instance'>;

/** The size that an instance has when it is not given one. */
function naturalSize(session: Session, instance: Instance): { width: number; height: number } {
  const { doc, registry } = session;
  const object = doc.tree('object', instance.object);
  const project = { ...doc.outline(), objects: object ? [{ ...object, behaviours: [] }] : [] };
  const game = new Game({ project, registry, host: session.state(SceneSurface).host });
  const scene = new Scene(game, { ...project.scenes[0], objects: [] });
  return scene.place({ ...instance, width: undefined, height: undefined }) ?? { width: 0, height: 0 };
}

export function InstanceInspector({ id, ids }: { id: string; ids: readonly string[] }): JSX.Element | null {
  const session = useSession();
  const { doc, registry } = session;
  const instance = doc.get('instance', id);
  const natural = useMemo(
    () => instance && naturalSize(session, instance),
    [doc.outline(), JSON.stringify(instance?.properties)],
  );
  if (!instance || !natural) return null;
  const change = (fields: Partial<Instance>, gesture?: object): void =>
    session.edit(
      'Change an instance',
      (edit) => {
        for (const each of ids) edit.set('instance', each, fields);
      },
      gesture,
    );
  const number = (
    field: 'x' | 'y' | 'z' | 'angle' | 'width' | 'height',
    label: string,
    value: number,
    min?: number,
  ): JSX.Element => (
    <NumberField
      label={label}
      layout="compact"
      value={value}
      min={min}
      onChange={(changed, gesture) => change({ [field]: changed }, gesture)}
    />
  );
  const flag = (field: 'flipX' | 'flipY' | 'hidden', label: string): JSX.Element => (
    <SwitchField
      label={label}
      value={instance[field] ?? false}
      onChange={(on) => change({ [field]: on || undefined })}
    />
  );
  const layers = doc.children('layer', session.scene.value ?? '', 'layers');
  const setValue = (variable: string, value: Instance['values'][string] | undefined, gesture?: object): void =>
    session.edit(
      'Change a variable',
      (edit) => {
        for (const each of ids) edit.setEntry(each, 'values', variable, value);
      },
      gesture,
    );
  return (
    <Section title={tCount(ids.length, 'This instance', 'These {{count}} instances')}>
      <div class="field-pair">
        {number('x', t('X'), instance.x)}
        {number('y', t('Y'), instance.y)}
        {number('width', t('Width'), instance.width ?? natural.width, 0)}
        {number('height', t('Height'), instance.height ?? natural.height, 0)}
        {number('angle', t('Angle'), instance.angle)}
        {number('z', t('Depth'), instance.z)}
      </div>
      {layers.length > 1 && (
        <SelectField
          label={t('Layer')}
          value={(layers.find((layer) => layer.id === instance.layer) ?? layers.find(({ name }) => !name))?.id ?? ''}
          options={layers.map((layer) => ({ value: layer.id, label: layer.name || t('Base layer') }))}
          onChange={(layer) => change({ layer })}
        />
      )}
      {doc.children('variable', instance.object, 'variables').map((variable) => (
        <ValueEditor
          key={variable.id}
          name={t('{{name}} here', { name: variable.name })}
          heading={<span class="muted truncate">{variable.name}</span>}
          value={instance.values[variable.id] ?? variable.value}
          onChange={(value, gesture) => setValue(variable.id, value, gesture)}
          extra={[
            {
              label: t('Use the object’s value'),
              icon: RotateCcw,
              disabled: !(variable.id in instance.values),
              run: () => setValue(variable.id, undefined),
            },
          ]}
        />
      ))}
      <Section title={t('More')} look="inner" folded>
        <PropertyForm
          ids={ids}
          schemas={registry.objects.get(doc.get('object', instance.object)?.type ?? '')?.instanceProperties ?? {}}
          stored={instance.properties}
        />
        <NumberField
          label={t('Opacity')}
          min={0}
          max={255}
          value={instance.opacity ?? 255}
          onChange={(opacity, gesture) => change({ opacity }, gesture)}
        />
        {flag('flipX', t('Flip left to right'))}
        {flag('flipY', t('Flip upside down'))}
        {flag('hidden', t('Hidden at the start'))}
        <Button
          icon={RotateCcw}
          disabled={instance.width === undefined && instance.height === undefined}
          onClick={() => change({ width: undefined, height: undefined })}
        >
          {t('Use the natural size')}
        </Button>
      </Section>
    </Section>
  );
}
