import { useLayoutEffect, useRef } from 'preact/hooks';

/** Such as `E` or `Mod+Shift+Z`, where Mod is Ctrl or ⌘. */
export function describeKeys(event: KeyboardEvent): string {
  // On layouts without Latin letters, the key's place stands in for its letter.
  const isForeign = event.key.length === 1 && event.key > '~' && event.code.startsWith('Key');
  const key = isForeign ? event.code.slice(3) : event.key.length === 1 ? event.key.toUpperCase() : event.key;
  return [(event.ctrlKey || event.metaKey) && 'Mod', event.altKey && 'Alt', event.shiftKey && 'Shift', key]
    .filter(Boolean)
    .join('+');
}

export function isTyping({ target }: KeyboardEvent): boolean {
  return Boolean(
    (target as Element).closest?.('input:not([type=checkbox]), textarea, select, [contenteditable], dialog'),
  );
}

/** An editor's own keys. They come before the commands' shortcuts, unless the focus is in a field or a side panel. */
export function useKeys(actions: Record<string, (() => unknown) | undefined>): void {
  const latest = useRef(actions);
  latest.current = actions;
  useLayoutEffect(() => {
    const handle = (event: KeyboardEvent): void => {
      const isInEditor = event.target === document.body || (event.target as Element).closest?.('main');
      if (event.defaultPrevented || !event.key || !isInEditor || isTyping(event)) return;
      const action = latest.current[describeKeys(event)];
      if (!action) return;
      event.preventDefault();
      action();
    };
    document.addEventListener('keydown', handle);
    return () => document.removeEventListener('keydown', handle);
  }, []);
}
