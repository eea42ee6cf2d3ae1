import { batch, signal } from '@preact/signals';
import type { Session } from '../../app/session';
import { watchForBreakage } from '../../document/commands/breakage';
import { type Query, replaceText } from '../../document/commands/search';

/** What a replacement did. */
export interface Outcome {
  /** How many events and instructions changed. */
  count: number;
  /** Those that it gave a fault, and that have not been mended since. */
  broken(): string[];
}

/** What is being looked for. It outlasts the panel. */
export class Search {
  readonly query = signal<Query>({ text: '' });
  readonly replacement = signal('');
  /** The node whose uses are listed, in place of the query's matches. */
  readonly subject = signal<string | undefined>(undefined);

  /** A "Replace all" whose faults are listed, in place of the query's matches. */
  readonly damage = signal<Outcome | undefined>(undefined);
  /** Nothing has changed since then, so Undo would take back just that. */
  readonly canUndo = signal(false);

  constructor(private readonly session: Session) {}

  show(subject?: string): void {
    batch(() => {
      this.subject.value = subject;
      this.damage.value = undefined;
      this.session.bottomPanel.value = 'search';
      this.session.drawer.value = undefined;
    });
    if (!subject) requestAnimationFrame(() => document.querySelector<HTMLElement>('.search-panel input')?.focus());
  }

  replace(ids: readonly string[]): Outcome {
    const { doc, index } = this.session;
    const findBroken = watchForBreakage(doc, index.peek(), ids);
    const count = this.session.edit('Replace', (edit) =>
      replaceText(doc, edit, index.peek(), ids, this.query.peek(), this.replacement.peek()),
    );
    const broken = findBroken(index.peek());
    return { count, broken: () => findBroken(index.peek(), broken) };
  }

  showDamage(outcome: Outcome): void {
    this.damage.value = outcome;
    this.canUndo.value = true;
    const stop = this.session.doc.subscribe(() => {
      stop();
      this.canUndo.value = false;
    });
  }

  change(changes: Partial<Query>): void {
    this.query.value = { ...this.query.peek(), ...changes };
  }
}
