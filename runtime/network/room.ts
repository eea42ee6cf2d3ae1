import { concatBytes } from '@noble/hashes/utils.js';
import type SimplePeer from 'simple-peer';
import { UserError } from '../project/message';
import { BrokerClient, checkBrokerAddress } from './broker-client';
import { readFrame } from './frames';
import { Identity, PUBLIC_KEY_BYTES, peerIdOf, type RoomKeys, roomKeys, seal, unseal } from './keys';
import { Link, type LinkOwner } from './link';
import { noWebRtc, readPairingCode, writePairingCode } from './pairing';
import type { BrokerState, Connection, IceServer, PairingOffer, Peer, RoomEvents, RoomOptions } from './types';

const DEFAULTS = { maxPeers: 40, maxMessageBytes: 64_000_000 };
const ANNOUNCE_TICKS = 10;

interface Libraries {
  WebRtc: typeof SimplePeer | undefined;
  connect: typeof import('mqtt').connect | undefined;
}

/**
 * Everyone who knows a secret, each linked to each. No one is in charge, so it lasts while anyone is in it.
 *
 * What goes through the broker is sealed with the room's key, and holds the sender's public key. That alone announces
 * the sender to all. For one peer, a frame follows, sealed again with the key that only those two have.
 */
export class Room {
  private readonly identity = new Identity();
  /** Our peer id: new for each visit. */
  readonly id = this.identity.id;
  private keys: RoomKeys;
  private readonly links = new Map<string, Link>();
  private readonly listeners = new Map<keyof RoomEvents, Set<(...values: never[]) => void>>();
  private readonly client: BrokerClient | undefined;
  private readonly timer: ReturnType<typeof setInterval>;
  private readonly owner: LinkOwner;
  private readonly offers = new Set<Connection>();
  private ticks = 0;
  private hasLeft = false;

  constructor(
    private readonly options: RoomOptions,
    private readonly libraries: Libraries,
  ) {
    this.keys = roomKeys(options.secret);
    this.owner = {
      id: this.id,
      relays: options.brokerRelay !== false && Boolean(options.broker),
      maxMessageBytes: options.maxMessageBytes ?? DEFAULTS.maxMessageBytes,
      connect: (link, initiator) => {
        const connection = this.createConnection(initiator, true);
        if (connection) this.emit('connection', link.id, connection);
        return connection;
      },
      viaBroker: (link, frame) => this.publish(link.id, seal(link.key, frame)),
      joined: (link) => this.emit('join', link),
      rerouted: (link) => this.emit('route', link),
      received: (link, message) => this.emit('message', link, message),
      closed: (link) => {
        this.links.delete(link.id);
        if (link.hasJoined) this.emit('leave', link);
      },
    };
    if (options.broker && libraries.connect) {
      this.client = new BrokerClient(libraries.connect, options.broker, this.topics(), {
        packet: (bytes) => this.receive(bytes),
        state: (state) => {
          this.publish('all');
          this.emit('broker', state);
        },
      });
      this.client.start();
    }
    this.timer = setInterval(() => this.tick(), 1000);
    globalThis.addEventListener?.('offline', this.reconnect);
    globalThis.addEventListener?.('pagehide', this.dropLinks);
  }

  get broker(): BrokerState {
    return this.client?.state ?? 'none';
  }

  get peers(): Peer[] {
    return [...this.links.values()].filter(({ hasJoined }) => hasJoined);
  }

  peer(id: string): Peer | undefined {
    const link = this.links.get(id);
    return link?.hasJoined ? link : undefined;
  }

  /** Returns what stops the listening. */
  on<Name extends keyof RoomEvents>(name: Name, listener: RoomEvents[Name]): () => void {
    const listeners = this.listeners.get(name) ?? new Set();
    this.listeners.set(name, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  broadcast(message: Uint8Array): void {
    for (const peer of this.peers) peer.send(message);
  }

  /** Ends the link to a peer. One that still knows the secret will be back. */
  drop(id: string): void {
    this.links.get(id)?.close();
  }

  /** Gives the room another secret and keeps every link. The others must follow within seconds if theirs are relayed. */
  moveTo(secret: string): void {
    this.keys = roomKeys(secret);
    this.client?.listenTo(this.topics());
  }

  /** For the connections that are made from now on. */
  setIce(iceServers: IceServer[], turnOnly = this.options.turnOnly): void {
    Object.assign(this.options, { iceServers, turnOnly });
  }

  /** Starts afresh, as is best once the network has gone: its connections would take long to time out. */
  readonly reconnect = (): void => {
    this.dropLinks();
    this.client?.start();
  };

  leave(): void {
    this.hasLeft = true;
    clearInterval(this.timer);
    globalThis.removeEventListener?.('offline', this.reconnect);
    globalThis.removeEventListener?.('pagehide', this.dropLinks);
    this.dropLinks();
    for (const offer of this.offers) offer.destroy();
    this.client?.close();
    this.listeners.clear();
  }

  /** Starts pairing with one other person, with no broker. */
  async offerPairing(): Promise<PairingOffer> {
    const connection = this.createConnection(true, false);
    if (!connection) throw noWebRtc();
    const { key } = this.keys;
    this.offers.add(connection);
    return {
      code: await writePairingCode(connection, key, this.identity.publicKey),
      finish: (answer) => {
        const { publicKey, description } = readPairingCode(answer, key, 'answer');
        if (!this.offers.delete(connection) || connection.destroyed)
          throw new UserError('This pairing is over. Start a new one.');
        this.pairWith(publicKey, connection);
        connection.signal(description);
      },
      cancel: () => this.offers.delete(connection) && connection.destroy(),
    };
  }

  /** Takes the code of an offer, and returns the code to give back. */
  async answerPairing(code: string): Promise<string> {
    const { publicKey, description } = readPairingCode(code, this.keys.key, 'offer');
    const connection = this.createConnection(false, false);
    if (!connection) throw noWebRtc();
    const answer = writePairingCode(connection, this.keys.key, this.identity.publicKey);
    this.pairWith(publicKey, connection);
    connection.signal(description);
    return answer;
  }

  private pairWith(publicKey: Uint8Array, connection: Connection): void {
    this.drop(peerIdOf(publicKey));
    const link = this.addLink(publicKey, this.identity.keyWith(publicKey));
    if (!link) throw new UserError('There is no place for one more person here.');
    this.emit('connection', link.id, connection);
    link.adopt(connection, true);
  }

  private readonly dropLinks = (): void => {
    const links = [...this.links.values()];
    // All hear goodbye before our listeners hear of any leaving, or they would tell the rest that the first had left.
    for (const link of links) link.sayGoodbye();
    for (const link of links) link.close(false);
  };

  private createConnection(initiator: boolean, trickle: boolean): Connection | undefined {
    const { WebRtc } = this.libraries;
    const { iceServers = [], turnOnly } = this.options;
    try {
      // Left to itself, simple-peer would ask public STUN servers.
      const config = { iceServers, iceTransportPolicy: turnOnly ? ('relay' as const) : ('all' as const) };
      // A failure also closes the connection, which is what the link acts on.
      return WebRtc && new WebRtc({ initiator, trickle, config }).on('error', () => {});
    } catch {
      return undefined;
    }
  }

  private topics(): string[] {
    return ['all', this.id].map((name) => `${this.keys.topic}/${name}`);
  }

  private publish(to: string, body: Uint8Array = new Uint8Array()): void {
    this.client?.publish(`${this.keys.topic}/${to}`, seal(this.keys.key, concatBytes(this.identity.publicKey, body)));
  }

  private addLink(publicKey: Uint8Array, key: Uint8Array | undefined): Link | undefined {
    const id = peerIdOf(publicKey);
    if (!key || id === this.id || this.links.size >= (this.options.maxPeers ?? DEFAULTS.maxPeers)) return undefined;
    const link = new Link(this.owner, id, key);
    this.links.set(id, link);
    return link;
  }

  private receive(packet: Uint8Array): void {
    const plain = this.hasLeft ? undefined : unseal(this.keys.key, packet);
    if (!plain || plain.length < PUBLIC_KEY_BYTES) return;
    const publicKey = plain.subarray(0, PUBLIC_KEY_BYTES);
    const id = peerIdOf(publicKey);
    if (id === this.id) return;
    const known = this.links.get(id);
    const key = known?.key ?? this.identity.keyWith(publicKey);
    const opened = key && unseal(key, plain.subarray(PUBLIC_KEY_BYTES));
    const frame = opened && readFrame(opened);
    if (known && !(frame && known.isSupersededBy(frame))) {
      if (frame) known.receive(frame);
    } else if (frame?.kind !== 'goodbye') {
      known?.close(false);
      const link = this.addLink(publicKey, key);
      if (frame?.to === 0) link?.receive(frame);
      else link?.ping();
    }
  }

  private tick(): void {
    for (const link of [...this.links.values()]) link.tick();
    if (++this.ticks % ANNOUNCE_TICKS === 0) this.publish('all');
  }

  private emit<Name extends keyof RoomEvents>(name: Name, ...values: Parameters<RoomEvents[Name]>): void {
    for (const listener of [...(this.listeners.get(name) ?? [])]) {
      try {
        listener(...(values as unknown as never[]));
      } catch (error) {
        console.error(error);
      }
    }
  }
}

export async function openRoom(options: RoomOptions): Promise<Room> {
  if (options.broker) checkBrokerAddress(options.broker);
  const [mqtt, webrtc] = await Promise.all([
    options.broker ? import('mqtt') : undefined,
    // The package's main entry needs Node's own modules.
    'RTCPeerConnection' in globalThis ? import('simple-peer/simplepeer.min.js') : undefined,
  ]);
  return new Room({ ...options }, { connect: mqtt?.default.connect, WebRtc: webrtc?.default });
}
