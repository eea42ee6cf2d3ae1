import { signal } from '@preact/signals-core';
import type { BrokerState, Peer, Room, Route } from '../../../runtime/network';
import { FORMAT_VERSION } from '../../../runtime/project/migrations';
import { type Invitation, isSigned, sign } from './invitation';
import { type MessageOf, type PeerMessage, readMessage, writeMessage } from './messages';

export interface Member {
  readonly id: string;
  readonly peer: Peer;
  /** It has proved that it holds the editors' key. */
  readonly canEdit: boolean;
  readonly route: Route;
}

type Listener<Type> = (member: Member, message: MessageOf<Type>, bytes: Uint8Array) => void;
type Received = [Member, PeerMessage, Uint8Array];

/** Messages wait for their listener while a project that was just joined is opening. */
const MAX_WAITING = 200;

/** A room in which each peer has shown what it may do, and whose messages are checked. */
export class Channel {
  readonly members = signal<readonly Member[]>([]);
  readonly broker = signal<BrokerState>('none');
  /** Someone here has a version of Playloom with another project format. */
  readonly otherVersion = signal<'newer' | 'older' | undefined>(undefined);
  private readonly listeners = new Map<string, (...received: Received) => void>();
  private readonly watchers = new Set<{ join?(member: Member): void; leave?(member: Member): void }>();
  private readonly barred = new Set<string>();
  private waiting: Received[] = [];

  constructor(
    readonly room: Room,
    readonly invitation: Invitation,
  ) {
    this.broker.value = room.broker;
    room.on('broker', (state) => {
      this.broker.value = state;
    });
    room.on('join', (peer) => {
      // Naming both ends keeps a viewer from passing an editor's proof off as its own.
      const proof = invitation.editKey && sign(invitation.editKey, `editor/${room.id}/${peer.id}`);
      peer.send(writeMessage({ type: 'hello', format: FORMAT_VERSION }, proof));
    });
    room.on('route', ({ id, route }) => {
      this.members.value = this.members.peek().map((member) => (member.id === id ? { ...member, route } : member));
    });
    room.on('leave', ({ id }) => this.remove(id));
    room.on('message', (peer, bytes) => this.receive(peer, bytes));
  }

  get canEdit(): boolean {
    return Boolean(this.invitation.editKey);
  }

  /** Each type has one listener. Returns what stops it. */
  on<Type extends PeerMessage['type']>(type: Type, listener: Listener<Type>): () => void {
    const hear = listener as (...received: Received) => void;
    this.listeners.set(type, hear);
    const { waiting } = this;
    this.waiting = waiting.filter(([, message]) => message.type !== type);
    for (const received of waiting) if (received[1].type === type) hear(...received);
    return () => this.listeners.delete(type);
  }

  /** `join` also runs for those who are here already. */
  watch(watcher: { join?(member: Member): void; leave?(member: Member): void }): () => void {
    this.watchers.add(watcher);
    for (const member of this.members.peek()) watcher.join?.(member);
    return () => this.watchers.delete(watcher);
  }

  send(to: Member | readonly Member[], message: PeerMessage, bytes?: Uint8Array): void {
    const whole = writeMessage(message, bytes);
    for (const { peer } of [to].flat()) peer.send(whole);
  }

  broadcast(message: PeerMessage, bytes?: Uint8Array): void {
    this.send(this.members.peek(), message, bytes);
  }

  /** Hears no more from a peer. */
  bar({ id }: Member): void {
    this.barred.add(id);
    this.remove(id);
  }

  private remove(id: string): void {
    const member = this.members.peek().find((each) => each.id === id);
    if (!member) return;
    this.members.value = this.members.peek().filter((each) => each !== member);
    this.waiting = this.waiting.filter(([from]) => from.id !== id);
    for (const watcher of this.watchers) watcher.leave?.(member);
  }

  private receive(peer: Peer, whole: Uint8Array): void {
    const read = this.barred.has(peer.id) ? undefined : readMessage(whole);
    if (!read) return;
    const { message, bytes } = read;
    const member = this.members.peek().find(({ id }) => id === peer.id);
    const listener = this.listeners.get(message.type);
    if (message.type === 'hello') {
      if (!member) this.admit(peer, message.format, bytes);
    } else if (member && listener) listener(member, message, bytes);
    else if (member && this.waiting.length < MAX_WAITING) this.waiting.push([member, message, bytes]);
  }

  private admit(peer: Peer, format: number, proof: Uint8Array): void {
    if (format !== FORMAT_VERSION) {
      this.otherVersion.value = format > FORMAT_VERSION ? 'newer' : 'older';
      return;
    }
    const canEdit = isSigned(this.invitation.editors, `editor/${peer.id}/${this.room.id}`, proof);
    const member = { id: peer.id, peer, canEdit, route: peer.route };
    this.members.value = [...this.members.peek(), member];
    for (const watcher of this.watchers) watcher.join?.(member);
  }
}
