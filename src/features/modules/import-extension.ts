import type { Importer } from '../../app/feature';
import { freeName } from '../../document/commands/nodes';
import { baseName, extensionOf } from '../../formats/files';
import { isGDevelopExtension } from '../../formats/gdevelop/detect';
import { parseJson } from '../../formats/text';
import { tMessage } from '../../ui/i18n';
import { showToast } from '../../ui/toast';

/** GDevelop extension files join the open project, and do not become a project of their own. */
export const extensionImporter: Importer = {
  order: -10,
  async take(session, { files }, { signal }) {
    if (files.length === 0 || files.some(({ path }) => extensionOf(path) !== 'json')) return false;
    const read = await Promise.all(files.map(async (file) => parseJson(await file.read(), baseName(file.path))));
    if (!read.every(isGDevelopExtension)) return false;
    const { importGDevelopExtensions } = await import('../../formats/gdevelop/import');
    const { project, notes } = await importGDevelopExtensions(read);
    signal.throwIfAborted();
    const position = { parent: session.doc.id, list: 'modules' };
    const [first] = session.edit('Add an extension', (edit) =>
      project.modules.map((module) =>
        edit.add('module', position, { ...module, name: freeName(session.doc, position, module.name) }),
      ),
    );
    session.inspect(first);
    showToast({ text: notes.slice(0, 3).map(tMessage).join(' ') });
    return true;
  },
};
