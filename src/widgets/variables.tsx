import {
  ArrowDown,
  ArrowUp,
  Braces,
  ChevronDown,
  ChevronRight,
  Copy,
  Hash,
  List,
  type LucideIcon,
  Plus,
  Search,
  ToggleLeft,
  Trash2,
  Type,
} from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { uniqueName } from '../../runtime/project/ids';
import type { VariableValue } from '../../runtime/project/types';
import { typeOfValue, Variable, type VariableType } from '../../runtime/world/variable';
import { useSession } from '../app/session';
import { freeName } from '../document/commands/nodes';
import { Button, IconButton } from '../ui/button';
import { NumberField, type OnChange, SelectField, TextField } from '../ui/fields';
import { t, tCount } from '../ui/i18n';
import { MenuButton, type MenuItems } from '../ui/menu';
import { matches, SearchBox } from '../ui/search-box';
import { Section } from '../ui/section';
import { NameField, nodeMenu } from './name-field';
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

const PAGE = 15;
/** A collection with more children than this starts folded. */
const FOLD_ABOVE = 8;

/** Shows a long list a page at a time, under a search box. `pinned` is shown wherever in the list it is. */
export function useShortList<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  pinned?: Item,
): { shown: Item[]; search: ComponentChildren; more: ComponentChildren } {
  const [query, setQuery] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const found = query ? items.filter((item) => matches(query, nameOf(item))) : items;
  const shown = found.slice(0, limit);
  if (pinned !== undefined && !shown.includes(pinned) && items.includes(pinned)) shown.unshift(pinned);
  return {
    shown,
    search: (items.length > PAGE || query) && <SearchBox label={t('Find by name')} value={query} onChange={setQuery} />,
    more: found.length > limit && (
      <Button look="quiet" icon={ChevronDown} onClick={() => setLimit(limit * 3)}>
        {tCount(found.length - limit, '1 more', '{{count}} more')}
      </Button>
    ),
  };
}

interface ValueEditorProps {
  name: string;
  /** What stands where the name goes. */
  heading: ComponentChildren;
  value: VariableValue;
  onChange: OnChange<VariableValue>;
  /** It stands for several different values. */
  mixed?: boolean;
  /** Menu items after the types. */
  extra?(): MenuItems;
}

function Children({ name, value, onChange }: Pick<ValueEditorProps, 'name' | 'value' | 'onChange'>): JSX.Element {
  const isList = Array.isArray(value);
  const entries = Object.entries(value);
  const keys = entries.map(([key]) => key);
  const commit = (changed: [string, VariableValue][], gesture?: object): void =>
    onChange(isList ? changed.map(([, child]) => child) : Object.fromEntries(changed), gesture);
  const [added, setAdded] = useState<number>();
  const { shown, search, more } = useShortList([...keys.keys()], (index) => keys[index], added);
  const swap = (index: number, other: number): void =>
    commit(entries.with(index, entries[other]).with(other, entries[index]));
  const insert = (index: number, key: string, child: VariableValue): void => {
    commit(entries.toSpliced(index, 0, [uniqueName(key, keys), child]));
    setAdded(index);
  };
  const menu = (index: number): MenuItems => [
    { label: t('Duplicate'), icon: Copy, run: () => insert(index + 1, ...entries[index]) },
    isList && { label: t('Move up'), icon: ArrowUp, disabled: index === 0, run: () => swap(index, index - 1) },
    isList && {
      label: t('Move down'),
      icon: ArrowDown,
      disabled: index === keys.length - 1,
      run: () => swap(index, index + 1),
    },
    { label: t('Delete'), icon: Trash2, danger: true, run: () => commit(entries.toSpliced(index, 1)) },
  ];
  return (
    <div class="variable-children">
      {search}
      {shown
        .map((index) => [index, ...entries[index]] as const)
        .map(([index, key, child]) => (
          <ValueEditor
            key={index}
            name={`${name}.${key}`}
            value={child}
            onChange={(changed, gesture) => commit(entries.with(index, [key, changed]), gesture)}
            extra={() => menu(index)}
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
      {more}
      <Button look="quiet" icon={Plus} onClick={() => insert(keys.length, 'Child', 0)}>
        {isList ? t('Add an item') : t('Add a child')}
      </Button>
    </div>
  );
}

/** A value of any type, with its children. */
export function ValueEditor({ name, heading, value, mixed, onChange, extra }: ValueEditorProps): JSX.Element {
  const [wantsOpen, setOpen] = useState<boolean>();
  const count = typeof value === 'object' ? Object.keys(value).length : 0;
  const isOpen = wantsOpen ?? count <= FOLD_ABOVE;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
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
        {typeof value === 'number' && <NumberField {...field} mixed={mixed} value={value} onChange={onChange} />}
        {typeof value === 'string' && (
          <TextField
            {...field}
            placeholder={mixed ? t('Mixed') : undefined}
            value={mixed ? '' : value}
            multiline={value.includes('\n')}
            onChange={onChange}
          />
        )}
        {typeof value === 'boolean' && (
          <SelectField
            {...field}
            placeholder={t('Mixed')}
            value={mixed ? '' : String(value)}
            options={truth}
            onChange={(text) => onChange(text === 'true')}
          />
        )}
        {typeof value === 'object' && (
          <button type="button" class="variable-fold" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            <Chevron size={14} />
            {tCount(count, '1 item', '{{count}} items')}
          </button>
        )}
        <MenuButton
          icon={TYPES[typeOfValue(value)].icon}
          label={t('Type of {{name}}, and more', { name })}
          items={() => [...types, extra && 'divider', ...(extra?.() ?? [])]}
        />
      </div>
      {typeof value === 'object' && isOpen && (
        <Children
          name={name}
          value={value}
          onChange={(changed, gesture) => {
            setOpen(true);
            onChange(changed, gesture);
          }}
        />
      )}
    </>
  );
}

function DeclaredVariable({ id, isNew }: { id: string; isNew: boolean }): JSX.Element | null {
  const session = useSession();
  const variable = session.doc.get('variable', id);
  if (!variable) return null;
  return (
    <ValueEditor
      name={variable.name}
      heading={<NameField id={id} label={t('Variable name')} layout="bare" startsSelected={isNew} />}
      value={variable.value}
      onChange={(value, gesture) =>
        session.edit('Change a variable', (edit) => edit.set('variable', id, { value }), gesture)
      }
      extra={() => [
        { label: t('Find uses'), icon: Search, run: () => session.run('search.uses', id) },
        ...nodeMenu(session, id),
      ]}
    />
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
  const ids = doc.childIds(owner, list);
  const [added, setAdded] = useState<string>();
  const { shown, search, more } = useShortList(ids, (id) => doc.nameOf(id), added);
  const add = (): void =>
    setAdded(
      session.edit('Add a variable', (edit) =>
        edit.add('variable', position, { name: freeName(doc, position, t('Variable')) }),
      ),
    );
  return (
    <Section title={title} actions={<IconButton icon={Plus} label={t('Add a variable')} onClick={add} />}>
      {ids.length === 0 && <p class="hint">{hint}</p>}
      {search}
      {shown.map((id) => (
        <DeclaredVariable key={id} id={id} isNew={id === added} />
      ))}
      {more}
    </Section>
  );
}
