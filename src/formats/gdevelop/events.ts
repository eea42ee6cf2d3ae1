import { writeName, writeReference } from '../../../runtime/compiler/tokens';
import type { Draft } from '../../../runtime/project/schema';
import type { EventType, GameEvent } from '../../../runtime/project/types';
import { FOREIGN } from './conversion';
import { convertInstructions } from './instructions';
import type { Reading } from './mapping';
import type { Raw } from './raw';
import type { Surroundings } from './surroundings';
import { Translator, UnmappedExpression } from './translator';

const LOOP_INDEX: [string, Reading] = ['loopIndexVariable', 'variable'];

/** For each kind of event: ours, and our parameters with the field and the reading of each. */
const EVENTS: Record<string, [EventType, Record<string, [string, Reading]>?]> = {
  Standard: ['standard'],
  Else: ['else'],
  Comment: ['comment'],
  Group: ['group'],
  Link: ['link'],
  Repeat: ['repeat', { times: ['repeatExpression', 'number'], index: LOOP_INDEX }],
  While: ['while', { index: LOOP_INDEX }],
  ForEach: [
    'forEach',
    { object: ['object', 'object'], orderBy: ['orderBy', 'number'], limit: ['limit', 'number'], index: LOOP_INDEX },
  ],
  ForEachChildVariable: [
    'forEachChild',
    {
      variable: ['iterableVariableName', 'variable'],
      value: ['valueIteratorVariableName', 'variable'],
      key: ['keyIteratorVariableName', 'variable'],
      index: LOOP_INDEX,
    },
  ],
};

function foreignEvent(raw: Raw, missing: string): Draft<GameEvent> {
  return Object.assign({ type: FOREIGN + missing, text: raw.text('inlineCode') || undefined }, { gdevelop: raw.json });
}

function convertKnown(raw: Raw, [type, fields = {}]: (typeof EVENTS)[string], outer: Surroundings): Draft<GameEvent> {
  if (type === 'comment') return { type, text: [raw.text('comment'), raw.text('comment2')].filter(Boolean).join('\n') };
  if (type === 'link') {
    const target = outer.link?.(raw.text('target'));
    return { type, parameters: { sheet: target ? writeReference(target) : writeName(raw.text('target')) } };
  }
  const locals = outer.conversion.variables(raw.list('variables'));
  const around = locals.declared.size > 0 ? { ...outer, variables: [locals.declared, ...outer.variables] } : outer;
  const translator = new Translator(around);
  const read = Object.entries(fields).map(([name, [field, reading]]) => [
    name,
    translator.read(raw.text(field), reading),
  ]);
  const parameters = Object.fromEntries(read.filter(([, code]) => code));
  if (parameters.orderBy && raw.text('order') === 'desc') parameters.descending = 'true';
  if (type === 'forEach' && !parameters.orderBy) delete parameters.limit;
  return {
    type,
    text: type === 'group' ? raw.text('name') : undefined,
    parameters,
    variables: locals.declarations,
    loopConditions: convertInstructions('condition', raw.list('whileConditions'), around),
    conditions: convertInstructions('condition', raw.list('conditions'), around),
    actions: convertInstructions('action', raw.list('actions'), around),
    events: convertEvents(raw.list('events'), around),
  };
}

function convertEvent(raw: Raw, around: Surroundings): Draft<GameEvent> {
  const type = raw.text('type');
  const name = type.replace('BuiltinCommonInstructions::', '');
  try {
    return Object.hasOwn(EVENTS, name) ? convertKnown(raw, EVENTS[name], around) : foreignEvent(raw, type);
  } catch (error) {
    if (error instanceof UnmappedExpression) return foreignEvent(raw, error.id);
    throw error;
  }
}

export function convertEvents(list: Raw[], around: Surroundings): Draft<GameEvent>[] {
  return list.map((raw) => ({
    ...convertEvent(raw, around),
    id: around.conversion.id(),
    disabled: raw.boolean('disabled') || undefined,
  }));
}
