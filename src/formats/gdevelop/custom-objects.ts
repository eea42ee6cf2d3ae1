import { createNode } from '../../../runtime/project/schema';
import type { ObjectDeclaration, Properties, Rectangle } from '../../../runtime/project/types';
import type { PartChanges } from '../../../runtime/world/event-object';
import type { Conversion } from './conversion';
import { inputValue } from './inputs';
import { ObjectTable } from './objects';
import type { Raw } from './raw';

/** GDevelop uses the area only where the parts were placed in its editor. */
function areaOf(raw: Raw): Rectangle | undefined {
  const [x, y] = [raw.number('areaMinX'), raw.number('areaMinY')];
  const [width, height] = [raw.number('areaMaxX') - x, raw.number('areaMaxY') - y];
  return raw.list('instances').length > 0 && width > 0 && height > 0 ? { x, y, width, height } : undefined;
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
    });
    conversion.rules.objects.set(type, {
      type: this.declaration.id,
      convert: (object) => ({ properties: this.propertiesOf(object) }),
    });
    if (raw.boolean('isInnerAreaFollowingParentSize'))
      conversion.note('“{{name}}” stretches its parts when it is resized, where GDevelop lays them out again.', {
        name,
      });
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
  }

  private placements(owner: Raw): ObjectDeclaration['instances'] {
    // Parts have one layer, so those of later layers go in front.
    const layers = owner.list('layers').map((layer) => layer.text('name'));
    return owner.list('instances').map((raw) => {
      const placement = createNode('instance', this.parts.instance(raw, new Map()));
      return { ...placement, layer: '', z: placement.z + 10_000 * Math.max(0, layers.indexOf(raw.text('layer'))) };
    });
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
      const source =
        variant?.list('objects').find((each) => each.text('name') === name) ??
        (own.has(name) ? own.at(name) : undefined);
      const looks = source && conversion.rules.objects.get(part.text('type'))?.convert?.(source, conversion);
      if (!looks) return [];
      const { properties, animations } = createNode('object', looks);
      return [[parts.known.get(name)?.id, { properties, animations }]];
    });
    this.isBuilding = false;
    return {
      ...(changed.length > 0 && { objects: Object.fromEntries(changed) }),
      ...(variant && { instances: this.placements(variant), area: areaOf(variant) }),
    };
  }
}
