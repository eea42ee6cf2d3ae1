import { type Catalogue, type Message, message, type Project } from '../../runtime/extension';
import { type Phrase, phraseOf } from './phrases';
import { pluralRuleOf } from './plural-rule';

/** `{1}` and `{n}`, and Yarn's values and commands. Other words in braces, and escaped brackets, are only text. */
const GAP = /\\.|\{[1-9n]\}|\{[^{}$(]*[$(][^{}]*\}|<<[^\s<].*?>>/g;
const NUMBERS = Array.from({ length: 200 }, (_, number) => number);
/** A form for so few numbers, such as French's for 0 and 1, may spell them out. */
const FEW = 2;

const numbersByRule = new Map<string, number[][]>();
const problems = new WeakMap<Catalogue, Found[]>();

type Found = { node: string; parameter: string; message: Message };
type Rule = Pick<Catalogue, 'pluralForms'>;

/** The first numbers that take a plural form. */
export function numbersOfForm(rule: Rule, form: number): number[] {
  let numbers = numbersByRule.get(rule.pluralForms);
  if (!numbers) {
    const { count, formFor } = pluralRuleOf(rule);
    numbers = Array.from({ length: count }, (_, at) => NUMBERS.filter((number) => formFor(number) === at));
    numbersByRule.set(rule.pluralForms, numbers);
  }
  return numbers[form] ?? [];
}

/** The gaps and commands of a text that one form of its translation lacks. The game does not use such a form. */
export function lostGaps(rule: Rule, { text, plural }: Phrase, translated: string, form = 0): string[] {
  if (!translated || !/[{<]/.test(text + (plural ?? ''))) return [];
  const numbers = plural === undefined ? [1] : numbersOfForm(rule, form);
  const isFew = numbers.length <= FEW;
  const source = plural === undefined || (isFew && numbers.includes(1)) ? text : plural;
  const packed = (written: string): string => written.replace(/\s/g, '');
  return [...new Set(source.match(GAP))].filter(
    (gap) =>
      gap[0] !== '\\' &&
      !(gap === '{n}' && isFew) &&
      !(gap.length > 3 ? packed(translated).includes(packed(gap)) : translated.includes(gap)),
  );
}

function problemsOf(catalogue: Catalogue): Found[] {
  return Object.entries(catalogue.values).flatMap(([key, { forms, plural, fuzzy }]) => {
    const phrase = phraseOf(key, plural);
    const lost = new Set(fuzzy ? [] : forms.flatMap((form, at) => lostGaps(catalogue, phrase, form, at)));
    if (lost.size === 0) return [];
    const values = { text: phrase.text, language: catalogue.name, gaps: [...lost].join(' ') };
    const found = message(
      'The translation of “{{text}}” ({{language}}) lacks {{gaps}}, so players see the original.',
      values,
    );
    return { node: catalogue.id, parameter: key, message: found };
  });
}

/** One for each translation that lost a gap, with its key as the parameter. */
export function gapProblems({ catalogues }: Project): Found[] {
  return catalogues.flatMap((catalogue) => {
    const found = problems.get(catalogue) ?? problemsOf(catalogue);
    problems.set(catalogue, found);
    return found;
  });
}
