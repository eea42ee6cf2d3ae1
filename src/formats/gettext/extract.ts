import { storyOf } from '../../../extensions/dialogue/dialogue';
import { templatesOf } from '../../../extensions/dialogue/yarn/steps';
import { readStory, type Story } from '../../../extensions/dialogue/yarn/story';
import { keyOf, type Phrase, phraseOf } from '../../../extensions/translation/phrases';
import { pluralRuleOf } from '../../../extensions/translation/plural-rule';
import { writtenText } from '../../../extensions/translation/translator';
import { tokenise } from '../../../runtime/compiler/tokens';
import type { Registry } from '../../../runtime/extension/registry';
import { walk } from '../../../runtime/project/tree';
import type { Catalogue, Project } from '../../../runtime/project/types';
import { type Entry, headerEntry } from './messages';

/** The fields that each translating function's first values stand for. */
const FUNCTIONS = new Map<string, (keyof Phrase)[]>([
  ['_', ['text']],
  ['_c', ['context', 'text']],
  ['_n', ['text', 'plural']],
  ['_cn', ['context', 'text', 'plural']],
]);

/** The calls in a formula whose texts are written out. One that is worked out cannot be known beforehand. */
function phrasesIn(formula: string): Phrase[] {
  const tokens = formula.includes('_') ? tokenise(formula) : [];
  return tokens.flatMap(({ type, value }, at) => {
    const fields = type === 'name' && tokens[at + 1]?.value === '(' ? FUNCTIONS.get(value) : undefined;
    const isWritten = (_: unknown, index: number): boolean =>
      tokens[at + 2 + 2 * index]?.type === 'text' && [',', ')'].includes(tokens[at + 3 + 2 * index]?.value);
    if (!fields?.every(isWritten)) return [];
    return { text: '', ...Object.fromEntries(fields.map((field, index) => [field, tokens[at + 2 + 2 * index].value])) };
  });
}

/** Every text of a project that can be translated, once. `dialogueFiles` are the Yarn texts that its events may load. */
export function extractPhrases(project: Project, registry: Registry, dialogueFiles: readonly string[] = []): Entry[] {
  const found = new Map<string, Entry & { places: string[] }>();
  const add = (phrase: Phrase, place: string): void => {
    const known = found.get(keyOf(phrase));
    const places = [...new Set([...(known?.places ?? []), place])];
    if (/\p{L}/u.test(phrase.text)) found.set(keyOf(phrase), { ...known, ...phrase, forms: [], places });
  };
  let owner = '';
  walk('project', project, ({ kind, node }) => {
    if (kind === 'scene' || kind === 'sheet' || kind === 'function') owner = node.name;
    const text = kind === 'object' && writtenText({ type: registry.objects.get(node.type), definition: node });
    if (text) add({ text }, node.name);
    if (kind === 'instruction' || kind === 'event')
      for (const phrase of Object.values(node.parameters).flatMap(phrasesIn)) add(phrase, owner);
  });
  const stories: Story[] = [storyOf(project), ...dialogueFiles.map((source) => readStory([{ id: '', source }]))];
  for (const { title, steps } of stories.flatMap(({ nodes }) => [...nodes.values()]))
    for (const { text } of steps.filter(({ is }) => is !== 'command').flatMap(templatesOf)) add({ text }, title);
  return [...found.values()];
}

/** The project's texts with their translations, and then, as obsolete, the translations that nothing uses any more. */
export function mergeEntries(phrases: readonly Entry[], catalogue: Catalogue | undefined): Entry[] {
  const unused = new Map(Object.entries(catalogue?.values ?? {}));
  const count = catalogue ? pluralRuleOf(catalogue).count : 2;
  const complete = (entry: Entry): Entry => ({
    ...entry,
    forms: Array.from({ length: entry.plural === undefined ? 1 : count }, (_, at) => entry.forms[at] ?? ''),
  });
  const used = phrases.map((phrase) => {
    const translation = unused.get(keyOf(phrase));
    unused.delete(keyOf(phrase));
    return { ...phrase, ...translation, plural: phrase.plural };
  });
  const obsolete = [...unused]
    .filter(([key]) => key)
    .map(([key, translation]) => ({ ...translation, ...phraseOf(key, translation.plural), obsolete: true }));
  return [...used, ...obsolete].map(complete);
}

/** All that a `.po` or `.mo` file holds; without a catalogue, a `.pot`. */
export function fileEntries({ name }: Project, phrases: readonly Entry[], catalogue?: Catalogue): Entry[] {
  return [headerEntry(name, catalogue, new Date()), ...mergeEntries(phrases, catalogue)];
}
