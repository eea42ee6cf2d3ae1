import { Dialog } from '../../ui/dialog';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { PluginView } from './plugin-view';
import type { RunningPlugin } from './running-plugin';

/** Opens one of a plugin's dialogs, screens or bottom panels. A plugin has one dialog or screen open at a time. */
export function openPage(plugin: RunningPlugin, id: string, argument?: unknown): void {
  const { dialogs = [], screens = [], panels = [] } = plugin.declared.peek() ?? {};
  if (panels.some((panel) => panel.id === id && panel.place !== 'side')) {
    plugin.session.bottomPanel.value = `plugin:${plugin.id}:panel:${id}`;
    return;
  }
  const page = [...dialogs, ...screens].find((each) => each.id === id);
  if (!page) throw new Error(`This plugin has no dialog, screen or bottom panel “${id}”.`);
  plugin.closePage();
  plugin.closePage = showSessionOverlay(plugin.session, (close) => (
    <Dialog
      title={plugin.signed(plugin.translate(page.name))}
      size={screens.includes(page) ? 'full' : 'medium'}
      onClose={close}
    >
      <PluginView plugin={plugin} render={page.render} argument={argument} />
    </Dialog>
  ));
}
