import * as v from 'valibot';
import { type Command, LIMITS } from '../../../extensions/multiplayer/protocol';

const text = (length: number) => v.pipe(v.string(), v.maxLength(length));
const between = (least: number, most: number) => v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const short = text(2000);
const name = text(LIMITS.nameLength);
const code = text(LIMITS.codeLength);

const servers = v.object({
  broker: short,
  ice: v.pipe(
    v.array(v.object({ urls: v.pipe(v.array(short), v.maxLength(16)), username: short, credential: short })),
    v.maxLength(16),
  ),
  credentialsUrl: short,
  relayOnly: v.boolean(),
});

const command: v.GenericSchema<unknown, Command> = v.variant('type', [
  v.object({ type: v.picklist(['hello', 'leave', 'startVoice', 'stopVoice', 'copyInvitation']) }),
  v.object({
    type: v.literal('open'),
    way: v.picklist(['host', 'join', 'enter']),
    game: short,
    code,
    name,
    maxPlayers: between(2, LIMITS.players),
    servers,
  }),
  v.object({ type: v.literal('servers'), servers }),
  v.object({ type: v.literal('name'), name }),
  v.object({ type: v.literal('rename'), code }),
  v.object({ type: v.literal('lock'), isLocked: v.boolean() }),
  v.object({ type: v.literal('remove'), id: short }),
  v.object({ type: v.literal('send'), packet: text(LIMITS.packetBytes), to: v.optional(short) }),
  v.object({
    type: v.literal('mix'),
    mix: v.object({
      muted: v.boolean(),
      sending: v.record(short, between(0, 1)),
      hearing: v.record(short, between(0, 2)),
    }),
  }),
]);

/** What a sandboxed game asks of its station, if it is something that games may ask. */
export function readCommand(data: unknown): Command | undefined {
  const parsed = v.safeParse(command, data);
  return parsed.success ? parsed.output : undefined;
}
