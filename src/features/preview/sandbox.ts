import type { FromPreview, PreviewLaunch, ToPreview } from '../../../runtime/player/preview-protocol';
import { FRAME_POLICY } from '../../app/frame-policy';
import { engineScript } from '../../formats/export/game-script';
import type { PlayerKit } from '../../formats/export/player-kit';
import { readMessage } from './messages';
import type { NetworkBridge, NetworkOptions } from './network-bridge';

/** The service worker cannot serve a frame with an opaque origin, so this page is inline and is sent all the rest. */
const PAGE = `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${FRAME_POLICY}">
<body style="margin:0;background:#000"><script>
addEventListener('message', function run({ source, data, ports: [port] }) {
  if (source !== parent) return;
  if (port) removeEventListener('message', run);
  if (port) window.playloomPreview = { launch: data, port };
  document.body.append(Object.assign(document.createElement('script'), { text: data.script }));
});
</script>`;

/** A game in a frame that has no access to the editor's origin, its storage or the network. */
export class Sandbox {
  readonly frame = document.createElement('iframe');
  private readonly channel = new MessageChannel();
  private readonly loaded: Promise<unknown>;
  private bridge: Promise<NetworkBridge> | undefined;

  /** The engine starts as soon as the frame is in the page. Moving the frame after that would empty it. */
  constructor(kit: PlayerKit) {
    const { frame } = this;
    frame.sandbox.add('allow-scripts', 'allow-pointer-lock');
    Object.assign(frame, {
      allow: 'autoplay; fullscreen; gamepad; accelerometer; gyroscope; magnetometer',
      srcdoc: PAGE,
    });
    this.loaded = new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
    this.loaded.then(() => frame.contentWindow?.postMessage({ script: engineScript(kit) }, '*'));
  }

  /** Gives it its game, once. */
  start(launch: PreviewLaunch, title: string, receive: (message: FromPreview) => void, network: NetworkOptions): this {
    const { frame, channel } = this;
    frame.title = title;
    this.loaded.then(() => frame.contentWindow?.postMessage(launch, '*', [channel.port2]));
    channel.port1.onmessage = ({ data }) => {
      const received = readMessage(data);
      if (received?.type === 'network') {
        this.bridge ??= import('./network-bridge').then(
          ({ NetworkBridge }) =>
            new NetworkBridge(
              network,
              (report) => this.send({ type: 'network', report }),
              (text) => receive({ type: 'log', text, level: 'warning' }),
              () => frame.focus(),
            ),
        );
        this.bridge.then((bridge) => bridge.obey(received.command));
      } else if (received) receive(received);
    };
    return this;
  }

  send(message: ToPreview): void {
    this.channel.port1.postMessage(message);
  }

  close(): void {
    this.channel.port1.close();
    this.bridge?.then((bridge) => bridge.close());
    this.frame.remove();
  }
}
