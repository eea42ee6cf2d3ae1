import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Command } from '../../app/feature';
import { languageItem } from '../../app/language';
import { type Session, useSession } from '../../app/session';
import { themeItems } from '../../app/theme';
import { showShortcut } from '../../app/workspace/shortcuts';
import { Dialog } from '../../ui/dialog';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { MenuButton } from '../../ui/menu';
import { matches, SearchBox } from '../../ui/search-box';
import { showSessionOverlay } from '../../widgets/session-overlay';

function Palette({ onClose }: { onClose(): void }): JSX.Element {
  const session = useSession();
  const [query, setQuery] = useState('');
  const found = session.commands.filter(
    ({ label, hidden, isAvailable }) => !hidden && (isAvailable?.(session) ?? true) && matches(query, t(label)),
  );
  const run = (command: Command | undefined): void => {
    onClose();
    command?.run(session);
  };
  return (
    <Dialog title={t('Find a command')} onClose={onClose}>
      <SearchBox
        label={t('Search')}
        autoFocus
        value={query}
        onChange={setQuery}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.isComposing) return;
          // Otherwise the same key would also press whatever gets the focus next.
          event.preventDefault();
          run(found[0]);
        }}
      />
      <div>
        {found.map((command) => (
          <ListRow
            key={command.id}
            label={t(command.label)}
            picture={command.icon && <command.icon size={18} />}
            onClick={() => run(command)}
          >
            <kbd class="hint">{showShortcut(command.shortcuts?.[0] ?? '')}</kbd>
          </ListRow>
        ))}
      </div>
    </Dialog>
  );
}

export function showPalette(session: Session): void {
  showSessionOverlay(session, (close) => <Palette onClose={close} />);
}

const IN_MENU = [
  'project.settings',
  'project.import',
  'project.download',
  'file.link',
  'file.unlink',
  'project.versions',
  'storage.show',
  'statistics.explore',
  'plugins.manage',
  'help.reference',
  'commands.find',
];

export function MainMenu(): JSX.Element {
  const session = useSession();
  const commands = IN_MENU.flatMap((id) => session.commands.find((command) => command.id === id) ?? []);
  const items = () =>
    commands
      .filter(({ isAvailable }) => isAvailable?.(session) ?? true)
      .map(({ label, icon, run }) => ({ label: t(label), icon, run: () => run(session) }));
  return (
    <MenuButton
      label={t('Main menu')}
      items={(anchor) => [...items(), 'divider', languageItem(anchor), ...themeItems()]}
    />
  );
}
