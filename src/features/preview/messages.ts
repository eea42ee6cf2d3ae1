import * as v from 'valibot';
import type { FromPreview } from '../../../runtime/player/preview-protocol';
import type { VariableValue } from '../../../runtime/project/types';

const MAX_STORE_CHARACTERS = 20_000_000;
const MAX_DEPTH = 100;

function isValue(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object') return ['number', 'string', 'boolean'].includes(typeof value);
  return value !== null && depth < MAX_DEPTH && Object.values(value).every((child) => isValue(child, depth + 1));
}

const short = v.pipe(
  v.string(),
  v.transform((text) => text.slice(0, 2000)),
);
/** A game's numbers can be infinite or NaN, and the debugger is where one wants to see that. */
const anyNumber = v.custom<number>((value) => typeof value === 'number');
const values = v.custom<Record<string, VariableValue>>((value) => typeof value === 'object' && isValue(value));

const inspection = v.object({
  scene: short,
  variables: values,
  globals: values,
  objects: v.array(v.object({ id: short, name: short, count: v.number() })),
  instances: v.array(v.object({ uid: v.number(), x: anyNumber, y: anyNumber })),
  instance: v.optional(
    v.object({
      uid: v.number(),
      object: short,
      layer: short,
      fields: v.record(short, v.union([anyNumber, v.boolean()])),
      variables: values,
      behaviours: v.array(v.object({ name: short, fields: v.record(short, v.union([anyNumber, v.boolean(), short])) })),
    }),
  ),
});

const report = v.object({
  type: v.literal('report'),
  status: v.object({
    paused: v.boolean(),
    replaying: v.boolean(),
    first: v.number(),
    last: v.number(),
    now: v.number(),
    breakpoint: v.optional(short),
  }),
  activity: v.array(
    v.object({
      id: short,
      outcome: v.picklist(['held', 'failed', 'idle']),
      picks: v.array(v.object({ name: short, kept: v.number(), of: v.number() })),
    }),
  ),
  timings: v.object({ step: v.number(), groups: v.array(v.object({ id: short, milliseconds: v.number() })) }),
  inspection: v.optional(inspection),
});

const fromPreview: v.GenericSchema<unknown, FromPreview> = v.variant('type', [
  report,
  v.object({ type: v.literal('started') }),
  v.object({ type: v.literal('key'), key: v.picklist(['F8', 'F10']) }),
  v.object({ type: v.literal('picked'), object: short, uid: v.number() }),
  v.object({
    type: v.literal('store'),
    name: short,
    content: v.undefinedable(v.pipe(v.string(), v.maxLength(MAX_STORE_CHARACTERS))),
  }),
  v.object({
    type: v.literal('request'),
    id: v.number(),
    request: v.object({ url: v.string(), method: short, body: v.string(), contentType: short }),
  }),
  v.object({ type: v.literal('picture'), name: short, picture: v.blob() }),
  v.object({ type: v.literal('network'), command: v.unknown() }),
  v.object({ type: v.literal('link'), url: short }),
  v.object({ type: v.literal('log'), text: short, level: v.picklist(['info', 'warning', 'error']) }),
  v.object({
    type: v.literal('fault'),
    fault: v.object({
      node: short,
      message: v.object({ text: short, values: v.record(short, v.union([short, v.number()])) }),
    }),
  }),
]);

/** What a game sent, if it is a message that games may send. */
export function readMessage(data: unknown): FromPreview | undefined {
  const parsed = v.safeParse(fromPreview, data);
  return parsed.success ? parsed.output : undefined;
}
