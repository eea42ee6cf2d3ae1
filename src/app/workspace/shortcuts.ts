import { describeKeys, isTyping } from '../../ui/use-keys';
import type { Session } from '../session';

export function showShortcut(shortcut: string): string {
  return shortcut.replace('Mod', /Mac|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl').replace('Arrow', '');
}

/** Runs commands from the keyboard until the returned function is called. */
export function listenToShortcuts(session: Session): () => void {
  const handle = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.isComposing || !event.key || document.querySelector('dialog:modal')) return;
    const pressed = describeKeys(event);
    const command = session.commands.find(
      ({ shortcuts, whileTyping, isAvailable }) =>
        shortcuts?.includes(pressed) && (whileTyping || !isTyping(event)) && (isAvailable?.(session) ?? true),
    );
    if (!command) return;
    event.preventDefault();
    command.run(session);
  };
  window.addEventListener('keydown', handle);
  return () => window.removeEventListener('keydown', handle);
}
