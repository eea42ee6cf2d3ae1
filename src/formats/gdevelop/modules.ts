import { setterValueId } from '../../../runtime/compiler/project-index';
import { SELF_BEHAVIOUR, SELF_OBJECT } from '../../../runtime/compiler/symbols';
import { createNode } from '../../../runtime/project/schema';
import type {
  BehaviourDeclaration,
  FunctionDefinition,
  GameEvent,
  Group,
  Input,
  Module,
  Properties,
} from '../../../runtime/project/types';
import type { Conversion, VariableList } from './conversion';
import { CustomObject } from './custom-objects';
import { convertEvents } from './events';
import { convertInput, inputValue, objectTypeOf, requiredType, slotFor } from './inputs';
import { addGroup, groupDraft } from './objects';
import type { Raw } from './raw';
import { isCapability, type KnownObject, type KnownVariable, type Surroundings } from './surroundings';

const MODULE_MOMENTS: Record<string, string> = {
  onFirstSceneLoaded: 'gameStarted',
  onSceneLoaded: 'sceneStarted',
  onScenePreEvents: 'beforeEvents',
  onScenePostEvents: 'afterEvents',
  onScenePaused: 'scenePaused',
  onSceneResumed: 'sceneResumed',
  onSceneUnloading: 'sceneEnded',
};
const BEHAVIOUR_MOMENTS: Record<string, string> = {
  onCreated: 'created',
  doStepPreEvents: 'beforeEvents',
  doStepPostEvents: 'afterEvents',
  onActivate: 'activated',
  onDeActivate: 'deactivated',
  onDestroy: 'destroyed',
  onOwnerRemovedFromScene: 'destroyed',
};

const OBJECT_MOMENTS: Record<string, string> = {
  onCreated: 'created',
  doStepPostEvents: 'beforeEvents',
  onHotReloading: 'never',
  onDestroy: 'destroyed',
};

/** A saved parameter or property, with our input for it. One that only asks for a capability has none. */
interface Declared {
  raw: Raw;
  input?: Input;
}

interface Owner {
  /** What GDevelop puts before the names of its functions. */
  prefix: string;
  raw: Raw;
  behaviour?: BehaviourDeclaration;
  custom?: CustomObject;
  properties: Declared[];
  functions: { raw: Raw; definition: FunctionDefinition; parameters: Declared[] }[];
}

/** The parameters that each of an owner's functions starts with. */
function selfSlots({ behaviour, custom }: Owner): string[] {
  return behaviour ? ['object', 'behaviour'] : custom ? ['object'] : [];
}

function kindOf(raw: Raw): FunctionDefinition['kind'] {
  const type = raw.text('functionType', 'Action');
  if (type === 'Action' || type === 'Condition') return type === 'Action' ? 'action' : 'condition';
  if (type === 'ActionWithOperator') return 'setter';
  const returned = raw.at('expressionType').text('type', type === 'StringExpression' ? 'string' : 'expression');
  return /^(expression|number)/.test(returned) ? 'number' : 'text';
}

function known({ id, type }: Input): KnownVariable {
  return { id, value: type === 'number' ? 0 : type === 'variable' || type === 'boolean' ? undefined : '' };
}

/** One GDevelop extension. All are declared before any has its events converted, since they call each other. */
export class ModuleConverter {
  readonly module: Module;
  private readonly variables: VariableList[];
  private readonly owners: Owner[];

  constructor(
    private readonly conversion: Conversion,
    raw: Raw,
  ) {
    const name = raw.text('name');
    this.variables = [
      conversion.variables(raw.list('sceneVariables')),
      conversion.variables(raw.list('globalVariables')),
    ];
    this.module = createNode('module', { id: conversion.id(name), name, description: raw.text('shortDescription') });
    [this.module.sceneVariables, this.module.variables] = this.variables.map(({ declarations }) => declarations);
    this.owners = [
      { prefix: name, raw, properties: [], functions: [] },
      ...raw.list('eventsBasedBehaviors').map((each) => this.nameBehaviour(each)),
      ...raw.list('eventsBasedObjects').map((each) => this.nameObject(each)),
    ];
  }

  declare(): void {
    for (const owner of this.owners) {
      const declaration = owner.behaviour ?? owner.custom?.declaration;
      if (declaration) this.declareProperties(owner, declaration.inputs);
      owner.functions = owner.raw.list('eventsFunctions').map((raw) => this.declareFunction(owner, raw));
      (declaration ?? this.module).functions.push(...owner.functions.map(({ definition }) => definition));
      for (const each of owner.functions) this.addRules(owner, each);
    }
  }

  convertEvents(definition: Surroundings['definition']): void {
    for (const owner of this.owners) {
      for (const each of owner.functions) {
        const around = this.surroundings(owner, each, definition);
        each.definition.events = convertEvents(each.raw.list('events'), around) as GameEvent[];
      }
      owner.custom?.finish();
    }
  }

  private nameObject(raw: Raw): Owner {
    const prefix = `${this.module.name}::${raw.text('name')}`;
    const custom = new CustomObject(this.conversion, raw, prefix);
    this.module.objectTypes.push(custom.declaration);
    return { prefix, raw, custom, properties: [], functions: [] };
  }

  private nameBehaviour(raw: Raw): Owner {
    const { conversion, module } = this;
    const name = raw.text('name');
    const behaviour = createNode('behaviourType', {
      id: conversion.id(name),
      name,
      label: raw.text('fullName'),
      description: raw.text('description'),
      objectType: objectTypeOf(conversion, raw.text('objectType')),
    });
    const values =
      (shared: boolean) =>
      (given: Raw): Properties =>
        Object.fromEntries(
          behaviour.inputs
            .filter((input) => Boolean(input.shared) === shared && given.has(input.name) && !input.hidden)
            .map((input) => [input.id, inputValue(conversion, input, given, input.name)]),
        );
    const prefix = `${module.name}::${name}`;
    module.behaviourTypes.push(behaviour);
    conversion.rules.behaviours.set(prefix, { type: behaviour.id, convert: values(false), shared: values(true) });
    return { prefix, raw, behaviour, properties: [], functions: [] };
  }

  private declared(raw: Raw): Declared {
    return { raw, input: isCapability(requiredType(raw)) ? undefined : convertInput(this.conversion, raw) };
  }

  private declareProperties(owner: Owner, inputs: Input[]): void {
    const self = selfSlots(owner).join(', ');
    const { rules } = this.conversion;
    for (const word of ['SharedProperty', 'Property']) {
      for (const raw of owner.raw.list(word === 'Property' ? 'propertyDescriptors' : 'sharedPropertyDescriptors')) {
        const { input } = owner.properties[owner.properties.push(this.declared(raw)) - 1];
        if (!input) continue;
        if (word !== 'Property') input.shared = true;
        inputs.push(input);
        const { id, name, type } = input;
        const isFlag = type === 'boolean';
        rules.condition.set(`${owner.prefix}::${word}${name}`, `${id}(${self}${isFlag ? '' : ', comparison, value'})`);
        rules.action.set(`${owner.prefix}::Set${word}${name}`, `${id}(${self}, ${isFlag ? '' : 'operator, '}value)`);
        rules.expressions.set(`${owner.prefix}.${word}${name}`, id);
        if (isFlag) {
          rules.action.set(
            `${owner.prefix}::Toggle${word}${name}`,
            `${id}(${self}; value = not {0:object}.${owner.behaviour ? '{1:behaviour}.' : ''}{${id}})`,
          );
        }
      }
    }
  }

  private declareFunction(owner: Owner, raw: Raw): Owner['functions'][number] {
    const self = selfSlots(owner);
    const name = raw.text('name');
    const moments = owner.behaviour ? BEHAVIOUR_MOMENTS : owner.custom ? OBJECT_MOMENTS : MODULE_MOMENTS;
    const moment = Object.hasOwn(moments, name) ? moments[name] : undefined;
    const kind = moment ? 'lifecycle' : kindOf(raw);
    const parameters = raw
      .list('parameters')
      .slice(self.length)
      .map((each) => this.declared(each));
    let object = SELF_OBJECT;
    for (const { input } of parameters) {
      if (input?.type === 'object') object = input.id;
      if (input?.type === 'behaviour') input.object = object;
    }
    const names = [...(self.length > 0 ? self : ['']), ...parameters.map(({ input }) => input?.id ?? '')];
    const sentence = raw
      .text('sentence')
      .replace(/_PARAM(\d+)_/g, (_, at: string) => (names[Number(at)] ? `{${names[Number(at)]}}` : ''));
    const isValue = kind === 'number' || kind === 'text';
    const definition = createNode('function', {
      id: this.conversion.id(name),
      name,
      kind,
      moment,
      label: raw.text('fullName'),
      description: raw.text('description'),
      sentence:
        isValue && self.length > 0 && sentence && !sentence.includes('{object}') ? `${sentence} of {object}` : sentence,
      asynchronous: (kind === 'action' && raw.boolean('async')) || undefined,
      private: raw.boolean('private') || undefined,
    });
    definition.inputs = kind === 'setter' ? [] : parameters.flatMap(({ input }) => input ?? []);
    return { raw, definition, parameters };
  }

  private getterOf(owner: Owner, each: Owner['functions'][number]): Owner['functions'][number] {
    return (
      (each.definition.kind === 'setter' &&
        owner.functions.find(({ definition }) => definition.name === each.raw.text('getterName'))) ||
      each
    );
  }

  private addRules(owner: Owner, each: Owner['functions'][number]): void {
    const { rules, skippedArguments } = this.conversion;
    const { id, name, kind } = each.definition;
    const source = this.getterOf(owner, each);
    const self = selfSlots(owner);
    const rule = (operand: string[]): string => {
      const slots = source.parameters.map(({ input, raw }) => (input ? slotFor(input, raw) : '_'));
      return `${id}(${[...(self.length > 0 ? self : ['_']), ...operand, ...slots].join(', ')})`;
    };
    const key = `${owner.prefix}::${name}`;
    if (kind === 'action' || kind === 'condition') rules[kind].set(key, rule([]));
    else if (kind === 'setter' && source !== each) {
      each.definition.getter = source.definition.id;
      rules.action.set(key, rule(['operator', 'value']));
    } else if (kind === 'number' || kind === 'text') {
      rules.condition.set(key, rule(['comparison', 'value']));
      rules.expressions.set(self.length > 0 ? `${owner.prefix}.${name}` : key, id);
      skippedArguments.set(id, new Set(source.parameters.flatMap(({ input }, index) => (input ? [] : [index]))));
    }
  }

  private surroundings(
    owner: Owner,
    each: Owner['functions'][number],
    definition: Surroundings['definition'],
  ): Surroundings {
    const { conversion } = this;
    const source = this.getterOf(owner, each);
    const objects = new Map<string, KnownObject>(owner.custom?.parts.known);
    const behaviourEntry = ({ raw, input }: Declared): [string, { id: string; type: string }] => [
      raw.text('name'),
      { id: input?.id ?? '', type: requiredType(raw) },
    ];
    const isBehaviour = ({ raw }: Declared): boolean => raw.text('type').toLowerCase() === 'behavior';
    let latest: KnownObject | undefined;
    if (owner.behaviour) {
      const [object, behaviour] = source.raw.list('parameters');
      latest = {
        id: SELF_OBJECT,
        types: [owner.raw.text('objectType') || (object ? requiredType(object) : '')],
        variables: [],
        behaviours: new Map(owner.properties.filter(isBehaviour).map(behaviourEntry)),
      };
      latest.behaviours.set(behaviour?.text('name') ?? 'Behavior', { id: SELF_BEHAVIOUR, type: owner.prefix });
      objects.set(object?.text('name') ?? 'Object', latest);
    }
    if (owner.custom) {
      latest = { id: SELF_OBJECT, types: [owner.prefix], variables: [], behaviours: new Map() };
      objects.set(source.raw.list('parameters')[0]?.text('name') ?? 'Object', latest);
    }
    for (const parameter of source.parameters) {
      const { raw, input } = parameter;
      if (isBehaviour(parameter)) latest?.behaviours.set(...behaviourEntry(parameter));
      if (input?.type !== 'object') continue;
      latest = { id: input.id, types: [requiredType(raw)], variables: [], behaviours: new Map() };
      objects.set(input.name, latest);
    }
    const plain = new Set(objects.keys());
    const groups = each.raw.list('objectGroups').map((raw) => ({ id: conversion.id(raw.text('name')), raw }));
    for (const { id, raw } of groups) addGroup(objects, id, raw, plain);
    each.definition.groups = groups.map(({ id, raw }) => groupDraft(objects, id, raw)) as Group[];
    const table = (list: Declared[]): Map<string, KnownVariable> =>
      new Map(
        list.flatMap(({ input }) => (input && input.type !== 'object' ? [[input.name, known(input)] as const] : [])),
      );
    const inputs = table(source.parameters);
    if (source !== each)
      inputs.set('Value', { id: setterValueId(each.definition), value: source.definition.kind === 'number' ? 0 : '' });
    return {
      conversion,
      objects,
      inputs,
      definition,
      variables: [inputs, table(owner.properties), ...this.variables.map(({ declared }) => declared)],
    };
  }
}
