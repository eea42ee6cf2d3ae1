/** A press must travel this far to be a drag and not a tap. */
export const DRAG_THRESHOLD = 6;

/** For `onTouchMove`. After a quick drag, Chrome takes the next tap as stopping a fling, even where nothing scrolls. */
export function preventFling(event: TouchEvent): void {
  if (event.cancelable) event.preventDefault();
}

interface DragHandlers {
  start?(): void;
  move(event: PointerEvent): void;
  /** `event` is absent when the drag was cancelled. */
  end(event?: PointerEvent): void;
}

/** Follows a press that may turn into a drag. A drag does not end in a click. */
export function trackDrag(down: PointerEvent, handlers: DragHandlers): void {
  const listening = new AbortController();
  let dragging = false;
  const handle = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    if (event.type === 'pointermove') {
      if (!dragging && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < DRAG_THRESHOLD) return;
      if (!dragging) handlers.start?.();
      dragging = true;
      handlers.move(event);
      return;
    }
    setTimeout(() => listening.abort());
    if (dragging) handlers.end(event.type === 'pointerup' ? event : undefined);
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    window.addEventListener(type, handle, listening);
  window.addEventListener('click', (event) => dragging && event.stopPropagation(), {
    capture: true,
    signal: listening.signal,
  });
}
