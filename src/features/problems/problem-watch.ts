import { signal } from '@preact/signals';
import { compile } from '../../../runtime/compiler/compile';
import type { Problem } from '../../../runtime/compiler/problems';
import { message } from '../../../runtime/project/message';
import type { Session } from '../../app/session';

const QUIET_MILLISECONDS = 600;

/** The project's problems, found again whenever editing pauses. */
export class ProblemWatch {
  readonly problems = signal<readonly Problem[]>([]);
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly session: Session) {}

  /** Returns the function that stops it. */
  start(): () => void {
    const schedule = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.check(), QUIET_MILLISECONDS);
    };
    const unsubscribe = this.session.doc.subscribe(schedule);
    schedule();
    return () => {
      unsubscribe();
      clearTimeout(this.timer);
    };
  }

  check(): void {
    const { doc, registry } = this.session;
    const strays = doc.strays.peek().map(
      (node): Problem => ({
        node,
        severity: 'error',
        message: message('What held this was deleted or moved by someone else at the same time.'),
      }),
    );
    this.problems.value = [...compile(doc.project(), registry).problems, ...strays];
  }
}
