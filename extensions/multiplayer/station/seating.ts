import * as v from 'valibot';
import { LIMITS } from '../protocol';

const id = v.pipe(v.string(), v.maxLength(100));
const number = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(LIMITS.players));
const seat = v.object({ id, number: v.pipe(number, v.minValue(1)) });
const seats = v.pipe(
  v.array(seat),
  v.maxLength(LIMITS.players),
  v.check((all) => new Set(all.flatMap((each) => [each.id, each.number])).size === all.length * 2),
);

export const statusSchema = v.object({
  name: v.pipe(v.string(), v.maxLength(LIMITS.nameLength)),
  /** The peer that it takes for the host: itself if it is, and none while it looks for one. */
  follows: id,
  /** The number that it had last, and would like to keep. */
  number,
  /** When it came, by its own clock. */
  since: v.number(),
  /** The rest count only from a host. Seats are in the order of coming, which is the order of taking over. */
  seats,
  code: v.pipe(v.string(), v.maxLength(LIMITS.codeLength)),
  isFull: v.boolean(),
  isLocked: v.boolean(),
  /** The latest peers to be sent away, who get no seat again. */
  removed: v.pipe(v.array(id), v.maxLength(LIMITS.players)),
});

export type Status = v.InferOutput<typeof statusSchema>;

/**
 * Who is host, and who has which number. Every peer tells the others its status whenever that changes, and works out
 * its own from theirs. So the order of news does not matter, and two halves of a room that meet become one.
 */
export class Seating {
  /** Of the peers that are connected. */
  readonly others = new Map<string, Status>();
  readonly own: Status;

  constructor(
    private readonly id: string,
    private readonly maxPlayers: number,
    start: Pick<Status, 'name' | 'code' | 'since'>,
  ) {
    this.own = { ...start, follows: '', number: 0, seats: [], isFull: false, isLocked: false, removed: [] };
  }

  get isHost(): boolean {
    return this.own.follows === this.id;
  }

  get isSeated(): boolean {
    return this.own.seats.some((each) => each.id === this.id);
  }

  get isTurnedAway(): boolean {
    const host = this.others.get(this.own.follows);
    return !this.isSeated && host !== undefined && (host.isFull || (host.isLocked && this.own.number === 0));
  }

  get isRemoved(): boolean {
    return this.own.removed.includes(this.id);
  }

  host(): void {
    this.own.follows = this.id;
    this.own.seats = [{ id: this.id, number: this.own.number || 1 }];
  }

  settle(): void {
    const { own } = this;
    if (!this.isHost) this.follow();
    if (this.isHost) this.lead();
    own.number = own.seats.find((each) => each.id === this.id)?.number ?? own.number;
  }

  private hosts(): string[] {
    return [...this.others].filter(([peer, { follows }]) => follows === peer).map(([peer]) => peer);
  }

  /** Of two hosts, the one with more followers stays, and else the one who came first. */
  private compare(a: string, b: string): number {
    const statusOf = (peer: string): Status => this.others.get(peer) ?? this.own;
    const size = (host: string): number =>
      [...this.others.values()].filter(({ follows }) => follows === host).length + +(host === this.id);
    return size(b) - size(a) || statusOf(a).since - statusOf(b).since || (a < b ? -1 : 1);
  }

  /** Two hosts can give way to each other at the same moment. Of those who then follow in a circle, the first leads. */
  private leadsCircle(): boolean {
    const { id, own, others } = this;
    let at = own.follows;
    for (let left = others.size; left > 0 && at !== id; left--) {
      const status = others.get(at);
      if (!status || (status.since - own.since || (at < id ? -1 : 1)) < 0) return false;
      at = status.follows;
    }
    return at === id && !this.isHost;
  }

  private follow(): void {
    const { own, others } = this;
    if (!others.has(own.follows)) {
      own.seats = this.isSeated ? own.seats.filter((each) => each.id === this.id || others.has(each.id)) : [];
      own.follows = own.seats[0]?.id ?? this.hosts().sort((a, b) => this.compare(a, b))[0] ?? '';
    }
    if (this.leadsCircle()) {
      const rest = own.seats.filter((each) => each.id !== this.id);
      this.host();
      own.seats = [...own.seats, ...rest.filter(({ number }) => number !== own.seats[0].number)];
      return;
    }
    const next = others.get(own.follows)?.follows;
    if (next && this.hosts().includes(next)) own.follows = next;
    const host = others.get(own.follows);
    if (host?.follows !== own.follows || host.seats[0]?.id !== own.follows) return;
    const { seats, code, isLocked, removed } = host;
    Object.assign(own, { seats, code, isLocked, removed });
  }

  private lead(): void {
    const { own, others } = this;
    const hosts = this.hosts();
    const stays = (peer: string): boolean =>
      peer === this.id || (others.has(peer) && !hosts.includes(peer) && !own.removed.includes(peer));
    own.seats = own.seats.filter((each) => stays(each.id));
    const rival = hosts.find((peer) => this.compare(peer, this.id) < 0);
    if (rival) {
      Object.assign(own, { follows: rival, seats: [], isFull: false });
      this.follow();
      return;
    }
    for (const [peer, status] of others) {
      if (status.follows !== this.id || own.removed.includes(peer) || own.seats.some((each) => each.id === peer))
        continue;
      // One who had a number is back after a break, and no newcomer.
      if (own.seats.length >= this.maxPlayers || (own.isLocked && status.number === 0)) continue;
      const isFree = (wanted: number): boolean => wanted > 0 && own.seats.every((each) => each.number !== wanted);
      let given = isFree(status.number) ? status.number : 1;
      while (!isFree(given)) given++;
      own.seats = [...own.seats, { id: peer, number: given }];
    }
    own.isFull = own.seats.length >= this.maxPlayers;
  }
}
