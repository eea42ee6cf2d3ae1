import { signal } from '@preact/signals';
import { type ComponentChildren, Fragment, type JSX } from 'preact';
import './overlays.css';

type Render = (close: () => void) => ComponentChildren;

const open = signal<{ key: number; render: Render; close(): void }[]>([]);
let nextKey = 0;

/** Shows a dialog or a popover until it calls `close`, which is also returned. */
export function showOverlay(render: Render): () => void {
  const key = nextKey++;
  const close = (): void => {
    open.value = open.peek().filter((overlay) => overlay.key !== key);
  };
  open.value = [...open.peek(), { key, render, close }];
  return close;
}

export function closeOverlays(): void {
  open.value = [];
}

export function Overlays(): JSX.Element {
  return (
    <>
      {open.value.map(({ key, render, close }) => (
        <Fragment key={key}>{render(close)}</Fragment>
      ))}
    </>
  );
}
