import type { Scope } from '../../runtime/compiler/project-index';
import { showExpression } from '../../runtime/compiler/references';
import { soleToken } from '../../runtime/compiler/tokens';
import { type InstructionDefinition, storedParameters } from '../../runtime/extension/instructions';
import type { Parameter } from '../../runtime/extension/parameters';
import { labelFromKey } from '../../runtime/extension/properties';
import { midSentence, t } from '../ui/i18n';
import { choiceLabel, sentenceOf } from './sentences';

const OPERATOR_WORDS: Record<string, string> = {
  '=': 'set to',
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply by',
  '/': 'divide by',
};
const COMPARISON_WORDS: Record<string, string> = {
  '!=': '≠',
  '<=': '≤',
  '>=': '≥',
  contains: 'contains',
  startsWith: 'starts with',
  endsWith: 'ends with',
};

export function keywordLabel({ choices }: Parameter, keyword: string): string {
  return t((choices?.includes('+') ? OPERATOR_WORDS : COMPARISON_WORDS)[keyword] ?? keyword);
}

export function parameterLabel({ label, name }: Parameter): string {
  return t(label ?? labelFromKey(name));
}

/** Whether a text parameter is normally chosen from a list, and so is shown without quotation marks. */
export function isChosen({ choices, names, format }: Parameter): boolean {
  return Boolean(choices || names || format);
}

/** What a chip shows; empty when the parameter still has to be filled in. */
export function chipText(parameter: Parameter, stored: string | undefined, scope: Scope): string {
  const source = stored || parameter.default || '';
  if (parameter.type === 'keyword') return keywordLabel(parameter, source);
  const shown = showExpression(source, scope);
  const token = soleToken(shown);
  if (parameter.type === 'boolean' && (shown === 'true' || shown === 'false'))
    return shown === 'true' ? t('yes') : t('no');
  if (token?.type === 'quoted') return token.value;
  if (token?.type !== 'text' || !isChosen(parameter)) return shown;
  if (parameter.choices?.includes(token.value)) return choiceLabel(token.value);
  return token.value || (parameter.names === 'layer' ? t('Base layer') : shown);
}

/** A translated sentence as its plain parts, at even positions, and the names of its parameters between them. */
export function splitSentence(sentence: string): string[] {
  return sentence.split(/\{([\w.:-]+)\}/);
}

function fillSentence(definition: InstructionDefinition, fill: (parameter: string) => string): string {
  return splitSentence(sentenceOf(definition))
    .map((part, index) => (index % 2 ? fill(part) : part))
    .join('');
}

/** A sentence with labels where its parameters go, unless they are given, for the picker. */
export function sampleSentence(
  definition: InstructionDefinition,
  object?: string,
  given: Record<string, string> = {},
): string {
  const fill = (name: string): string => {
    if (name === 'object' && object) return object;
    const parameter = storedParameters(definition).find((each) => each.name === name);
    const known = Object.hasOwn(given, name) ? given[name] : undefined;
    if (parameter?.type === 'keyword') return keywordLabel(parameter, known ?? '=');
    return known ?? `‹${midSentence(parameter ? parameterLabel(parameter) : name)}›`;
  };
  return fillSentence(definition, fill);
}

/** An instruction as the sheet says it, in plain text. */
export function plainSentence(
  definition: InstructionDefinition,
  stored: Readonly<Record<string, string>>,
  scope: Scope,
): string {
  const fill = (name: string): string => {
    const parameter = storedParameters(definition).find((each) => each.name === name);
    return parameter ? chipText(parameter, stored[name], scope) || parameterLabel(parameter) : '';
  };
  return fillSentence(definition, fill);
}
