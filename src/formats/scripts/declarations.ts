import * as v from 'valibot';
import { isCode } from '../../../runtime/compiler/scripts';
import { transpileScript } from '../../../runtime/compiler/transpile';
import type { Extension } from '../../../runtime/extension/definitions';
import type { Registry, ScriptMistake } from '../../../runtime/extension/registry';
import { type Message, message } from '../../../runtime/project/message';
import type { Script } from '../../../runtime/project/types';
import { DeclarationError } from '../declared';
import { checkExtension } from './check-extension';

export interface Declarations {
  extensions: Extension[];
  mistakes: ScriptMistake[];
}

const description = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    declared: v.array(v.object({ script: v.string(), extension: v.optional(v.unknown()) })),
    failures: v.array(v.tuple([v.string(), v.object({ text: v.string(), line: v.optional(v.number()) })])),
  }),
);

function lineOf(source: string, clues: readonly string[]): number {
  const at = clues.reduce((from, clue) => Math.max(from, source.indexOf(clue, from)), 0);
  return source.slice(0, at).split('\n').length;
}

/**
 * Reads what a sandbox says that some scripts declare. `described` is anything else if the sandbox gave no answer. A
 * script with a mistake keeps what it declared `before`, so that events stay whole while it is being typed.
 */
export function readDeclarations(
  described: unknown,
  all: readonly Script[],
  builtIn: Registry,
  before: readonly Extension[] = [],
): Declarations {
  const parsed = v.safeParse(description, described);
  const { declared, failures } = parsed.success ? parsed.output : { declared: [], failures: [] };
  const result: Declarations = { extensions: [], mistakes: [] };
  for (const { id, source, language } of all.filter(isCode)) {
    const taken = (): string[] => result.extensions.map((extension) => extension.id);
    const fail = (line: number, found: Message): void => {
      result.mistakes.push({ script: id, line, message: found });
      result.extensions.push(...before.filter((old) => old.script === id && !taken().includes(old.id)));
    };
    const failure = transpileScript(source, language).mistake ?? failures.find(([script]) => script === id)?.[1];
    if (failure) fail(failure.line ?? 1, message('{{text}}', { text: failure.text.slice(0, 500) }));
    else if (!parsed.success) fail(1, message('The scripts took too long, or too much memory, to start.'));
    try {
      for (const { script, extension } of declared)
        if (script === id) result.extensions.push(checkExtension(extension, id, builtIn, taken()));
    } catch (error) {
      if (!(error instanceof DeclarationError)) throw error;
      fail(lineOf(source, error.clues), error.detail);
    }
  }
  return result;
}
