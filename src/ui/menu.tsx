import { Ellipsis, type LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { IconButton } from './button';
import { t } from './i18n';
import { showOverlay } from './overlays';
import { type Anchor, Popover } from './popover';

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  /** The label's language, where it is not the editor's. */
  lang?: string;
  /** A second line. */
  detail?: string;
  /** Its keys, as they are shown. */
  shortcut?: string;
  danger?: boolean;
  disabled?: boolean;
  run(): unknown;
}

/** `false` and `undefined` are skipped, so that items can be conditional. */
export type MenuItems = readonly (MenuItem | 'divider' | false | undefined)[];

function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const current = event.currentTarget as HTMLElement;
  if (!step) return;
  event.preventDefault();
  const items = [...(current.parentElement?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
  items.at((items.indexOf(current) + step) % items.length)?.focus();
}

export function showMenu(anchor: Anchor, items: MenuItems): void {
  showOverlay((close) => (
    <Popover anchor={anchor} label={t('Menu')} class="menu" onClose={close}>
      <div role="menu">
        {items.map((item, index) => {
          if (!item) return undefined;
          if (item === 'divider') return <hr key={index} />;
          const choose = (): void => {
            close();
            item.run();
          };
          return (
            <button
              key={index}
              type="button"
              role="menuitem"
              lang={item.lang}
              class={item.danger ? 'danger' : ''}
              disabled={item.disabled}
              onClick={choose}
              onKeyDown={moveFocus}
            >
              {item.icon && <item.icon size={18} />}
              <span>
                {item.label}
                {item.detail && <small>{item.detail}</small>}
              </span>
              {item.shortcut && (
                <span class="shortcut" aria-hidden="true">
                  {item.shortcut}
                </span>
              )}
            </button>
          );
        })}
      </div>
    </Popover>
  ));
}

export function MenuButton({
  label,
  icon = Ellipsis,
  items,
  class: extra,
}: {
  label: string;
  icon?: LucideIcon;
  class?: string;
  items(anchor: HTMLElement): MenuItems;
}): JSX.Element {
  return (
    <IconButton
      icon={icon}
      label={label}
      class={extra}
      onClick={({ currentTarget }) => showMenu(currentTarget, items(currentTarget))}
    />
  );
}

/** A handler for `onContextMenu`, which browsers fire for a right click, and for a long press where they can. */
export function contextMenu(items: () => MenuItems): (event: MouseEvent) => void {
  return (event) => {
    event.preventDefault();
    event.stopPropagation();
    showMenu({ x: event.clientX, y: event.clientY }, items());
  };
}
