import { DRAG_THRESHOLD } from './drag';

const HOLD_MILLISECONDS = 550;

/** Calls `open` if a finger or a pen stays where it came down. iOS fires no `contextmenu` of its own. */
export function trackLongPress(down: PointerEvent, open: () => void): void {
  if (down.pointerType === 'mouse' || !down.isPrimary) return;
  const listening = new AbortController();
  let isOpen = false;
  const timer = setTimeout(() => {
    isOpen = true;
    open();
  }, HOLD_MILLISECONDS);
  const end = (event: PointerEvent): void => {
    if (event === down) return;
    const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    if (event.type === 'pointermove' && (isOpen || distance < DRAG_THRESHOLD)) return;
    clearTimeout(timer);
    // A new press is a choice of its own, however soon it comes.
    if (event.type === 'pointerdown' && event.isPrimary) listening.abort();
    setTimeout(() => listening.abort(), isOpen ? 100 : 0);
  };
  const options = { capture: true, signal: listening.signal };
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    window.addEventListener(type, end, options);
  // The same press must not also open the browser's menu, or choose from ours.
  const swallow = (event: Event): void => {
    if (!isOpen && event.type !== 'contextmenu') return;
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ['contextmenu', 'mousedown', 'click']) window.addEventListener(type, swallow, options);
}
