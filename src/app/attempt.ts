import { signal as createSignal, type Signal } from '@preact/signals';
import { describeError, UserError } from '../../runtime/project/message';
import { t, tMessage } from '../ui/i18n';
import { showToast } from '../ui/toast';

const PATIENCE_MILLISECONDS = 400;
const progresses = new WeakMap<AbortSignal, Signal<number>>();

/** Shows how far the attempt that gave out `signal` has come, from 0 to 1. */
export function reportProgress(signal: AbortSignal, share: number): void {
  const progress = progresses.get(signal);
  if (progress) progress.value = share;
}

export function showError(error: unknown): void {
  if (!(error instanceof UserError)) console.error(error);
  showToast({ text: tMessage(describeError(error)), tone: 'error' });
}

/**
 * Does some work for the user, and tells them if it fails. Slow work shows `doing` with a Cancel button; the work must
 * then call `signal.throwIfAborted()` before it changes anything.
 */
export async function attempt<Result>(
  doing: string,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result | undefined> {
  const controller = new AbortController();
  const progress = createSignal(0);
  progresses.set(controller.signal, progress);
  let dismiss = (): void => {};
  const timer = setTimeout(() => {
    dismiss = showToast({
      text: doing,
      tone: 'busy',
      progress,
      action: { label: t('Cancel'), run: () => controller.abort() },
    });
  }, PATIENCE_MILLISECONDS);
  try {
    return await work(controller.signal);
  } catch (error) {
    if (!controller.signal.aborted) showError(error);
    return undefined;
  } finally {
    clearTimeout(timer);
    dismiss();
  }
}
