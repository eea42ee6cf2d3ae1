import type { InstructionDefinition } from '../../runtime/extension/instructions';
import { labelFromKey } from '../../runtime/extension/properties';
import { language, midSentence, t } from '../ui/i18n';

type Translate = typeof t;
type Worded = Pick<InstructionDefinition, 'name' | 'sentence' | 'routine' | 'getRoutine' | 'property'>;

/**
 * Translates an instruction's sentence. Those that the extension API derives from a value are taken apart again, so
 * that a value's condition and action need no translations beyond its name, or its subject if it has one.
 */
export function composeSentence(definition: Worded, t: Translate): string {
  const { name, sentence, routine, getRoutine, property } = definition;
  const isUsers = (routine ?? getRoutine ?? property) !== undefined;
  const part = (text: string): string => (isUsers ? text : t(text));
  const subjectOf = (words: string): string => {
    const usual = `the ${name}`.toLowerCase();
    if (words.toLowerCase() === usual) return midSentence(part(name));
    if (words.toLowerCase() !== `${usual} of {object}`)
      return part(words.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()));
    return t('the {{value}} of {object}', { value: midSentence(part(name)) });
  };
  const changed = /^Change (.+): \{operator\} \{value\}$/.exec(sentence);
  const compared = /^(.+) \{comparison\} \{value\}$/.exec(sentence);
  if (changed) return capitalise(t('Change {{subject}}: {operator} {value}', { subject: subjectOf(changed[1]) }));
  if (compared) return `${capitalise(subjectOf(compared[1]))} {comparison} {value}`;
  if (sentence === `“${name}” of {object} is on`) return t('“{{name}}” of {object} is on', { name: part(name) });
  if (sentence === `Turn on “${name}” of {object}: {value}`) {
    return t('Turn on “{{name}}” of {object}: {value}', { name: part(name) });
  }
  const [, words, ending = ''] = /^(.*?)(: \{value\})?$/s.exec(sentence) ?? [];
  return part(words) + ending;
}

function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const composed = new WeakMap<Worded, { tag: string; sentence: string }>();

/** An instruction's sentence in the editor's language, with its parameters in braces. */
export function sentenceOf(definition: Worded): string {
  const tag = language();
  if (tag === 'en') return definition.sentence;
  const known = composed.get(definition);
  if (known?.tag === tag) return known.sentence;
  const sentence = composeSentence(definition, t);
  composed.set(definition, { tag, sentence });
  return sentence;
}

/** One of a parameter's choices. It is stored in English, and shown that way unless it has a translation. */
export function choiceLabel(choice: string): string {
  const label = labelFromKey(choice);
  return t(label) === label ? choice : midSentence(t(label));
}
