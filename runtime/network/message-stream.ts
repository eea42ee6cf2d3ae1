/** With its headers a piece stays under 16 KiB, the most that every browser's data channel carries. */
export const PIECE_BYTES = 16_000;
/** How much may be under way unconfirmed. This is what keeps the send buffer, and the broker's, small. */
const WINDOW_BYTES = 512_000;

export interface Piece {
  sequence: number;
  isLast: boolean;
  bytes: Uint8Array;
}

/** Cuts messages into numbered pieces, and keeps each until it is confirmed, so that any route may lose some. */
export class Outbox {
  queued = 0;
  private pieces: Piece[] = [];
  private next = 0;
  /** How many of `pieces` are under way, and their size. */
  private sent = 0;
  private sentBytes = 0;

  get isEmpty(): boolean {
    return this.pieces.length === 0;
  }

  /** The number of the oldest piece that is not confirmed. */
  get oldest(): number | undefined {
    return this.pieces[0]?.sequence;
  }

  add(message: Uint8Array): void {
    for (let at = 0; at === 0 || at < message.length; at += PIECE_BYTES) {
      const isLast = at + PIECE_BYTES >= message.length;
      this.pieces.push({ sequence: this.next++, isLast, bytes: message.subarray(at, at + PIECE_BYTES) });
    }
    this.queued += message.length;
  }

  /** The next piece that may go now. */
  take(): Piece | undefined {
    const piece = this.sentBytes < WINDOW_BYTES ? this.pieces[this.sent] : undefined;
    if (!piece) return undefined;
    this.sent++;
    this.sentBytes += piece.bytes.length;
    return piece;
  }

  /** The other side has all pieces before `sequence`. */
  confirm(sequence: number): void {
    const count = Math.max(0, sequence - (this.oldest ?? sequence));
    for (const { bytes } of this.pieces.splice(0, count)) {
      this.queued -= bytes.length;
      if (this.sent === 0) continue;
      this.sent--;
      this.sentBytes -= bytes.length;
    }
  }

  /** Whatever is unconfirmed goes again. */
  rewind(): void {
    this.sent = 0;
    this.sentBytes = 0;
  }
}

/** Joins pieces into messages. Those out of turn are dropped, and come again. */
export class Inbox {
  expected = 0;
  /** The length of the message so far. */
  size = 0;
  private parts: Uint8Array[] = [];

  /** Returns the message that this piece completes. */
  take({ sequence, isLast, bytes }: Piece): Uint8Array | undefined {
    if (sequence !== this.expected || (!isLast && bytes.length !== PIECE_BYTES)) return undefined;
    this.expected++;
    this.parts.push(bytes);
    this.size += bytes.length;
    if (!isLast) return undefined;
    const message = new Uint8Array(this.size);
    for (const [index, part] of this.parts.entries()) message.set(part, index * PIECE_BYTES);
    this.parts = [];
    this.size = 0;
    return message;
  }
}
