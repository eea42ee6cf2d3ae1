import type { Game, PropertyValues } from '../../runtime/extension';
import { type Packet, readPacket } from './packets';
import { projectProperties } from './properties';
import {
  type Command,
  DEVICE,
  type Failure,
  LIMITS,
  type LobbyPress,
  type Microphone,
  type Player,
  type Report,
  type Servers,
  type Way,
} from './protocol';

const MAX_WAITING_MESSAGES = 1000;
const MAX_COMMANDS_PER_STEP = 200;

export interface Received {
  name: string;
  value: unknown;
  sender: number;
}

export function addressesIn(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** The room as the game knows it. All news comes in as input, and all wishes go out as commands for the view. */
export class Party {
  state: 'out' | 'connecting' | 'in' = 'out';
  id = '';
  code = '';
  link = '';
  name = '';
  /** The host is first. */
  players: Player[] = [];
  /** Our player number, or 0 outside a room. */
  me = 0;
  failure: Failure | '' = '';
  /** What has happened in this step. Of players who come or go together, each gets a step. */
  just = { entered: false, left: false, failed: false, hostChanged: false, joined: 0, departed: 0 };
  lastJoined = 0;
  lastLeft = 0;
  lastLeftId = '';
  /** The numbers that fell free in this step. */
  vacated: number[] = [];
  /** Changes whenever others may have missed something of ours, or we of theirs. */
  epoch = 0;
  /** This step's message of each name, and the latest that was delivered. */
  readonly current = new Map<string, Received>();
  readonly latest = new Map<string, Received>();
  /** This step's packets, other than messages. */
  readonly packets: { sender: number; packet: Packet }[] = [];
  readonly presses: LobbyPress[] = [];
  isLocked = false;
  /** How many times a second what has changed is sent. */
  rate = 20;
  private pings: Record<string, number> = {};
  microphone: Microphone = 'off';
  levels: Record<string, number> = {};
  /** This step's commands. */
  outbox: Command[] = [];
  readonly settings: PropertyValues<typeof projectProperties>;
  readonly servers: Servers;
  private invitation: { way: Way; code: string } | undefined = undefined;
  private waiting: Received[] = [];
  private readonly arrivals: number[] = [];
  private readonly departures: Player[] = [];
  private hasWarned = false;

  constructor(private readonly game: Game) {
    this.settings = game.properties('multiplayer', projectProperties);
    const { broker, stun, turn, turnUser, turnPassword, credentialsUrl, relayOnly } = this.settings;
    this.servers = { broker: broker.trim(), ice: [], credentialsUrl: credentialsUrl.trim(), relayOnly };
    this.addServer(stun, '', '');
    this.addServer(turn, turnUser, turnPassword);
  }

  get host(): number {
    return this.players[0]?.number ?? 0;
  }

  get isHost(): boolean {
    return this.state === 'in' && this.me === this.host;
  }

  player(number: number): Player | undefined {
    return this.players.find((player) => player.number === number);
  }

  get stepsBetweenSends(): number {
    return Math.round(60 / this.rate);
  }

  /** To another player and back, in milliseconds. Our own is that to the host. */
  pingOf(number: number): number {
    return this.pings[this.player(number === this.me ? this.host : number)?.id ?? ''] ?? 0;
  }

  setName(given: string): void {
    const name = given.slice(0, LIMITS.nameLength);
    if (name !== this.name) this.command({ type: 'name', name });
    this.name = name;
  }

  /** Only the host can. */
  remove(number: number): void {
    const id = this.player(number)?.id;
    if (id && this.isHost && number !== this.me) this.command({ type: 'remove', id });
  }

  command(command: Command): void {
    if (command.type !== 'send' || this.outbox.length < MAX_COMMANDS_PER_STEP) this.outbox.push(command);
  }

  /** Asking again for the room that we are in changes nothing, so an event may do it on every step. */
  open(way: Way, given: string): void {
    const code = given.trim().slice(0, LIMITS.codeLength);
    if (this.state !== 'out' && (code === '' || code.toUpperCase() === this.code.toUpperCase())) return;
    this.close();
    this.state = 'connecting';
    this.code = code;
    this.failure = '';
    const { gameId, maxPlayers } = this.settings;
    const game = gameId.trim() || this.game.project.id;
    this.command({ type: 'open', way, game, code, name: this.name, maxPlayers, servers: this.copyOfServers() });
  }

  leave(): void {
    if (this.state === 'out') return;
    this.command({ type: 'leave' });
    this.close();
  }

  addServer(addresses: string, username: string, credential: string): void {
    const urls = addressesIn(addresses);
    const others = this.servers.ice.filter((server) => String(server.urls) !== String(urls));
    if (urls.length > 0) this.changeServers({ ice: [...others, { urls, username, credential }] });
  }

  changeServers(change: Partial<Servers>): void {
    const before = JSON.stringify(this.servers);
    Object.assign(this.servers, change);
    if (this.state !== 'out' && JSON.stringify(this.servers) !== before)
      this.command({ type: 'servers', servers: this.copyOfServers() });
  }

  /** To everyone else, or to one player, who may be ourselves. */
  send(content: Packet, to = 0): void {
    const receiver = this.player(to);
    if (this.state !== 'in' || (to !== 0 && !receiver)) return;
    const packet = JSON.stringify(content);
    if (packet.length > LIMITS.packetBytes / 3 && new TextEncoder().encode(packet).length > LIMITS.packetBytes) {
      if (!this.hasWarned)
        this.game.host.log('A message or a shared variable is over 60 KB, so it was not sent.', 'warning');
      this.hasWarned = true;
    } else if (to === this.me) this.takePacket(this.id, packet);
    else if (this.players.length > 1) this.command({ type: 'send', packet, to: receiver?.id });
  }

  /** Makes the newest message of a name this step's, and drops those before it. */
  skipToNewest(name: string): void {
    const newest = this.waiting.filter((message) => message.name === name).pop();
    if (!newest) return;
    this.waiting = this.waiting.filter((message) => message.name !== name);
    this.deliver(newest);
  }

  beginStep(): void {
    const { just } = this;
    const { devices } = this.game.input;
    if (this.outbox.length > 0) this.outbox = [];
    just.entered = just.left = just.failed = just.hostChanged = false;
    this.vacated.length = this.packets.length = this.presses.length = 0;
    const reports = devices.get(DEVICE) as Report[] | undefined;
    devices.delete(DEVICE);
    if (reports) for (const report of reports) this.take(report);
    just.joined = this.arrivals.shift() ?? 0;
    const departed = this.departures.shift();
    just.departed = departed?.number ?? 0;
    this.lastJoined = just.joined || this.lastJoined;
    this.lastLeft = just.departed || this.lastLeft;
    this.lastLeftId = departed?.id ?? this.lastLeftId;
    if (this.current.size > 0) this.current.clear();
    if (this.waiting.length > 0)
      this.waiting = this.waiting.filter((message) => this.current.has(message.name) || !this.deliver(message));
  }

  /** An invitation waits until the events have had their turn to choose a name, servers or a room. */
  endStep(): void {
    if (this.invitation && this.state === 'out') this.open(this.invitation.way, this.invitation.code);
    this.invitation = undefined;
  }

  private deliver(message: Received): true {
    this.current.set(message.name, message);
    this.latest.delete(message.name);
    this.latest.set(message.name, message);
    if (this.latest.size > MAX_WAITING_MESSAGES) this.latest.delete(this.latest.keys().next().value ?? '');
    return true;
  }

  private copyOfServers(): Servers {
    return JSON.parse(JSON.stringify(this.servers));
  }

  private close(): void {
    this.just.left ||= this.state === 'in';
    this.state = 'out';
    this.code = this.link = this.id = '';
    this.me = 0;
    this.isLocked = false;
    this.players = [];
    this.waiting = [];
    this.arrivals.length = this.departures.length = 0;
  }

  private take(report: Report): void {
    if (report.type === 'invited') this.invitation = report;
    else if (report.type === 'lobby') this.presses.push(report);
    else if (report.type === 'voice') {
      this.microphone = report.microphone;
      this.levels = report.levels;
    } else if (this.state === 'out') return;
    else if (report.type === 'packet') this.takePacket(report.from, report.packet);
    else if (report.type === 'room') this.takeRoom(report);
    else if (report.type === 'pings') this.pings = report.pings;
    else if (report.type === 'gap') this.epoch++;
    else {
      this.close();
      this.failure = report.failure ?? '';
      this.just.failed = report.failure !== undefined;
    }
  }

  private takeRoom({ id, code, link, players, isLocked }: Extract<Report, { type: 'room' }>): void {
    const { host, me, players: before } = this;
    const missingFrom = (list: Player[]) => (one: Player) =>
      one.id !== id && !list.some((other) => other.id === one.id && other.number === one.number);
    const departed = before.filter(missingFrom(players));
    const arrived = players.filter(missingFrom(before));
    Object.assign(this, { id, code, link, players, isLocked });
    this.me = players.find((player) => player.id === id)?.number ?? 0;
    this.departures.push(...departed);
    this.vacated.push(...departed.map(({ number }) => number));
    this.arrivals.push(...arrived.map(({ number }) => number));
    this.just.entered ||= this.state !== 'in';
    this.just.hostChanged ||= this.state === 'in' && host !== this.host;
    if (arrived.length > 0 || me !== this.me || host !== this.host) this.epoch++;
    this.state = 'in';
  }

  private takePacket(from: string, text: string): void {
    const sender = this.players.find(({ id }) => id === from)?.number;
    const packet = readPacket(text);
    if (!sender || !packet) return;
    if (packet.type !== 'message') this.packets.push({ sender, packet });
    else if (this.waiting.length < MAX_WAITING_MESSAGES)
      this.waiting.push({ name: packet.name, value: packet.value, sender });
  }
}
