/** What two peers exchange, by either route. */

export const KINDS = ['ping', 'confirm', 'piece', 'last-piece', 'signal', 'goodbye'] as const;
export type FrameKind = (typeof KINDS)[number];

export interface Frame {
  kind: FrameKind;
  /** Each end of a link has a random number, which tells this link from earlier ones between the same peers. */
  from: number;
  /** 0 while the other end's number is not known. */
  to: number;
  /** Of a piece; or, in a signal, of the attempt at WebRTC. */
  sequence: number;
  /** The number of the piece that the sender waits for. */
  expected: number;
  bytes: Uint8Array;
}

const HEADER_BYTES = 17;

export function writeFrame({ kind, from, to, sequence, expected, bytes }: Frame): Uint8Array {
  const frame = new Uint8Array(HEADER_BYTES + bytes.length);
  const view = new DataView(frame.buffer);
  frame[0] = KINDS.indexOf(kind);
  for (const [index, number] of [from, to, sequence, expected].entries()) view.setUint32(1 + index * 4, number);
  frame.set(bytes, HEADER_BYTES);
  return frame;
}

export function readFrame(frame: Uint8Array): Frame | undefined {
  const kind = KINDS[frame[0]];
  if (!kind || frame.length < HEADER_BYTES) return undefined;
  const view = new DataView(frame.buffer, frame.byteOffset);
  const [from, to, sequence, expected] = [1, 5, 9, 13].map((offset) => view.getUint32(offset));
  return { kind, from, to, sequence, expected, bytes: frame.subarray(HEADER_BYTES) };
}
