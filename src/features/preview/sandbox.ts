import type { FromPreview, PreviewLaunch, ToPreview } from '../../../runtime/player/preview-protocol';
import { readMessage } from './messages';
import type { NetworkBridge, NetworkOptions } from './network-bridge';

const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval' blob:",
  "style-src 'unsafe-inline'",
  ...['img', 'media', 'font', 'connect'].map((kind) => `${kind}-src blob: data:`),
].join('; ');

/** The service worker cannot serve a frame with an opaque origin, so this page is inline and is sent all the rest. */
const PAGE = `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
<body style="margin:0;background:#000"><script>
addEventListener('message', ({ data, ports }) => {
  window.playloomPreview = { launch: data, port: ports[0] };
  const script = document.createElement('script');
  script.src = URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' }));
  document.body.append(script);
}, { once: true });
</script>`;

/** A game in a frame that has no access to the editor's origin, its storage or the network. */
export class Sandbox {
  readonly frame = document.createElement('iframe');
  private readonly channel = new MessageChannel();
  private bridge: Promise<NetworkBridge> | undefined;

  constructor(
    launch: PreviewLaunch,
    title: string,
    receive: (message: FromPreview) => void,
    network: NetworkOptions = {},
  ) {
    const { frame, channel } = this;
    frame.sandbox.add('allow-scripts', 'allow-pointer-lock');
    Object.assign(frame, {
      title,
      allow: 'autoplay; fullscreen; gamepad; accelerometer; gyroscope; magnetometer',
      srcdoc: PAGE,
    });
    frame.addEventListener('load', () => frame.contentWindow?.postMessage(launch, '*', [channel.port2]), {
      once: true,
    });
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
