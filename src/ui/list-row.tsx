import type { ComponentChildren, JSX, TargetedPointerEvent } from 'preact';
import { t } from './i18n';
import { contextMenu, MenuButton, type MenuItems } from './menu';
import './list-row.css';

interface ListRowProps {
  label: string;
  picture: ComponentChildren;
  selected?: boolean;
  /** The id of what it stands for, by which other people's selections are marked. */
  node?: string;
  depth?: number;
  /** Buttons before the menu. */
  children?: ComponentChildren;
  menu?(): MenuItems;
  onClick(): void;
  onPointerDown?(event: TargetedPointerEvent<HTMLButtonElement>): void;
}

export function ListRow({
  label,
  picture,
  selected,
  node,
  depth = 0,
  children,
  menu,
  ...handlers
}: ListRowProps): JSX.Element {
  return (
    <div
      class={`list-row ${selected ? 'selected' : ''}`}
      data-node={node}
      style={{ paddingInlineStart: `${depth * 18}px` }}
    >
      <button
        type="button"
        class="list-row-main"
        aria-current={selected}
        onContextMenu={menu && contextMenu(menu)}
        {...handlers}
      >
        {picture}
        <span class="truncate" title={label}>
          {label}
        </span>
      </button>
      {children}
      {menu && <MenuButton label={t('More for {{name}}', { name: label })} items={menu} />}
    </div>
  );
}
