import { attempt } from '../../app/attempt';

/** Loads the actions and runs one, with progress and errors shown. */
export function act(
  doing: string,
  work: (actions: typeof import('./actions'), signal: AbortSignal) => Promise<unknown>,
): void {
  attempt(doing, async (signal) => work(await import('./actions'), signal));
}
