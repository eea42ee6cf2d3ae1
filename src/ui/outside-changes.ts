import { useLayoutEffect, useRef } from 'preact/hooks';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

let outsideChanges = 0;
let refusals = 0;

/** Says that the change which this user is making will not be taken. */
export function noteRefusal(): void {
  refusals++;
}

/** Makes a change, and tells whether it was refused. */
export function isRefused(change: () => void): boolean {
  const before = refusals;
  change();
  return refusals !== before;
}

/** Says that values may be about to change by another hand than this user's. */
export function noteOutsideChange(): void {
  outsideChanges++;
}

/**
 * Puts someone else's value into a field that is being typed in, so that the next key does not write over it.
 * Call the result with the control at each keystroke.
 */
export function useOutsideValue(value: string, onTaken: () => void): (control: TextControl) => void {
  const typed = useRef<{ control: TextControl; outsideChanges: number }>(undefined);
  useLayoutEffect(() => {
    const control = typed.current?.control;
    if (control !== document.activeElement || typed.current?.outsideChanges === outsideChanges) return;
    const [old, caret] = [control.value, control.selectionEnd ?? 0];
    const isBeforeChange = value.startsWith(old.slice(0, caret));
    const moved = isBeforeChange ? caret : Math.max(0, caret + value.length - old.length);
    control.value = value;
    control.setSelectionRange(moved, moved);
    onTaken();
  }, [value]);
  return (control) => {
    typed.current = { control, outsideChanges };
  };
}
