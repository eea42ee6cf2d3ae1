import { concatBytes } from '@noble/hashes/utils.js';
import { signal } from '@preact/signals-core';
import { hashOf } from '../../formats/asset-file';
import type { Channel, Member } from './channel';
import { CHUNK_BYTES, LIMITS, type MessageOf } from './messages';

const FILES_AT_ONCE = 4;
const PATIENCE_MILLISECONDS = 60_000;
const BUSY_BYTES = 16_000_000;

/** The files of one project on this device. Those of other projects must be out of its reach. */
export interface FileShelf {
  missing(hashes: string[]): Promise<string[]>;
  read(hash: string): Promise<Blob | undefined>;
  /** Also forgets its chunks. */
  store(hash: string, content: Uint8Array): Promise<void>;
  readChunk(hash: string, index: number): Promise<Uint8Array | undefined>;
  storeChunk(hash: string, index: number, bytes: Uint8Array): Promise<void>;
}

type Answer = MessageOf<'file'> & { bytes: Uint8Array };

async function chunkOf(blob: Blob, index: number): Promise<Uint8Array> {
  return new Uint8Array(await blob.slice(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES).arrayBuffer());
}

/**
 * Fetches the files that a project names from whoever has them, and serves those that are here. Each chunk is checked
 * against its sender's list and kept, so a break costs one chunk at most; the whole is checked against its own hash.
 */
export class FileExchange {
  /** For each file that is not here yet, the share that is. */
  readonly progress = signal<ReadonlyMap<string, number>>(new Map());
  private wanted: string[] = [];
  private readonly fetching = new Set<string>();
  /** No one had these when last asked. */
  private readonly unavailable = new Set<string>();
  /** Each is a member and a hash for which it sent something else. */
  private readonly lies = new Set<string>();
  private readonly asked = new Map<string, (answer: Answer | undefined) => void>();
  private readonly lists = new Map<string, Promise<string[]>>();
  private channel: Channel | undefined;

  constructor(
    private readonly shelf: FileShelf,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  /** Uses a channel from now on, or none. */
  attach(channel: Channel | undefined): void {
    this.channel = channel;
    for (const settle of [...this.asked.values()]) settle(undefined);
    channel?.on('want', (member, want) => this.serve(channel, member, want).catch(this.onFailure));
    channel?.on('file', ({ id }, answer, bytes) => this.asked.get(`${id} ${answer.hash}`)?.({ ...answer, bytes }));
    channel?.watch({
      join: () => this.retry(),
      leave: ({ id }) => {
        for (const [key, settle] of [...this.asked]) if (key.startsWith(id)) settle(undefined);
      },
    });
  }

  async want(hashes: string[]): Promise<void> {
    this.wanted = hashes;
    const missing = await this.shelf.missing(hashes);
    if (this.wanted !== hashes) return;
    const before = this.progress.peek();
    this.progress.value = new Map(missing.map((hash) => [hash, before.get(hash) ?? 0]));
    this.fetchMore();
  }

  /** Asks again for what no one had. */
  retry(): void {
    this.unavailable.clear();
    if (this.progress.peek().size > 0) this.want(this.wanted).catch(this.onFailure);
  }

  private fetchMore(): void {
    for (const hash of this.progress.peek().keys()) {
      if (this.fetching.size >= FILES_AT_ONCE || !this.channel?.members.peek().length) return;
      if (this.fetching.has(hash) || this.unavailable.has(hash)) continue;
      this.fetching.add(hash);
      this.fetch(hash)
        .catch((error) => void this.onFailure(error))
        .then((isHere) => {
          this.fetching.delete(hash);
          if (isHere) this.report(hash, undefined);
          else this.unavailable.add(hash);
          this.fetchMore();
        });
    }
  }

  private async fetch(hash: string): Promise<boolean> {
    // Direct links first. Chance spreads a class's requests over all who have the file.
    const sources = (this.channel?.members.peek() ?? [])
      .map((member) => ({ member, rank: Number(member.route !== 'direct') + Math.random() }))
      .sort((a, b) => a.rank - b.rank);
    for (const { member } of sources) {
      const content = this.lies.has(`${member.id} ${hash}`) ? undefined : await this.fetchFrom(member, hash);
      if (!content) continue;
      await this.shelf.store(hash, content);
      return true;
    }
    return false;
  }

  private async fetchFrom(member: Member, hash: string): Promise<Uint8Array | undefined> {
    const file = await this.ask(member, hash);
    if (!file) return undefined;
    const lied = (): undefined => void this.lies.add(`${member.id} ${hash}`);
    // A file of one chunk comes with the first answer.
    const parts = [file.bytes];
    for (const [index, expected] of file.chunks.entries()) {
      let bytes = await this.shelf.readChunk(hash, index);
      if (!bytes || (await hashOf(bytes)) !== expected) {
        bytes = (await this.ask(member, hash, index))?.bytes.slice();
        if (!bytes) return undefined;
        if (bytes.length > CHUNK_BYTES || (await hashOf(bytes)) !== expected) return lied();
        await this.shelf.storeChunk(hash, index, bytes);
      }
      parts.push(bytes);
      this.report(hash, (index + 1) / file.chunks.length);
    }
    const content = concatBytes(...parts);
    return content.length === file.size && (await hashOf(content)) === hash ? content : lied();
  }

  /** Nothing if the member lacks the file, leaves or stays silent. */
  private async ask(member: Member, hash: string, index?: number): Promise<Answer | undefined> {
    const { channel } = this;
    if (!channel?.members.peek().some(({ peer }) => peer === member.peer)) return undefined;
    const key = `${member.id} ${hash}`;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const answer = await new Promise<Answer | undefined>((settle) => {
      this.asked.set(key, settle);
      timer = setTimeout(() => settle(undefined), PATIENCE_MILLISECONDS);
      channel.send(member, { type: 'want', hash, index });
    });
    clearTimeout(timer);
    this.asked.delete(key);
    return answer?.isHere ? answer : undefined;
  }

  private async serve(channel: Channel, member: Member, { hash, index }: MessageOf<'want'>): Promise<void> {
    const blob = this.wanted.includes(hash) ? await this.shelf.read(hash) : undefined;
    if (!blob || blob.size > LIMITS.fileBytes || member.peer.queued > BUSY_BYTES) {
      channel.send(member, { type: 'file', hash, isHere: false, size: 0, chunks: [] });
      return;
    }
    const isListing = index === undefined && blob.size > CHUNK_BYTES;
    const chunks = isListing ? await this.listChunks(hash, blob) : [];
    const bytes = isListing ? undefined : await chunkOf(blob, index ?? 0);
    channel.send(member, { type: 'file', hash, isHere: true, size: blob.size, chunks }, bytes);
  }

  private listChunks(hash: string, blob: Blob): Promise<string[]> {
    const list = async (): Promise<string[]> => {
      const hashes: string[] = [];
      while (hashes.length * CHUNK_BYTES < blob.size) hashes.push(await hashOf(await chunkOf(blob, hashes.length)));
      return hashes;
    };
    const listed = this.lists.get(hash) ?? list();
    this.lists.set(hash, listed);
    return listed;
  }

  private report(hash: string, share: number | undefined): void {
    const progress = new Map(this.progress.peek());
    if (share === undefined) progress.delete(hash);
    else if (progress.has(hash)) progress.set(hash, share);
    this.progress.value = progress;
  }
}
