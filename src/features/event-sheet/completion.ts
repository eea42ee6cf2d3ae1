import type { Scope } from '../../../runtime/compiler/project-index';
import { fitsObject } from '../../../runtime/compiler/resolver';
import type { ObjectSymbol } from '../../../runtime/compiler/symbols';
import { type Token, tokenise, writeName } from '../../../runtime/compiler/tokens';
import type { InstructionDefinition } from '../../../runtime/extension/instructions';
import type { VariableValue } from '../../../runtime/project/types';
import { searchable } from '../../ui/search-box';

export interface Completion {
  label: string;
  /** English wording that explains it. */
  detail: string;
  /** Replaces the word being typed. */
  insert: string;
}

export interface Completions {
  /** Where the word that they would replace begins. */
  from: number;
  options: Completion[];
  /** There are options, and the word is not yet one of them. */
  isHalfTyped: boolean;
}

/** Something that can be typed next. `ending` follows its name. */
type Candidate = { name: string } & ({ detail: string; ending?: string } | { definition: InstructionDefinition });

const MAX_SHOWN = 6;
const plainNames = new Map<string, string>();

function plain(name: string): string {
  const known = plainNames.get(name) ?? searchable(name);
  plainNames.set(name, known);
  return known;
}

function named(items: readonly { name: string }[], detail: string, ending?: string): Candidate[] {
  return items.map(({ name }) => ({ name, detail, ending }));
}

function expressions(scope: Scope, accepts: (definition: InstructionDefinition) => boolean): Candidate[] {
  const { instructions, modules } = scope.index.catalogue;
  const isOwn = (id: string): boolean => scope.within !== undefined && modules.get(id) === scope.within.module;
  return [...instructions.expression.values()]
    .filter((each) => (!each.hidden || isOwn(each.id)) && accepts(each))
    .map((definition) => ({ name: definition.key, definition }));
}

function childrenOf(value: VariableValue | undefined, path: string[]): Candidate[] {
  if (typeof value !== 'object' || Array.isArray(value)) return [];
  if (path.length > 0) return childrenOf(value[path[0]], path.slice(1));
  return Object.keys(value).map((name) => ({ name, detail: 'Child' }));
}

/** The names joined by dots that the tokens end with, such as `Hero` and `Platformer` for `1 + Hero.Platformer.` */
function pathBefore(tokens: Token[]): string[] {
  const path: string[] = [];
  for (let at = tokens.length - 1; at > 0 && tokens[at].type === 'symbol' && tokens[at].value === '.'; at -= 2)
    path.unshift(tokens[at - 1].value);
  return path;
}

function candidatesAfter(path: string[], scope: Scope, only?: ObjectSymbol | 'variables'): Candidate[] {
  const { project, catalogue } = scope.index;
  const [first, second, ...rest] = path;
  if (typeof only === 'object') {
    const own = only.variables.find(({ name }) => name === first);
    return path.length === 0 ? named(only.variables, 'Object variable') : childrenOf(own?.value, path.slice(1));
  }
  if (path.length === 0) {
    const variables = named(scope.variables.all(), 'Variable');
    if (only) return variables;
    const free = expressions(scope, ({ owner }) => owner.kind === 'scene');
    return [
      ...variables,
      ...named(scope.objects.all(), 'Object', '.'),
      ...free,
      ...named(project.modules, 'Module', '.'),
    ];
  }
  const object = scope.objects.byName(first);
  if (object && path.length === 1) {
    // The shortest names, such as x and angle, are the most used.
    const own = expressions(scope, (each) => fitsObject(each, object)).sort((a, b) => a.name.length - b.name.length);
    return [...named(object.variables, 'Object variable'), ...own, ...named(object.behaviours, 'Behaviour', '.')];
  }
  const behaviour = object?.behaviours.find(({ name }) => name === second);
  if (behaviour) return expressions(scope, ({ owner }) => owner.kind === 'behaviour' && owner.type === behaviour.type);
  if (object) return childrenOf(object.variables.find(({ name }) => name === second)?.value, rest);
  if (path.length === 1 && first === 'global') return named(project.variables, 'Variable');
  if (path.length === 1 && first === 'scene') return named(scope.scene?.variables ?? [], 'Variable');
  const variable = scope.variables.byName(first);
  if (variable) return childrenOf(variable.value, path.slice(1));
  return expressions(scope, ({ id, owner }) => owner.kind === 'scene' && catalogue.modules.get(id)?.name === first);
}

function completionOf(candidate: Candidate): Completion {
  const { name } = candidate;
  if ('detail' in candidate)
    return { label: name, detail: candidate.detail, insert: writeName(name) + (candidate.ending ?? '') };
  const { parameters, description, name: title, routine } = candidate.definition;
  // A project's own parameters all have defaults, but are there to be given.
  const takesValues = parameters.some((each) => routine || each.default === undefined);
  return {
    label: parameters.length > 0 ? `${name}(${parameters.map((each) => each.label ?? each.name).join(', ')})` : name,
    detail: description || title,
    insert: writeName(name) + (takesValues ? '(' : ''),
  };
}

/**
 * What could stand at the end of `typed`. With `only`, just the variables of that object or of the scope. Names that
 * start with the word come before those that hold it.
 */
export function complete(typed: string, scope: Scope, only?: ObjectSymbol | 'variables'): Completions {
  const tokens = tokenise(typed).slice(0, -1);
  const last = tokens.at(-1);
  const word = last?.type === 'name' && last.end === typed.length ? tokens.pop() : undefined;
  const before = tokens.at(-1);
  const from = word?.start ?? typed.length;
  const follows =
    before?.type === 'symbol'
      ? !')]'.includes(before.value)
      : before?.type === 'name' && /^(and|or|not)$/.test(before.value);
  if (before && !follows) return { from, options: [], isHalfTyped: false };

  const wanted = searchable(word?.value ?? '');
  const found: Candidate[][] = [[], []];
  for (const candidate of candidatesAfter(pathBefore(tokens), scope, only)) {
    const at = plain(candidate.name).indexOf(wanted);
    if (at === 0 || (at > 0 && wanted.length > 1)) found[Math.min(at, 1)].push(candidate);
    if (found[0].length > MAX_SHOWN) break;
  }
  const best = found.flat().slice(0, MAX_SHOWN + 1);
  const options = best.map(completionOf).filter(({ insert }) => insert !== word?.value);
  const isHalfTyped = options.length > 0 && !best.some(({ name }) => name === word?.value);
  return { from, options: options.slice(0, MAX_SHOWN), isHalfTyped };
}

/** The call whose brackets are open at the end of `typed`, and which of its values is being written. */
export function signatureAt(
  typed: string,
  scope: Scope,
): { definition: InstructionDefinition; active: number } | undefined {
  const tokens = tokenise(typed);
  const open: { at: number; active: number }[] = [];
  for (const [at, { type, value }] of tokens.entries()) {
    if (type !== 'symbol') continue;
    if (value === '(' || value === '[') open.push({ at, active: 0 });
    if (value === ')' || value === ']') open.pop();
    if (value === ',' && open.length > 0) open[open.length - 1].active++;
  }
  for (const { at, active } of open.reverse()) {
    if (tokens[at].value !== '(' || tokens[at - 1]?.type !== 'name') continue;
    const callee = candidatesAfter(pathBefore(tokens.slice(0, at - 1)), scope).find(
      (each) => 'definition' in each && each.name === tokens[at - 1].value,
    );
    if (callee && 'definition' in callee) return { definition: callee.definition, active };
  }
  return undefined;
}
