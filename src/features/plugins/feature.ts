import { Blocks } from 'lucide-preact';
import { attempt } from '../../app/attempt';
import { defineFeature } from '../../app/feature';
import { readPlugin } from '../../formats/plugins/package';
import { t } from '../../ui/i18n';
import { offerInstalling } from './install';
import { PluginHost } from './plugin-host';
import { AssetEditor, AssetInspector, PluginSettings, PluginTree } from './project-parts';
import './plugins.css';

export default defineFeature({
  start: (session) => session.state(PluginHost).start(),
  tree: [{ order: 66, component: PluginTree }],
  inspector: [
    { order: 0, kinds: ['pluginAsset'], component: AssetInspector },
    { order: 60, kinds: ['project'], component: PluginSettings },
  ],
  editors: [
    {
      id: 'plugin-asset',
      icon: Blocks,
      title: ({ doc }, id) => doc.nameOf(id),
      shows: ({ doc }, id) => doc.kindOf(id) === 'pluginAsset',
      component: AssetEditor,
    },
  ],
  importers: [
    {
      order: -30,
      async take(session, files) {
        const plugin = await readPlugin(files);
        if (plugin) offerInstalling(session, plugin);
        return plugin !== undefined;
      },
    },
  ],
  commands: [
    {
      id: 'plugins.manage',
      label: 'Plugins',
      icon: Blocks,
      run: (session) => attempt(t('Opening…'), async () => (await import('./manager')).showManager(session)),
    },
  ],
});
