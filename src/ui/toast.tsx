import { type ReadonlySignal, signal } from '@preact/signals';
import { CircleAlert, LoaderCircle, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from './button';
import { t } from './i18n';

export interface Toast {
  text: string;
  /** An error, work in progress and a `lasting` notice stay until they are dismissed. */
  tone?: 'error' | 'busy' | 'lasting';
  /** The share that is done, shown once it is above 0. */
  progress?: ReadonlySignal<number>;
  action?: { label: string; run(): unknown };
}

const SHOWN_MILLISECONDS = 7000;
const toasts = signal<Toast[]>([]);

/** Returns a function that takes it away. */
export function showToast(toast: Toast): () => void {
  const dismiss = (): void => dismissToast(toast);
  toasts.value = [
    ...toasts
      .peek()
      .filter(({ text, tone }) => tone && text !== toast.text)
      .slice(-2),
    toast,
  ];
  if (!toast.tone) setTimeout(dismiss, SHOWN_MILLISECONDS);
  return dismiss;
}

function dismissToast(toast: Toast): void {
  toasts.value = toasts.peek().filter((other) => other !== toast);
}

/** Takes away the passing notices, whose Undo would no longer mean what they say. */
export function dismissNotices(): void {
  if (toasts.peek().some(({ tone }) => !tone)) toasts.value = toasts.peek().filter(({ tone }) => tone);
}

/** For when the user tries again. An error that offers a way out stays. */
export function dismissErrors(): void {
  toasts.value = toasts.peek().filter(({ tone, action }) => tone !== 'error' || action);
}

export function Toasts(): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => element.current?.showPopover(), []);
  // Showing it again puts it above any dialog that has opened since. That forces a restyle, so it is done only then.
  useLayoutEffect(() => {
    if (!document.querySelector('dialog[open], [popover]:not(.toasts)')) return;
    element.current?.hidePopover();
    element.current?.showPopover();
  });
  return (
    <div ref={element} class="toasts" popover="manual" aria-live="polite">
      {toasts.value.map((toast) => (
        <div key={toast} class={`toast ${toast.tone ?? ''}`} role={toast.tone === 'error' ? 'alert' : undefined}>
          {toast.tone === 'error' && <CircleAlert size={20} />}
          {toast.tone === 'busy' && <LoaderCircle size={20} class="spin" />}
          <p class="grow">{toast.text}</p>
          {toast.progress?.value ? <progress aria-label={toast.text} value={toast.progress.value} /> : undefined}
          {toast.action && (
            <button
              type="button"
              class="button"
              onClick={() => {
                dismissToast(toast);
                toast.action?.run();
              }}
            >
              {toast.action.label}
            </button>
          )}
          {toast.tone !== 'busy' && <IconButton icon={X} label={t('Dismiss')} onClick={() => dismissToast(toast)} />}
        </div>
      ))}
    </div>
  );
}
