import { batch, signal } from '@preact/signals';
import type { Session } from '../../app/session';
import type { Query } from '../../document/commands/search';

/** What is being looked for. It outlasts the panel. */
export class Search {
  readonly query = signal<Query>({ text: '' });
  readonly replacement = signal('');
  /** The node whose uses are listed, in place of the query's matches. */
  readonly subject = signal<string | undefined>(undefined);

  constructor(private readonly session: Session) {}

  show(subject?: string): void {
    batch(() => {
      this.subject.value = subject;
      this.session.bottomPanel.value = 'search';
      this.session.drawer.value = undefined;
    });
    if (!subject) requestAnimationFrame(() => document.querySelector<HTMLElement>('.search-panel input')?.focus());
  }

  change(changes: Partial<Query>): void {
    this.query.value = { ...this.query.peek(), ...changes };
  }
}
