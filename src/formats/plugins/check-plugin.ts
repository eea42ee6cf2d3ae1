import { CHILD_LISTS } from '../../../runtime/project/tree';
import type * as Api from '../../plugins/declarations';
import { checkProperties, is, matching, oneOf, Place, type Rule } from '../declared';

/** A declaration outside its sandbox, where each function is a mark by which to call it. */
type Marked<Shape> = {
  [Key in keyof Shape]: NonNullable<Shape[Key]> extends (...given: never[]) => unknown ? string : Shape[Key];
};
type Lists = Omit<Required<Api.Plugin>, 'settings' | 'points' | 'fills'>;
export type DeclaredPlugin = { [List in keyof Lists]: Marked<Lists[List][number]>[] } & Pick<Api.Plugin, 'settings'> &
  Required<Pick<Api.Plugin, 'points' | 'fills'>>;

type Rules = Record<string, Rule>;

const id = matching(/^[a-zA-Z][\w-]{0,59}$/, 'a name of letters, digits and dashes');
const named = { id, name: is.text };
const wording = { description: is.text, icon: is.text };
const LISTS: Record<keyof Lists, [word: string, required: Rules, optional?: Rules]> = {
  panels: ['panel', { ...named, render: is.function }, { ...wording, place: oneOf(['bottom', 'side']) }],
  dialogs: ['dialog', { ...named, render: is.function }, wording],
  screens: ['screen', { ...named, render: is.function }, wording],
  presets: [
    'preset',
    { ...named, kind: oneOf(['object', 'behaviour', 'scene']), create: is.function },
    { ...wording, section: is.text },
  ],
  services: ['service', { id, start: is.function }],
  commands: ['command', { ...named, run: is.function }, { ...wording, menus: is.texts }],
  importers: ['importer', { id, endings: is.texts, run: is.function }],
  assetTypes: ['asset type', { ...named, schema: is.table }, { ...wording, editor: is.function }],
  projectTypes: ['project type', { ...named, build: is.function }, wording],
};

/** Checks what a plugin passed to `definePlugin`. */
export function checkPlugin(raw: unknown): DeclaredPlugin {
  const top = new Place('the plugin');
  const listRules = Object.fromEntries(Object.keys(LISTS).map((list) => [list, is.list]));
  const given = top.fields<Record<string, { id?: unknown }[] | undefined>>(
    raw,
    {},
    { ...listRules, settings: is.table, points: is.texts, fills: is.table },
  );
  const lists = Object.entries(LISTS).map(([list, [word, required, optional]]) => {
    const items = (given[list] ?? []).map((item, at) =>
      top.part(word, item?.id, at).fields<{ id: string }>(item, required, optional),
    );
    top.unique(items.map((item) => item.id));
    return [list, items];
  });
  const plugin: DeclaredPlugin = { points: [], fills: {}, ...given, ...Object.fromEntries(lists) };
  top.unique([...plugin.panels, ...plugin.dialogs, ...plugin.screens].map((each) => each.id));
  checkProperties(new Place('the settings'), plugin.settings);
  for (const type of plugin.assetTypes) checkProperties(top.part('asset type', type.id), type.schema);
  for (const command of plugin.commands)
    for (const menus of command.menus ?? [])
      top.part('command', command.id).fields({ menus }, { menus: oneOf(Object.keys(CHILD_LISTS)) });
  for (const [point, values] of Object.entries(plugin.fills))
    top
      .part('fill', point)
      .fields(
        { name: point, values },
        { name: matching(/^[\w-]+\.[\w-]+$/, 'a plugin’s id, a dot and its point'), values: is.list },
      );
  return plugin;
}

interface Field<Value> {
  label: string;
  value: Value;
  onChange: string;
}

/** What a plugin made with `ui`, outside its sandbox. */
export type DeclaredView =
  | { type: 'column' | 'row'; children: DeclaredView[] }
  | { type: 'section'; title: string; children: DeclaredView[] }
  | { type: 'heading' | 'text'; text: string; look?: 'muted' | 'code' | 'warning' }
  | { type: 'button'; label: string; onClick: string; look?: 'primary' | 'danger'; disabled?: boolean }
  | ({ type: 'textField'; multiline?: boolean } & Field<string>)
  | ({ type: 'numberField'; min?: number; max?: number; step?: number } & Field<number>)
  | ({ type: 'toggle' } & Field<boolean>)
  | ({ type: 'colourField' } & Field<string>)
  | ({ type: 'select'; options: string[] } & Field<string>)
  | { type: 'table'; headings: string[]; rows: string[][] }
  | { type: 'form'; asset?: string }
  | { type: 'image'; source: string; label: string; size: number }
  | { type: 'canvas'; label: string; width: number; height: number; picture: ImageBitmap; onPointer?: string };

const MAX_VIEWS = 20_000;
const MAX_DEPTH = 50;
const field = (value: Rule): Rules => ({ label: is.text, value, onChange: is.function });
const bitmap: Rule = {
  wanted: 'a picture',
  accepts: (value) => Object.prototype.toString.call(value) === '[object ImageBitmap]',
};
const rows: Rule = {
  wanted: 'a list of lists',
  accepts: (value) => Array.isArray(value) && value.length <= MAX_VIEWS && value.every(is.texts.accepts),
};
const VIEWS: Record<DeclaredView['type'], [required: Rules, optional?: Rules]> = {
  column: [{ children: is.list }],
  row: [{ children: is.list }],
  section: [{ title: is.text, children: is.list }],
  heading: [{ text: is.text }],
  text: [{ text: is.text }, { look: oneOf(['muted', 'code', 'warning']) }],
  button: [
    { label: is.text, onClick: is.function },
    { look: oneOf(['primary', 'danger']), disabled: is.boolean },
  ],
  textField: [field(is.text), { multiline: is.boolean }],
  numberField: [field(is.number), { min: is.number, max: is.number, step: is.number }],
  toggle: [field(is.boolean)],
  colourField: [field(matching(/^#[\da-f]{6}$/i, 'a colour such as #ff8800'))],
  select: [{ ...field(is.text), options: is.texts }],
  table: [{ headings: is.texts, rows }],
  form: [{}, { asset: is.text }],
  image: [{ source: is.text, label: is.text, size: is.number }],
  canvas: [{ label: is.text, width: is.number, height: is.number, picture: bitmap }, { onPointer: is.function }],
};

export function checkView(raw: unknown): DeclaredView {
  let count = 0;
  const check = (node: unknown, depth: number): DeclaredView => {
    const type = String((node as { type?: unknown } | null)?.type);
    const place = new Place(Object.hasOwn(VIEWS, type) ? `ui.${type}` : 'a view');
    if (!Object.hasOwn(VIEWS, type)) place.fail('Make {{place}} with a function such as ui.text.');
    if (++count > MAX_VIEWS || depth > MAX_DEPTH)
      place.fail('A view can have at most {{limit}} parts, {{depth}} deep.', { limit: MAX_VIEWS, depth: MAX_DEPTH });
    const [required, optional] = VIEWS[type as DeclaredView['type']];
    const view = place.fields<DeclaredView>(node, { type: is.text, ...required }, optional);
    if ('children' in view) for (const child of view.children) check(child, depth + 1);
    return view;
  };
  return check(raw, 0);
}
