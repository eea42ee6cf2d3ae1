import type { Session } from '../session';

function describe(event: KeyboardEvent): string {
  // On layouts without Latin letters, the key's place stands in for its letter.
  const isForeign = event.key.length === 1 && event.key > '~' && event.code.startsWith('Key');
  const key = isForeign ? event.code.slice(3) : event.key.length === 1 ? event.key.toUpperCase() : event.key;
  return [(event.ctrlKey || event.metaKey) && 'Mod', event.altKey && 'Alt', event.shiftKey && 'Shift', key]
    .filter(Boolean)
    .join('+');
}

export function showShortcut(shortcut: string): string {
  return shortcut.replace('Mod', /Mac|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl').replace('Arrow', '');
}

/** Runs commands from the keyboard until the returned function is called. */
export function listenToShortcuts(session: Session): () => void {
  const handle = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.isComposing || !event.key || document.querySelector('dialog:modal')) return;
    const pressed = describe(event);
    const isTyping = (event.target as Element).closest?.(
      'input:not([type=checkbox]), textarea, select, [contenteditable], dialog',
    );
    const command = session.commands.find(
      ({ shortcuts, whileTyping, isAvailable }) =>
        shortcuts?.includes(pressed) && (whileTyping || !isTyping) && (isAvailable?.(session) ?? true),
    );
    if (!command) return;
    event.preventDefault();
    command.run(session);
  };
  window.addEventListener('keydown', handle);
  return () => window.removeEventListener('keydown', handle);
}
