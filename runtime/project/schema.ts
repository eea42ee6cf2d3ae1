import * as v from 'valibot';
import { ID_PATTERN, newId } from './ids';
import { UserError } from './message';
import { FORMAT_VERSION, migrate } from './migrations';
import { childLists, type Fields, type NodeKind, type NodeOfKind, TABLE_FIELDS } from './tree';
import { ASSET_KINDS, FUNCTION_KINDS, type Json, type Project, type VariableValue } from './types';

const MAX_DEPTH = 100;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isVariableValue(value: unknown, depth = 0): value is VariableValue {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return false;
  return Object.values(value).every((child) => isVariableValue(child, depth + 1));
}

const finite = v.pipe(v.number(), v.finite());
const size = v.pipe(finite, v.minValue(0));
const side = v.pipe(finite, v.minValue(1), v.maxValue(16_384));
const point = v.looseObject({ x: finite, y: finite });
const rectangle = v.looseObject({ x: finite, y: finite, width: size, height: size });
const variableValue = v.custom(isVariableValue);
const frame = v.looseObject({
  image: v.string(),
  region: v.optional(rectangle),
  rotation: v.optional(v.picklist([90, 270])),
  trim: v.optional(rectangle),
  resolution: v.optional(v.pipe(finite, v.gtValue(0))),
  duration: size,
  origin: v.optional(point),
  centre: v.optional(point),
  points: v.optional(v.record(v.string(), point)),
  mask: v.optional(v.array(v.array(finite))),
});

const translation = v.looseObject({
  forms: v.array(v.string()),
  plural: v.optional(v.string()),
  fuzzy: v.optional(v.boolean()),
  notes: v.optional(v.string()),
});

/** A field's schema, then its default; a field without a default is optional. */
type Rule = readonly [v.GenericSchema, Json?];

const text: Rule = [v.string(), ''];
const number: Rule = [finite, 0];
const optionalText: Rule = [v.string()];
const flag: Rule = [v.boolean()];
const properties: Rule = [v.custom(isRecord), {}];
const parameters: Rule = [v.record(v.string(), v.string()), {}];
const attachment = { name: text, type: text, disabled: flag, properties };

const RULES: { [Kind in NodeKind]: Record<Exclude<keyof Fields<Kind>, 'id' | 'damaged'>, Rule> } = {
  project: {
    formatVersion: [v.number(), FORMAT_VERSION],
    name: text,
    width: [side, 960],
    height: [side, 540],
    firstScene: text,
    pixelArt: [v.boolean(), false],
    adapt: [v.picklist(['none', 'width', 'height']), 'none'],
    createOnTop: [v.boolean(), true],
    system: optionalText,
    properties,
  },
  asset: {
    name: text,
    kind: [v.picklist(ASSET_KINDS), 'other'],
    hash: [v.pipe(v.string(), v.regex(/^([0-9a-f]{64})?$/)), ''],
    mime: [v.pipe(v.string(), v.regex(/^[\w.+-]+\/[\w.+-]+$/)), 'application/octet-stream'],
    width: [size],
    height: [size],
    duration: [size],
    smooth: flag,
    folder: optionalText,
    credit: optionalText,
  },
  variable: { name: text, value: [variableValue, 0] },
  object: { name: text, type: text, properties },
  animation: {
    name: text,
    loop: [v.boolean(), true],
    direction: [v.picklist(['forward', 'reverse', 'pingPong']), 'forward'],
    eightWays: flag,
    frames: [v.array(frame), []],
  },
  behaviour: attachment,
  effect: attachment,
  group: { name: text, members: [v.array(v.string()), []] },
  scene: { name: text, background: [v.string(), '#bfe3ff'], properties },
  layer: { name: text, visible: [v.boolean(), true], locked: flag, properties },
  instance: {
    object: text,
    layer: text,
    x: number,
    y: number,
    z: number,
    angle: number,
    width: [size],
    height: [size],
    opacity: [size],
    flipX: flag,
    flipY: flag,
    hidden: flag,
    locked: flag,
    properties,
    values: [v.record(v.string(), variableValue), {}],
  },
  sheet: { name: text, scene: text },
  layout: { name: text, scene: text },
  event: {
    type: [v.string(), 'standard'],
    disabled: flag,
    text: optionalText,
    source: optionalText,
    colour: optionalText,
    parameters,
  },
  instruction: { type: text, inverted: flag, disabled: flag, wait: flag, parameters },
  module: { name: text, description: text },
  function: {
    name: text,
    kind: [v.picklist(FUNCTION_KINDS), 'action'],
    label: text,
    description: text,
    sentence: text,
    moment: optionalText,
    getter: optionalText,
    asynchronous: flag,
    private: flag,
  },
  input: {
    name: text,
    type: [v.string(), 'number'],
    label: text,
    value: [variableValue],
    choices: [v.array(v.string())],
    of: optionalText,
    object: optionalText,
    startsEmpty: flag,
    shared: flag,
    hidden: flag,
  },
  behaviourType: { name: text, label: text, description: text, objectType: text },
  objectType: {
    name: text,
    label: text,
    description: text,
    area: [rectangle],
    laysOut: flag,
    keepsScale: flag,
    hasText: flag,
    hasAnimations: flag,
    layers: [v.array(v.unknown())],
  },
  pluginAsset: { name: text, type: text, properties },
  script: { name: text, language: text, source: text },
  catalogue: { name: text, pluralForms: text, values: [v.record(v.string(), translation), {}] },
};

const RULE_LISTS = new Map(Object.entries(RULES).map(([kind, rules]) => [kind, Object.entries<Rule>(rules)]));

function copyOf(fallback: Json): Json {
  if (typeof fallback !== 'object' || fallback === null) return fallback;
  return Array.isArray(fallback) ? [...fallback] : { ...fallback };
}

/** Most of a large project is plain numbers and texts, which need no parser. */
function fits(schema: v.GenericSchema, value: unknown): boolean {
  if (schema === finite) return Number.isFinite(value);
  return schema === text[0] ? typeof value === 'string' : v.is(schema, value);
}

function isTable(name: string, value: unknown): value is Record<string, unknown> {
  return (TABLE_FIELDS as readonly string[]).includes(name) && isRecord(value);
}

function sortedByKey(table: Record<string, unknown>): Record<string, unknown> {
  if (Object.keys(table).length === 0) return {};
  return Object.fromEntries(Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * A node's own fields in their stable order, with defaults filled in. Unknown fields are kept. An unreadable value
 * gives way to the default and moves under `damaged`, so one bad value costs neither the project nor the value.
 */
export function readFields<Kind extends NodeKind>(kind: Kind, id: string, raw: Record<string, unknown>): Fields<Kind> {
  const rules: Record<string, Rule> = RULES[kind];
  const lists = childLists(kind);
  const fields: Record<string, unknown> = { id };
  const damaged = isRecord(raw.damaged) ? { ...raw.damaged } : {};
  for (const [name, [schema, fallback]] of RULE_LISTS.get(kind) ?? []) {
    const value = raw[name];
    const valid = value !== undefined && fits(schema, value);
    if (value !== undefined && !valid) damaged[name] = value;
    if (valid) fields[name] = isTable(name, value) ? sortedByKey(value) : value;
    else if (fallback !== undefined) fields[name] = copyOf(fallback);
  }
  const isUnknown = (name: string): boolean =>
    !(name in fields || name in rules || name in lists || name === 'damaged');
  for (const name of Object.keys(raw).filter(isUnknown).sort()) if (raw[name] !== undefined) fields[name] = raw[name];
  if (Object.keys(damaged).length > 0) fields.damaged = damaged;
  return fields as Fields<Kind>;
}

function readNode(kind: NodeKind, raw: Record<string, unknown>, seen: Set<string>, depth: number): unknown {
  if (depth > MAX_DEPTH) {
    throw new UserError('This project nests events more than {{limit}} levels deep.', { limit: MAX_DEPTH });
  }
  const usable = typeof raw.id === 'string' && ID_PATTERN.test(raw.id) && !seen.has(raw.id);
  const id = usable ? String(raw.id) : newId(typeof raw.name === 'string' ? raw.name : kind);
  seen.add(id);
  const node: Record<string, unknown> = { ...readFields(kind, id, raw) };
  for (const [list, childKind] of Object.entries(childLists(kind))) {
    const given = raw[list] ?? [];
    const items: unknown[] = Array.isArray(given) ? given : [given];
    const unreadable = items.filter((item) => !isRecord(item));
    if (unreadable.length > 0) node.damaged = { ...(node.damaged as object), [list]: unreadable };
    node[list] = items.filter(isRecord).map((item) => readNode(childKind, item, seen, depth + 1));
  }
  return node;
}

type DraftField<Value> = Value extends { id: string }[] ? Draft<Value[number]>[] : Value;
/** A node in which anything may be left to its default, at any depth. */
export type Draft<Shape> = { [Field in keyof Shape]?: DraftField<Shape[Field]> };

/** Completes a draft with ids and defaults. */
export function createNode<Kind extends NodeKind>(kind: Kind, draft: Draft<NodeOfKind[Kind]>): NodeOfKind[Kind] {
  return readNode(kind, draft, new Set(), 0) as NodeOfKind[Kind];
}

/** Turns the content of a `project.json` of any released version into a valid project. */
export function readProject(raw: unknown): Project {
  if (!isRecord(raw) || !Number.isInteger(raw.formatVersion) || Number(raw.formatVersion) < 1) {
    throw new UserError('This is not a Playloom project: it has no format version.');
  }
  return createNode('project', migrate(raw));
}
