import { UserError } from '../../../runtime/project/message';
import type { Feature } from '../../app/feature';
import { baseName } from '../../formats/files';
import type { DeclaredPlugin } from '../../formats/plugins/check-plugin';
import { iconNamed } from '../../widgets/icons';
import { openPage } from './pages';
import { PluginView } from './plugin-view';
import { chosenFile } from './requests';
import type { RunningPlugin } from './running-plugin';

/** What a plugin declares, in the form in which the workspace takes its own features. */
export function featureOf(plugin: RunningPlugin, declared: DeclaredPlugin): Feature {
  const { session } = plugin;
  const described = ({
    id,
    name,
    description = '',
    icon,
  }: DeclaredPlugin['dialogs'][number] | DeclaredPlugin['presets' | 'projectTypes'][number]) => ({
    id: `${plugin.id}.${id}`,
    name: plugin.translate(name),
    description: plugin.translate(description),
    icon: plugin.icon(icon),
  });
  const labelled = (kind: string, { id, name, icon }: { id: string; name: string; icon?: string }) => ({
    id: `plugin:${plugin.id}:${kind}:${id}`,
    label: plugin.translate(name),
    icon: iconNamed(plugin.icon(icon)),
  });
  return {
    bottom: declared.panels
      .filter(({ place }) => place !== 'side')
      .map((panel) => ({
        ...labelled('panel', panel),
        order: 50,
        component: () => <PluginView plugin={plugin} render={panel.render} padded />,
      })),
    commands: [
      ...declared.commands.map((command) => ({
        ...labelled('command', command),
        menus: command.menus,
        hidden: Boolean(command.menus?.length),
        run: (_: unknown, node?: string) => plugin.run(command.run, node),
      })),
      ...declared.screens.map((screen) => ({ ...labelled('screen', screen), run: () => openPage(plugin, screen.id) })),
    ],
    presets: declared.presets.map((preset) => ({
      ...described(preset),
      kind: preset.kind,
      section: preset.section ? plugin.translate(preset.section) : plugin.name,
      create: (owner) => plugin.run(preset.create, owner),
    })),
    importers: declared.importers.map(({ endings, run }) => ({
      // After projects, extensions and other plugins, which must always be able to open.
      order: 5,
      async take(_, { files }) {
        const fits = (path: string): boolean =>
          endings.some((ending) =>
            baseName(path)
              .toLowerCase()
              .endsWith(`.${ending.replace(/^\./, '').toLowerCase()}`),
          );
        if (files.length === 0 || !files.every(({ path }) => fits(path))) return false;
        for (const file of files) await plugin.invoke(run, await chosenFile(file));
        return true;
      },
    })),
    systems: declared.projectTypes.map((type) => ({
      ...described(type),
      async build() {
        const page = await plugin.invoke(type.build, session.doc.project());
        if (typeof page === 'string') return page;
        throw new UserError('“{{name}}” did not give a web page.', { name: plugin.name });
      },
    })),
  };
}
