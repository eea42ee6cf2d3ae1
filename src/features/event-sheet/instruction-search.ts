import type { Scope } from '../../../runtime/compiler/project-index';
import { fitsObject } from '../../../runtime/compiler/resolver';
import type { ObjectSymbol } from '../../../runtime/compiler/symbols';
import { type InstructionDefinition, storedParameters } from '../../../runtime/extension/instructions';
import { language, t } from '../../ui/i18n';
import { searchable } from '../../ui/search-box';
import { sentenceOf } from '../../widgets/sentences';

export interface Found {
  definition: InstructionDefinition;
  /** The object to fill in. */
  object?: ObjectSymbol;
}

/** The parameter that an object would go in, if the instruction is about such an object. */
export function objectParameter(definition: InstructionDefinition, object: ObjectSymbol): string | undefined {
  if (definition.owner.kind !== 'scene') return fitsObject(definition, object) ? 'object' : undefined;
  const parameters = storedParameters(definition);
  const first = parameters.find(({ type }) => type === 'objects' || type === 'instance');
  const behaviour = parameters.find(({ type }) => type === 'behaviour')?.of;
  const hasBehaviour = !behaviour || object.behaviours.some(({ type }) => type === behaviour);
  return first && hasBehaviour && (!first.of || object.traits.has(first.of)) ? first.name : undefined;
}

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

/** Higher is better; 0 when a word is missing. A word counts most at the start of a word of the name. */
function score(definition: InstructionDefinition, words: string[]): number {
  const fields = wordingOf(definition);
  let total = 1 + 1 / fields[0].length + (fields[0] === ` ${words.join(' ')}` ? 20 : 0);
  for (const word of words) {
    const field = fields.findIndex((text) => text.includes(` ${word}`));
    if (field < 0 && !fields.some((text) => text.includes(word))) return 0;
    total += field < 0 ? 0 : 8 / (1 + field);
  }
  return total;
}

/** The instructions that match a phrase. A word that names an object, as in "player jump", narrows them to it. */
export function searchInstructions(
  kind: 'condition' | 'action',
  scope: Scope,
  query: string,
  chosen?: ObjectSymbol,
): Found[] {
  const words = searchable(query).split(/\s+/).filter(Boolean);
  const objects = scope.objects.all();
  const named = chosen ? undefined : objects.find(({ name }) => words.includes(searchable(name)));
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
  const about = named
    ? ranked(
        named,
        words.filter((word) => word !== searchable(named.name)),
      )
    : [];
  return [
    ...about,
    ...ranked(chosen, words).filter(({ definition }) => !about.some((found) => found.definition === definition)),
  ];
}
