import { inEnglish, UserError } from '../../../runtime/project/message';
import { exportGame } from '../../formats/export/export-game';
import { extensionOf } from '../../formats/files';
import type { Command } from '../command';
import { loadProject, writeBytes } from '../disk';
import { printProblems } from '../places';
import { readPlayerKit, registryFor } from '../scripts';

export default {
  name: 'export',
  usage: 'export PROJECT --out FILE',
  summary: 'Writes the playable game, as a .zip or a single .html.',
  takesFile: true,
  flags: ['out'],
  required: ['out'],
  async run(path, { out = '' }) {
    const format = extensionOf(out).replace(/^htm$/, 'html');
    if (format !== 'zip' && format !== 'html') throw new UserError('“{{out}}” must end in .zip or .html.', { out });
    const { project, contents } = await loadProject(path);
    const kit = await readPlayerKit();
    const registry = await registryFor(project);
    const game = await exportGame({ project, registry, kit, format, readAsset: async (hash) => contents.get(hash) });
    printProblems(project, game.problems);
    for (const warning of game.warnings) console.error(inEnglish(warning));
    await writeBytes(out, game.bytes);
  },
} satisfies Command;
