import { autoUpdate, computePosition, flip, offset, type ReferenceElement, shift, size } from '@floating-ui/dom';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

export type Anchor = Element | { x: number; y: number };

interface PopoverProps {
  anchor: Anchor;
  label: string;
  class?: string;
  children: ComponentChildren;
  onClose(): void;
}

const MARGIN = 8;

function referenceOf(anchor: Anchor): ReferenceElement {
  return anchor instanceof Element ? anchor : { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y, 0, 0) };
}

/** Lets a popover that has grown use the room below it, and raises it only as far as it must. */
function keepInView(popover: HTMLElement): void {
  const room = (visualViewport?.height ?? innerHeight) + (visualViewport?.offsetTop ?? 0) - MARGIN;
  const wanted = popover.scrollHeight + popover.offsetHeight - popover.clientHeight;
  const top = Math.max(MARGIN, Math.min(popover.offsetTop, room - wanted));
  Object.assign(popover.style, { top: `${top}px`, maxBlockSize: `${room - top}px` });
}

/** Floats beside something. Escape or a press elsewhere closes it, and the focus goes back to where it was. */
export function Popover({ anchor, label, class: extra = '', children, onClose }: PopoverProps): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const close = useRef(onClose);
  close.current = onClose;
  useLayoutEffect(() => {
    const popover = element.current;
    if (!popover) return undefined;
    // Over a modal dialog, only another modal can take input.
    const overModal = document.querySelector('dialog:modal') !== null;
    const before = document.activeElement;
    if (overModal) popover.showModal();
    else popover.show();
    const reference = referenceOf(anchor);
    const fit = size({
      padding: MARGIN,
      apply: ({ availableHeight }) =>
        popover.style.setProperty('max-block-size', `${Math.max(160, availableHeight)}px`),
    });
    const middleware = [offset(6), flip({ padding: MARGIN }), shift({ padding: MARGIN, crossAxis: true }), fit];
    let placedFor = '';
    const stop = autoUpdate(reference, popover, async () => {
      if (anchor instanceof Element && !anchor.isConnected) return;
      const { left, top } = reference.getBoundingClientRect();
      const surroundings = [left, top, innerWidth, visualViewport?.height].join();
      // Content that grows or shrinks must not move the field that is being typed in.
      if (surroundings === placedFor && popover.querySelector('input:focus')) return keepInView(popover);
      placedFor = surroundings;
      const { x, y } = await computePosition(reference, popover, {
        placement: 'bottom-start',
        strategy: 'fixed',
        middleware,
      });
      Object.assign(popover.style, { left: `${x}px`, top: `${y}px` });
    });
    const dismiss = (event: PointerEvent): void => {
      const inside = (event.target as Element).closest('dialog');
      const { left, top, right, bottom } = popover.getBoundingClientRect();
      const within = event.clientX >= left && event.clientX <= right && event.clientY >= top && event.clientY <= bottom;
      if (!inside || (inside === popover && event.target === popover && !within)) close.current();
    };
    document.addEventListener('pointerdown', dismiss, true);
    return () => {
      stop();
      document.removeEventListener('pointerdown', dismiss, true);
      const hadFocus = popover.contains(document.activeElement);
      popover.close();
      if (hadFocus && before instanceof HTMLElement) before.focus({ preventScroll: true });
    };
  }, [anchor]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    onClose();
  };
  return (
    <dialog ref={element} class={`popover ${extra}`} aria-label={label} onKeyDown={onKeyDown}>
      {children}
    </dialog>
  );
}
