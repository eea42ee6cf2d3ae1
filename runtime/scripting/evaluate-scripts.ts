import type { Extension } from '../extension/definitions';
import * as api from './api';
import { LoopClock } from './loop-clock';
import { type CodeFailure, type CodeModule, consoleFor, failureOf, ModuleLoader } from './module-loader';

export interface EvaluatedScripts {
  loader: ModuleLoader;
  clock: LoopClock;
  /** What was passed to `defineExtension`, unchecked. */
  declared: { script: string; extension: Extension }[];
  /** By script. */
  failures: Map<string, CodeFailure>;
}

/** Runs the top level of every script. One that fails does not stop those that do not import it. */
export function evaluateScripts(
  modules: readonly CodeModule[],
  log: Parameters<typeof consoleFor>[0],
): EvaluatedScripts {
  const declared: EvaluatedScripts['declared'] = [];
  const failures: EvaluatedScripts['failures'] = new Map();
  const clock = new LoopClock();
  const console = consoleFor(log);
  const defineExtension = (extension: Extension): Extension => {
    const script = loader.running.at(-1)?.id;
    if (!script) throw new Error('Call defineExtension at the top level of a script, not while the game runs.');
    declared.push({ script, extension: api.defineExtension(extension) });
    return extension;
  };
  const loader: ModuleLoader = new ModuleLoader(modules, { playloom: { ...api, defineExtension } }, (id) => ({
    console,
    __turn: clock.counterFor(id),
  }));
  for (const module of modules) {
    try {
      loader.load(module);
    } catch (error) {
      const failure = failureOf(error);
      failures.set(module.id, failure.module === module.id ? failure : { text: failure.text });
    }
  }
  return { loader, clock, failures, declared: declared.filter(({ script }) => !failures.has(script)) };
}
