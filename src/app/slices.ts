import type { Work } from '../../runtime/project/work';

/** Short enough that typing and scrolling do not wait for it. */
const QUIET_SLICE = 6;

/** Does work on the main thread, a few milliseconds at a time. The first slice runs at once. */
export async function inSlices<Result>(
  work: Work<Result>,
  signal: AbortSignal,
  milliseconds = QUIET_SLICE,
): Promise<Result> {
  for (;;) {
    signal.throwIfAborted();
    const until = performance.now() + milliseconds;
    let state = work.next();
    while (!state.done && performance.now() < until) state = work.next();
    if (state.done) return state.value;
    await new Promise((resolve) => setTimeout(resolve));
  }
}
