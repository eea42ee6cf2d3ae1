import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useReducer, useRef, useState } from 'preact/hooks';
import { type ListPlace, ListScroller } from './list-scroller';

const memories = new Map<string | undefined, ListPlace>();

interface VirtualListProps {
  keys: readonly string[];
  /** The likely height of a row, in pixels. Rows are measured once they are drawn. */
  estimate: number;
  /** It must give the list a height, or a greatest height. */
  class: string;
  /** A row to bring into view, whenever this changes. */
  reveal?: string;
  /** A name under which the list remembers how far it was scrolled, for when it is shown again. */
  memory?: string;
  children(key: string, index: number): ComponentChildren;
  onShown?(keys: string[]): void;
}

/** A scrolling list that draws only the rows in view. */
export function VirtualList({
  keys,
  estimate,
  class: name,
  reveal,
  memory,
  children,
  onShown,
}: VirtualListProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [, redraw] = useReducer((count: number, _: unknown) => count + 1, 0);
  const list = { count: keys.length, estimate };
  const [scroller] = useState(() => new ListScroller(list, () => redraw(undefined), memories.get(memory)));
  scroller.setList(list);
  const revealed = useMemo(() => (reveal === undefined ? -1 : keys.indexOf(reveal)), [keys, reveal]);
  useMemo(() => revealed >= 0 && scroller.reveal(revealed), [reveal, revealed]);
  useLayoutEffect(() => {
    const detach = scroller.attach(element.current as HTMLElement);
    return () => {
      detach();
      if (memory) memories.set(memory, scroller.place);
    };
  }, []);

  const { from, to } = scroller.span;
  const shown = keys.slice(from, to);
  const rows = shown.join();
  useLayoutEffect(() => scroller.drawn(), [scroller.span, rows, reveal, revealed]);
  useLayoutEffect(() => onShown?.(shown), [rows]);
  return (
    <div ref={element} class={name} style={{ overflowY: 'auto', overflowAnchor: 'none' }}>
      <div>
        {shown.map((key, at) => (
          <div key={key} data-index={from + at} style={{ display: 'flow-root' }}>
            {children(key, from + at)}
          </div>
        ))}
      </div>
    </div>
  );
}
