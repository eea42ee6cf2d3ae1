import { type InstructionDefinition, storedParameters } from '../extension/instructions';
import { type Parameter, parameter } from '../extension/parameters';
import { type Message, message } from '../project/message';
import type { Argument, Call } from './checked';
import { Checker } from './checker';
import { parseExpression } from './parser';
import type { Scope } from './project-index';
import { type Binding, fitsObject } from './resolver';
import type { ObjectSymbol } from './symbols';
import { ExpressionError, type Span } from './tokens';

export interface ParameterResult {
  argument?: Argument;
  /** With an `argument` beside it, it is only a warning. */
  error?: { message: Message; span?: Span };
  bindings: Binding[];
}

export interface CheckedParameters {
  results: Map<string, ParameterResult>;
  /** The objects that its parameters name, by parameter. */
  objects: Map<string, ObjectSymbol>;
  isSound: boolean;
}

const loopIndex = parameter.output('index', { label: 'Count the turns in' });

/** What each type of event asks for, besides conditions and actions. */
export const EVENT_PARAMETERS: Record<string, readonly Parameter[]> = {
  repeat: [parameter.number('times'), loopIndex],
  while: [loopIndex],
  forEach: [
    parameter.objects('object'),
    parameter.number('orderBy', { label: 'In order of', default: 0 }),
    parameter.boolean('descending', { label: 'Highest first' }),
    parameter.number('limit', { label: 'At most', default: -1 }),
    loopIndex,
  ],
  forEachChild: [
    parameter.variable('variable'),
    parameter.output('value', { label: 'Put each child in' }),
    parameter.output('key', { label: 'Put its name in' }),
    loopIndex,
  ],
};

export function eventParameters(type: string): readonly Parameter[] {
  return Object.hasOwn(EVENT_PARAMETERS, type) ? EVENT_PARAMETERS[type] : [];
}

function checkKeyword({ choices = [], default: fallback = '' }: Parameter, source: string): ParameterResult {
  const keyword = source || fallback;
  if (choices.includes(keyword)) return { argument: { op: 'keyword', keyword }, bindings: [] };
  return { error: { message: message('Choose one of: {{choices}}.', { choices: choices.join(' ') }) }, bindings: [] };
}

function checkOne(
  declared: Parameter,
  source: string,
  scope: Scope,
  objects: Map<string, ObjectSymbol>,
): ParameterResult {
  if (declared.type === 'keyword') return checkKeyword(declared, source);
  if ((declared.type === 'behaviour' || declared.type === 'instanceVariable') && objects.size === 0) {
    return { error: { message: message('Choose the object first.') }, bindings: [] };
  }
  const checker = new Checker(scope);
  try {
    const syntax = source.trim() ? parseExpression(source) : undefined;
    const argument = checker.argument(syntax, declared, objects, { start: 0, end: 0 });
    return { argument, bindings: checker.bindings, error: checker.warning && { message: checker.warning } };
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return { error: { message: error.detail, span: error.span }, bindings: checker.bindings };
  }
}

export function checkParameters(
  parameters: readonly Parameter[],
  stored: Readonly<Record<string, string>>,
  scope: Scope,
): CheckedParameters {
  const objects = new Map<string, ObjectSymbol>();
  const results = new Map<string, ParameterResult>();
  for (const each of parameters) results.set(each.name, checkOne(each, stored[each.name] ?? '', scope, objects));
  return { results, objects, isSound: [...results.values()].every(({ argument }) => argument) };
}

/** Checks every parameter. `call` is present when all of them are sound. */
export function checkInstruction(
  definition: InstructionDefinition,
  stored: Readonly<Record<string, string>>,
  scope: Scope,
): CheckedParameters & { call?: Call } {
  const checked = checkParameters(storedParameters(definition), stored, scope);
  const { results, objects } = checked;
  const object = definition.owner.kind === 'scene' ? undefined : objects.get('object');
  if (object && definition.owner.kind === 'body' && !object.open && !fitsObject(definition, object)) {
    const error = { message: message('This does not work on an object such as {{object}}.', { object: object.name }) };
    results.set('object', { bindings: results.get('object')?.bindings ?? [], error });
    return { ...checked, isSound: false };
  }
  if (!checked.isSound) return checked;
  const chosen = definition.owner.kind === 'behaviour' ? results.get('behaviour')?.argument : undefined;
  const received = definition.parameters.map(({ name }): Argument => results.get(name)?.argument ?? { op: 'inverted' });
  const behaviour = chosen?.op === 'behaviour' ? chosen.behaviour : undefined;
  return { ...checked, call: { definition, object, behaviour, received } };
}
