import { uniqueName } from '../../../runtime/project/ids';
import type { Importer } from '../../app/feature';
import type { Session } from '../../app/session';
import { freeName } from '../../document/commands/nodes';
import { baseName, extensionOf, safeFileName, withoutExtension } from '../../formats/files';
import { decodeText, encodeText } from '../../formats/text';
import { download } from '../../ui/files';
import { tCount } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import { extensionTemplate, MODULE_TEMPLATE } from './templates';

const LANGUAGES = new Map([
  ['ts', 'typescript'],
  ['js', 'javascript'],
  ['mjs', 'javascript'],
]);

export function addScript(session: Session, kind: 'module' | 'extension'): void {
  const position = { parent: session.doc.id, list: 'scripts' };
  const name = freeName(session.doc, position, kind === 'module' ? 'Helpers' : 'MyScript');
  const source =
    kind === 'module' ? MODULE_TEMPLATE : extensionTemplate(uniqueName(name, session.registry.extensions.keys()));
  const id = session.edit('Add a script', (edit) =>
    edit.add('script', position, { name, source, language: 'typescript' }),
  );
  session.open({ editor: 'script', id });
}

export function downloadScript({ doc }: Session, id: string): void {
  const { name = '', language, source = '' } = doc.get('script', id) ?? {};
  download(
    `${safeFileName(name, 'script')}.${language === 'javascript' ? 'js' : 'ts'}`,
    encodeText(source),
    'application/octet-stream',
  );
}

export async function downloadTypes(): Promise<void> {
  const { gameTypes } = await import('virtual:api-types');
  download('playloom.d.ts', encodeText(gameTypes), 'application/octet-stream');
}

/** A file takes the place of the script of its name, so that one written in another editor can be dropped again. */
export const scriptImporter: Importer = {
  order: -10,
  async take(session, { files }, { signal }) {
    const { doc } = session;
    if (files.length === 0 || !files.every(({ path }) => LANGUAGES.has(extensionOf(path)))) return false;
    const scripts = await Promise.all(
      files.map(async ({ path, read }) => ({
        name: withoutExtension(baseName(path)),
        language: LANGUAGES.get(extensionOf(path)),
        source: decodeText(await read(), baseName(path)),
      })),
    );
    signal.throwIfAborted();
    const position = { parent: doc.id, list: 'scripts' };
    const [id] = session.edit('Add a script', (edit) =>
      scripts.map((script) => {
        const old = doc
          .children('script', doc.id, 'scripts')
          .find(({ name, language }) => name === script.name && language === script.language);
        if (old) edit.set('script', old.id, { source: script.source });
        return old?.id ?? edit.add('script', position, { ...script, name: freeName(doc, position, script.name) });
      }),
    );
    session.open({ editor: 'script', id });
    showToast({
      text: tCount(scripts.length, 'Added “{{name}}”.', 'Added {{count}} files.', { name: scripts[0].name }),
    });
    return true;
  },
};
