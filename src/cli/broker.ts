import type { IncomingMessage } from 'node:http';
import { Duplex } from 'node:stream';
import { Aedes } from 'aedes';
import { type WebSocket, WebSocketServer } from 'ws';

export const BROKER_LIMITS = {
  connections: 2000,
  subscriptions: 16,
  packetBytes: 65_536,
  /** For each connection. One that sends more is slowed down, after a burst of two seconds' worth. */
  bytesPerSecond: 2_000_000,
  packetsPerSecond: 1000,
  /** A connection that falls this far behind in reading is closed. */
  backlogBytes: 8_000_000,
};
type Limits = typeof BROKER_LIMITS;

const BURST_MILLISECONDS = 2000;
/** Only rooms, and no wildcards: no one can list them, or use the broker for something else. */
const TOPIC = /^playloom\/\d+\/[0-9a-f]{32}\/\w{1,32}$/;

/** Follows the lengths in a stream of MQTT packets, so that a long one is refused before it is gathered in memory. */
class PacketMeter {
  private remaining = 0;
  private length = 0;
  /** Which byte of a packet's header comes next. */
  private position = 0;

  /** The lengths of the packets that start in a chunk. */
  read(chunk: Uint8Array): number[] {
    const lengths: number[] = [];
    for (let at = 0; at < chunk.length; ) {
      const skipped = Math.min(this.remaining, chunk.length - at);
      this.remaining -= skipped;
      at += skipped;
      if (at === chunk.length) break;
      const byte = chunk[at++];
      if (this.position++ === 0) continue;
      this.length += (byte & 127) * 128 ** (this.position - 2);
      if (byte > 127 && this.position < 5) continue;
      lengths.push(this.length);
      [this.remaining, this.length, this.position] = [this.length, 0, 0];
    }
    return lengths;
  }
}

/** A WebSocket as a stream that keeps to the limits. */
function limitedStream(socket: WebSocket, limits: Limits): Duplex {
  const meter = new PacketMeter();
  /** When what the client has sent so far would have been sent at the allowed rate. */
  let paidAt = 0;
  let timer: NodeJS.Timeout | undefined;
  const stream = new Duplex({
    read: () => timer ?? socket.resume(),
    // Writing never waits, so one slow reader cannot hold up the rest of its room.
    writev(chunks, done) {
      socket.send(Buffer.concat(chunks.map(({ chunk }) => chunk)));
      done(socket.bufferedAmount > limits.backlogBytes ? new Error('The client does not read.') : undefined);
    },
    destroy(_, done) {
      clearTimeout(timer);
      socket.terminate();
      done(null);
    },
  });
  socket.on('message', (chunk: Buffer) => {
    const lengths = meter.read(chunk);
    if (lengths.some((length) => length > limits.packetBytes)) stream.destroy();
    if (stream.destroyed) return;
    const now = performance.now();
    const seconds = Math.max(chunk.length / limits.bytesPerSecond, lengths.length / limits.packetsPerSecond);
    paidAt = Math.max(paidAt, now) + seconds * 1000;
    const pause = paidAt - now - BURST_MILLISECONDS;
    if (!stream.push(chunk) || pause > 0) socket.pause();
    if (pause <= 0) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      socket.resume();
    }, pause);
  });
  socket.on('close', () => stream.push(null));
  socket.on('error', () => stream.destroy());
  return stream;
}

interface Upgradable {
  on(event: 'upgrade', listener: (request: IncomingMessage, socket: Duplex, head: Buffer) => void): unknown;
  on(event: 'close', listener: () => void): unknown;
}

/** Serves MQTT over WebSocket at `/mqtt`. It stores nothing. Returns what stops it. */
export async function attachBroker(server: Upgradable, limits: Limits = BROKER_LIMITS): Promise<() => void> {
  const broker = await Aedes.createBroker({
    connectTimeout: 10_000,
    preConnect: (_, packet, done) => done(null, Boolean(packet.clean) && !packet.will),
    authorizePublish: (_, { topic, retain, qos }, done) =>
      done(TOPIC.test(topic) && !retain && qos === 0 ? null : new Error('Only rooms are served.')),
    authorizeSubscribe(client, subscription, done) {
      const count = Object.keys((client as unknown as { subscriptions: object }).subscriptions).length;
      done(null, TOPIC.test(subscription.topic) && count < limits.subscriptions ? subscription : null);
    },
  });
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 16 * limits.packetBytes });
  server.on('upgrade', (request, socket, head) => {
    const isOurs = request.url?.split('?')[0] === '/mqtt';
    // Vite's development server has a WebSocket of its own.
    if (!isOurs && request.headers['sec-websocket-protocol']?.toString().startsWith('vite-')) return;
    if (!isOurs || sockets.clients.size >= limits.connections) socket.destroy();
    else sockets.handleUpgrade(request, socket, head, (client) => broker.handle(limitedStream(client, limits)));
  });
  const stop = (): void => {
    for (const client of sockets.clients) client.terminate();
    broker.close();
  };
  server.on('close', stop);
  return stop;
}
