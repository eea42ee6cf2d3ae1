import type { Scope } from '../../../runtime/compiler/project-index';
import type { ObjectSymbol } from '../../../runtime/compiler/symbols';
import { writeName } from '../../../runtime/compiler/tokens';
import { type InstructionDefinition, storedParameters } from '../../../runtime/extension/instructions';
import type { VariableValue } from '../../../runtime/project/types';
import { searchable } from '../../ui/search-box';
import { keywordLabel } from '../../widgets/wording';
import type { Found } from './found';

const INSTRUCTIONS: Record<string, string> = { number: 'number', string: 'text', boolean: 'boolean' };
const SYNONYMS = new Map([
  ['increase', '+'],
  ['decrease', '-'],
  ['lose', '-'],
]);
/** A word this short, such as "to" or "of", only joins the others. */
const JOINING_WORD = 2;

/** The operator and the number that some words give. Nothing if a word seems to ask for something else. */
function readRest(definition: InstructionDefinition, words: readonly string[]): Record<string, string> | undefined {
  const keyword = storedParameters(definition).find(({ type }) => type === 'keyword');
  const typed: Record<string, string> = {};
  for (const word of words) {
    const chosen = keyword?.choices?.find(
      (choice) =>
        choice === (SYNONYMS.get(word) ?? word) || searchable(keywordLabel(keyword, choice)).split(' ')[0] === word,
    );
    if (keyword && chosen) typed[keyword.name] = chosen;
    else if (/^-?\d+(\.\d+)?$/.test(word) && definition.id.startsWith('variables.number')) typed.value = word;
    else if (word.length > JOINING_WORD && word !== 'from') return undefined;
  }
  return typed;
}

/** The instructions for a phrase that names a variable, such as "add 1 to score" or "player health". */
export function aboutVariables(
  kind: 'condition' | 'action',
  scope: Scope,
  words: readonly string[],
  owner?: ObjectSymbol,
): Found[] {
  const offer = (variables: readonly { name: string; value?: VariableValue }[], object?: ObjectSymbol): Found[] =>
    variables.flatMap(({ name, value }) => {
      const at = words.indexOf(searchable(name));
      const id = `variables.${INSTRUCTIONS[typeof value]}${object ? 'OfObject' : ''}`;
      const definition = at >= 0 && scope.index.catalogue.instructions[kind].get(id);
      const rest = definition && readRest(definition, words.toSpliced(at, 1));
      return definition && rest ? [{ definition, object, typed: { variable: writeName(name), ...rest } }] : [];
    });
  if (words.length === 0) return [];
  if (owner) return offer(owner.variables, owner);
  return [...offer(scope.variables.all()), ...scope.objects.all().flatMap((object) => offer(object.variables, object))];
}

/** The action for a phrase such as "add 10 to score" while there is no such variable, which can then be created. */
export function aboutNewVariable(scope: Scope, words: readonly string[]): Found[] {
  const definition = scope.index.catalogue.instructions.action.get('variables.number');
  if (!definition) return [];
  const [word, ...others] = words.filter((each) => !readRest(definition, [each]));
  const typed = readRest(
    definition,
    words.filter((each) => each !== word),
  );
  if (others.length > 0 || !typed?.operator) return [];
  const variable = word && writeName(word[0].toUpperCase() + word.slice(1));
  return [{ definition, typed: variable ? { ...typed, variable } : typed }];
}
