import { useComputed } from '@preact/signals';
import { Zap } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Command } from '../app/feature';
import { type Session, useSession } from '../app/session';
import { showShortcut } from '../app/workspace/shortcuts';
import { IconButton } from '../ui/button';
import { t } from '../ui/i18n';
import type { MenuItems } from '../ui/menu';

function find(session: Session, id: string): Command | undefined {
  return session.commands.find((command) => command.id === id);
}

/** Menu items for commands, by id. `-` is a divider. */
export function commandItems(session: Session, ids: readonly string[]): MenuItems {
  return ids.map((id) => {
    const command = find(session, id);
    if (!command) return id === '-' && 'divider';
    const { label, icon, shortcuts, isAvailable } = command;
    const shortcut = shortcuts && showShortcut(shortcuts[0]);
    return { label: t(label), icon, shortcut, disabled: isAvailable?.(session) === false, run: () => session.run(id) };
  });
}

/** Menu items for the commands that ask to be in the menu of a node of this kind. */
export function offeredFor(session: Session, node: string): MenuItems {
  const kind = session.doc.kindOf(node);
  return session.commands
    .filter(({ menus, isAvailable }) => kind && menus?.includes(kind) && (isAvailable?.(session) ?? true))
    .map(({ label, icon, run }) => ({ label: t(label), icon, run: () => run(session, node) }));
}

export function CommandButton({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const command = find(session, id);
  const isOff = useComputed(() => command?.isAvailable?.(session) === false).value;
  if (!command) return null;
  const { icon = Zap, label } = command;
  return <IconButton icon={icon} label={t(label)} disabled={isOff} onClick={() => session.run(id)} />;
}
