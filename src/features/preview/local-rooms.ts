import type { GameRoom } from '../../../extensions/multiplayer/station/surroundings';
import { type Connection, newSecret, type Peer, type RoomEvents } from '../../../runtime/network';

type Listener = (...values: never[]) => void;

class LocalRoom implements GameRoom {
  readonly id = newSecret();
  readonly broker = 'connected';
  private readonly links = new Map<string, Peer>();
  private listeners: [string, Listener][] = [];

  constructor(private readonly all: Set<LocalRoom>) {}

  get peers(): Peer[] {
    return [...this.links.values()];
  }

  peer(id: string): Peer | undefined {
    return this.links.get(id);
  }

  on<Name extends keyof RoomEvents>(name: Name, listener: RoomEvents[Name]): () => void {
    return this.listen(name, listener);
  }

  arrive(): void {
    this.emit('broker', this.broker);
    for (const other of this.all) {
      this.linkTo(other);
      other.linkTo(this);
    }
    this.all.add(this);
  }

  leave(): void {
    this.listeners = [];
    this.all.delete(this);
    for (const other of this.all) other.drop(this.id);
  }

  drop(id: string): void {
    const peer = this.links.get(id);
    this.links.delete(id);
    if (peer) this.emit('leave', peer);
  }

  /** There is one room whatever its code, and no server. */
  moveTo(): void {}
  setIce(): void {}

  get isOpen(): boolean {
    return this.listeners.length > 0;
  }

  private linkTo(other: LocalRoom): void {
    // All that voice chat asks of a connection.
    const connection = {
      on: (name: string, listener: Listener) => this.listen(`${name} ${other.id}`, listener),
      addTrack: (track: MediaStreamTrack) => queueMicrotask(() => other.emit(`track ${this.id}`, track)),
    } as unknown as Connection;
    const send = (bytes: Uint8Array): void =>
      queueMicrotask(() => other.peer(this.id) && other.emit('message', other.peer(this.id), bytes));
    const peer: Peer = { id: other.id, route: 'direct', connection, queued: 0, send, flushed: async () => {} };
    this.links.set(other.id, peer);
    this.emit('connection', other.id, connection);
    this.emit('join', peer);
  }

  private listen(name: string, listener: Listener): () => void {
    this.listeners.push([name, listener]);
    return () => {
      this.listeners = this.listeners.filter(([, each]) => each !== listener);
    };
  }

  private emit(name: string, ...values: unknown[]): void {
    for (const [each, listener] of [...this.listeners]) if (each === name) listener(...(values as never[]));
  }
}

/** Joins games within this page, so that playing as two players needs no broker and no network. */
export function localRooms(): () => Promise<GameRoom> {
  const all = new Set<LocalRoom>();
  return async () => {
    const room = new LocalRoom(all);
    setTimeout(() => room.isOpen && room.arrive());
    return room;
  };
}
