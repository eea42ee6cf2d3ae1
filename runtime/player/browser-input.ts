import type { Shell } from '../extension/view';
import { type Button, MOUSE_ID } from '../world/input';

/** By their bit in `PointerEvent.buttons`. */
const BUTTONS: [number, Button][] = [
  [1, 'left'],
  [2, 'right'],
  [4, 'middle'],
];
const SCROLLING_KEYS = new Set(['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Space', 'PageUp', 'PageDown']);

function isTyping({ target }: Event): boolean {
  return target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
}

function listenToKeys(shell: Shell): void {
  // A letter is the one printed on the key, whatever the layout; other scripts fall back on the key's place.
  const held = new Map<string, string>();
  window.addEventListener('keydown', (event) => {
    if (isTyping(event)) return;
    if (SCROLLING_KEYS.has(event.code)) event.preventDefault();
    if (event.repeat) return;
    const key = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code;
    held.set(event.code, key);
    shell.send({ type: 'keyDown', key });
  });
  window.addEventListener('keyup', (event) => {
    const key = held.get(event.code);
    held.delete(event.code);
    if (key) shell.send({ type: 'keyUp', key });
  });
  window.addEventListener('blur', () => shell.send({ type: 'blur' }));
}

function listenToPointers(shell: Shell): void {
  const { canvas, game } = shell;
  const touches = new Map<number, number>();
  let nextTouch = MOUSE_ID + 1;
  let buttons = 0;
  const handle = (event: PointerEvent): void => {
    const box = canvas.getBoundingClientRect();
    const x = ((event.clientX - box.left) / box.width) * game.width;
    const y = ((event.clientY - box.top) / box.height) * game.height;
    if (event.type === 'pointerdown') {
      window.focus();
      canvas.setPointerCapture(event.pointerId);
    }
    if (event.pointerType === 'mouse') {
      shell.send({ type: 'mouseMove', x, y });
      for (const [bit, button] of BUTTONS) {
        if ((buttons ^ event.buttons) & bit)
          shell.send({ type: event.buttons & bit ? 'buttonDown' : 'buttonUp', button });
      }
      buttons = event.buttons;
      return;
    }
    if (event.type === 'pointerdown') touches.set(event.pointerId, nextTouch++);
    const id = touches.get(event.pointerId);
    if (id === undefined) return;
    const type = event.type === 'pointerdown' ? 'touchStart' : event.type === 'pointermove' ? 'touchMove' : 'touchEnd';
    if (type === 'touchEnd') touches.delete(event.pointerId);
    shell.send({ type, id, x, y });
  };
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    canvas.addEventListener(type, handle);
  canvas.addEventListener('mouseenter', () => shell.send({ type: 'mouseInside', inside: true }));
  canvas.addEventListener('mouseleave', () => shell.send({ type: 'mouseInside', inside: false }));
  canvas.addEventListener('wheel', (event) => shell.send({ type: 'wheel', amount: -event.deltaY }), { passive: true });
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
}

/** Feeds the keyboard, the mouse, pens and fingers to a game. */
export function listenToInput(shell: Shell): void {
  listenToKeys(shell);
  listenToPointers(shell);
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) shell.send({ type: 'resume' });
  });
}
