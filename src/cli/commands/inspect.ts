import { basename, dirname } from 'node:path';
import { UserError } from '../../../runtime/project/message';
import { extensionOf, FileSet, memoryFile } from '../../formats/files';
import { parseJson } from '../../formats/text';
import { isZip, readZip } from '../../formats/zip';
import type { Command } from '../command';
import { filesUnder, readBytes } from '../disk';
import type { Inspector } from '../inspector';

const INSPECTORS = Object.values(
  import.meta.glob<Inspector>(['../inspectors/*.ts', '!**/*.test.ts'], { eager: true, import: 'default' }),
);

export default {
  name: 'inspect',
  usage: 'inspect FILE',
  summary: 'Prints as JSON what the editor would import from a file.',
  takesFile: true,
  flags: [],
  async run(path) {
    const name = basename(path);
    const bytes = await readBytes(path);
    let found: Promise<FileSet> | undefined;
    const companions = (): Promise<FileSet> => {
      found ??= (isZip(bytes) ? readZip(bytes, name) : filesUnder(dirname(path))).then((files) => new FileSet(files));
      return found;
    };
    for (const { inspect } of INSPECTORS.toSorted((a, b) => a.order - b.order)) {
      const result = await inspect({ file: memoryFile(name, bytes), bytes, companions });
      if (!result) continue;
      console.log(JSON.stringify(result, null, 2));
      return;
    }
    // If it is broken JSON, that is the better thing to say.
    if (extensionOf(name) === 'json') parseJson(bytes, name);
    throw new UserError('“{{name}}” is not a kind of file that Playloom can import.', { name });
  },
} satisfies Command;
