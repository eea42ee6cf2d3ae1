import type { ProjectIndex, Scope } from '../../../runtime/compiler/project-index';
import { eventOwners, showExpression } from '../../../runtime/compiler/references';
import { labelFromKey } from '../../../runtime/extension/properties';
import { walk } from '../../../runtime/project/tree';
import type { GameEvent, Instruction } from '../../../runtime/project/types';
import type { Edit } from '../edit';
import type { ProjectDocument } from '../project-document';
import { instructionKindOf, parametersAt, scopeAt, setParameters } from './events';

/** An event or an instruction, as the user reads it. */
export interface Entry {
  id: string;
  /** The English name of the instruction; empty for an event. */
  name: string;
  /** Its text, then its parameters. */
  texts: string[];
}

export interface Query {
  text: string;
  matchCase?: boolean;
  wholeWords?: boolean;
}

/** Reading a node's formulas is the slow part of a search, and holds until the node or a name changes. */
const entries = new WeakMap<ProjectIndex, WeakMap<object, Entry>>();

type Holder = { node: GameEvent | Instruction; list: string; scope: Scope };

function* holdersIn(nodes: readonly (GameEvent | Instruction)[], list: string, outer: Scope): Generator<Holder> {
  for (const node of nodes) {
    const scope = 'variables' in node ? outer.withLocals(node.variables) : outer;
    yield { node, list, scope };
    for (const inner of ['loopConditions', 'conditions', 'actions', 'events'] as const) {
      const children = (node as GameEvent)[inner];
      if (children?.length > 0) yield* holdersIn(children, inner, scope);
    }
  }
}

function* holders(doc: ProjectDocument, index: ProjectIndex): Generator<Holder> {
  for (const { id } of eventOwners(index))
    yield* holdersIn(
      doc.childIds(id, 'events').flatMap((event) => doc.tree('event', event) ?? []),
      'events',
      index.scopeOf(id),
    );
}

function entryOf({ node, list, scope }: Holder): Entry {
  const known = entries.get(scope.index) ?? new WeakMap<object, Entry>();
  entries.set(scope.index, known);
  let entry = known.get(node);
  if (!entry) {
    const definition = scope.index.catalogue.instructions[instructionKindOf(list)].get(node.type);
    const order = ['object', 'behaviour', ...(definition?.parameters.map(({ name }) => name) ?? [])];
    const shown = Object.entries(node.parameters)
      .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
      .map(([, source]) => showExpression(source, scope));
    const name = list === 'events' ? '' : (definition?.name ?? labelFromKey(node.type));
    entry = { id: node.id, name, texts: [(node as GameEvent).text ?? '', ...shown].filter(Boolean) };
    known.set(node, entry);
  }
  return entry;
}

/** The entries of some events and instructions. Those that are gone are left out. */
export function entriesOf(doc: ProjectDocument, index: ProjectIndex, ids: readonly string[]): Entry[] {
  const wanted = new Set(ids);
  return [...holders(doc, index)].filter(({ node }) => wanted.has(node.id)).map(entryOf);
}

export function patternOf({ text, matchCase, wholeWords }: Query): RegExp {
  const escaped = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(
    wholeWords ? `(?<![\\p{L}\\p{N}_])${escaped}(?![\\p{L}\\p{N}_])` : escaped,
    matchCase ? 'gu' : 'giu',
  );
}

/** The events and instructions, in every scene, shared sheet and function, whose words or name match. */
export function findText(
  doc: ProjectDocument,
  index: ProjectIndex,
  query: Query,
  translate = (name: string): string => name,
): Entry[] {
  if (!query.text) return [];
  const pattern = patternOf(query);
  const namesFit = new Map<string, boolean>();
  return Array.from(holders(doc, index), entryOf).filter(({ name, texts }) => {
    if (!namesFit.has(name)) namesFit.set(name, translate(name).search(pattern) >= 0);
    return namesFit.get(name) || texts.some((text) => text.search(pattern) >= 0);
  });
}

/** Replaces in texts and parameters, and binds the new names. Returns how many of the nodes changed. */
export function replaceText(
  doc: ProjectDocument,
  edit: Edit,
  index: ProjectIndex,
  ids: readonly string[],
  query: Query,
  replacement: string,
): number {
  const pattern = patternOf(query);
  const replaced = (text: string): string => text.replace(pattern, () => replacement);
  return ids.filter((id) => {
    const event = doc.get('event', id);
    const hasNewText = event?.text !== undefined && replaced(event.text) !== event.text;
    if (hasNewText) edit.set('event', id, { text: replaced(event.text ?? '') });
    const stored = (event ?? doc.get('instruction', id))?.parameters ?? {};
    const scope = scopeAt(doc, index, id);
    const changed = parametersAt(doc, index, id).flatMap(({ name, type }) => {
      const shown = showExpression(stored[name] ?? '', scope);
      return type === 'keyword' || replaced(shown) === shown ? [] : [[name, replaced(shown)]];
    });
    if (changed.length > 0) setParameters(doc, edit, index, id, Object.fromEntries(changed));
    return hasNewText || changed.length > 0;
  }).length;
}

/** What refers to a node: events and instructions, and other nodes such as instances, groups and animations. */
export function findUses(
  doc: ProjectDocument,
  index: ProjectIndex,
  id: string,
): { entries: Entry[]; others: string[] } {
  const reference = `{${id}}`;
  const found = [...holders(doc, index)].filter(
    ({ node }) => node.type === id || Object.values(node.parameters).some((source) => source.includes(reference)),
  );
  const others: string[] = [];
  const note = (kind: Parameters<ProjectDocument['get']>[0], other: string): void => {
    if (other !== id && JSON.stringify(doc.get(kind, other)).includes(`"${id}"`)) others.push(other);
  };
  walk('project', index.project, ({ kind, node }) => {
    note(kind, node.id);
    if (kind === 'scene' || kind === 'layout')
      for (const each of doc.childIds(node.id, 'instances')) note('instance', each);
  });
  return { entries: found.map(entryOf), others };
}
