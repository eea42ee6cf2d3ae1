import { inEnglish } from '../project/message';
import type { Asset } from '../project/types';
import { type Snapshot, snapshot } from '../world/snapshot';
import { isSafeLink } from './links';
import { savePicture, sendRequest } from './outside';
import { type GameBundle, Player, type Surroundings } from './player';

declare global {
  interface Window {
    /** Asset contents in base64, by hash. Scripts carry them, because a page on `file://` cannot fetch. */
    playloomAssets?: Record<string, string>;
    playloom?: { step(): void; draw(): void; snapshot(): Snapshot };
  }
}

async function readAsset({ hash }: Asset): Promise<Blob | undefined> {
  const encoded = window.playloomAssets?.[hash];
  if (encoded === undefined) return undefined;
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Blob([bytes]);
}

/** Saves go to localStorage, or last for the visit where that is blocked. */
function exportHost(gameId: string): Surroundings['host'] {
  const visit = new Map<string, string | undefined>();
  const keyOf = (name: string): string => `playloom/${gameId}/${name}`;
  return {
    readStore(name) {
      try {
        return visit.has(name) ? visit.get(name) : (localStorage.getItem(keyOf(name)) ?? undefined);
      } catch {
        return undefined;
      }
    },
    writeStore(name, content) {
      visit.set(name, content);
      try {
        if (content === undefined) localStorage.removeItem(keyOf(name));
        else localStorage.setItem(keyOf(name), content);
      } catch (error) {
        console.warn(`“${name}” could not be saved, so it lasts only until this page closes.`, error);
      }
    },
    openLink(url) {
      if (isSafeLink(url)) window.open(url, '_blank', 'noopener');
    },
    log: (text, level) => console[level === 'warning' ? 'warn' : level](text),
    report: ({ node, message }) => console.error(`${inEnglish(message)} (${node})`),
  };
}

/** The entry point of an exported game. With `#manual`, tests and benchmarks step it themselves. */
export async function start(bundle: GameBundle): Promise<void> {
  const manual = location.hash === '#manual';
  const player = await Player.load(bundle, {
    readAsset,
    outside: { isPreview: false, request: sendRequest, savePicture },
    host: exportHost(bundle.project.id),
    seed: manual ? 1 : undefined,
  });
  if (!player) return;
  if (manual)
    window.playloom = { step: () => player.step(), draw: () => player.draw(), snapshot: () => snapshot(player.game) };
  else player.play();
}
