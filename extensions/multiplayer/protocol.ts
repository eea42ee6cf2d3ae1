/**
 * What a game and its station say to each other. The station holds the room and the microphone. It runs beside an
 * exported game, and in the editor for a sandboxed one, so all of this is plain data.
 */

export const LIMITS = {
  players: 32,
  /** Of one packet, in UTF-8. */
  packetBytes: 60_000,
  /** From each peer. Twice as much may come at once. */
  packetsPerSecond: 300,
  bytesPerSecond: 600_000,
  nameLength: 40,
  codeLength: 64,
  instancesPerPlayer: 2000,
} as const;

export interface Servers {
  /** Empty for the broker of the surroundings. */
  broker: string;
  ice: { urls: string[]; username: string; credential: string }[];
  credentialsUrl: string;
  relayOnly: boolean;
}

/** `enter` joins the room if it exists, and otherwise hosts it. */
export type Way = 'host' | 'join' | 'enter';

export interface Mix {
  muted: boolean;
  /** How loudly each peer is sent our voice, from 0 to 1. A peer that is not listed is sent silence. */
  sending: Record<string, number>;
  /** How loudly we play each peer, from 0 to 2. */
  hearing: Record<string, number>;
}

export type Command =
  | { type: 'hello' | 'leave' | 'startVoice' | 'stopVoice' | 'copyInvitation' }
  | { type: 'open'; way: Way; game: string; code: string; name: string; maxPlayers: number; servers: Servers }
  | { type: 'servers'; servers: Servers }
  | { type: 'name'; name: string }
  | { type: 'rename'; code: string }
  | { type: 'lock'; isLocked: boolean }
  | { type: 'remove'; id: string }
  /** To everyone unless `to` is a peer's id. */
  | { type: 'send'; packet: string; to?: string }
  | { type: 'mix'; mix: Mix };

export interface Player {
  id: string;
  number: number;
  name: string;
  /** Its link is WebRTC, which voice needs. */
  direct: boolean;
}

export type Failure = 'no broker' | 'broker unreachable' | 'not found' | 'full' | 'not allowed' | 'removed';
export type Microphone = 'off' | 'asking' | 'live' | 'refused' | 'missing';

/** What the player did in the lobby. `text` is the name, or the code to join. */
export interface LobbyPress {
  type: 'lobby';
  button: 'name' | 'host' | 'join' | 'copy' | 'start' | 'leave' | 'close';
  text: string;
}

export type Report =
  | LobbyPress
  | { type: 'invited'; way: Way; code: string }
  /** The host is first. */
  | { type: 'room'; id: string; code: string; link: string; players: Player[]; isLocked: boolean }
  /** Milliseconds there and back, for each peer. */
  | { type: 'pings'; pings: Record<string, number> }
  | { type: 'closed'; failure?: Failure }
  | { type: 'packet'; from: string; packet: string }
  /** Packets were dropped while the game was not stepping. */
  | { type: 'gap' }
  /** `levels` run from 0 to 1, for ourselves and for each peer whose voice arrives. */
  | { type: 'voice'; microphone: Microphone; levels: Record<string, number> };

/** The name of the input device whose reading is a list of reports. */
export const DEVICE = 'multiplayer';
