import type { Extension } from '../extension/definitions';
import { onScene } from '../extension/instructions';
import { Registry } from '../extension/registry';
import { message, UserError } from '../project/message';
import type { Game } from '../world/game';
import type { Fault } from '../world/host';
import type { Selection } from '../world/picked';
import type { Scene } from '../world/scene';
import type { Variable } from '../world/variable';
import { Containment } from './contain';
import { evaluateScripts } from './evaluate-scripts';
import { type CodeFailure, type CodeModule, failureOf } from './module-loader';
import { SCOPE_NAMES, scriptEventScope } from './script-event';

/** A project's scripts, as a game gets them. */
export interface GameScripts {
  modules: CodeModule[];
  /** The script of each extension that passed the editor's checks, by the extension's id. */
  accepted: Record<string, string>;
  /** The scripts whose mistakes are already listed as problems. What they declare just now is not used. */
  faulty: string[];
}

function explain(modules: readonly CodeModule[], { text: cause, module, line = 0 }: CodeFailure): UserError {
  const name = modules.find(({ id }) => id === module)?.name;
  if (name) return new UserError('“{{name}}”, line {{line}}: {{cause}}', { name, line, cause });
  return line ? new UserError('Line {{line}}: {{cause}}', { line, cause }) : new UserError('{{cause}}', { cause });
}

/** Runs a game's scripts. It gives the extensions that they declare, and one that runs script events. */
export function loadScripts({ modules, accepted, faulty }: GameScripts): Extension[] {
  let game: Game | undefined;
  // The top level of a script runs before there is a game to tell.
  const untold: ((game: Game) => void)[] = [];
  const tell = (telling: (game: Game) => void): unknown => (game ? telling(game) : untold.push(telling));
  const report = (fault: Fault): unknown => tell(({ host }) => host.report(fault));
  const explainError = (error: unknown): UserError => explain(modules, failureOf(error));

  const { loader, clock, declared, failures } = evaluateScripts(modules, (text, level) =>
    tell(({ host }) => host.log(text, level)),
  );
  for (const [node, failure] of failures)
    if (!faulty.includes(node)) report({ node, message: explain(modules, failure).detail });

  const extensions = new Map<string, Extension>();
  for (const { script, extension } of declared) {
    if (accepted[extension?.id] !== script || faulty.includes(script)) continue;
    const switchOff = (error: unknown): unknown => {
      const values = { name: extension.name, cause: explainError(error).message };
      return report({ node: script, message: message('The extension “{{name}}” was switched off. {{cause}}', values) });
    };
    try {
      const contained = new Containment(switchOff, explainError).extension(extension, script);
      // A registry throws on ids that do not fit, and the game's own must not.
      new Registry([contained]);
      extensions.set(extension.id, contained);
    } catch (error) {
      switchOff(error);
    }
  }

  const events = new Map<string, { code: string; run(...given: unknown[]): unknown }>();
  const runEvent = (
    scene: Scene,
    id: string,
    code: string,
    lists: Map<string, Selection>,
    variables: [string, Variable][],
  ): void => {
    try {
      let event = events.get(id);
      if (event?.code !== code) {
        event = { code, run: loader.compile({ id, name: '', code }, [...SCOPE_NAMES, 'exports']) };
        events.set(id, event);
      }
      const scope = scriptEventScope(scene, lists, variables);
      event.run(...SCOPE_NAMES.map((name) => scope[name]), {});
    } catch (error) {
      throw explainError(error);
    }
  };
  const [action] = onScene.action('event', { sentence: 'Run a script', hidden: true, run() {} });
  const runner: Extension = {
    id: 'scripts',
    name: 'Scripts',
    description: 'Runs script events.',
    icon: 'code',
    script: '',
    instructions: [[{ ...action, run: runEvent }]],
    beforeObjects: clock.rest,
    async load(loaded) {
      game = loaded;
      for (const telling of untold.splice(0)) telling(loaded);
    },
  };
  return [runner, ...extensions.values()];
}
