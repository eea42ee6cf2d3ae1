import { UserError } from '../../../runtime/project/message';
import { attempt } from '../../app/attempt';
import type { Importer } from '../../app/feature';
import type { Session } from '../../app/session';
import { addExtensionFile, extensionProject, isExtensionFile } from '../../document/commands/extension-files';
import { PROJECT_FILE, readArchive, writeArchive } from '../../formats/archive';
import { folderOf, safeFileName } from '../../formats/files';
import { parseJson } from '../../formats/text';
import { readAssetBytes, storeAssets } from '../../storage/asset-store';
import { download } from '../../ui/files';
import { t, tMessage } from '../../ui/i18n';
import { showToast } from '../../ui/toast';

export function exportExtension(session: Session, id: string): Promise<void> {
  return attempt(t('Packing the extension…'), async (signal) => {
    await session.prepare();
    const project = session.doc.project();
    const module = project.modules.find((each) => each.id === id);
    if (!module) return;
    const bytes = await writeArchive(extensionProject(project, session.registry, module), readAssetBytes);
    signal.throwIfAborted();
    download(`${safeFileName(module.name, 'extension')}.extension.zip`, bytes, 'application/zip');
  });
}

export const extensionFileImporter: Importer = {
  order: -11,
  async take(session, files, { signal }) {
    const main = files.findAnywhere(PROJECT_FILE);
    const raw = main && parseJson(await main.read(), PROJECT_FILE);
    if (!main || !isExtensionFile(raw)) return false;
    const { project, contents, notes } = await readArchive(raw, files, folderOf(main.path));
    if (project.modules.length === 0) throw new UserError('This file holds no extension.');
    await storeAssets(session.doc.id, contents);
    signal.throwIfAborted();
    const id = session.edit('Add an extension', (edit) => addExtensionFile(session.doc, edit, project));
    if (id) session.inspect(id);
    showToast({
      text: [t('Added “{{name}}”.', { name: project.name }), ...notes.map(tMessage)].join(' '),
      action: { label: t('Undo'), run: () => session.doc.history.undo() },
    });
    return true;
  },
};
