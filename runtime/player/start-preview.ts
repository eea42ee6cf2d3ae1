import { snapshot } from '../world/snapshot';
import { type GameBundle, Player } from './player';
import type { FromPreview, PreviewLaunch, ToPreview } from './preview-protocol';

declare global {
  interface Window {
    /** Left by the sandbox page before it runs the game's script. */
    playloomPreview: { launch: PreviewLaunch; port: MessagePort };
  }
}

/** The entry point of a game in the editor's sandbox. All that it needs from outside goes by message. */
export async function start(bundle: GameBundle): Promise<void> {
  const { launch, port } = window.playloomPreview;
  const send = (message: FromPreview): void => port.postMessage(message);
  const stores = new Map<string, string | undefined>(launch.stores);
  const player = await Player.load(bundle, {
    scene: launch.scene,
    readAsset: async ({ hash }) => launch.assets.get(hash),
    host: {
      readStore: (name) => stores.get(name),
      writeStore(name, content) {
        stores.set(name, content);
        send({ type: 'store', name, content });
      },
      openLink: (url) => send({ type: 'link', url }),
      log: (text, level) => send({ type: 'log', text, level }),
      report: (fault) => send({ type: 'fault', fault }),
    },
  });
  if (!player) return;
  port.onmessage = ({ data }: MessageEvent<ToPreview>) => {
    if (data.type === 'pause') player.pause();
    if (data.type === 'play') player.play();
  };
  window.playloom = { step: () => player.step(), draw: () => player.draw(), snapshot: () => snapshot(player.game) };
  player.play();
  send({ type: 'started' });
}
