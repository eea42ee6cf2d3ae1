import { computed, effect, signal } from '@preact/signals';
import { liveQuery } from 'dexie';
import { randomBytes } from '../../../runtime/network/secrets';
import { showError } from '../../app/attempt';
import { brokerForLinks, roomOptions } from '../../app/network-settings';
import { addressOf } from '../../app/routes';
import type { Session } from '../../app/session';
import { database, type RoomRow, rethrowStorageError } from '../../storage/database';
import { t } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import type { Channel, Member } from './channel';
import { Chat } from './chat';
import { DocumentSync } from './document-sync';
import { FileExchange } from './file-exchange';
import { shelfOf } from './file-shelf';
import { isSigned, newInvitation, readInvitation, roomSecret, sign, supersedes, writeInvitation } from './invitation';
import { handedOver, invitationFields, openChannel } from './joining';
import { tellNews } from './news';
import { People } from './people';

const MILLISECONDS = { retryFiles: 3000, compare: 15_000, farewell: 5000 };

/** A project's life in its room. It follows the stored row, so every tab on the project does the same. */
export class Collaboration {
  /** Nothing while the project has never been shared. */
  readonly row = signal<RoomRow | undefined>(undefined);
  readonly channel = signal<Channel | undefined>(undefined);
  readonly people: People;
  readonly chat: Chat;
  readonly files: FileExchange;

  constructor(private readonly session: Session) {
    this.people = new People(session);
    this.chat = new Chat(session.doc.id);
    this.files = new FileExchange(shelfOf(session.doc.id), showError);
  }

  /** Returns what ends it. */
  start(): () => void {
    const { session } = this;
    const rows = liveQuery(() => database.rooms.get(session.doc.id)).subscribe((row) => {
      session.isReadOnly.value = row?.canEdit === false;
      this.row.value = row;
    });
    const wanted = computed(() => {
      const row = this.row.value;
      return row?.state === 'live' ? JSON.stringify([row.invitation, roomOptions(row.broker)]) : '';
    });
    const hashes = computed(() => {
      const assets = this.row.value ? session.doc.children('asset', session.doc.id, 'assets') : [];
      return [...new Set(assets.map(({ hash }) => hash))].join(' ');
    });
    const stops = [
      effect(() => (wanted.value ? this.connect(this.row.peek() as RoomRow) : undefined)),
      effect(() => void this.files.want(hashes.value.split(' ').filter(Boolean)).catch(showError)),
    ];
    return () => {
      rows.unsubscribe();
      for (const stop of stops) stop();
    };
  }

  link(canEdit: boolean, pair?: string): string {
    const row = this.row.value;
    if (!row) return '';
    const invitation = writeInvitation(readInvitation(row.invitation), canEdit);
    return addressOf({ screen: 'join', invitation, broker: row.broker ?? brokerForLinks(), pair });
  }

  async share(): Promise<void> {
    const ownerKey = randomBytes(32);
    const row = { project: this.session.doc.id, ownerKey, ...invitationFields(newInvitation(ownerKey, 1)) };
    await database.rooms.add(row).catch(rethrowStorageError);
  }

  async change(fields: Partial<RoomRow>): Promise<void> {
    await database.rooms.update(this.session.doc.id, fields).catch(rethrowStorageError);
  }

  /** Moves to a new room. Those in `staying` are taken along, with the rights that they had. */
  async replaceInvitation(staying: readonly string[]): Promise<void> {
    const row = this.row.peek();
    if (!row?.ownerKey) return;
    const old = readInvitation(row.invitation);
    const invitation = newInvitation(row.ownerKey, old.generation + 1);
    const channel = this.channel.peek();
    const members = channel?.members.peek() ?? [];
    for (const member of members) {
      if (staying.includes(member.id))
        channel?.send(member, { type: 'invitation', text: writeInvitation(invitation, member.canEdit) });
      else channel?.send(member, { type: 'retired' }, sign(row.ownerKey, `retired/${roomSecret(old)}`));
    }
    await Promise.race([
      Promise.all(members.map(({ peer }) => peer.flushed())),
      new Promise((resolve) => setTimeout(resolve, MILLISECONDS.farewell)),
    ]);
    await this.change(invitationFields(invitation));
  }

  private connect(row: RoomRow): () => void {
    const waiting = handedOver.get(row.project);
    handedOver.delete(row.project);
    const opening = Promise.resolve().then(() => waiting ?? openChannel(readInvitation(row.invitation), row.broker));
    const using = opening.then((channel) => this.use(channel)).catch(showError);
    return () => void using.then((stop) => stop?.());
  }

  private use(channel: Channel): () => void {
    const { invitation } = channel;
    const parts = [this.people, this.chat, this.files];
    const sync = new DocumentSync(this.session.doc.ydoc, channel, (member) => this.tellOfRefusal(member));
    for (const part of parts) part.attach(channel);
    const stopNews = tellNews(this.session, channel, this.people);
    channel.on('invitation', (member, { text }) => {
      try {
        const offered = readInvitation(text);
        if (supersedes(offered, invitation)) this.change(invitationFields(offered)).catch(showError);
      } catch {
        channel.bar(member);
      }
    });
    channel.on('retired', (_member, _message, signature) => {
      const isTrue = isSigned(invitation.owner, `retired/${roomSecret(invitation)}`, signature);
      // Another tab on this device may have been taken along.
      const isHeld = this.row.peek()?.invitation === writeInvitation(invitation);
      if (isTrue && isHeld && !this.row.peek()?.ownerKey) this.change({ state: 'retired' }).catch(showError);
    });
    const timers = [
      setInterval(() => this.files.retry(), MILLISECONDS.retryFiles),
      setInterval(() => sync.check(), MILLISECONDS.compare),
    ];
    this.channel.value = channel;
    return () => {
      for (const timer of timers) clearInterval(timer);
      stopNews();
      sync.close();
      channel.room.leave();
      if (this.channel.peek() !== channel) return;
      for (const part of parts) part.attach(undefined);
      this.channel.value = undefined;
    };
  }

  private tellOfRefusal({ id }: Member): void {
    const name = this.people.all.find((person) => person.id === id)?.name ?? t('Guest');
    const text = t('{{name}} sent a change that would damage the project. It was refused, and they are now ignored.', {
      name,
    });
    showToast({ text, tone: 'error' });
  }
}
