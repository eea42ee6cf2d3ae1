import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, JSX, TargetedMouseEvent } from 'preact';
import './button.css';

interface ButtonProps {
  icon?: LucideIcon;
  look?: 'primary' | 'plain' | 'quiet' | 'danger';
  disabled?: boolean;
  /** Makes it a toggle. */
  pressed?: boolean;
  /** Its name, where the visible text is missing or is not enough. */
  label?: string;
  /** Shown after the label in its tooltip. */
  shortcut?: string;
  tabIndex?: number;
  class?: string;
  children?: ComponentChildren;
  onClick(event: TargetedMouseEvent<HTMLButtonElement>): void;
}

export function Button({
  icon: Icon,
  look = 'plain',
  pressed,
  label,
  shortcut,
  children,
  class: extra = '',
  ...rest
}: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`button ${look} ${extra}`}
      aria-pressed={pressed}
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      {...rest}
    >
      {Icon && <Icon size={18} />}
      {children && <span>{children}</span>}
    </button>
  );
}

export function IconButton(props: ButtonProps & { icon: LucideIcon; label: string }): JSX.Element {
  return <Button look="quiet" {...props} class={`icon-only ${props.class ?? ''}`} />;
}
