import { storedParameters } from '../extension/instructions';
import type { Parameter } from '../extension/parameters';
import type { Registry } from '../extension/registry';
import type { GameEvent, Instruction, Project } from '../project/types';
import { checkParameters, eventParameters } from './check-instruction';
import { ProjectIndex, type Scope } from './project-index';
import { type Span, type Token, tokenise, writeName, writeReference, writeText } from './tokens';

/** Users read and type names; projects store ids. This module turns each into the other. */

export const QUOTED_KINDS = new Set(['layer', 'scene', 'layout', 'animation', 'effect', 'asset']);

function replaceSpans(source: string, replacements: (Span & { text: string })[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, text } of [...replacements].sort((a, b) => a.start - b.start)) {
    if (start < done) continue;
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}

function showReference({ value: id }: Token, afterDot: boolean, scope: Scope): string {
  const name = scope.labelOf(id);
  if (QUOTED_KINDS.has(scope.index.named.get(id)?.kind ?? '')) return writeText(name);
  const variable = afterDot ? undefined : scope.variables.byId(id);
  const place = variable?.home.place;
  const hidden = variable && (scope.variables.byName(name) !== variable || scope.objects.byName(name));
  return hidden && (place === 'scene' || place === 'global') ? `${place}.${writeName(name)}` : writeName(name);
}

/** A stored expression as the user reads and edits it. */
export function showExpression(stored: string, scope: Scope): string {
  if (!stored.includes('{')) return stored;
  const replacements = tokenise(stored).flatMap((token, index, tokens) =>
    token.type === 'reference'
      ? [{ ...token, text: showReference(token, tokens[index - 1]?.value === '.', scope) }]
      : [],
  );
  return replaceSpans(stored, replacements);
}

/** Parameters with every name that means something replaced by a reference. Other text stays as it was typed. */
export function bindParameters(
  parameters: readonly Parameter[],
  typed: Readonly<Record<string, string>>,
  scope: Scope,
): Record<string, string> {
  const bound = { ...typed };
  for (const [name, { bindings }] of checkParameters(parameters, typed, scope).results) {
    const fresh = bindings.filter(({ start }) => typed[name][start] !== '{');
    if (fresh.length === 0) continue;
    const replacements = fresh.map((binding) => ({ ...binding, text: writeReference(binding.id) }));
    bound[name] = replaceSpans(typed[name], replacements);
  }
  return bound;
}

/** Something that holds expressions: an instruction, or an event such as a loop. */
export interface ExpressionHolder {
  node: GameEvent | Instruction;
  parameters: readonly Parameter[];
  scope: Scope;
}

function* holdersInInstructions(
  list: Instruction[],
  kind: 'condition' | 'action',
  scope: Scope,
): Generator<ExpressionHolder> {
  for (const node of list) {
    const definition = scope.index.catalogue.instructions[kind].get(node.type);
    if (definition) yield { node, parameters: storedParameters(definition), scope };
    yield* holdersInInstructions(node.conditions, 'condition', scope);
  }
}

export function* holdersInEvents(events: GameEvent[], outer: Scope): Generator<ExpressionHolder> {
  for (const node of events) {
    const scope = outer.withLocals(node.variables);
    yield { node, parameters: eventParameters(node.type), scope };
    yield* holdersInInstructions([...node.loopConditions, ...node.conditions], 'condition', scope);
    yield* holdersInInstructions(node.actions, 'action', scope);
    yield* holdersInEvents(node.events, scope);
  }
}

/** Every scene, shared sheet and function. */
export function eventOwners(index: ProjectIndex): { id: string; events: GameEvent[] }[] {
  const { scenes, sheets } = index.project;
  return [...scenes, ...sheets, ...[...index.functions.values()].map(({ definition }) => definition)];
}

export function* holdersInProject(index: ProjectIndex): Generator<ExpressionHolder> {
  for (const { id, events } of eventOwners(index)) yield* holdersInEvents(events, index.scopeOf(id));
}

/** Binds, in place, the names in a project that was written with plain names. */
export function bindProject(project: Project, registry: Registry): Project {
  for (const { node, parameters, scope } of holdersInProject(new ProjectIndex(project, registry))) {
    node.parameters = bindParameters(parameters, node.parameters, scope);
  }
  return project;
}
