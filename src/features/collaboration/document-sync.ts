import * as Y from 'yjs';
import type { Channel, Member } from './channel';
import { UpdateGuard } from './update-guard';

/** A peer that has this much waiting for it gets its answer once that is through. */
const BUSY_BYTES = 4_000_000;

/** Keeps a document in step with the room. Changes are taken from editors alone. */
export class DocumentSync {
  private readonly guard: UpdateGuard;
  /** Whom each member reaches by itself. */
  private readonly links = new Map<string, Set<string>>();
  private readonly postponed = new Map<string, Uint8Array>();
  private source: Member | undefined;
  private turn = 0;

  constructor(
    private readonly ydoc: Y.Doc,
    private readonly channel: Channel,
    private readonly onRefusal: (member: Member) => void,
  ) {
    this.guard = new UpdateGuard(ydoc);
    ydoc.on('update', this.pass);
    channel.on('links', ({ id }, { ids }) => this.links.set(id, new Set(ids)));
    channel.on('ask', (member, _, state) => this.answer(member, state));
    channel.on('update', (member, { isAnswer }, update) => this.take(member, update, isAnswer));
    channel.watch({
      join: (member) => {
        this.ask(member);
        this.tellLinks();
      },
      leave: ({ id }) => {
        this.links.delete(id);
        this.tellLinks();
        // Its last edits may have reached only some.
        for (const member of channel.members.peek()) this.ask(member);
      },
    });
  }

  /** Compares with one editor, each in turn. This mends whatever a break in a link has let slip. */
  check(): void {
    const editors = this.channel.members.peek().filter(({ canEdit }) => canEdit);
    if (editors.length > 0) this.ask(editors[this.turn++ % editors.length]);
  }

  close(): void {
    this.ydoc.off('update', this.pass);
    this.guard.close();
  }

  private tellLinks(): void {
    this.channel.broadcast({ type: 'links', ids: this.channel.members.peek().map(({ id }) => id) });
  }

  private ask(member: Member): void {
    if (member.canEdit) this.channel.send(member, { type: 'ask' }, Y.encodeStateVector(this.ydoc));
  }

  private answer(member: Member, state: Uint8Array): void {
    if (!this.channel.canEdit) return;
    if (member.peer.queued < BUSY_BYTES) {
      this.sendMissing(member, state);
      return;
    }
    const isWaiting = this.postponed.has(member.id);
    this.postponed.set(member.id, state);
    if (isWaiting) return;
    member.peer.flushed().then(() => {
      this.sendMissing(member, this.postponed.get(member.id) ?? state);
      this.postponed.delete(member.id);
    });
  }

  private sendMissing(member: Member, state: Uint8Array): void {
    try {
      this.channel.send(member, { type: 'update', isAnswer: true }, Y.encodeStateAsUpdate(this.ydoc, state));
    } catch {
      this.channel.bar(member);
    }
  }

  private take(member: Member, update: Uint8Array, isAnswer: boolean): void {
    if (!member.canEdit) return;
    this.source = member;
    const outcome = this.guard.apply(update, this);
    if (outcome === 'incomplete' && !isAnswer) this.ask(member);
    if (outcome !== 'refused') return;
    this.onRefusal(member);
    this.channel.bar(member);
  }

  /** Own edits go to all. Those of others go on to whom their sender does not reach, as when people paired by codes. */
  private readonly pass = (update: Uint8Array, origin: unknown): void => {
    if (!this.channel.canEdit) return;
    const from = origin === this ? this.source?.id : undefined;
    const reached = this.links.get(from ?? '');
    const members = this.channel.members.peek().filter(({ id }) => id !== from && !reached?.has(id));
    this.channel.send(members, { type: 'update', isAnswer: false }, update);
  };
}
