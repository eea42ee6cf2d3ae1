import { readStory } from '../../../extensions/dialogue/yarn/story';
import { inEnglish, UserError } from '../../../runtime/project/message';
import { readYarnFile } from '../../formats/yarn-file';
import type { Inspector } from '../inspector';

export default {
  order: 5,
  async inspect({ file: { path: name }, bytes }) {
    const source = readYarnFile(name, bytes);
    if (source === undefined) return undefined;
    const { nodes, problems, fileTags } = readStory([{ id: '', source }]);
    for (const { line, message } of problems)
      throw new UserError('“{{name}}”, line {{line}}: {{cause}}', { name, line, cause: inEnglish(message) });
    if (nodes.size === 0) throw new UserError('“{{name}}” holds no dialogue.', { name });
    return { kind: 'dialogue', nodes: nodes.size, titles: [...nodes.keys()], tags: fileTags };
  },
} satisfies Inspector;
