import type { BehaviourType, EffectType, Extension, ObjectType } from '../../../runtime/extension/definitions';
import { HOOKS } from '../../../runtime/extension/hooks';
import type { InstructionDefinition, Owner } from '../../../runtime/extension/instructions';
import type { Parameter } from '../../../runtime/extension/parameters';
import type { Registry } from '../../../runtime/extension/registry';
import { isRecord } from '../../../runtime/project/schema';
import { Behaviour } from '../../../runtime/world/behaviour';
import { checkProperties, IDENTIFIER, is, matching, oneOf, Place } from '../declared';

const WORDING = { description: is.text, icon: is.text };
const BLANK = { description: '', icon: 'code' };
const PARAMETER_TYPES = [
  'number',
  'text',
  'boolean',
  'any',
  'keyword',
  'variable',
  'instanceVariable',
  'objects',
  'instance',
  'behaviour',
  'inverted',
];
/** Extensions that a running game adds for itself. */
const RESERVED = ['scripts', 'debugger'];

function idOf(raw: unknown): unknown {
  return isRecord(raw) ? raw.id : undefined;
}

function typeFields(extension: string): Parameters<Place['fields']>[1] {
  return {
    id: matching(new RegExp(`^${extension}\\.[\\w-]+$`), `“${extension}.” and then a name`),
    name: is.text,
    properties: is.table,
  };
}

function checkObject(place: Place, raw: unknown, extension: string): ObjectType {
  const type = place.fields<ObjectType>(
    raw,
    { ...typeFields(extension), prepare: is.function },
    { ...WORDING, instanceProperties: is.table, traits: is.texts, animated: is.boolean, draw: is.function },
  );
  checkProperties(place, type.properties);
  checkProperties(place, type.instanceProperties);
  return { ...BLANK, ...type, draw: undefined, prepare: () => (instance) => ({ instance }) };
}

function checkBehaviour(place: Place, raw: unknown, extension: string): BehaviourType {
  const type = place.fields<BehaviourType>(
    raw,
    { ...typeFields(extension), create: is.function },
    { ...WORDING, sceneProperties: is.table, fits: is.text },
  );
  checkProperties(place, type.properties);
  checkProperties(place, type.sceneProperties);
  return { ...BLANK, ...type, create: (instance) => new Behaviour(instance) };
}

function checkEffect(place: Place, raw: unknown, extension: string): EffectType {
  const shader = matching(/\bvec4\s+effect\s*\(/, 'GLSL that defines “vec4 effect(vec2 point)”');
  const type = place.fields<EffectType>(
    raw,
    { ...typeFields(extension), shader },
    { ...WORDING, layersOnly: is.boolean, padding: is.number },
  );
  checkProperties(place, type.properties);
  return { ...BLANK, ...type };
}

function checkParameter(place: Place, raw: unknown): Parameter {
  if (!isRecord(raw)) place.fail('Make {{place}} with a function such as parameter.number("amount").');
  return place.fields(
    raw,
    { name: IDENTIFIER, type: oneOf(PARAMETER_TYPES) },
    {
      label: is.text,
      default: is.text,
      choices: is.texts,
      format: oneOf(['colour', 'key']),
      names: oneOf(['layer', 'scene', 'layout', 'animation', 'effect', 'point', 'asset', 'node', 'language']),
      of: is.text,
      object: is.text,
      start: oneOf(['empty', 'untouched']),
    },
  );
}

function checkOwner(place: Place, raw: Owner, known: { behaviours: string[]; traits: string[] }): void {
  const owner = place.fields<Owner>(
    raw,
    { kind: oneOf(['scene', 'instance', 'body', 'behaviour']) },
    { trait: is.text, type: is.text },
  );
  if (owner.kind === 'behaviour' && !known.behaviours.includes(owner.type))
    place.fail(
      'In {{place}}, onBehaviour names “{{name}}”, which is not a behaviour of this extension or a built-in one.',
      { name: String(owner.type) },
    );
  if (owner.kind === 'body' && !known.traits.includes(owner.trait))
    place.fail(
      'In {{place}}, onBody names “{{name}}”, which is not an object type of this extension or a built-in one.',
      { name: String(owner.trait) },
    );
}

function checkInstruction(
  outer: Place,
  raw: unknown,
  index: number,
  known: Parameters<typeof checkOwner>[2],
): InstructionDefinition {
  if (!isRecord(raw) || !oneOf(['condition', 'action', 'expression']).accepts(raw.kind))
    return outer.part('instruction', undefined, index).fail('Make {{place}} with a function such as onScene.action.');
  const place = outer.part(String(raw.kind), raw.key, index);
  const definition = place.fields<InstructionDefinition>(
    raw,
    {
      kind: is.text,
      key: IDENTIFIER,
      id: IDENTIFIER,
      name: is.text,
      sentence: is.text,
      owner: is.table,
      parameters: is.list,
      ...(!raw.get && { run: is.function }),
    },
    {
      run: is.function,
      get: is.function,
      description: is.text,
      keywords: is.text,
      group: is.text,
      warning: is.text,
      hidden: is.boolean,
      type: oneOf(['number', 'text', 'boolean']),
      waits: oneOf(['always', 'optional']),
    },
  );
  checkOwner(place, definition.owner, known);
  const own = definition.parameters.map(
    (each, at) => checkParameter(place.part('parameter', each?.name, at), each).name,
  );
  const implied = { scene: [], instance: ['object'], body: ['object'], behaviour: ['object', 'behaviour'] }[
    definition.owner.kind
  ];
  const names = [...implied, ...own];
  place.unique(names);
  for (const [key, name] of definition.sentence.matchAll(/\{([^{}]*)\}/g)) {
    if (!names.includes(name))
      place.fail('The sentence of {{place}} has {{key}}, but its parameters are: {{names}}.', {
        key,
        names: names.join(', ') || 'none',
      });
  }
  const absent = (): void => {};
  return { ...definition, run: definition.run && absent, get: definition.get && absent };
}

/**
 * Checks what a script passed to `defineExtension`, and gives an extension that declares the same but has none of its
 * code. `builtIn` holds the extensions that it may lean on, and `taken` the ids of those that other scripts declared.
 */
export function checkExtension(raw: unknown, script: string, builtIn: Registry, taken: readonly string[]): Extension {
  const place = new Place('the extension', ['defineExtension(']);
  const declared = place.fields<Extension>(
    raw,
    { id: matching(/^[a-zA-Z][\w-]{0,40}$/, 'a name of letters, digits, - and _'), name: is.text },
    {
      ...WORDING,
      ...Object.fromEntries([...HOOKS, 'load'].map((hook) => [hook, is.function])),
      objects: is.list,
      behaviours: is.list,
      effects: is.list,
      instructions: is.list,
      properties: is.table,
      sceneProperties: is.table,
      saved: is.table,
      requires: is.texts,
    },
  );
  const { id, name, description = BLANK.description, icon = BLANK.icon, requires } = declared;
  if (builtIn.extensions.has(id) || RESERVED.includes(id) || taken.includes(id))
    place.fail('Another extension already has the id “{{key}}”.', { key: id });
  const stranger = requires?.find((each) => !builtIn.extensions.has(each));
  if (stranger) place.fail('“requires” names “{{key}}”, which is not a built-in extension.', { key: stranger });

  // Types are often declared above the extension that lists them.
  const top = new Place(place.words);
  const objects = (declared.objects ?? []).map((each, at) => checkObject(top.part('object', idOf(each), at), each, id));
  const behaviours = (declared.behaviours ?? []).map((each, at) =>
    checkBehaviour(top.part('behaviour', idOf(each), at), each, id),
  );
  const effects = (declared.effects ?? []).map((each, at) => checkEffect(top.part('effect', idOf(each), at), each, id));
  const known = {
    behaviours: [...behaviours, ...builtIn.behaviours.values()].map((type) => type.id),
    traits: [...objects, ...builtIn.objects.values()].flatMap((type) => [type.id, ...(type.traits ?? [])]),
  };
  const instructions = (declared.instructions ?? []).flat().map((each, at) => checkInstruction(place, each, at, known));
  const ofKind = (kind: string): { id: string }[] => instructions.filter((each) => each.kind === kind);
  for (const list of [objects, behaviours, effects, ofKind('condition'), ofKind('action'), ofKind('expression')])
    place.unique(list.map((each) => each.id));
  return {
    id,
    name,
    description,
    icon,
    script,
    requires,
    objects,
    behaviours,
    effects,
    instructions: [instructions],
    properties: checkProperties(place, declared.properties),
    sceneProperties: checkProperties(place, declared.sceneProperties),
  };
}
