import type { Scope } from '../../../runtime/compiler/project-index';
import { fitsObject } from '../../../runtime/compiler/resolver';
import type { ObjectSymbol } from '../../../runtime/compiler/symbols';
import { writeName } from '../../../runtime/compiler/tokens';
import { type InstructionDefinition, storedParameters } from '../../../runtime/extension/instructions';
import { language, t } from '../../ui/i18n';
import { searchable } from '../../ui/search-box';
import { sentenceOf } from '../../widgets/sentences';
import type { Found } from './found';
import { aboutNewVariable, aboutVariables } from './variable-phrases';

/** The parameter that an object would go in, if the instruction is about such an object. */
export function objectParameter(definition: InstructionDefinition, object: ObjectSymbol): string | undefined {
  if (definition.owner.kind !== 'scene') return fitsObject(definition, object) ? 'object' : undefined;
  const parameters = storedParameters(definition);
  const first = parameters.find(({ type }) => type === 'objects' || type === 'instance');
  const behaviour = parameters.find(({ type }) => type === 'behaviour')?.of;
  const hasBehaviour = !behaviour || object.behaviours.some(({ type }) => type === behaviour);
  return first && hasBehaviour && (!first.of || object.traits.has(first.of)) ? first.name : undefined;
}

/** It wins among equal matches for "score" or "change variable". */
const MOST_WANTED = 'variables.number';

const wordings = new WeakMap<InstructionDefinition, { language: string; fields: string[] }>();

/** The words that find an instruction, the most telling first. */
function wordingOf(definition: InstructionDefinition): string[] {
  const known = wordings.get(definition);
  if (known?.language === language()) return known.fields;
  const { name, keywords = '', group = '', description = '' } = definition;
  // The English name finds it too, for those who follow an English tutorial.
  const fields = [
    t(name),
    `${keywords} ${name}`,
    sentenceOf(definition).replace(/\{.*?\}/g, ''),
    t(group),
    t(description),
  ].map((text) => ` ${searchable(text)}`);
  wordings.set(definition, { language: language(), fields });
  return fields;
}

/** One object of each combination of type and behaviours, which is all that decides what fits an object. */
function unlike(objects: ObjectSymbol[]): ObjectSymbol[] {
  const sort = ({ traits, behaviours, open }: ObjectSymbol): string =>
    [open, ...traits, ...behaviours.map(({ type }) => type)].join();
  return [...new Map(objects.map((object) => [sort(object), object])).values()];
}

function withoutArticles(text: string): string {
  return text.replace(/\b(the|an?) /g, '').trim();
}

/** With the second object of a phrase filled in, if the instruction takes one. */
function withSecond(found: Found, first: ObjectSymbol, second: ObjectSymbol): Found[] {
  const taken = objectParameter(found.definition, first);
  const free = storedParameters(found.definition).find(
    ({ name, type }) => name !== taken && (type === 'objects' || type === 'instance'),
  );
  return free ? [{ ...found, typed: { [free.name]: writeName(second.name) } }] : [];
}

/** Higher is better; 0 when a word is missing. A word counts most at the start of a word of the name. */
function score(definition: InstructionDefinition, words: string[]): number {
  const fields = wordingOf(definition);
  const isWhole = [fields[0], fields[2]].some((text) => withoutArticles(text) === withoutArticles(words.join(' ')));
  let total = 1 + 1 / fields[0].length + (isWhole ? 20 : 0) + (definition.id === MOST_WANTED ? 0.5 : 0);
  for (const word of words) {
    const stem = word.length > 3 ? word.replace(/s$/, '') : word;
    const field = fields.findIndex((text) => text.includes(` ${stem}`));
    if (field < 0 && !fields.some((text) => text.includes(word))) return 0;
    total += field < 0 ? 0 : 8 / (1 + field);
  }
  return total;
}

/** The instructions that match a phrase. Objects and variables that it names, as in "player jump", are filled in. */
export function searchInstructions(
  kind: 'condition' | 'action',
  scope: Scope,
  query: string,
  chosen?: ObjectSymbol,
): Found[] {
  const words = searchable(query).split(/\s+/).filter(Boolean);
  const objects = scope.objects.all();
  const mentioned = words.flatMap((word) => objects.find(({ name }) => searchable(name) === word) ?? []);
  const [named, second] = chosen ? [chosen, ...mentioned] : mentioned;
  const without = (...given: ObjectSymbol[]): string[] =>
    words.filter((word) => !given.some(({ name }) => searchable(name) === word));
  const sorts = unlike(objects);
  const offered = [...scope.index.catalogue.instructions[kind].values()].filter(({ hidden, intrinsic, id }) => {
    const isOwn = scope.within !== undefined && scope.index.catalogue.modules.get(id) === scope.within.module;
    return (!hidden || isOwn) && (scope.within || (intrinsic !== 'result' && intrinsic !== 'finish'));
  });
  const ranked = (object: ObjectSymbol | undefined, wanted: string[]): (Found & { rank: number })[] =>
    offered
      .filter((definition) =>
        object
          ? objectParameter(definition, object)
          : definition.owner.kind === 'scene' || sorts.some((each) => fitsObject(definition, each)),
      )
      .map((definition) => ({ definition, object, rank: wanted.length > 0 ? score(definition, wanted) : 1 }))
      .filter(({ rank }) => rank > 0)
      .sort((a, b) => b.rank - a.rank);
  const variables = aboutVariables(kind, scope, named ? without(named) : words, named);
  const pairs = second ? ranked(named, without(named, second)).flatMap((each) => withSecond(each, named, second)) : [];
  const about = [...variables, ...pairs, ...(named && !chosen ? ranked(named, without(named)) : [])];
  const all = [
    ...about,
    ...ranked(chosen, words).filter(({ definition }) => !about.some((found) => found.definition === definition)),
  ];
  return all.length === 0 && kind === 'action' ? aboutNewVariable(scope, words) : all;
}
