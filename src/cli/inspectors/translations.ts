import { extensionOf } from '../../formats/files';
import { countStates, toCatalogue } from '../../formats/gettext/messages';
import { readMessages } from '../../formats/gettext/read-messages';
import type { Inspector } from '../inspector';

export default {
  order: 5,
  async inspect({ file, bytes }) {
    if (!['po', 'pot', 'mo'].includes(extensionOf(file.path))) return undefined;
    const messages = readMessages(bytes, file.path);
    const { name, pluralForms, values } = toCatalogue(messages, file.path);
    const live = messages.entries.filter(({ obsolete }) => !obsolete);
    const obsolete = messages.entries.length - live.length;
    return { kind: 'translations', language: name, pluralForms, ...countStates(live), obsolete, values };
  },
} satisfies Inspector;
