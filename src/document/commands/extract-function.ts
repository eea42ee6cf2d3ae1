import type { ProjectIndex, Scope } from '../../../runtime/compiler/project-index';
import { bindParameters, holdersInEvents } from '../../../runtime/compiler/references';
import { tokenise, writeReference } from '../../../runtime/compiler/tokens';
import { labelFromKey } from '../../../runtime/extension/properties';
import { newId } from '../../../runtime/project/ids';
import { type Message, message } from '../../../runtime/project/message';
import { walk } from '../../../runtime/project/tree';
import type { GameEvent, Input } from '../../../runtime/project/types';
import type { Edit } from '../edit';
import type { ProjectDocument } from '../project-document';
import { scopeAt, setParameters } from './events';
import { freeName, positionAfter, withFreshIds } from './nodes';
import { outermost } from './selection';
import { usedBehaviours } from './used-behaviours';

/** Why some events cannot become a function that does the same, if they cannot. */
export function extractionProblem(doc: ProjectDocument, selected: readonly string[]): Message | undefined {
  const ids = outermost(doc, selected);
  const after = positionAfter(doc, ids.at(-1) ?? '');
  const siblings = doc.childIds(after?.parent ?? '', 'events');
  const start = siblings.indexOf(ids[0]);
  if (start < 0 || ids.some((id, at) => siblings[start + at] !== id))
    return message('Select events that follow each other, at the same level.');
  if ([ids[0], after?.before ?? ''].some((id) => doc.get('event', id)?.type === 'else'))
    return message('An “Otherwise” must stay with the event above it. Select both.');
  let problem: Message | undefined;
  for (const id of ids) {
    walk('event', doc.tree('event', id) as GameEvent, ({ kind, node }) => {
      if (kind === 'event' && node.type === 'link') problem = message('A function cannot include shared events.');
      if (kind === 'instruction' && /^\w+\.(result|finish)$/.test(node.type) && doc.closest(id, 'function'))
        problem = message('These events give or end their own function’s result, so they must stay in it.');
    });
  }
  return problem;
}

/** The inputs of the function being made: one for each object, behaviour and variable that its events use. */
class Inputs {
  /** With the id of what the caller passes. */
  readonly all: { input: Input; given: string }[] = [];
  private readonly byOuterId = new Map<string, string>();

  constructor(
    private readonly scope: Scope,
    private readonly behaviours: ReadonlyMap<string, ReadonlySet<string>>,
  ) {}

  /** The id that stands for a reference inside the function. */
  idFor(id: string): string {
    const { objects, variables, index } = this.scope;
    const known = index.named.get(id);
    const object = objects.byId(id) ?? (known?.kind === 'object' ? objects.byName(known.name) : undefined);
    const variable = variables.byId(id);
    const outer = object ?? variable;
    if (!outer) return id;
    const existing = this.byOuterId.get(outer.id);
    if (existing) return existing;
    if (!object) {
      const isValue = variable?.home.place === 'value';
      const type = typeof variable?.value === 'string' ? 'text' : typeof variable?.value;
      return this.add(outer, { type: isValue ? type : 'variable' });
    }
    const types = new Set(object.members.map(({ traits }) => [...traits][0]));
    const added = this.add(object, { type: 'object', of: types.size === 1 ? [...types][0] : undefined });
    for (const behaviour of object.behaviours.filter(({ id }) => this.behaviours.get(object.id)?.has(id)))
      this.add(behaviour, { type: 'behaviour', of: behaviour.type, object: added });
    return added;
  }

  /** After a dot, a reference is found by its name, which only a behaviour's input has to keep. */
  rewrite(source: string): string {
    const tokens = tokenise(source);
    const ids = tokens.map(({ type, value }, at) =>
      type === 'reference' && tokens[at - 1]?.value !== '.' ? this.idFor(value) : undefined,
    );
    return tokens.reduceRight((text, { start, end }, at) => {
      const id = ids[at];
      return id ? text.slice(0, start) + writeReference(id) + text.slice(end) : text;
    }, source);
  }

  private add({ id, name }: { id: string; name: string }, fields: Partial<Input> & { type: string }): string {
    const input = { id: newId(name), name, label: name, ...fields };
    this.all.push({ input, given: id });
    if (fields.type !== 'behaviour') this.byOuterId.set(id, input.id);
    return input.id;
  }
}

/**
 * Moves events into a new function, and leaves an event that calls it. Check `extractionProblem` first.
 * `indexNow` gives the project's index as it is when called.
 */
export function extractFunction(
  doc: ProjectDocument,
  edit: Edit,
  indexNow: () => ProjectIndex,
  selected: readonly string[],
  names: { module: string; function: string },
): { definition: string; call: string } {
  const ids = outermost(doc, selected);
  const parent = doc.placeOf(ids[0])?.parent ?? '';
  const outer = scopeAt(doc, indexNow(), parent);
  const events = withFreshIds(
    'event',
    ids.flatMap((id) => doc.tree('event', id) ?? []),
  );
  // A name that was typed before it meant anything is still plain text.
  for (const { node, parameters, scope } of holdersInEvents(events, outer))
    node.parameters = bindParameters(parameters, node.parameters, scope);
  const inputs = new Inputs(outer, usedBehaviours(events, outer));
  for (const event of events) {
    walk('event', event, ({ kind, node }) => {
      if (kind !== 'event' && kind !== 'instruction') return;
      for (const [name, source] of Object.entries(node.parameters)) node.parameters[name] = inputs.rewrite(source);
    });
  }

  const module =
    doc.closest(parent, 'module') ??
    doc.children('module', doc.id, 'modules').find(({ name }) => name === names.module)?.id ??
    edit.add('module', { parent: doc.id, list: 'modules' }, { name: names.module });
  const position = { parent: module, list: 'functions' };
  const name = freeName(doc, position, names.function);
  const shown = inputs.all.filter(({ input }) => input.type !== 'behaviour').map(({ input }) => `{${input.id}}`);
  const definition = edit.add('function', position, {
    name,
    kind: 'action',
    sentence: shown.length > 0 ? `${labelFromKey(name)}: ${shown.join(', ')}` : '',
    inputs: inputs.all.map(({ input }) => input),
    events,
  });

  const call = edit.add('event', { parent, list: 'events', before: ids[0] }, {});
  const action = edit.add('instruction', { parent: call, list: 'actions' }, { type: definition });
  const given = inputs.all.map(({ input, given: id }) => [input.id, writeReference(id)]);
  setParameters(doc, edit, indexNow(), action, Object.fromEntries(given));
  for (const id of ids) edit.remove(id);
  return { definition, call };
}
