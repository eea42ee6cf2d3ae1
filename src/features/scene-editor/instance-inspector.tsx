import { RotateCcw } from 'lucide-preact';
import type { ComponentProps, JSX } from 'preact';
import { useCallback, useMemo, useRef } from 'preact/hooks';
import type { Placement, VariableValue } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { NumberField, SelectField, SwitchField } from '../../ui/fields';
import { t, tCount } from '../../ui/i18n';
import { Section } from '../../ui/section';
import { CommandButton } from '../../widgets/commands';
import { PropertyForm } from '../../widgets/property-form';
import { useShortList, ValueEditor } from '../../widgets/variables';
import { ALIGNMENTS } from './commands';
import { SceneSurface } from './scene-surface';

type NumberName = 'x' | 'y' | 'z' | 'angle' | 'width' | 'height' | 'opacity';

type Change = (fields: Partial<Placement>, gesture?: object) => void;

interface InstanceNumberProps extends Omit<ComponentProps<typeof NumberField>, 'onChange'> {
  name: NumberName;
  change: Change;
}

/** A drag changes two of them, and the rest are not drawn again. */
function InstanceNumber({ name, change, ...field }: InstanceNumberProps): JSX.Element {
  return useMemo(
    () => <NumberField {...field} onChange={(value, gesture) => change({ [name]: value }, gesture)} />,
    [change, field.label, field.value, field.mixed],
  );
}

/** The starting values of the variables that all the instances have, by name. */
function InstanceVariables({ instances }: { instances: Placement[] }): JSX.Element {
  const session = useSession();
  const objects = [...new Set(instances.map(({ object }) => object))];
  const declared = new Map(
    objects.map((object) => [
      object,
      new Map(session.doc.children('variable', object, 'variables').map((each) => [each.name, each])),
    ]),
  );
  const names = [...(declared.get(objects[0])?.keys() ?? [])].filter((name) =>
    objects.every((object) => declared.get(object)?.has(name)),
  );
  const { shown, search, more } = useShortList(names, (name) => name);
  const editor = (name: string): JSX.Element => {
    const idOf = ({ object }: Placement): string => declared.get(object)?.get(name)?.id ?? '';
    const values = instances.map((each) => each.values[idOf(each)] ?? declared.get(each.object)?.get(name)?.value ?? 0);
    const isOwn = instances.some((each) => idOf(each) in each.values);
    const set = (value: VariableValue | undefined, gesture?: object): void =>
      session.edit(
        'Change a variable',
        (edit) => {
          for (const each of instances) edit.setEntry(each.id, 'values', idOf(each), value);
        },
        gesture,
      );
    return (
      <ValueEditor
        key={name}
        name={t('{{name}} here', { name })}
        heading={<span class={`truncate ${isOwn ? 'own-value' : 'muted'}`}>{name}</span>}
        value={values[0]}
        mixed={values.some((value) => typeof value !== 'object' && value !== values[0])}
        onChange={set}
        extra={() => [
          { label: t('Use the object’s value'), icon: RotateCcw, disabled: !isOwn, run: () => set(undefined) },
        ]}
      />
    );
  };
  return (
    <>
      {search}
      {shown.map(editor)}
      {more}
    </>
  );
}

/** A value that differs between the instances shows as mixed, and what is typed goes to them all. */
export function InstanceInspector({ ids }: { id: string; ids: readonly string[] }): JSX.Element | null {
  const session = useSession();
  const { doc, registry } = session;
  const surface = session.state(SceneSurface);
  const instances = ids.flatMap((id) => doc.get('instance', id) ?? []);
  const [first] = instances;
  const latest = useRef(ids);
  latest.current = ids;
  const change = useCallback<Change>(
    (fields, gesture) =>
      session.edit(
        'Change an instance',
        (edit) => {
          for (const id of latest.current) edit.set('instance', id, fields);
        },
        gesture,
      ),
    [session],
  );
  if (!first) return null;
  // An instance that was given no size has its object's, which only the scene knows.
  surface.revision.value;
  const drawn = surface.mirror.value?.instances;

  const numeric = (name: NumberName): Omit<InstanceNumberProps, 'label'> => {
    const read = (each: Placement): number => each[name] ?? drawn?.get(each.id)?.instance[name] ?? 0;
    return { name, value: read(first), mixed: instances.some((each) => read(each) !== read(first)), change };
  };
  const flag = (field: 'flipX' | 'flipY' | 'hidden' | 'locked', label: string): JSX.Element => (
    <SwitchField
      label={label}
      value={instances.every((each) => each[field])}
      onChange={(on) => change({ [field]: on || undefined })}
    />
  );
  const layers = doc.children('layer', session.scene.value ?? '', 'layers');
  const base = layers.find(({ name }) => !name)?.id ?? '';
  const used = new Set(instances.map(({ layer }) => (layers.some(({ id }) => id === layer) ? layer : base)));
  const types = new Set(
    [...new Set(instances.map(({ object }) => object))].map((object) => doc.get('object', object)?.type ?? ''),
  );
  const schemas = types.size === 1 ? registry.objects.get([...types][0])?.instanceProperties : undefined;

  return (
    <Section title={tCount(ids.length, 'This instance', 'These {{count}} instances')}>
      {ids.length > 1 && (
        <div class="alignments">
          {ALIGNMENTS.map((id) => (
            <CommandButton key={id} id={id} />
          ))}
        </div>
      )}
      <div class="field-pair">
        <InstanceNumber label={t('X')} layout="compact" {...numeric('x')} />
        <InstanceNumber label={t('Y')} layout="compact" {...numeric('y')} />
        <InstanceNumber label={t('Width')} layout="compact" min={0} {...numeric('width')} />
        <InstanceNumber label={t('Height')} layout="compact" min={0} {...numeric('height')} />
        <InstanceNumber label={t('Angle')} layout="compact" {...numeric('angle')} />
        <InstanceNumber label={t('Depth')} layout="compact" {...numeric('z')} />
      </div>
      {layers.length > 1 && (
        <SelectField
          label={t('Layer')}
          placeholder={t('Mixed')}
          value={used.size === 1 ? [...used][0] : ''}
          options={layers.map((layer) => ({ value: layer.id, label: layer.name || t('Base layer') }))}
          onChange={(layer) => change({ layer })}
        />
      )}
      <InstanceVariables instances={instances} />
      <Section title={t('More')} look="inner" folded>
        <PropertyForm ids={ids} schemas={schemas ?? {}} stored={first.properties} />
        <InstanceNumber label={t('Opacity')} min={0} max={255} {...numeric('opacity')} />
        {flag('flipX', t('Flip left to right'))}
        {flag('flipY', t('Flip upside down'))}
        {flag('hidden', t('Hidden at the start'))}
        {flag('locked', t('Locked in the editor'))}
        <Button
          icon={RotateCcw}
          disabled={instances.every(({ width, height }) => width === undefined && height === undefined)}
          onClick={() => change({ width: undefined, height: undefined })}
        >
          {t('Use the natural size')}
        </Button>
      </Section>
    </Section>
  );
}
