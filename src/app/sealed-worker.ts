import { Channel, Refusal } from '../../runtime/scripting/channel';
import { linkModules, type PlayerKit } from '../formats/export/player-kit';

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:; connect-src blob: data:";

const PAGE = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
addEventListener('message', ({ data, ports }) => {
  window.worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
  worker.postMessage(undefined, ports);
}, { once: true });
</script>`;

/**
 * Runs an entry of the player kit where strangers' code can do no harm: in a worker of a frame with an opaque origin and
 * a policy that allows no requests. Unlike a frame, a worker has no WebRTC and cannot hang the editor.
 */
export class SealedWorker {
  readonly channel: Channel;
  private readonly frame = document.createElement('iframe');

  constructor(kit: PlayerKit, entry: string, handlers: ConstructorParameters<typeof Channel>[1] = {}) {
    const { frame } = this;
    const { port1, port2 } = new MessageChannel();
    const main = `addEventListener("message", ({ ports }) => require("${entry}").start(ports[0]), { once: true });`;
    this.channel = new Channel(port1, handlers);
    frame.sandbox.add('allow-scripts');
    Object.assign(frame, { hidden: true, srcdoc: PAGE });
    frame.addEventListener(
      'load',
      () => frame.contentWindow?.postMessage(linkModules(kit, [entry], main), '*', [port2]),
      { once: true },
    );
    document.body.append(frame);
  }

  close(): void {
    this.channel.close(new Refusal('It has been stopped.'));
    this.frame.remove();
  }
}
