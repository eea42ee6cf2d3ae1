import { ChevronDown, ChevronRight, type LucideIcon } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import './section.css';

const memories = new Map<string | undefined, boolean | undefined>();

interface SectionProps {
  title: string;
  icon?: LucideIcon;
  /** Buttons at the end of the heading. */
  actions?: ComponentChildren;
  folded?: boolean;
  /** A name under which it remembers being folded or unfolded, for when it is shown again. */
  memory?: string;
  /** `list` runs its rows edge to edge; `inner` is for a section within another. */
  look?: 'form' | 'list' | 'inner';
  children?: ComponentChildren;
}

/** A part of a panel under a heading that folds it. */
export function Section({
  title,
  icon: Icon,
  actions,
  folded = false,
  memory,
  look = 'form',
  children,
}: SectionProps): JSX.Element {
  const [open, setOpen] = useState(memories.get(memory));
  const isOpen = open ?? !folded;
  if (memory) memories.set(memory, open);
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <section class={`section ${look}`} aria-label={title}>
      <header>
        <button type="button" class="section-title" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <Chevron size={14} class="muted" />
          {Icon && <Icon size={16} />}
          <span class="truncate">{title}</span>
        </button>
        {actions}
      </header>
      {isOpen && <div class="section-body">{children}</div>}
    </section>
  );
}

/** What an empty panel says to do next. */
export function EmptyState({
  icon: Icon,
  title,
  children,
}: {
  icon: LucideIcon;
  title: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="empty-state">
      <span class="badge">
        <Icon size={26} />
      </span>
      <h2>{title}</h2>
      {children}
    </div>
  );
}

/** A large button with an explanation, for choosing among a few things. */
export function ChoiceCard({
  icon: Icon,
  title,
  detail,
  disabled,
  onClick,
}: {
  icon: LucideIcon;
  title: string;
  detail: string;
  disabled?: boolean;
  onClick(): void;
}): JSX.Element {
  return (
    <button type="button" class="choice-card" disabled={disabled} onClick={onClick}>
      <span class="badge">
        <Icon size={22} />
      </span>
      <span>
        <strong>{title}</strong> <small>{detail}</small>
      </span>
    </button>
  );
}
