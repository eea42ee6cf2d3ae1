import { signal } from '@preact/signals';
import { messageSW, Workbox } from 'workbox-window';
import { t } from '../ui/i18n';
import { showToast } from '../ui/toast';

/** Every file of the app is on this device. */
export const isOfflineReady = signal(false);
/** Asks the browser to install the app, where it offers that. */
export const install = signal<(() => void) | undefined>(undefined);

function offerUpdate(text: string): void {
  const run = async (): Promise<void> => {
    const { waiting } = await navigator.serviceWorker.ready;
    if (!waiting) return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    const { others } = await messageSW(waiting, { type: 'update' });
    if (others > 0) offerUpdate(t('Close Playloom in your other tabs, then press Update again.'));
  };
  showToast({ text, tone: 'lasting', action: { label: t('Update'), run } });
}

/** Keeps the app on this device. A new version waits until the user agrees to it, or has closed every tab. */
export function keepInstalled(): void {
  window.addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault();
    install.value = () => {
      (event as Event & { prompt(): void }).prompt();
      install.value = undefined;
    };
  });
  if (!('serviceWorker' in navigator)) return;
  const workbox = new Workbox('service-worker.js');
  const noteControl = (): void => {
    isOfflineReady.value = navigator.serviceWorker.controller !== null;
  };
  noteControl();
  navigator.serviceWorker.addEventListener('controllerchange', noteControl);
  workbox.addEventListener('waiting', () => offerUpdate(t('A new version of Playloom is ready.')));
  // Being offline is no fault: the installed version carries on.
  workbox.register().catch(() => {});
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden && navigator.onLine) workbox.update().catch(() => {});
  });
}
