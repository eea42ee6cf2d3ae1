import { concatBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { ID_PATTERN } from '../../../runtime/project/ids';

export const LIMITS = { name: 30, chatText: 1000, chatLines: 200, selection: 200, fileBytes: 500_000_000 };
export const CHUNK_BYTES = 262_144;
const MAX_HEADER_BYTES = 1_500_000;

const text = (length: number) => v.pipe(v.string(), v.maxLength(length));
const list = <Item extends v.GenericSchema>(item: Item, length: number) => v.pipe(v.array(item), v.maxLength(length));
const between = (low: number, high: number) => v.pipe(v.number(), v.minValue(low), v.maxValue(high));
const count = (high: number) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(high));
const id = v.pipe(v.string(), v.regex(ID_PATTERN));
const hash = v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/));
const point = { x: between(-1e9, 1e9), y: between(-1e9, 1e9) };

const presence = v.object({
  name: text(LIMITS.name),
  tab: v.optional(v.object({ editor: id, id })),
  spot: v.optional(v.object({ node: text(120), index: count(1e6), mode: text(30) })),
  selection: list(id, LIMITS.selection),
  pointer: v.optional(v.object(point)),
  caret: v.optional(v.object({ id, anchor: count(1e9), head: count(1e9) })),
  view: v.optional(v.object({ ...point, zoom: between(0.02, 32) })),
});
const chatLine = v.object({ id, name: text(LIMITS.name), text: text(LIMITS.chatText), time: between(0, 8e15) });

const schema = v.variant('type', [
  /** Comes first. An editor's bytes are a signature that proves it. */
  v.object({ type: v.literal('hello'), format: count(1e6) }),
  /** The bytes are a state vector. */
  v.object({ type: v.literal('ask') }),
  v.object({ type: v.literal('update'), isAnswer: v.boolean() }),
  /** Whom the sender reaches by itself. */
  v.object({ type: v.literal('links'), ids: list(id, 100) }),
  v.object({ type: v.literal('presence'), presence }),
  v.object({ type: v.literal('chat'), lines: list(chatLine, LIMITS.chatLines) }),
  /** Without an index, it asks for the file's size and the hashes of its chunks. */
  v.object({ type: v.literal('want'), hash, index: v.optional(count(1e6)) }),
  v.object({
    type: v.literal('file'),
    hash,
    isHere: v.boolean(),
    size: count(LIMITS.fileBytes),
    chunks: list(hash, Math.ceil(LIMITS.fileBytes / CHUNK_BYTES)),
  }),
  /** The sender's last edit restored a version. */
  v.object({ type: v.literal('restored') }),
  v.object({ type: v.literal('invitation'), text: text(400) }),
  /** The bytes are the owner's signature. */
  v.object({ type: v.literal('retired') }),
]);

export type Presence = v.InferOutput<typeof presence>;
export type PeerMessage = v.InferOutput<typeof schema>;
export type MessageOf<Type> = Extract<PeerMessage, { type: Type }>;

/** A line of JSON, then any bytes. */
export function writeMessage(message: PeerMessage, bytes: Uint8Array = new Uint8Array()): Uint8Array {
  return concatBytes(new TextEncoder().encode(`${JSON.stringify(message)}\n`), bytes);
}

export function readMessage(whole: Uint8Array): { message: PeerMessage; bytes: Uint8Array } | undefined {
  const end = whole.subarray(0, MAX_HEADER_BYTES).indexOf(10);
  try {
    const message = v.parse(schema, JSON.parse(new TextDecoder().decode(whole.subarray(0, Math.max(0, end)))));
    return { message, bytes: whole.subarray(end + 1) };
  } catch {
    return undefined;
  }
}
