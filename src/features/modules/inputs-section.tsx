import { Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { INPUT_TYPES } from '../../../runtime/compiler/catalogue';
import { SELF_OBJECT } from '../../../runtime/compiler/symbols';
import { labelFromKey } from '../../../runtime/extension/properties';
import { formatColour, parseColour } from '../../../runtime/project/colour';
import { ASSET_KINDS, type Input } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { freeName } from '../../document/commands/nodes';
import { IconButton } from '../../ui/button';
import { ColourField, NumberField, type Option, SelectField, SwitchField, TextField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { Section } from '../../ui/section';
import { NameField, NodeMenuButton } from '../../widgets/name-field';

const PROPERTY_TYPES = ['number', 'text', 'boolean', 'choice', 'colour', 'asset', 'behaviour'];
const TYPE_NAMES: Record<string, string> = { boolean: 'Yes or no', asset: 'File' };

export function typeOptions(types: Iterable<{ id: string; name: string }>): Option[] {
  return [{ value: '', label: t('Any') }, ...[...types].map(({ id, name }) => ({ value: id, label: t(name) }))];
}

type Change = (fields: Partial<Input>, gesture?: object) => void;

function StartingValue({
  input: { type, value, choices = [] },
  change,
}: {
  input: Input;
  change: Change;
}): JSX.Element | null {
  const field = {
    label: t('Usual value'),
    onChange: (changed: Input['value'], gesture?: object): void => change({ value: changed }, gesture),
  };
  const text = typeof value === 'string' ? value : '';
  if (type === 'number') return <NumberField {...field} value={Number(value) || 0} />;
  if (type === 'boolean') return <SwitchField {...field} value={value === true} />;
  if (type === 'colour') return <ColourField {...field} value={formatColour(parseColour(text))} />;
  if (type === 'choice')
    return (
      <SelectField {...field} value={text} options={choices.map((choice) => ({ value: choice, label: choice }))} />
    );
  return type === 'text' ? <TextField {...field} value={text} /> : null;
}

function InputCard({ input, owner, isNew }: { input: Input; owner: string; isNew: boolean }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const inBehaviour = doc.kindOf(owner) === 'behaviourType';
  const { id, type, label, of = '' } = input;
  const isProperty = doc.kindOf(owner) !== 'function';
  const change: Change = (fields, gesture) =>
    session.edit('Change a parameter', (edit) => edit.set('input', id, fields), gesture);
  const types = (
    isProperty ? PROPERTY_TYPES.filter((each) => inBehaviour || each !== 'behaviour') : Object.keys(INPUT_TYPES)
  ).map((value) => ({
    value,
    label: t(TYPE_NAMES[value] ?? labelFromKey(value)),
  }));
  const kinds: Record<string, Option[]> = {
    object: typeOptions(session.index.value.catalogue.objects.values()),
    behaviour: typeOptions(session.index.value.catalogue.behaviours.values()),
    asset: ASSET_KINDS.map((value) => ({ value, label: t(labelFromKey(value)) })),
  };
  const setType = (chosen: string): void => {
    const siblings = doc.children('input', owner, 'inputs');
    const object =
      siblings
        .slice(
          0,
          siblings.findIndex((each) => each.id === id),
        )
        .findLast((each) => each.type === 'object')?.id ?? SELF_OBJECT;
    change({
      type: chosen,
      value: undefined,
      of: chosen === 'asset' ? 'image' : undefined,
      object: chosen === 'behaviour' ? object : undefined,
    });
  };
  const setChoices = (text: string): void => {
    const choices = text
      .split(',')
      .map((choice) => choice.trim())
      .filter(Boolean);
    change({ choices, value: choices.includes(String(input.value)) ? input.value : choices[0] });
  };
  return (
    <div class="attachment-card stack" style={{ gap: '6px', paddingBlock: '8px' }}>
      <div class="row">
        <NameField
          id={id}
          label={isProperty ? t('Property name') : t('Parameter name')}
          layout="bare"
          startsSelected={isNew}
        />
        <NodeMenuButton id={id} />
      </div>
      <SelectField label={t('Type')} value={type} options={types} onChange={setType} />
      {kinds[type] && (
        <SelectField
          label={t('Of the kind')}
          value={of}
          options={kinds[type]}
          onChange={(kind) => change({ of: kind || undefined })}
        />
      )}
      {type === 'choice' && (
        <TextField
          label={t('Choices, with commas')}
          lazy
          value={input.choices?.join(', ') ?? ''}
          onChange={setChoices}
        />
      )}
      <StartingValue input={input} change={change} />
      <Section title={t('More')} look="inner" folded>
        <TextField
          label={t('Label')}
          value={label}
          placeholder={input.name}
          onChange={(text, gesture) => change({ label: text }, gesture)}
        />
        {type === 'object' && (
          <SwitchField
            label={t('The function creates these')}
            value={input.startsEmpty ?? false}
            onChange={(on) => change({ startsEmpty: on || undefined })}
          />
        )}
        {inBehaviour && (
          <SwitchField
            label={t('One value for the whole scene')}
            value={input.shared ?? false}
            onChange={(on) => change({ shared: on || undefined })}
          />
        )}
        {isProperty && (
          <SwitchField
            label={t('Only for its own events')}
            value={input.hidden ?? false}
            onChange={(on) => change({ hidden: on || undefined })}
          />
        )}
      </Section>
    </div>
  );
}

/** A function's parameters, or the properties of a behaviour or a custom object. */
export function InputsSection({ owner }: { owner: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const isProperty = doc.kindOf(owner) !== 'function';
  const position = { parent: owner, list: 'inputs' };
  const inputs = doc.children('input', owner, 'inputs');
  const [added, setAdded] = useState<string>();
  const add = (): void =>
    setAdded(
      session.edit('Add', (edit) => edit.add('input', position, { name: freeName(doc, position, t('Amount')) })),
    );
  return (
    <Section
      title={isProperty ? t('Properties') : t('Parameters')}
      actions={<IconButton icon={Plus} label={isProperty ? t('Add a property') : t('Add a parameter')} onClick={add} />}
    >
      {inputs.length === 0 && (
        <p class="hint">
          {isProperty
            ? t('Settings that each object can choose for itself. Its events use them as variables.')
            : t('What it is told each time: the objects and values that its events work with.')}
        </p>
      )}
      {inputs.map((input) => (
        <InputCard key={input.id} input={input} owner={owner} isNew={input.id === added} />
      ))}
    </Section>
  );
}
