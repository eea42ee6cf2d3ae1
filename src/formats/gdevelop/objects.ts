import type { Draft } from '../../../runtime/project/schema';
import type { Attachment, Group, ObjectDefinition, Placement, Properties } from '../../../runtime/project/types';
import { type Conversion, FOREIGN } from './conversion';
import type { AttachmentMapping } from './mapping';
import { Raw, variableValue } from './raw';
import { groupOf, isCapability, type KnownObject } from './surroundings';

/** The objects and groups in sight, by name. Those of a scene are on top of the global ones. */
export class ObjectTable {
  readonly known: Map<string, KnownObject>;
  readonly objects: Draft<ObjectDefinition>[];
  private readonly sources: Map<string, Raw>;
  private readonly rawGroups: { id: string; raw: Raw }[];

  constructor(
    private readonly conversion: Conversion,
    owner: Raw,
    outer?: ObjectTable,
  ) {
    this.known = new Map(outer?.known);
    this.sources = new Map(outer?.sources);
    this.objects = owner.list('objects').map((raw) => this.addObject(raw));
    this.rawGroups = owner
      .list('objectsGroups', 'objectGroups')
      .map((raw) => ({ id: conversion.id(raw.text('name')), raw }));
    // A global group can name objects that only a scene has.
    for (const { id, raw } of [...(outer?.rawGroups ?? []), ...this.rawGroups])
      addGroup(this.known, id, raw, this.sources);
  }

  get groups(): Draft<Group>[] {
    return this.rawGroups.map(({ id, raw }) => groupDraft(this.known, id, raw));
  }

  instance(raw: Raw, layers: ReadonlyMap<string, string>): Draft<Placement> {
    const { conversion } = this;
    const name = raw.text('name');
    const source = this.sources.get(name) ?? new Raw({});
    const object = this.known.get(name);
    const given = [...raw.list('numberProperties'), ...raw.list('stringProperties')];
    const properties = new Raw(
      Object.fromEntries(given.map((property) => [property.text('name'), property.data.value])),
    );
    const mapping = conversion.rules.objects.get(source.text('type'));
    const flag = (key: string): true | undefined => raw.boolean(key) || undefined;
    const values = raw
      .list('initialVariables')
      .map((variable) => [
        object?.variables[0]?.ensure(variable.text('name')).id ?? variable.text('name'),
        variableValue(variable, conversion.blankText),
      ]);
    return {
      id: conversion.id(),
      object: object?.id ?? name,
      layer: layers.get(raw.text('layer')) ?? raw.text('layer'),
      x: raw.number('x'),
      y: raw.number('y'),
      z: raw.number('zOrder'),
      angle: raw.number('angle'),
      ...(raw.boolean('customSize') && {
        width: Math.max(0, raw.number('width')),
        height: Math.max(0, raw.number('height')),
      }),
      opacity: raw.has('opacity') ? Math.max(0, raw.number('opacity')) : undefined,
      flipX: flag('flippedX'),
      flipY: flag('flippedY'),
      hidden: flag('hidden'),
      locked: flag('sealed'),
      properties: mapping ? mapping.instance?.(properties, source, conversion) : (properties.json as Properties),
      values: Object.fromEntries(values),
    };
  }

  private addObject(raw: Raw): Draft<ObjectDefinition> {
    const { conversion } = this;
    const [name, type] = [raw.text('name'), raw.text('type')];
    const id = conversion.id(name);
    const mapping = conversion.rules.objects.get(type);
    const variables = conversion.variables(raw.list('variables'));
    const attached = raw.list('behaviors', 'automatisms').filter((behaviour) => !isCapability(behaviour.text('type')));
    const behaviours = attached.map((behaviour) => {
      const theirs = behaviour.text('type').replaceAll('Automatism', 'Behavior');
      return {
        theirs,
        draft: attachment(conversion, behaviour.text('name'), theirs, behaviour, conversion.rules.behaviours),
      };
    });
    this.sources.set(name, raw);
    this.known.set(name, {
      id,
      types: [type],
      variables: [variables],
      behaviours: new Map(behaviours.map(({ theirs, draft }) => [draft.name, { id: draft.id, type: theirs }])),
    });
    return {
      id,
      name,
      type: mapping?.type ?? FOREIGN + type,
      ...(mapping ? mapping.convert?.(raw, conversion) : { properties: { gdevelop: raw.json } }),
      variables: variables.declarations,
      behaviours: behaviours.map(({ draft }) => draft),
      effects: convertEffects(conversion, raw),
    };
  }
}

function memberNames(group: Raw): string[] {
  return group.list('objects').map((member) => member.text('name'));
}

/** An object of the same name hides a group. */
export function addGroup(
  known: Map<string, KnownObject>,
  id: string,
  group: Raw,
  objects: { has(name: string): boolean },
): void {
  const members = memberNames(group).flatMap((name) => (objects.has(name) && known.get(name)) || []);
  if (!objects.has(group.text('name'))) known.set(group.text('name'), groupOf(id, members));
}

export function groupDraft(known: ReadonlyMap<string, KnownObject>, id: string, group: Raw): Draft<Group> {
  return { id, name: group.text('name'), members: memberNames(group).map((name) => known.get(name)?.id ?? name) };
}

function attachment(
  conversion: Conversion,
  name: string,
  type: string,
  raw: Raw,
  mappings: ReadonlyMap<string, AttachmentMapping>,
): Attachment {
  const mapping = mappings.get(type);
  const properties = mapping ? (mapping.convert?.(raw, conversion) ?? {}) : { gdevelop: raw.json };
  return { id: conversion.id(name), name, type: mapping?.type ?? FOREIGN + type, properties };
}

/** The effects of an object or a layer. */
export function convertEffects(conversion: Conversion, owner: Raw): Attachment[] {
  return owner.list('effects').flatMap((effect) => {
    const type = effect.text('effectType');
    // GDevelop puts these on every new layer, where they light nothing but 3D objects.
    if (/^Scene3D::\w+Light$/.test(type) && !conversion.has3D) {
      conversion.note('The 3D lights on layers were left out, since this game has no 3D objects for them to light.');
      return [];
    }
    const parameters = new Raw(
      Object.assign({}, ...['double', 'string', 'boolean'].map((kind) => effect.at(`${kind}Parameters`).data)),
    );
    return {
      ...attachment(conversion, effect.text('name'), type, parameters, conversion.rules.effects),
      disabled: effect.boolean('disabled') || undefined,
    };
  });
}
