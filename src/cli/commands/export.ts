import { join } from 'node:path';
import { builtInExtensions } from '../../../extensions';
import { Registry } from '../../../runtime/extension/registry';
import { inEnglish, UserError } from '../../../runtime/project/message';
import { exportGame } from '../../formats/export/export-game';
import type { PlayerKit } from '../../formats/export/player-kit';
import { extensionOf } from '../../formats/files';
import { parseJson } from '../../formats/text';
import { APP_FOLDER } from '../built-files';
import type { Command } from '../command';
import { loadProject, readBytes, writeBytes } from '../disk';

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
    const { project, contents, notes } = await loadProject(path);
    const kit = parseJson(await readBytes(join(APP_FOLDER, 'player-kit.json')), 'player-kit.json') as PlayerKit;
    const registry = new Registry(builtInExtensions);
    const game = await exportGame({ project, registry, kit, format, readAsset: async (hash) => contents.get(hash) });
    const told = new Set(notes.map(inEnglish));
    const lines = new Set([...game.problems.map(({ message }) => message), ...game.warnings].map(inEnglish));
    for (const line of lines) if (!told.has(line)) console.error(line);
    await writeBytes(out, game.bytes);
  },
} satisfies Command;
