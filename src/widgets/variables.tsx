import { Braces, Hash, List, type LucideIcon, Plus, ToggleLeft, Trash2, Type } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { uniqueName } from '../../runtime/project/ids';
import type { VariableValue } from '../../runtime/project/types';
import { typeOfValue, Variable, type VariableType } from '../../runtime/world/variable';
import { useSession } from '../app/session';
import { freeName } from '../document/commands/nodes';
import { Button, IconButton } from '../ui/button';
import { NumberField, type OnChange, SelectField, TextField } from '../ui/fields';
import { t, tCount } from '../ui/i18n';
import { MenuButton, type MenuItem } from '../ui/menu';
import { Section } from '../ui/section';
import { NameField } from './name-field';
import './variables.css';

const TYPES: Record<VariableType, { label: string; icon: LucideIcon }> = {
  number: { label: 'Number', icon: Hash },
  text: { label: 'Text', icon: Type },
  boolean: { label: 'True or false', icon: ToggleLeft },
  structure: { label: 'Structure', icon: Braces },
  array: { label: 'List', icon: List },
};

/** Keeps as much of a value as the new type can hold. */
function convert(value: VariableValue, type: VariableType): VariableValue {
  const variable = new Variable(value);
  if (type === 'array') variable.items();
  else if (type === 'structure') variable.fields();
  else return variable.isCollection ? { number: 0, text: '', boolean: false }[type] : variable[type];
  return variable.toJSON();
}

interface ValueEditorProps {
  name: string;
  /** What stands where the name goes. */
  heading: ComponentChildren;
  value: VariableValue;
  onChange: OnChange<VariableValue>;
  /** Menu items after the types. */
  extra?: MenuItem[];
}

function Children({ name, value, onChange }: Pick<ValueEditorProps, 'name' | 'value' | 'onChange'>): JSX.Element {
  const isList = Array.isArray(value);
  const entries = Object.entries(value);
  const keys = entries.map(([key]) => key);
  const commit = (changed: [string, VariableValue][], gesture?: object): void =>
    onChange(isList ? changed.map(([, child]) => child) : Object.fromEntries(changed), gesture);
  return (
    <div class="variable-children">
      {entries.map(([key, child], index) => (
        <ValueEditor
          key={index}
          name={`${name}.${key}`}
          value={child}
          onChange={(changed, gesture) => commit(entries.with(index, [key, changed]), gesture)}
          extra={[{ label: t('Delete'), icon: Trash2, danger: true, run: () => commit(entries.toSpliced(index, 1)) }]}
          heading={
            isList ? (
              <span class="muted">{key}</span>
            ) : (
              <TextField
                label={t('Name')}
                layout="bare"
                lazy
                value={key}
                validate={(text) =>
                  text !== key && keys.includes(text) ? t('“{{name}}” is already taken.', { name: text }) : undefined
                }
                onChange={(text) => commit(entries.with(index, [text, child]))}
              />
            )
          }
        />
      ))}
      <Button look="quiet" icon={Plus} onClick={() => commit([...entries, [uniqueName('Child', keys), 0]])}>
        {isList ? t('Add an item') : t('Add a child')}
      </Button>
    </div>
  );
}

/** A value of any type, with its children. */
export function ValueEditor({ name, heading, value, onChange, extra = [] }: ValueEditorProps): JSX.Element {
  const field = { label: t('Value of {{name}}', { name }), layout: 'bare' as const };
  const types = Object.entries(TYPES).map(([type, { label, icon }]) => ({
    label: t(label),
    icon,
    disabled: type === typeOfValue(value),
    run: () => onChange(convert(value, type as VariableType)),
  }));
  const truth = [
    { value: 'true', label: t('True') },
    { value: 'false', label: t('False') },
  ];
  return (
    <>
      <div class="variable-row">
        {heading}
        {typeof value === 'number' && <NumberField {...field} value={value} onChange={onChange} />}
        {typeof value === 'string' && (
          <TextField {...field} value={value} multiline={value.includes('\n')} onChange={onChange} />
        )}
        {typeof value === 'boolean' && (
          <SelectField
            {...field}
            value={String(value)}
            options={truth}
            onChange={(text) => onChange(text === 'true')}
          />
        )}
        {typeof value === 'object' && (
          <span class="muted">{tCount(Object.keys(value).length, '1 item', '{{count}} items')}</span>
        )}
        <MenuButton
          icon={TYPES[typeOfValue(value)].icon}
          label={t('Type of {{name}}, and more', { name })}
          items={() => [...types, extra.length > 0 && 'divider', ...extra]}
        />
      </div>
      {typeof value === 'object' && <Children name={name} value={value} onChange={onChange} />}
    </>
  );
}

/** The variables that a node declares. */
export function VariablesSection({
  owner,
  list = 'variables',
  title,
  hint,
}: {
  owner: string;
  list?: string;
  title: string;
  hint: string;
}): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const position = { parent: owner, list };
  const variables = doc.children('variable', owner, list);
  const add = (): string =>
    session.edit('Add a variable', (edit) =>
      edit.add('variable', position, { name: freeName(doc, position, t('Variable')) }),
    );
  return (
    <Section title={title} actions={<IconButton icon={Plus} label={t('Add a variable')} onClick={add} />}>
      {variables.length === 0 && <p class="hint">{hint}</p>}
      {variables.map(({ id, name, value }) => (
        <ValueEditor
          key={id}
          name={name}
          heading={<NameField id={id} label={t('Variable name')} layout="bare" />}
          value={value}
          onChange={(changed, gesture) =>
            session.edit('Change a variable', (edit) => edit.set('variable', id, { value: changed }), gesture)
          }
          extra={[{ label: t('Delete'), icon: Trash2, danger: true, run: () => session.remove([id]) }]}
        />
      ))}
    </Section>
  );
}
