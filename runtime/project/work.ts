/** Work that can be paused wherever it yields. */
export type Work<Result> = Generator<undefined, Result>;

export function finish<Result>(work: Work<Result>): Result {
  let state = work.next();
  while (!state.done) state = work.next();
  return state.value;
}
