import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import './tile-grid.css';

const PAGE = 150;

interface TileGridProps<Item> {
  items: readonly Item[];
  describe(item: Item): { label: string; picture: ComponentChildren; isChosen: boolean; note?: string };
  onChoose(item: Item): void;
}

/** Pictures with names, to choose from. More are rendered as the end comes into view. */
export function TileGrid<Item>({ items, describe, onChoose }: TileGridProps<Item>): JSX.Element {
  const [limit, setLimit] = useState(PAGE);
  const extend = ({ scrollTop, clientHeight, scrollHeight }: HTMLElement): void => {
    if (scrollTop + 2 * clientHeight > scrollHeight && limit < items.length) setLimit(limit + PAGE);
  };
  return (
    <div class="tile-grid" onScroll={({ currentTarget }) => extend(currentTarget)}>
      {items.slice(0, limit).map((item, index) => {
        const { label, picture, isChosen, note } = describe(item);
        return (
          <button key={index} type="button" title={label} aria-pressed={isChosen} onClick={() => onChoose(item)}>
            <span class="tile-picture">{picture}</span>
            <span class="truncate">{label}</span>
            {note && <small class="muted">{note}</small>}
          </button>
        );
      })}
    </div>
  );
}
