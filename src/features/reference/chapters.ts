import type { Catalogue } from '../../../runtime/compiler/catalogue';
import type { EffectType } from '../../../runtime/extension/definitions';
import { type InstructionDefinition, storedParameters } from '../../../runtime/extension/instructions';
import type { Parameter } from '../../../runtime/extension/parameters';
import { labelFromKey, type PropertySchema } from '../../../runtime/extension/properties';
import type { Registry } from '../../../runtime/extension/registry';
import { midSentence, t } from '../../ui/i18n';
import { sentenceOf } from '../../widgets/sentences';

export const ENTRY_KINDS = ['object', 'behaviour', 'effect', 'condition', 'action', 'expression'] as const;

export interface Entry {
  id: string;
  kind: (typeof ENTRY_KINDS)[number];
  name: string;
  /** How it reads in an event, or how it is written in a formula. */
  usage: string;
  description: string;
  keywords: string;
  /** Its parameters or properties. */
  fields: { name: string; detail: string }[];
}

export interface Chapter {
  id: string;
  name: string;
  description: string;
  icon?: string;
  entries: Entry[];
}

function typeName(type: string): string {
  const names: Record<string, string> = {
    number: t('a number'),
    text: t('text'),
    string: t('text'),
    boolean: t('yes or no'),
    any: t('a number, text, or yes or no'),
    colour: t('a colour'),
    key: t('a key'),
    variable: t('a variable'),
    instanceVariable: t('a variable of the object'),
    objects: t('an object or a group'),
    instance: t('an object'),
    behaviour: t('a behaviour of the object'),
    layer: t('a layer'),
    scene: t('a scene'),
    layout: t('a layout'),
    animation: t('an animation'),
    effect: t('an effect'),
    point: t('a point of the picture'),
    asset: t('a file'),
    resource: t('a file'),
  };
  return names[type] ?? type;
}

function detailOf(type: string, choices: readonly string[] | undefined, usual: string | undefined): string {
  const takes = choices ? t('one of {{choices}}', { choices: choices.join(', ') }) : typeName(type);
  return usual && usual !== '""' ? t('{{takes}}; usually {{usual}}', { takes, usual }) : takes;
}

const labelOf = ({ label, name }: Parameter): string => t(label ?? labelFromKey(name));

function usageOf(definition: InstructionDefinition): string {
  const { kind, owner, key, parameters } = definition;
  if (kind !== 'expression') {
    const stored = storedParameters(definition);
    return sentenceOf(definition).replace(/\{([\w.:-]+)\}/g, (_, name: string) => {
      const parameter = stored.find((each) => each.name === name);
      return `‹${midSentence((parameter ? labelOf(parameter) : name).replace(/ \(.*\)$/, ''))}›`;
    });
  }
  const prefix = { scene: '', instance: 'Object.', body: 'Object.', behaviour: 'Object.Behaviour.' }[owner.kind];
  // The parameters of functions written in events are named by ids.
  const names = parameters.map((parameter) => (definition.routine ? labelOf(parameter) : parameter.name));
  return `${prefix}${key}(${names.join(', ')})`;
}

function instructionEntry(definition: InstructionDefinition): Entry {
  const { id, kind, name, description = '', keywords = '', type, waits, parameters } = definition;
  const notes = [
    description && t(description),
    kind === 'expression' && type && t('Gives {{type}}.', { type: typeName(type) }),
    waits && t('What follows it can wait until it ends.'),
  ];
  return {
    id: `${kind} ${id}`,
    kind,
    name: t(name),
    usage: usageOf(definition),
    description: notes.filter(Boolean).join(' '),
    keywords,
    fields: parameters
      .filter(({ type: taken }) => taken !== 'inverted')
      .map((each) => ({
        name: labelOf(each),
        detail: detailOf(
          each.names ?? each.format ?? each.type,
          each.choices,
          each.type === 'keyword' ? '' : each.default,
        ),
      })),
  };
}

function typeEntry(kind: Entry['kind'], { id, name, description, properties }: EffectType): Entry {
  const field = ([key, schema]: [string, PropertySchema]): Entry['fields'][number] => {
    const label = t(schema.label ?? labelFromKey(key));
    const usual =
      typeof schema.default === 'boolean'
        ? schema.default
          ? t('yes')
          : t('no')
        : `${schema.default} ${('unit' in schema && schema.unit) || ''}`.trim();
    const detail = detailOf(schema.type, 'choices' in schema ? schema.choices : undefined, usual);
    // Events name an effect's settings by key.
    return {
      name: kind === 'effect' ? `${label} (${key})` : label,
      detail: schema.description ? `${detail}. ${t(schema.description)}` : detail,
    };
  };
  const fields = Object.entries(properties)
    .filter(([, { hidden }]) => !hidden)
    .map(field);
  return { id: `${kind} ${id}`, kind, name: t(name), usage: '', description: t(description), keywords: '', fields };
}

/** A chapter for each extension, and for each of the project's own, from their declarations alone. */
export function referenceChapters(registry: Registry, catalogue: Catalogue): Chapter[] {
  const chapters = new Map<string, Chapter>();
  for (const {
    id,
    name,
    description,
    icon,
    objects = [],
    behaviours = [],
    effects = [],
  } of registry.extensions.values()) {
    const entries = [
      ...objects.map((type) => typeEntry('object', type)),
      ...behaviours.map((type) => typeEntry('behaviour', type)),
      ...effects.map((type) => typeEntry('effect', type)),
    ];
    chapters.set(id, { id, name: t(name), description: t(description), icon, entries });
  }
  for (const { id, name, description } of catalogue.modules.values())
    chapters.set(id, { id, name, description, entries: [] });
  for (const definition of Object.values(catalogue.instructions).flatMap((table) => [...table.values()])) {
    const owner = catalogue.modules.get(definition.id) ?? registry.extensionOf(definition.id);
    if (owner && !definition.hidden) chapters.get(owner.id)?.entries.push(instructionEntry(definition));
  }
  return [...chapters.values()]
    .filter(({ entries }) => entries.length > 0)
    .sort((a, b) => a.name.localeCompare(b.name));
}
