import { writeArchive } from '../../formats/archive';
import type { Command } from '../command';
import { loadProject, writeBytes } from '../disk';

export default {
  name: 'convert',
  usage: 'convert PROJECT --out FILE',
  summary: 'Writes the project as a Playloom archive.',
  takesFile: true,
  flags: ['out'],
  required: ['out'],
  async run(path, { out = '' }) {
    const { project, contents } = await loadProject(path);
    await writeBytes(out, await writeArchive(project, async (hash) => contents.get(hash)));
  },
} satisfies Command;
