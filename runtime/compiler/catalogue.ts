import type { BehaviourType, ObjectType } from '../extension/definitions';
import {
  changing,
  comparing,
  type InstructionDefinition,
  type InstructionKind,
  type Owner,
} from '../extension/instructions';
import type { Parameter } from '../extension/parameters';
import { labelFromKey } from '../extension/properties';
import type { Registry } from '../extension/registry';
import type { FunctionDefinition, Input, Module } from '../project/types';
import { eventBehaviourType } from '../world/event-behaviour';
import { eventObjectType } from '../world/event-object-type';
import { SELF_OBJECT } from './symbols';

/** The types that a function's parameter can have; the first six also serve for a behaviour's property. */
export const INPUT_TYPES = {
  number: { type: 'number', default: '0' },
  text: { type: 'text', default: '""' },
  boolean: { type: 'boolean', default: 'false' },
  choice: { type: 'text', default: '""' },
  colour: { type: 'text', format: 'colour', default: '""' },
  asset: { type: 'text', names: 'asset', default: '""' },
  key: { type: 'text', format: 'key', default: '""' },
  layer: { type: 'text', names: 'layer', default: '""' },
  scene: { type: 'text', names: 'scene', default: '""' },
  animation: { type: 'text', names: 'animation', default: '""' },
  variable: { type: 'variable', default: '' },
  object: { type: 'objects' },
  behaviour: { type: 'behaviour', default: '' },
} as const satisfies Record<string, Omit<Parameter, 'name'>>;

export function parameterOfInput(input: Input): Parameter {
  const known = Object.hasOwn(INPUT_TYPES, input.type) ? (input.type as keyof typeof INPUT_TYPES) : 'text';
  return {
    ...INPUT_TYPES[known],
    name: input.id,
    label: input.label || input.name,
    choices: input.choices,
    of: input.of || undefined,
    object: input.object === SELF_OBJECT ? undefined : input.object,
    start: input.startsEmpty ? 'empty' : undefined,
    ...(input.value !== undefined && typeof input.value !== 'object' && { default: JSON.stringify(input.value) }),
  };
}

function functionDefinitions(
  declared: FunctionDefinition,
  siblings: readonly FunctionDefinition[],
  owner: Owner,
  group: string,
): InstructionDefinition[] {
  const source = siblings.find(({ id }) => declared.kind === 'setter' && id === declared.getter) ?? declared;
  const name = source.label || labelFromKey(source.name);
  const base: InstructionDefinition = {
    kind: 'action',
    id: declared.id,
    key: declared.name,
    name,
    sentence: source.sentence || (owner.kind === 'scene' ? name : `${name} of {object}`),
    description: source.description,
    group,
    hidden: declared.private,
    owner,
    parameters: source.inputs.map(parameterOfInput),
    routine: declared.id,
  };
  if (declared.kind === 'action') return [{ ...base, waits: declared.asynchronous ? 'optional' : undefined }];
  if (declared.kind === 'condition') return [{ ...base, kind: 'condition' }];
  if (source.kind !== 'number' && source.kind !== 'text') return [];
  const value = { ...base, type: source.kind, getRoutine: source.id };
  if (declared.kind === 'setter') return [changing(value, base.sentence)];
  return [{ ...base, kind: 'expression', type: source.kind }, comparing(value, base.sentence)];
}

function propertyDefinitions(input: Input, property: number, owner: Owner, group: string): InstructionDefinition[] {
  const name = input.label || labelFromKey(input.name);
  const type = input.type === 'number' || input.type === 'boolean' ? input.type : 'text';
  const base = { id: input.id, key: input.name, name, sentence: name, group, hidden: input.hidden, owner, property };
  const expression: InstructionDefinition = { ...base, kind: 'expression', type, parameters: [] };
  const subject = `${name} of {object}`;
  if (type !== 'boolean') return [expression, comparing(expression, subject), changing(expression, subject)];
  const value: Parameter = { name: 'value', type, default: 'true' };
  return [
    expression,
    { ...expression, kind: 'condition', sentence: `${subject} is on` },
    { ...expression, kind: 'action', sentence: `Set ${subject}: {value}`, parameters: [value] },
  ];
}

/** Every instruction, behaviour and object type that a project can use: those of the extensions and those written in its events. */
export class Catalogue {
  readonly instructions: Record<InstructionKind, Map<string, InstructionDefinition>>;
  readonly behaviours: Map<string, BehaviourType>;
  readonly objects: Map<string, ObjectType>;
  /** The module of each function or property. */
  readonly modules = new Map<string, Module>();
  private readonly expressionsByKey = new Map<string, InstructionDefinition[]>();

  constructor(registry: Registry, modules: readonly Module[]) {
    const { condition, action, expression } = registry.instructions;
    this.instructions = { condition: new Map(condition), action: new Map(action), expression: new Map(expression) };
    this.behaviours = new Map(registry.behaviours);
    this.objects = new Map(registry.objects);
    for (const module of modules) this.addModule(module);
    for (const definition of this.instructions.expression.values()) {
      this.expressionsByKey.set(definition.key, [...this.expressionsNamed(definition.key), definition]);
    }
  }

  /** Built-in ones first. */
  expressionsNamed(key: string): readonly InstructionDefinition[] {
    return this.expressionsByKey.get(key) ?? [];
  }

  private addModule(module: Module): void {
    const { functions, behaviourTypes, objectTypes, name } = module;
    const definitions = functions.flatMap((each) => functionDefinitions(each, functions, { kind: 'scene' }, name));
    for (const declaration of [...behaviourTypes, ...objectTypes]) {
      const { id, label } = declaration;
      const title = label || declaration.name;
      const owner: Owner = 'objects' in declaration ? { kind: 'body', trait: id } : { kind: 'behaviour', type: id };
      if ('objects' in declaration) this.objects.set(id, eventObjectType(declaration));
      else this.behaviours.set(id, eventBehaviourType(declaration));
      definitions.push(
        ...declaration.functions.flatMap((each) => functionDefinitions(each, declaration.functions, owner, title)),
        ...declaration.inputs.flatMap((input, index) => propertyDefinitions(input, index, owner, title)),
      );
    }
    for (const definition of definitions) {
      this.instructions[definition.kind].set(definition.id, definition);
      this.modules.set(definition.id, module);
    }
  }
}
