import * as v from 'valibot';
import type { FromPreview, PreviewLaunch, ToPreview } from '../../../runtime/player/preview-protocol';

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

const short = v.pipe(
  v.string(),
  v.transform((text) => text.slice(0, 2000)),
);
const MAX_STORE_CHARACTERS = 20_000_000;
const fromPreview: v.GenericSchema<unknown, FromPreview> = v.variant('type', [
  v.object({ type: v.literal('started') }),
  v.object({
    type: v.literal('store'),
    name: short,
    content: v.undefinedable(v.pipe(v.string(), v.maxLength(MAX_STORE_CHARACTERS))),
  }),
  v.object({ type: v.literal('link'), url: short }),
  v.object({ type: v.literal('log'), text: short, level: v.picklist(['info', 'warning', 'error']) }),
  v.object({
    type: v.literal('fault'),
    fault: v.object({
      node: short,
      message: v.object({ text: short, values: v.record(short, v.union([short, v.number()])) }),
    }),
  }),
]);

/** A game in a frame that has no access to the editor's origin, its storage or the network. */
export class Sandbox {
  readonly frame = document.createElement('iframe');
  private readonly channel = new MessageChannel();

  constructor(launch: PreviewLaunch, title: string, receive: (message: FromPreview) => void) {
    const { frame, channel } = this;
    frame.sandbox.add('allow-scripts', 'allow-pointer-lock');
    Object.assign(frame, { title, allow: 'autoplay; fullscreen; gamepad', srcdoc: PAGE });
    frame.addEventListener('load', () => frame.contentWindow?.postMessage(launch, '*', [channel.port2]), {
      once: true,
    });
    channel.port1.onmessage = ({ data }) => {
      const parsed = v.safeParse(fromPreview, data);
      if (parsed.success) receive(parsed.output);
    };
  }

  send(message: ToPreview): void {
    this.channel.port1.postMessage(message);
  }

  close(): void {
    this.channel.port1.close();
    this.frame.remove();
  }
}
