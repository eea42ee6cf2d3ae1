import { signal } from '@preact/signals';
import { newId } from '../../../runtime/project/ids';
import { type ChatLine, database } from '../../storage/database';
import type { Channel } from './channel';
import { LIMITS } from './messages';

/** More than this from one person in ten seconds is dropped. */
const BURST = { messages: 30, milliseconds: 10_000 };

/** The project's chat. It is apart from the document, so viewers can write in it and no export holds it. */
export class Chat {
  readonly lines = signal<readonly ChatLine[]>([]);
  readonly unread = signal(0);
  private channel: Channel | undefined;
  private readonly loaded: Promise<unknown>;

  constructor(private readonly project: string) {
    this.loaded = database.chats.get(project).then(
      (row) => this.merge(row?.lines ?? []),
      () => {},
    );
  }

  attach(channel: Channel | undefined): void {
    this.channel = channel;
    const recent = new Map<string, number[]>();
    channel?.on('chat', async ({ id }, { lines }) => {
      const times = (recent.get(id) ?? []).filter((time) => Date.now() - time < BURST.milliseconds);
      if (times.length >= BURST.messages) return;
      recent.set(id, [...times, Date.now()]);
      // A line from the future would stay last for ever.
      const added = await this.add(lines.map((line) => ({ ...line, time: Math.min(line.time, Date.now()) })));
      this.unread.value += added.length;
    });
    channel?.watch({
      join: (member) => this.loaded.then(() => channel.send(member, { type: 'chat', lines: [...this.lines.peek()] })),
    });
  }

  say(name: string, text: string): void {
    const lines = [{ id: newId(), name, text: text.slice(0, LIMITS.chatText), time: Date.now() }];
    this.channel?.broadcast({ type: 'chat', lines });
    this.add(lines);
  }

  private async add(lines: ChatLine[]): Promise<ChatLine[]> {
    await this.loaded;
    const added = this.merge(lines);
    // Full storage is reported by the project's own saving.
    if (added.length > 0) database.chats.put({ project: this.project, lines: [...this.lines.peek()] }).catch(() => {});
    return added;
  }

  private merge(lines: ChatLine[]): ChatLine[] {
    const known = new Map(this.lines.peek().map((line) => [line.id, line]));
    const all = new Map([...lines.map((line) => [line.id, line] as const), ...known]);
    this.lines.value = [...all.values()].sort((a, b) => a.time - b.time).slice(-LIMITS.chatLines);
    return this.lines.peek().filter(({ id }) => !known.has(id));
  }
}
