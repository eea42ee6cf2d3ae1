import { FolderOpen } from 'lucide-preact';
import { UserError } from '../../../runtime/project/message';
import { defineFeature, type Importer } from '../../app/feature';
import { baseName } from '../../formats/files';
import { t, tCount } from '../../ui/i18n';
import { lazyComponent } from '../../ui/lazy';
import { showToast } from '../../ui/toast';
import { readAssetFile } from '../../widgets/asset-field';
import { AssetInspector } from './asset-inspector';
import { AssetList } from './assets';

/** Takes whatever no other importer wanted: all of the files, or none. */
const plainFiles: Importer = {
  order: 1000,
  async take(session, { files }, { signal }) {
    const read = await Promise.all(files.map(async (file) => readAssetFile(baseName(file.path), await file.read())));
    const stranger = read.find(({ fields }) => fields.kind === 'other')?.fields.name;
    if (stranger || read.length === 0) {
      throw new UserError('“{{name}}” is not a picture, a sound, a font or a project, so nothing was added.', {
        name: stranger ?? '',
      });
    }
    signal.throwIfAborted();
    await session.addAssets('Add files', read, (_, [first]) => session.select([first]));
    const added = tCount(read.length, 'Added “{{name}}”.', 'Added {{count}} files.', { name: read[0].fields.name });
    const hasOgg = read.some(({ fields }) => fields.mime === 'audio/ogg');
    showToast({
      text: hasOgg
        ? `${added} ${t('Older iPads and iPhones cannot play Ogg sounds. MP3 and WAV work everywhere.')}`
        : added,
    });
    return true;
  },
};

export default defineFeature({
  tree: [{ order: 40, component: AssetList }],
  inspector: [{ order: 0, kinds: ['asset'], component: AssetInspector }],
  importers: [plainFiles],
  editors: [
    {
      id: 'assets',
      icon: FolderOpen,
      title: () => t('Files'),
      component: lazyComponent(async () => (await import('./asset-browser')).AssetBrowser),
    },
  ],
  commands: [
    {
      id: 'assets.browse',
      label: 'Browse the files',
      icon: FolderOpen,
      run: (session) => session.open({ editor: 'assets', id: session.doc.id }),
    },
  ],
});
