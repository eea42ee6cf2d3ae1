import type { Translation } from '../../runtime/extension';

/** A text to translate. */
export interface Phrase {
  text: string;
  /** Tells apart texts that are spelt the same. */
  context?: string;
  plural?: string;
}

const SEPARATOR = '\u0004';

export function keyOf({ text, context }: Phrase): string {
  return context === undefined ? text : context + SEPARATOR + text;
}

export function phraseOf(key: string, plural?: string): Phrase {
  const at = key.indexOf(SEPARATOR);
  return {
    text: key.slice(at + 1),
    ...(at >= 0 && { context: key.slice(0, at) }),
    ...(plural !== undefined && { plural }),
  };
}

export function stateOf(translation: Translation | undefined): 'translated' | 'fuzzy' | 'untranslated' {
  if (!translation?.forms[0]) return 'untranslated';
  return translation.fuzzy ? 'fuzzy' : 'translated';
}
