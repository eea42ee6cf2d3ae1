import type SimplePeer from 'simple-peer';

/** A WebRTC connection, with `addTrack` and the `track` and `stream` events. */
export type Connection = SimplePeer.Instance;

export interface IceServer {
  urls: string | string[];
  username?: string;
  credential?: string;
}

export interface RoomOptions {
  /** Whoever knows it is in the room. The broker never learns it. */
  secret: string;
  /** The `ws:` or `wss:` address of an MQTT broker, perhaps with `name:password@`. Without one, peers pair by codes. */
  broker?: string;
  /** STUN and TURN. There are none unless they are given, which serves within one network. */
  iceServers?: IceServer[];
  /** Connect through TURN alone, which hides each peer's address from the others. */
  turnOnly?: boolean;
  /** Where WebRTC fails, pass messages through the broker. On unless it is `false`. */
  brokerRelay?: boolean;
  /** Others beyond this number are ignored. */
  maxPeers?: number;
  /** A peer that sends a longer message is dropped. */
  maxMessageBytes?: number;
}

/** `unreachable` goes on trying; so does `refused`, where the broker answered but turned us away. */
export type BrokerState = 'none' | 'connecting' | 'connected' | 'unreachable' | 'refused';

export type Route = 'direct' | 'broker';

export interface Peer {
  /** Derived from a key that only this peer holds, so no one else in the room can speak as it. */
  readonly id: string;
  readonly route: Route;
  /** While the route is direct. */
  readonly connection: Connection | undefined;
  /** Bytes that were sent and have not yet been confirmed. Skip what will soon be stale while this is high. */
  readonly queued: number;
  /** Messages of any length arrive whole, once and in order, also across a change of route, until the peer leaves. */
  send(message: Uint8Array): void;
  /** Resolves when all that was sent has arrived, or the peer has left. */
  flushed(): Promise<void>;
}

export interface RoomEvents {
  /** After a break, the same id may leave and join again. Messages under way at the break are lost. */
  join(peer: Peer): void;
  leave(peer: Peer): void;
  /** The bytes are a stranger's: validate them. */
  message(peer: Peer, message: Uint8Array): void;
  route(peer: Peer): void;
  /** Each attempt at WebRTC, before it negotiates, and so perhaps before `join`: the moment to add and await tracks. */
  connection(peerId: string, connection: Connection): void;
  broker(state: BrokerState): void;
}

/** One half of pairing without a broker. */
export interface PairingOffer {
  /** For the other person's `answerPairing`. */
  code: string;
  /** Takes the code that they got. Throws a `UserError` if it is not the answer to this offer. */
  finish(answer: string): void;
  cancel(): void;
}
