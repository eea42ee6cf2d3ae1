import type { ObjectType } from '../extension/definitions';
import { property } from '../extension/properties';
import type {
  Attachment,
  LayerDefinition,
  ObjectDeclaration,
  ObjectDefinition,
  Placement,
  Properties,
  Rectangle,
  VariableValue,
} from '../project/types';
import { inputSchema } from './event-behaviour';
import { ANIMATOR, EventObject, type Plan, partsDefinition, readLayers } from './event-object';
import { Variable } from './variable';

/** How one object's part differs from its type's. */
export interface PartChange extends Partial<Pick<ObjectDefinition, 'properties' | 'animations' | 'effects'>> {
  /** The properties of its behaviours and the first values of its variables, by their ids. */
  behaviours?: Record<string, Properties>;
  values?: Record<string, VariableValue>;
}

/** How one object's parts differ from those of its type. GDevelop's variants become these. */
export interface PartChanges {
  objects?: Record<string, PartChange>;
  instances?: Placement[];
  layers?: LayerDefinition[];
  area?: Rectangle;
}

/** The effects that a custom object's type, or an object's changes to one, holds outside the project's tree. */
export function effectsWithin(holder: ObjectDeclaration | PartChanges): Attachment[] {
  return [...readLayers(holder.layers), ...Object.values(holder.objects ?? {})].flatMap(({ effects, properties }) => [
    ...(effects ?? []),
    ...effectsWithin(properties?.parts ?? {}),
  ]);
}

function changed(object: ObjectDefinition, { behaviours, values, ...looks }: PartChange = {}): ObjectDefinition {
  return {
    ...object,
    ...looks,
    behaviours: object.behaviours.map((each) => ({ ...each, properties: behaviours?.[each.id] ?? each.properties })),
    variables: object.variables.map((each) => ({ ...each, value: values?.[each.id] ?? each.value })),
  };
}

function planOf(declaration: ObjectDeclaration, changes: PartChanges, { animations }: ObjectDefinition): Plan {
  const { functions, laysOut = false, keepsScale = false, hasAnimations } = declaration;
  const objects = declaration.objects.map((object) => changed(object, changes.objects?.[object.id]));
  if (hasAnimations) {
    const rest = { properties: {}, variables: [], behaviours: [], effects: [] };
    objects.push({ id: ANIMATOR, name: ANIMATOR, type: 'sprite.sprite', animations, ...rest });
  }
  const definition = partsDefinition({
    ...declaration,
    objects,
    instances: changes.instances ?? declaration.instances,
  });
  return Object.freeze({
    definition: { ...definition, layers: readLayers(changes.layers ?? declaration.layers) },
    moments: Object.fromEntries(
      functions.filter(({ kind }) => kind === 'lifecycle').map((each) => [each.moment, each.id]),
    ),
    area: changes.area ?? declaration.area,
    laysOut,
    keepsScale,
  });
}

/** Makes a declaration usable like a built-in object type. Properties are keyed by id, so a rename keeps values. */
export function eventObjectType(declaration: ObjectDeclaration): ObjectType {
  const { id, name, label, description, inputs, hasText, hasAnimations } = declaration;
  return {
    id,
    name: label || name,
    description,
    icon: 'component',
    traits: ['custom', ...(hasText ? ['text'] : []), ...(hasAnimations ? ['animation'] : [])],
    properties: {
      ...(hasText && { text: property.string('', { multiline: true }) }),
      ...Object.fromEntries(inputs.map((input) => [input.id, inputSchema(input)])),
      parts: property.data({}),
    },
    instanceProperties: hasAnimations
      ? { animation: property.number(0, { label: 'First animation (from 0)', min: 0, integer: true }) }
      : undefined,
    prepare(values, { definition }) {
      const plan = planOf(declaration, values.parts as PartChanges, definition);
      const text = hasText ? String(values.text) : '';
      return (instance) =>
        new EventObject(
          instance,
          inputs.map((input) => new Variable(values[input.id])),
          plan,
          text,
        );
    },
  };
}
