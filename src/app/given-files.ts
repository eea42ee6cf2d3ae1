import type { ChosenFile } from '../ui/files';
import { t } from '../ui/i18n';
import { attempt, showError } from './attempt';

/** Where the service worker leaves what another app has shared. */
const SHARED_CACHE = 'playloom-shared';

interface LaunchQueue {
  setConsumer(consumer: (launch: { files: FileSystemFileHandle[] }) => void): void;
}

/** Opens a project or a lesson, or restores a backup. */
export async function openGivenFiles(given: Promise<ChosenFile[]>): Promise<void> {
  const files = await given.catch(showError);
  if (files?.length)
    await attempt(t('Opening…'), async (signal) => (await import('../features/home/actions')).openFiles(files, signal));
}

function held(path: string, content: Blob): ChosenFile {
  return { path, read: async () => new Uint8Array(await content.arrayBuffer()) };
}

async function takeSharedFiles(): Promise<ChosenFile[]> {
  history.replaceState(null, '', location.pathname);
  const cache = await caches.open(SHARED_CACHE);
  const files: ChosenFile[] = [];
  for (const request of await cache.keys()) {
    const content = await (await cache.match(request))?.arrayBuffer();
    if (content) files.push(held(new URL(request.url).searchParams.get('name') ?? '', new Blob([content])));
    await cache.delete(request);
  }
  return files;
}

/** Takes the files that the system opens with the installed app, or that another app shares with it. */
export function receiveFiles(): void {
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(({ files }) => {
    openGivenFiles(Promise.all(files.map(async (handle) => held(handle.name, await handle.getFile()))));
  });
  if (location.hash === '#/shared') openGivenFiles(takeSharedFiles());
}
