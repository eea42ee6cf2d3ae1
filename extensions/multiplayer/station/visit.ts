import * as v from 'valibot';
import { clamp } from '../../../runtime/extension';
import { type Peer, secretOfCode } from '../../../runtime/extension/network';
import { type Command, type Failure, LIMITS, type Player } from '../protocol';
import { Allowance } from './allowance';
import { Seating, statusSchema } from './seating';
import { type GameRoom, linkToRoom, type Surroundings } from './surroundings';

/** The first byte of a message between stations. */
const [STATUS, PACKET, PING, PONG] = [0, 1, 2, 3];
const TICK_MILLISECONDS = 500;
/** Where WebRTC is blocked, a link takes three seconds to fall back on the broker. */
const TICKS = { beforeHosting: 9, beforeNotFound: 24, withoutBroker: 24, betweenPings: 4 };
const MAX_EARLY_PACKETS = 100;
const MAX_QUEUED_BYTES = 8_000_000;

export type Wish = Extract<Command, { type: 'open' }>;

/** The prefix keeps games out of the rooms in which people edit. */
export const secretOf = (game: string, code: string): string => secretOfCode(`game/${game}`, code);

function encode(kind: number, text: string): Uint8Array {
  return new TextEncoder().encode(String.fromCharCode(kind) + text);
}

/** One stay in a room: gets a seat, and passes packets between the game and the other seated players. */
export class Visit {
  players: Player[] = [];
  private readonly seating: Seating;
  private readonly allowances = new Map<string, Allowance>();
  /** Packets that overtook the news of their sender's seat. */
  private readonly early = new Map<string, string[]>();
  private readonly timer = setInterval(() => this.tick(), TICK_MILLISECONDS);
  private ticks = { connected: 0, unconnected: 0 };
  private age = 0;
  private pings: Record<string, number> = {};
  private hasEnded = false;
  private told = '';
  private reported = '';
  private listeningAt: string;

  constructor(
    readonly room: GameRoom,
    private readonly wish: Wish,
    private readonly surroundings: Surroundings,
    private readonly fail: (failure: Failure) => void,
  ) {
    this.seating = new Seating(room.id, wish.maxPlayers, { name: wish.name, code: wish.code, since: Date.now() });
    this.listeningAt = wish.code;
    room.on('join', (peer) => peer.send(encode(STATUS, JSON.stringify(this.seating.own))));
    room.on('leave', ({ id }) => {
      for (const table of [this.seating.others, this.allowances, this.early]) table.delete(id);
      this.settle();
    });
    room.on('message', (peer, bytes) => this.receive(peer, bytes));
    room.on('route', () => this.settle());
    room.on('broker', () => this.settle());
  }

  get invitation(): string {
    const { code } = this.seating.own;
    return linkToRoom(this.surroundings.page, code) || code;
  }

  send(packet: string, to?: string): void {
    const bytes = encode(PACKET, packet);
    if (bytes.length > LIMITS.packetBytes + 1) return;
    for (const { id } of this.players) {
      const peer = to === undefined || to === id ? this.room.peer(id) : undefined;
      // One that has fallen this far behind catches up sooner by joining afresh.
      if (peer && peer.queued > MAX_QUEUED_BYTES) this.room.drop(id);
      else peer?.send(bytes);
    }
  }

  setName(name: string): void {
    this.seating.own.name = name;
    this.settle();
  }

  rename(code: string): void {
    if (this.seating.isHost && code) this.seating.own.code = code;
    this.settle();
  }

  lock(isLocked: boolean): void {
    if (this.seating.isHost) this.seating.own.isLocked = isLocked;
    this.settle();
  }

  remove(id: string): void {
    const { own, isHost } = this.seating;
    if (isHost && id !== this.room.id) own.removed = [...own.removed, id].slice(-LIMITS.players);
    this.settle();
  }

  end(): void {
    clearInterval(this.timer);
    this.hasEnded = true;
    this.room.leave();
  }

  private tick(): void {
    const { seating, room, ticks, wish } = this;
    if (seating.isSeated) this.ticks = { connected: 0, unconnected: 0 };
    else if (room.broker !== 'connected') {
      if (++ticks.unconnected > TICKS.withoutBroker || room.broker === 'refused') this.fail('broker unreachable');
    } else if (++ticks.connected > TICKS.beforeNotFound) this.fail('not found');
    else if (wish.way !== 'join' && !seating.own.follows && ticks.connected > TICKS.beforeHosting) seating.host();
    this.settle();
    if (++this.age % TICKS.betweenPings === 0) this.ping();
  }

  private ping(): void {
    const { pings } = this;
    this.pings = {};
    if (Object.keys(pings).length > 0) this.surroundings.report({ type: 'pings', pings });
    for (const { id } of this.players) this.room.peer(id)?.send(encode(PING, String(performance.now())));
  }

  private receive(peer: Peer, bytes: Uint8Array): void {
    const { id } = peer;
    const allowance = this.allowances.get(id) ?? new Allowance();
    this.allowances.set(id, allowance);
    if (!allowance.spend(bytes.length, performance.now())) return;
    const text = new TextDecoder().decode(bytes.subarray(1));
    if (bytes[0] === STATUS) this.takeStatus(id, text);
    else if (bytes[0] === PING) peer.send(encode(PONG, text.slice(0, 32)));
    else if (bytes[0] === PONG) this.pings[id] = clamp(Math.round(performance.now() - Number(text)) || 0, 0, 60_000);
    else if (bytes[0] !== PACKET) return;
    else if (this.players.some((player) => player.id === id))
      this.surroundings.report({ type: 'packet', from: id, packet: text });
    else this.early.set(id, [...(this.early.get(id) ?? []), text].slice(-MAX_EARLY_PACKETS));
  }

  private takeStatus(id: string, text: string): void {
    try {
      this.seating.others.set(id, v.parse(statusSchema, JSON.parse(text)));
    } catch {
      return;
    }
    this.settle();
  }

  private settle(): void {
    const { seating, room, wish } = this;
    const { own } = seating;
    if (this.hasEnded) return;
    if (wish.way === 'host' && !own.follows && own.number === 0 && room.broker === 'connected') seating.host();
    seating.settle();
    const status = JSON.stringify(own);
    const isNews = status !== this.told;
    this.told = status;
    if (isNews) for (const peer of room.peers) peer.send(encode(STATUS, status));
    if (own.code !== this.listeningAt) room.moveTo(secretOf(wish.game, own.code));
    this.listeningAt = own.code;
    if (seating.isRemoved) this.fail('removed');
    else if (seating.isTurnedAway) this.fail('full');
    else if (seating.isSeated) this.report();
  }

  private report(): void {
    const { room, surroundings } = this;
    const { own, others } = this.seating;
    this.players = own.seats.flatMap(({ id, number }) => {
      const status = id === room.id ? own : others.get(id);
      return status ? { id, number, name: status.name, direct: room.peer(id)?.route === 'direct' } : [];
    });
    const { code, isLocked } = own;
    const news = { id: room.id, code, link: linkToRoom(surroundings.page, code), players: this.players, isLocked };
    if (JSON.stringify(news) === this.reported) return;
    this.reported = JSON.stringify(news);
    surroundings.report({ type: 'room', ...news });
    for (const { id } of this.players) {
      for (const packet of this.early.get(id) ?? []) surroundings.report({ type: 'packet', from: id, packet });
      this.early.delete(id);
    }
  }
}
