import { createNode } from '../../../runtime/project/schema';
import type { LayerDefinition, ObjectDeclaration, Properties, Rectangle } from '../../../runtime/project/types';
import type { PartChange, PartChanges } from '../../../runtime/world/event-object-type';
import type { Conversion } from './conversion';
import { inputValue } from './inputs';
import { convertEffects, ObjectTable } from './objects';
import { type Raw, variableValue } from './raw';
import type { Rules } from './rules';
import type { KnownObject } from './surroundings';

/** GDevelop uses the area only where the parts were placed in its editor. */
function areaOf(raw: Raw): Rectangle | undefined {
  const [x, y] = [raw.number('areaMinX'), raw.number('areaMinY')];
  const [width, height] = [raw.number('areaMaxX') - x, raw.number('areaMaxY') - y];
  return raw.list('instances').length > 0 && width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** GDevelop gives each type these without its declaring them. Its own functions, added later, can take their names. */
function addOwnRules(rules: Rules, type: string): void {
  const extension = type.slice(0, type.indexOf('::'));
  const own = (name: string): string => `${type}::${name}`;
  const both = (name: string): string => `${own(name)} ${extension}::${name}`;
  rules.add({
    values: {
      [`/ ${both('Width')}`]: 'instances.width(object)',
      [`/ ${both('Height')}`]: 'instances.height(object)',
      [`/ ${both('Scale')}`]: 'instances.scale(object)',
      [`${own('ScaleX')} / ${own('SetScaleX')}`]: 'instances.scaleX(object)',
      [`${own('ScaleY')} / ${own('SetScaleY')}`]: 'instances.scaleY(object)',
      [`${own('Opacity')} / ${own('SetOpacity')}`]: 'instances.opacity(object)',
    },
    conditions: { [both('FlippedX')]: 'instances.flipX(object)', [both('FlippedY')]: 'instances.flipY(object)' },
    actions: {
      [both('FlipX')]: 'instances.flipX(object, value)',
      [both('FlipY')]: 'instances.flipY(object, value)',
      [own('SetRotationCenter')]: 'custom-objects.setPivot(object, x, y)',
    },
  });
}

/** One of GDevelop's events-based objects: its parts, and the objects that are made of it. */
export class CustomObject {
  readonly declaration: ObjectDeclaration;
  private table: ObjectTable | undefined;
  private isBuilding = false;

  /** `type` is GDevelop's id for it. */
  constructor(
    private readonly conversion: Conversion,
    private readonly raw: Raw,
    type: string,
  ) {
    const name = raw.text('name');
    this.declaration = createNode('objectType', {
      id: conversion.id(name),
      name,
      label: raw.text('fullName'),
      description: raw.text('description'),
      area: areaOf(raw),
      ...(raw.boolean('isInnerAreaFollowingParentSize') && { laysOut: true, keepsScale: true }),
      ...(raw.boolean('isTextContainer') && { hasText: true }),
      ...(raw.boolean('isAnimatable') && { hasAnimations: true }),
    });
    const sprite = this.declaration.hasAnimations ? conversion.rules.objects.get('Sprite') : undefined;
    conversion.rules.objects.set(type, {
      type: this.declaration.id,
      convert: (object) => ({
        ...sprite?.convert?.(object.at('animatable'), conversion),
        properties: this.propertiesOf(object),
      }),
      instance: sprite?.instance,
    });
    addOwnRules(conversion.rules, type);
  }

  /** Ask only once every extension is declared, since parts can be of any of their types. */
  get parts(): ObjectTable {
    if (!this.table) {
      this.isBuilding = true;
      this.table = new ObjectTable(this.conversion, this.raw);
      this.isBuilding = false;
    }
    return this.table;
  }

  /** Call it after its events are converted, which may declare more variables. */
  finish(): void {
    const { objects, groups } = this.parts;
    const made = createNode('objectType', { objects, groups, instances: this.placements(this.raw) });
    Object.assign(this.declaration, { objects: made.objects, groups: made.groups, instances: made.instances });
    const layers = this.layers(this.raw);
    if (layers.some(({ name, visible, effects }) => name || !visible || effects.length > 0))
      this.declaration.layers = layers;
  }

  private placements(owner: Raw): ObjectDeclaration['instances'] {
    const layers = new Set(owner.list('layers').map((layer) => layer.text('name')));
    return owner.list('instances').map((raw) => {
      const placement = createNode('instance', this.parts.instance(raw, new Map()));
      return layers.has(placement.layer) ? placement : { ...placement, layer: '' };
    });
  }

  private layers(owner: Raw): LayerDefinition[] {
    return owner.list('layers').map((raw) => ({
      id: raw.text('name'),
      name: raw.text('name'),
      visible: raw.boolean('visibility', true),
      properties: {},
      effects: convertEffects(this.conversion, raw),
    }));
  }

  private propertiesOf(object: Raw): Properties {
    const content = object.at('content');
    const given = this.declaration.inputs.filter(({ name, hidden }) => content.has(name) && !hidden);
    const values = Object.fromEntries(
      given.map((input) => [input.id, inputValue(this.conversion, input, content, input.name)]),
    );
    // An object that holds itself would be converted without end.
    const parts = this.isBuilding ? {} : this.changesOf(object);
    return Object.keys(parts).length > 0 ? { ...values, parts: JSON.parse(JSON.stringify(parts)) } : values;
  }

  /** An object names a variant or, in older files, carries the looks of its own parts. */
  private changesOf(object: Raw): PartChanges {
    const { conversion, parts } = this;
    const variant = this.raw.list('variants').find((each) => each.text('name') === object.text('variant'));
    const own = object.at('childrenContent');
    this.isBuilding = true;
    const changed = this.raw.list('objects').flatMap((part) => {
      const name = part.text('name');
      const known = parts.known.get(name);
      const varied = variant?.list('objects').find((each) => each.text('name') === name);
      const source = varied ?? (own.has(name) ? own.at(name) : undefined);
      const looks = source && conversion.rules.objects.get(part.text('type'))?.convert?.(source, conversion);
      if (!known || !looks) return [];
      const { properties, animations } = createNode('object', looks);
      return [[known.id, { properties, animations, ...(varied && this.settingsOf(varied, known)) }]];
    });
    this.isBuilding = false;
    return {
      ...(changed.length > 0 && { objects: Object.fromEntries(changed) }),
      ...(variant && { instances: this.placements(variant), layers: this.layers(variant), area: areaOf(variant) }),
    };
  }

  /** A variant's part has the behaviours and variables of the type's, with values of its own. */
  private settingsOf(part: Raw, known: KnownObject): PartChange {
    const { conversion } = this;
    const behaviours = part.list('behaviors').flatMap((raw) => {
      const { id, type = '' } = known.behaviours.get(raw.text('name')) ?? {};
      const properties = conversion.rules.behaviours.get(type)?.convert?.(raw, conversion);
      return properties ? [[id, properties]] : [];
    });
    const values = part
      .list('variables')
      .map((raw) => [known.variables[0].ensure(raw.text('name')).id, variableValue(raw, conversion.blankText)]);
    return {
      behaviours: Object.fromEntries(behaviours),
      values: Object.fromEntries(values),
      effects: convertEffects(conversion, part),
    };
  }
}
