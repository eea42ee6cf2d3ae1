import * as v from 'valibot';
import { LIMITS } from './protocol';

const MAX_DEPTH = 32;
const MAX_MAGNITUDE = 1e9;

function isValue(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object') return typeof value !== 'number' || Number.isFinite(value);
  return depth < MAX_DEPTH && Object.values(value ?? {}).every((child) => isValue(child, depth + 1));
}

const name = v.pipe(v.string(), v.maxLength(200));
const number = v.pipe(v.number(), v.minValue(-MAX_MAGNITUDE), v.maxValue(MAX_MAGNITUDE));
const player = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(LIMITS.players));
const value = v.custom<unknown>((given) => isValue(given));
const values = v.array(v.tuple([name, value]));

/** The length of `Item.look`. */
export const LOOK_LENGTH = 13;

const item = v.object({
  key: name,
  object: name,
  layer: name,
  owner: player,
  look: v.pipe(v.array(number), v.length(LOOK_LENGTH)),
  values,
});

const packet = v.variant('type', [
  v.object({ type: v.literal('message'), name, value }),
  v.object({ type: v.literal('items'), scene: name, items: v.array(item) }),
  v.object({ type: v.literal('gone'), scene: name, keys: v.array(name) }),
  v.object({ type: v.picklist(['owners', 'variableOwners']), scene: name, owners: v.array(v.tuple([name, player])) }),
  // For global variables, the scene is empty.
  v.object({ type: v.literal('variables'), scene: name, values }),
  v.object({ type: v.literal('take'), scene: name, key: name }),
  v.object({ type: v.literal('round'), isRunning: v.boolean() }),
  // The sender has come to a scene and wants all that is in it, or has gone from it.
  v.object({ type: v.picklist(['here', 'away']), scene: name }),
]);

/** One shared instance, as its owner sees it. */
export type Item = v.InferOutput<typeof item>;
export type Packet = v.InferOutput<typeof packet>;
export type ScenePacket = Extract<Packet, { scene: string }>;

/** What another player's game sent, if it is well formed. */
export function readPacket(text: string): Packet | undefined {
  try {
    const parsed = v.safeParse(packet, JSON.parse(text));
    return parsed.success ? parsed.output : undefined;
  } catch {
    return undefined;
  }
}

/** Splits a list into runs that each fit in a packet. */
export function inBatches<Entry>(entries: readonly Entry[]): Entry[][] {
  const batches: Entry[][] = [];
  let room = 0;
  for (const entry of entries) {
    const { length } = JSON.stringify(entry);
    if (length > room) {
      batches.push([]);
      // A character takes up to three bytes.
      room = LIMITS.packetBytes / 4;
    }
    batches[batches.length - 1].push(entry);
    room -= length + 1;
  }
  return batches;
}
