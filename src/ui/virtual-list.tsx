import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  type Range,
  type VirtualItem,
  Virtualizer,
  type VirtualizerOptions,
} from '@tanstack/virtual-core';
import type { ComponentChildren, JSX } from 'preact';
import { useCallback, useLayoutEffect, useReducer, useRef, useState } from 'preact/hooks';

/** Up to this many rows are all drawn, so that the browser's own search and screen readers see them all. */
const SHORT_LIST = 24;
/** A row that has been drawn stays until it is this many rows out of view, since it is likely to come back. */
const LINGER = 2;
const FIRST_SIZE = { width: 300, height: 500 };

const memories = new Map<string | undefined, { offset: number; rows: VirtualItem[] }>();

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

/** The rows to draw, and the room that stands for those before and after them. */
function extentOf(list: Virtualizer<HTMLDivElement, HTMLDivElement>): {
  rows: number[];
  before: number;
  after: number;
} {
  const items = list.getVirtualItems();
  return {
    rows: items.map(({ index }) => index),
    before: items[0]?.start ?? 0,
    after: Math.max(0, list.getTotalSize() - (items.at(-1)?.end ?? 0)),
  };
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
  const drawn = useRef(new Set<string>());
  const drawnExtent = useRef('');
  const rangeExtractor = useCallback(
    ({ startIndex, endIndex, overscan, count }: Range): number[] => {
      let [first, last] = [Math.max(0, startIndex - overscan), Math.min(count - 1, endIndex + overscan)];
      while (first > startIndex - LINGER && drawn.current.has(keys[first - 1])) first--;
      while (last < endIndex + LINGER && drawn.current.has(keys[last + 1])) last++;
      return Array.from({ length: last - first + 1 }, (_, at) => first + at);
    },
    [keys],
  );
  const options: VirtualizerOptions<HTMLDivElement, HTMLDivElement> = {
    count: keys.length,
    overscan: keys.length <= SHORT_LIST ? SHORT_LIST : 1,
    rangeExtractor,
    initialRect: FIRST_SIZE,
    initialOffset: memories.get(memory)?.offset ?? 0,
    initialMeasurementsCache: memories.get(memory)?.rows ?? [],
    getItemKey: useCallback((index: number) => keys[index], [keys]),
    getScrollElement: () => element.current,
    estimateSize: () => estimate,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: (changed) => JSON.stringify(extentOf(changed)) !== drawnExtent.current && redraw(undefined),
  };
  const [list] = useState(() => new Virtualizer(options));
  list.setOptions(options);
  useLayoutEffect(() => list._didMount(), [list]);
  useLayoutEffect(() => list._willUpdate());
  useLayoutEffect(
    () => () => {
      if (memory) memories.set(memory, { offset: list.scrollOffset ?? 0, rows: list.takeSnapshot() });
    },
    [],
  );

  const extent = extentOf(list);
  drawnExtent.current = JSON.stringify(extent);
  const shown = extent.rows.map((index) => keys[index]);
  drawn.current = new Set(shown);
  useLayoutEffect(() => onShown?.(shown), [shown.join()]);
  const revealed = reveal === undefined ? -1 : keys.indexOf(reveal);
  useLayoutEffect(() => {
    if (revealed < 0) return;
    const view = element.current?.getBoundingClientRect();
    const row = element.current?.querySelector(`:scope > * > [data-index="${revealed}"]`);
    if (!row || !view) list.scrollToIndex(revealed, { align: 'center' });
    // A row that is taller than the list would jump away from under the pointer.
    else if (row.clientHeight < view.height) row.scrollIntoView({ block: 'nearest' });
  }, [reveal, revealed]);

  const padding = { paddingBlockStart: `${extent.before}px`, paddingBlockEnd: `${extent.after}px` };
  return (
    <div ref={element} class={name} style={{ overflowY: 'auto', overflowAnchor: 'none' }}>
      <div style={padding}>
        {extent.rows.map((index) => (
          <div key={keys[index]} ref={list.measureElement} data-index={index} style={{ display: 'flow-root' }}>
            {children(keys[index], index)}
          </div>
        ))}
      </div>
    </div>
  );
}
