import type { Scope } from '../../../runtime/compiler/project-index';
import { fitsObject } from '../../../runtime/compiler/resolver';
import type { ObjectSymbol } from '../../../runtime/compiler/symbols';
import { tokenise, writeName } from '../../../runtime/compiler/tokens';
import type { InstructionDefinition } from '../../../runtime/extension/instructions';
import { searchable } from '../../ui/search-box';

export interface Completion {
  label: string;
  /** English wording that explains it. */
  detail: string;
  /** Replaces the word being typed. */
  insert: string;
}

const MAX_SHOWN = 6;

function named(items: readonly { name: string }[], detail: string, ending = ''): Completion[] {
  return items.map(({ name }) => ({ label: name, detail, insert: writeName(name) + ending }));
}

function expressions(scope: Scope, accepts: (definition: InstructionDefinition) => boolean): Completion[] {
  const definitions = [...scope.index.catalogue.instructions.expression.values()].filter(
    (each) => !each.hidden && accepts(each),
  );
  return definitions.map(({ key, name, description, parameters }) => ({
    label:
      parameters.length > 0
        ? `${key}(${parameters.map((parameter) => parameter.label ?? parameter.name).join(', ')})`
        : key,
    detail: description ?? name,
    insert: parameters.some((parameter) => parameter.default === undefined) ? `${key}(` : key,
  }));
}

/**
 * What could stand at the end of `typed`, and where the word that it would replace begins. With `only`, just the
 * variables of that object or of the scope.
 */
export function complete(
  typed: string,
  scope: Scope,
  only?: ObjectSymbol | 'variables',
): { from: number; options: Completion[] } {
  const tokens = tokenise(typed).slice(0, -1);
  const last = tokens.at(-1);
  const word = last?.type === 'name' && last.end === typed.length ? tokens.pop() : undefined;
  const before = tokens.at(-1);
  const from = word?.start ?? typed.length;
  let options: Completion[] = [];
  if (before?.type === 'symbol' && before.value === '.') {
    const object = scope.objects.byName(tokens.at(-2)?.value ?? '');
    if (object)
      options = [
        ...named(object.variables, 'Object variable'),
        ...expressions(scope, (each) => fitsObject(each, object)),
      ];
  } else if (!before || (before.type === 'symbol' && !')]'.includes(before.value))) {
    if (typeof only === 'object') options = named(only.variables, 'Object variable');
    else options = named(scope.variables.all(), 'Variable');
    if (!only)
      options.push(
        ...named(scope.objects.all(), 'Object', '.'),
        ...expressions(scope, ({ owner }) => owner.kind === 'scene'),
      );
  }
  const wanted = searchable(word?.value ?? '');
  const matching = options.filter(
    ({ label, insert }) => searchable(label).startsWith(wanted) && insert !== word?.value,
  );
  return { from, options: matching.slice(0, MAX_SHOWN) };
}
