import { readdir } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { UserError } from '../../../runtime/project/message';
import { scaffoldPlugin } from '../../formats/plugins/scaffold';
import type { Command } from '../command';
import { writeBytes } from '../disk';

export default {
  name: 'init-plugin',
  usage: 'init-plugin NAME',
  summary: 'Makes the folder NAME, with a working plugin and its types.',
  takesFile: true,
  flags: [],
  async run(folder) {
    const { files } = scaffoldPlugin(basename(resolve(folder)));
    if ((await readdir(folder).catch(() => [])).length > 0)
      throw new UserError('The folder “{{folder}}” is not empty, so nothing was written.', { folder });
    for (const [path, bytes] of files) await writeBytes(join(folder, path), bytes);
    console.error(`To install it, open a project and drop the folder “${folder}” on the editor.`);
  },
} satisfies Command;
