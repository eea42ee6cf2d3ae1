import { resolveProperties } from '../extension/properties';
import type { Registry } from '../extension/registry';
import type { Attachment, ObjectDefinition, Placement } from '../project/types';
import type { Behaviour } from '../world/behaviour';
import { createEffects, type Effect } from '../world/effect';
import { Instance } from '../world/instance';
import type { ObjectKind } from '../world/object-kind';
import { Variable } from '../world/variable';
import { changesIn, differs, followRenames } from './differences';

type Fields = Record<string, unknown>;

function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return false;
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

function isSimple(value: unknown): boolean {
  return value === undefined || typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean';
}

/** Gives `target` each simple value that differs between `from` and `to`, looking into plain objects and arrays. */
function carryOver(from: object, to: object, target: object, withFrozen: boolean, depth = 0): void {
  const fields = target as Fields;
  // Read first: instances can share their settings, so `from` may be what is about to change.
  const pairs = Object.entries(to).map(([key, value]) => [key, (from as Fields)[key], value] as const);
  for (const [key, old, value] of pairs) {
    const current = fields[key];
    if (Object.is(old, value)) continue;
    if (value instanceof Variable && current instanceof Variable) {
      if (differs(old, value)) current.load(value.toJSON());
    } else if (value instanceof Variable && current === undefined) fields[key] = new Variable(value.toJSON());
    else if (isSimple(value) ? isSimple(current) : withFrozen && Object.isFrozen(value)) fields[key] = value;
    else if (isPlain(old) && isPlain(value) && isPlain(current) && depth < 3)
      carryOver(old, value, current, withFrozen, depth + 1);
  }
}

/** An instance as it would be made, which is in no list of the scene. */
function specimen(kind: ObjectKind): { instance: Instance; behaviours: Map<string, Behaviour> } {
  const instance = new Instance(kind, -1, kind.scene.baseLayer);
  return { instance, behaviours: new Map(kind.behaviours.map(({ name, create }) => [name, create(instance)])) };
}

/** Effects that the edit did not touch keep what events have made of them. */
export function updateEffects(
  effects: readonly Effect[],
  before: readonly Attachment[],
  after: readonly Attachment[],
  registry: Registry,
): Effect[] {
  return after.map((attachment) => {
    const isSame = before.some((old) => !differs(old, attachment));
    return (isSame && effects.find(({ name }) => name === attachment.name)) || createEffects([attachment], registry)[0];
  });
}

/** Gives a behaviour the methods of its script's new class, and the fields that only that class has. */
function recode(behaviour: Behaviour, fresh: Behaviour): void {
  Object.setPrototypeOf(behaviour, Object.getPrototypeOf(fresh));
  for (const [key, value] of Object.entries(fresh)) if (!(key in behaviour)) Reflect.set(behaviour, key, value);
}

/** What a new body may set on its instance, from its properties. */
const LOOKS = ['hidden', 'opacity', 'tint', 'blend'] as const;

/** Makes the body anew from the new definition, and gives it whatever playing had changed in the old one. */
function replaceBody(
  instance: Instance,
  original: Instance,
  placement: Placement | undefined,
  isSameType: boolean,
): void {
  const { body: old, kind, width, height } = instance;
  const looks = LOOKS.filter((field) => instance[field] !== original[field]).map((field) => [field, instance[field]]);
  old.destroyed?.();
  const body = kind.createBody(instance);
  instance.body = body;
  if (placement) body.placed?.(resolveProperties(kind.type?.instanceProperties ?? {}, placement.properties), placement);
  if (isSameType) carryOver(original.body, old, body, false);
  body.redefined?.();
  Object.assign(instance, Object.fromEntries(looks));
  const wasResized = body.resize
    ? !body.redefined && (width !== original.width || height !== original.height)
    : placement?.width !== undefined;
  if (wasResized) instance.setSize(width, height);
}

export interface ObjectEdit {
  /** A picture or another file that the object uses has changed. */
  assetsChanged: boolean;
  /** Whether what declares a type has changed: a script, or a custom object. */
  isRecoded(type: string): boolean;
  placementOf(instance: Instance): Placement | undefined;
}

/** Brings an object and its living instances to a new definition. */
export function updateObject(kind: ObjectKind, after: ObjectDefinition, edit: ObjectEdit): void {
  const before = kind.definition;
  const variables = changesIn(before.variables, after.variables);
  const old = kind.count > 0 ? specimen(kind) : undefined;
  followRenames(kind.slots, variables);
  kind.redefine(after);
  if (!old) return;

  const fresh = specimen(kind);
  const looks = ({ type, properties, animations }: ObjectDefinition): unknown => [type, properties, animations];
  const hasNewLooks = edit.assetsChanged || edit.isRecoded(after.type) || differs(looks(before), looks(after));
  const origins = kind.behaviours.map(({ name, type }) => {
    const id = after.behaviours.find((attachment) => attachment.name === name)?.id;
    return before.behaviours.find((attachment) => attachment.id === id && attachment.type === type);
  });
  const changed = new Set(changesIn(before.behaviours, after.behaviours).map(([attachment]) => attachment));

  for (const instance of kind.live()) {
    const placement = edit.placementOf(instance);
    if (hasNewLooks) replaceBody(instance, old.instance, placement, before.type === after.type);
    for (const [was, is] of variables) {
      const isOverridden = was && placement && Object.hasOwn(placement.values, was.id);
      if (is && !isOverridden && differs(was?.value, is.value)) instance.variableNamed(is.name).load(is.value);
    }
    if (before.effects !== after.effects)
      instance.effects = updateEffects(instance.effects, before.effects, after.effects, kind.scene.game.registry);

    const previous = instance.behaviours;
    const kept = origins.map((origin) => previous.find(({ name }) => name === origin?.name));
    for (const behaviour of previous) if (!kept.includes(behaviour)) behaviour.destroyed?.();
    instance.behaviours = kind.behaviours.map(({ name, disabled, create }, at) =>
      Object.assign(kept[at] ?? Object.assign(create(instance), { active: !disabled }), { name }),
    );
    for (const [at, behaviour] of instance.behaviours.entries()) {
      const origin = origins[at];
      const [from, to] = [old.behaviours.get(origin?.name ?? ''), fresh.behaviours.get(behaviour.name)];
      if (!kept[at] || !origin || !from || !to) {
        behaviour.created?.();
        continue;
      }
      if (edit.isRecoded(origin.type)) recode(behaviour, kind.behaviours[at].create(instance));
      carryOver(from, to, behaviour, true);
      if (!changed.has(origin)) continue;
      behaviour.redefined?.();
      const { disabled } = kind.behaviours[at];
      if (disabled !== Boolean(origin.disabled)) behaviour.setActive(!disabled);
    }
  }
}
