import { clientsClaim } from 'workbox-core';
import { createHandlerBoundToURL, type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import { receiveShares } from './share-target';

interface MessageToWorker extends MessageEvent<{ type?: string }> {
  waitUntil(work: Promise<unknown>): void;
}

declare const self: {
  __WB_MANIFEST: PrecacheEntry[];
  registration: { scope: string };
  clients: { matchAll(options: { type: 'window'; includeUncontrolled: true }): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'message', listener: (event: MessageToWorker) => void): void;
};

const { scope } = self.registration;
const home = new URL(scope).pathname.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

precacheAndRoute(self.__WB_MANIFEST);
// Routes live in the fragment, so only the app's own address is ours: games hosted beside it are left alone.
registerRoute(
  new NavigationRoute(createHandlerBoundToURL('index.html'), { allowlist: [new RegExp(`^${home}(\\?.*)?$`)] }),
);
receiveShares(scope);
clientsClaim();

/** Taking over deletes the old version's files, which another open tab may still have to load. So it waits for those. */
async function updateIfAlone(reply: MessagePort | undefined): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const others = tabs.filter(({ url }) => url.startsWith(scope)).length - 1;
  reply?.postMessage({ others });
  if (others <= 0) await self.skipWaiting();
}

self.addEventListener('message', (event) => {
  if (event.data?.type === 'update') event.waitUntil(updateIfAlone(event.ports[0]));
});
