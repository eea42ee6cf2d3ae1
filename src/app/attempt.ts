import { describeError, UserError } from '../../runtime/project/message';
import { t, tMessage } from '../ui/i18n';
import { showToast } from '../ui/toast';

const PATIENCE_MILLISECONDS = 400;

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
  let dismiss = (): void => {};
  const timer = setTimeout(() => {
    dismiss = showToast({ text: doing, tone: 'busy', action: { label: t('Cancel'), run: () => controller.abort() } });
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
