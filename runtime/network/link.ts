import { type Frame, type FrameKind, readFrame, writeFrame } from './frames';
import { Inbox, Outbox } from './message-stream';
import type { Connection, Peer, Route } from './types';

/** Time is counted in ticks of a second, not by the clock, so a tab that slept does not take the others for gone. */
const TICKS = { ping: 3, resend: 3, beforeRelay: 3, deadConnection: 8, gone: 15, attempt: 20, longestPause: 120 };
const CONFIRM_MILLISECONDS = 40;
const CONFIRM_EVERY_PIECES = 8;
const NOTHING = new Uint8Array();

/** What a link needs from its room. */
export interface LinkOwner {
  readonly id: string;
  readonly relays: boolean;
  readonly maxMessageBytes: number;
  /** Nothing where there is no WebRTC. */
  connect(link: Link, initiator: boolean): Connection | undefined;
  viaBroker(link: Link, frame: Uint8Array): void;
  joined(link: Link): void;
  rerouted(link: Link): void;
  received(link: Link, message: Uint8Array): void;
  closed(link: Link): void;
}

/** The way to one peer: WebRTC whenever that works, and else the broker. */
export class Link implements Peer {
  route: Route = 'broker';
  hasJoined = false;
  private readonly end = 1 + Math.floor(Math.random() * 0xfffffffe);
  private otherEnd = 0;
  /** The other end has shown that it knows this one. */
  private isOpen = false;
  private isClosed = false;
  private readonly outbox = new Outbox();
  private readonly inbox = new Inbox();
  private webrtc: Connection | undefined;
  private attempt = 0;
  private relayFrom: number = TICKS.beforeRelay;
  private nextAttempt = 0;
  private age = 0;
  private silence = 0;
  private stalled = 0;
  private unconfirmed = 0;
  private confirmTimer: ReturnType<typeof setTimeout> | undefined;
  private waiting: (() => void)[] = [];

  constructor(
    private readonly owner: LinkOwner,
    readonly id: string,
    readonly key: Uint8Array,
  ) {}

  get connection(): Connection | undefined {
    return this.route === 'direct' ? this.webrtc : undefined;
  }

  get queued(): number {
    return this.outbox.queued;
  }

  send(message: Uint8Array): void {
    if (this.isClosed) return;
    this.outbox.add(message);
    this.pump();
  }

  async flushed(): Promise<void> {
    if (!this.isClosed && !this.outbox.isEmpty) await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  ping(): void {
    this.transmit('ping');
  }

  /** Whether a frame is the start of a new link, because the peer has given this one up. */
  isSupersededBy({ from, to }: Frame): boolean {
    return to === 0 && this.otherEnd !== 0 && from !== this.otherEnd;
  }

  receive(frame: Frame): void {
    if (this.isClosed || (frame.to !== 0 && frame.to !== this.end)) return;
    this.otherEnd ||= frame.from;
    if (frame.from !== this.otherEnd) return;
    const opens = !this.isOpen && frame.to === this.end;
    this.isOpen ||= opens;
    if (frame.kind === 'ping' || opens) this.transmit('confirm');
    if (frame.to === 0) return;
    this.silence = 0;
    if (opens) this.tryWebRtc();
    if (frame.kind === 'goodbye') this.close(false);
    else if (frame.kind === 'signal') this.takeSignal(frame);
    else this.takeData(frame);
  }

  tick(): void {
    this.age++;
    if (++this.silence > TICKS.gone) {
      this.close();
      return;
    }
    if (this.silence > TICKS.deadConnection && this.route === 'direct') this.webrtc?.destroy();
    if (!this.isOpen || this.silence >= TICKS.ping) this.ping();
    this.stalled = this.outbox.isEmpty ? 0 : this.stalled + 1;
    if (this.stalled > 0 && this.stalled % TICKS.resend === 0) {
      this.outbox.rewind();
      this.pump();
    }
    this.tryWebRtc();
    this.joinIfReady();
  }

  sayGoodbye(): void {
    if (this.otherEnd) this.owner.viaBroker(this, this.frame('goodbye'));
    if (this.route === 'direct') this.transmit('goodbye');
  }

  close(sayGoodbye = true): void {
    if (this.isClosed) return;
    if (sayGoodbye) this.sayGoodbye();
    this.isClosed = true;
    clearTimeout(this.confirmTimer);
    this.webrtc?.destroy();
    this.release();
    this.owner.closed(this);
  }

  /** Takes a connection into use, in place of any before it. `isPaired` if its first signals went by hand. */
  adopt(connection: Connection, isPaired = false): void {
    const before = this.webrtc;
    const { attempt } = this;
    this.webrtc = connection;
    before?.destroy();
    this.setRoute('broker');
    if (isPaired) this.nextAttempt = this.age + TICKS.longestPause;
    // A person needs time to carry the answer across.
    if (isPaired) this.silence = -10 * TICKS.longestPause;
    connection.on('signal', (signal) => {
      if (connection === this.webrtc)
        this.transmit('signal', attempt, new TextEncoder().encode(JSON.stringify(signal)));
    });
    connection.on('connect', () => {
      this.setRoute('direct');
      this.ping();
    });
    connection.on('data', (bytes: unknown) => {
      const frame = bytes instanceof Uint8Array ? readFrame(bytes) : undefined;
      // Data can overtake this side's own `connect`.
      if (frame && connection === this.webrtc) this.setRoute('direct');
      if (frame) this.receive(frame);
    });
    connection.on('close', () => connection === this.webrtc && this.loseWebRtc());
  }

  private loseWebRtc(): void {
    this.webrtc = undefined;
    this.relayFrom = 0;
    if (this.isClosed) return;
    if (this.route === 'direct') this.nextAttempt = 0;
    if (this.hasJoined && !this.owner.relays) this.close();
    else this.setRoute('broker');
  }

  /** The peer with the lower id calls, and calls again ever more rarely while it fails. */
  private tryWebRtc(): void {
    if (!this.isOpen || this.isClosed || this.route === 'direct') return;
    if (this.owner.id > this.id || this.age < this.nextAttempt) return;
    this.nextAttempt = this.age + Math.min(TICKS.longestPause, TICKS.attempt * ++this.attempt);
    this.call(true);
  }

  private call(initiator: boolean): void {
    const connection = this.owner.connect(this, initiator);
    if (connection) this.adopt(connection);
    else this.relayFrom = 0;
  }

  private takeSignal({ sequence, bytes }: Frame): void {
    if (sequence > this.attempt && this.owner.id > this.id) {
      this.attempt = sequence;
      this.call(false);
    }
    if (sequence !== this.attempt) return;
    try {
      this.webrtc?.signal(JSON.parse(new TextDecoder().decode(bytes)));
    } catch {
      this.webrtc?.destroy();
    }
  }

  private takeData({ kind, sequence, expected, bytes }: Frame): void {
    const { oldest } = this.outbox;
    this.outbox.confirm(expected);
    if (this.outbox.oldest !== oldest) this.stalled = 0;
    if (this.outbox.isEmpty) this.release();
    const isPiece = kind === 'piece' || kind === 'last-piece';
    // The other side has chosen the broker, so there is no more to wait for.
    if (isPiece) this.relayFrom = 0;
    this.joinIfReady();
    this.pump();
    if (!isPiece || !this.hasJoined || this.isClosed) return;
    if (sequence === this.inbox.expected && this.inbox.size + bytes.length > this.owner.maxMessageBytes) {
      this.close();
      return;
    }
    const message = this.inbox.take({ sequence, isLast: kind === 'last-piece', bytes });
    if (++this.unconfirmed >= CONFIRM_EVERY_PIECES) this.transmit('confirm');
    else this.confirmTimer ??= setTimeout(() => this.transmit('confirm'), CONFIRM_MILLISECONDS);
    if (message) this.owner.received(this, message);
  }

  private setRoute(route: Route): void {
    if (route === this.route) return;
    this.route = route;
    this.outbox.rewind();
    this.pump();
    if (this.hasJoined) this.owner.rerouted(this);
    this.joinIfReady();
  }

  private get canCarry(): boolean {
    return this.isOpen && !this.isClosed && (this.route === 'direct' || this.owner.relays);
  }

  private joinIfReady(): void {
    if (this.hasJoined || !this.canCarry || (this.route === 'broker' && this.age < this.relayFrom)) return;
    this.hasJoined = true;
    this.owner.joined(this);
  }

  private pump(): void {
    if (!this.canCarry) return;
    for (let piece = this.outbox.take(); piece; piece = this.outbox.take())
      this.transmit(piece.isLast ? 'last-piece' : 'piece', piece.sequence, piece.bytes);
  }

  private release(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }

  private frame(kind: FrameKind, sequence = 0, bytes: Uint8Array = NOTHING): Uint8Array {
    return writeFrame({ kind, from: this.end, to: this.otherEnd, sequence, expected: this.inbox.expected, bytes });
  }

  private transmit(kind: FrameKind, sequence?: number, bytes?: Uint8Array): void {
    if (this.isClosed) return;
    if (kind !== 'signal') {
      clearTimeout(this.confirmTimer);
      this.confirmTimer = undefined;
      this.unconfirmed = 0;
    }
    const frame = this.frame(kind, sequence, bytes);
    try {
      if (this.connection) this.connection.send(frame);
      else this.owner.viaBroker(this, frame);
    } catch {
      this.webrtc?.destroy();
    }
  }
}
