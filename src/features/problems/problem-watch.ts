import { computed, signal } from '@preact/signals';
import type { Problem } from '../../../runtime/compiler/problems';
import type { Session } from '../../app/session';
import { inSlices } from '../../app/slices';
import { ProblemFinder } from './find-problems';

const QUIET_MILLISECONDS = 500;
/** The first check waits until the project has been drawn. */
const OPENING_MILLISECONDS = 1500;

/** The project's problems, found again whenever editing pauses, in slices that never hold up typing or scrolling. */
export class ProblemWatch {
  /** Mistakes first, then what Playloom cannot run. Undefined until the first check has ended. */
  readonly problems = signal<readonly Problem[] | undefined>(undefined);
  private readonly finder: ProblemFinder;
  private checking: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly session: Session) {
    this.finder = new ProblemFinder(session.doc);
  }

  /** Returns the function that stops it. */
  start(): () => void {
    const schedule = (): void => {
      this.stop();
      this.timer = setTimeout(() => this.check(), QUIET_MILLISECONDS);
    };
    const unsubscribe = this.session.doc.subscribe(schedule);
    const stopFollowing = computed(() => this.session.registry).subscribe(schedule);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.check(), OPENING_MILLISECONDS);
    return () => {
      unsubscribe();
      stopFollowing();
      this.stop();
    };
  }

  check(): void {
    this.stop();
    this.checking = new AbortController();
    const { signal: stopped } = this.checking;
    inSlices(this.finder.find(this.session.index.peek()), stopped).then(
      (found) => {
        this.problems.value = found.sort((a, b) => a.severity.localeCompare(b.severity));
      },
      (error: unknown) => stopped.aborted || reportError(error),
    );
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.checking?.abort();
    this.checking = undefined;
  }
}
