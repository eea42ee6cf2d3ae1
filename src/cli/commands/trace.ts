import { builtInExtensions } from '../../../extensions';
import { compile, evaluateProgram } from '../../../runtime/compiler/compile';
import { Registry } from '../../../runtime/extension/registry';
import { inEnglish, UserError } from '../../../runtime/project/message';
import { loadScripts } from '../../../runtime/scripting/load-scripts';
import { Game } from '../../../runtime/world/game';
import { headlessHost } from '../../../runtime/world/host';
import { decodeText, parseJson } from '../../formats/text';
import { playScript, readInputScript } from '../../formats/trace';
import type { Command } from '../command';
import { loadProject, readBytes } from '../disk';
import { placeOf, printProblems } from '../places';
import { registryFor } from '../scripts';

export default {
  name: 'trace',
  usage: 'trace PROJECT --inputs FILE [--scripts run]',
  summary: 'Plays the game without a screen and prints snapshots as JSON.',
  takesFile: true,
  flags: ['inputs', 'scripts'],
  required: ['inputs'],
  async run(path, { inputs = '', scripts: consent }) {
    const script = readInputScript(parseJson(await readBytes(inputs), inputs), inputs);
    const { project, contents } = await loadProject(path);
    const { code, problems, extensions, scripts } = compile(project, await registryFor(project));
    if (scripts && consent !== 'run')
      throw new UserError(
        'This project has scripts, which a trace would run with all your rights. If you trust them, add “--scripts run”.',
      );
    printProblems(project, problems);
    const host = headlessHost({
      assetText(id) {
        const content = contents.get(game.asset(id)?.hash ?? '');
        return content && decodeText(content);
      },
      log: (text) => console.error(text),
      report: ({ node, message }) => console.error(`${placeOf(project, node)}${inEnglish(message)}`),
    });
    const registry = new Registry([
      ...builtInExtensions.filter(({ id }) => extensions.includes(id)),
      ...(scripts ? loadScripts(scripts) : []),
    ]);
    const game: Game = new Game({ project, registry, host, program: evaluateProgram(code), seed: script.seed });
    await game.load();
    game.start(script.scene);
    console.log(JSON.stringify(playScript(game, script)));
  },
} satisfies Command;
