import { computed, signal } from '@preact/signals';
import type { Problem } from '../../../runtime/compiler/problems';
import type { Session } from '../../app/session';
import { ProblemFinder } from './find-problems';

const QUIET_MILLISECONDS = 500;
/** The first check waits until the project has been drawn. */
const OPENING_MILLISECONDS = 1500;
const SLICE_MILLISECONDS = 6;

/** The project's problems, found again whenever editing pauses, in slices that never hold up typing or scrolling. */
export class ProblemWatch {
  /** Mistakes first, then what Playloom cannot run. Undefined until the first check has ended. */
  readonly problems = signal<readonly Problem[] | undefined>(undefined);
  private readonly finder: ProblemFinder;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly session: Session) {
    this.finder = new ProblemFinder(session.doc);
  }

  /** Returns the function that stops it. */
  start(): () => void {
    const schedule = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.check(), QUIET_MILLISECONDS);
    };
    const unsubscribe = this.session.doc.subscribe(schedule);
    const stopFollowing = computed(() => this.session.registry).subscribe(schedule);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.check(), OPENING_MILLISECONDS);
    return () => {
      unsubscribe();
      stopFollowing();
      clearTimeout(this.timer);
    };
  }

  check(): void {
    clearTimeout(this.timer);
    const work = this.finder.find(this.session.index.peek());
    const slice = (): void => {
      const until = performance.now() + SLICE_MILLISECONDS;
      let state = work.next();
      while (!state.done && performance.now() < until) state = work.next();
      if (!state.done) this.timer = setTimeout(slice);
      else this.problems.value = state.value.sort((a, b) => a.severity.localeCompare(b.severity));
    };
    slice();
  }
}
