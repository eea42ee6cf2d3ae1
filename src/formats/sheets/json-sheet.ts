import * as v from 'valibot';
import { UserError } from '../../../runtime/project/message';
import { isRecord } from '../../../runtime/project/schema';
import type { Rectangle } from '../../../runtime/project/types';
import { checkFrameCount, type SheetData, type SheetFrame, taggedAnimation, trimOf, untrimmedSize } from './sheet';

const number = v.pipe(v.union([v.number(), v.pipe(v.string(), v.toNumber())]), v.finite());
const label = v.pipe(v.union([v.string(), v.number()]), v.toString());
const point = v.object({ x: number, y: number });
const box = v.object({ x: number, y: number, w: number, h: number });
const frameSchema = v.object({
  filename: v.nullish(label),
  frame: box,
  rotated: v.nullish(v.boolean()),
  spriteSourceSize: v.nullish(v.object({ x: number, y: number })),
  sourceSize: v.nullish(v.object({ w: number, h: number })),
  duration: v.nullish(number),
  pivot: v.nullish(point),
  anchor: v.nullish(point),
});
const tag = v.object({
  name: label,
  from: number,
  to: number,
  direction: v.nullish(v.string(), 'forward'),
  repeat: v.nullish(number, 0),
});
const slice = v.object({
  name: label,
  keys: v.array(v.object({ frame: number, bounds: box, pivot: v.nullish(point) })),
});
const sheetSchema = v.object({
  animations: v.fallback(v.record(v.string(), v.array(label)), {}),
  meta: v.nullish(
    v.object({
      image: v.nullish(v.string(), ''),
      scale: v.fallback(number, 1),
      frameTags: v.nullish(v.array(tag), []),
      slices: v.nullish(v.array(slice), []),
      related_multi_packs: v.nullish(v.array(v.string()), []),
    }),
    { scale: 1 },
  ),
});

export type Slice = v.InferOutput<typeof slice>;

/** One file's part of a sheet. Its named animations can use the frames of related files. */
export interface JsonSheet extends SheetData {
  related: string[];
  namedAnimations: Record<string, string[]>;
}

export function isJsonSheet(raw: unknown): boolean {
  if (!isRecord(raw)) return false;
  if (Array.isArray(raw.textures)) return raw.textures.some(isJsonSheet);
  if (typeof raw.frames !== 'object' || raw.frames === null) return false;
  return isRecord(raw.meta) || Object.values(raw.frames).some((frame) => isRecord(frame) && 'frame' in frame);
}

function rectangle({ x, y, w, h }: v.InferOutput<typeof box>): Rectangle {
  return { x, y, width: w, height: h };
}

function readFrame(file: string, key: string, raw: unknown, page: number, scale: number): SheetFrame {
  const result = v.safeParse(frameSchema, raw);
  if (!result.success) {
    const name = isRecord(raw) && typeof raw.filename === 'string' ? raw.filename : key;
    throw new UserError('The frame “{{name}}” in “{{file}}” has no proper place or size.', { name, file });
  }
  const { filename, frame, rotated, spriteSourceSize, sourceSize, duration, pivot, anchor } = result.output;
  const region = rectangle(frame);
  const read: SheetFrame = {
    name: filename ?? key,
    page,
    region,
    ...trimOf(
      region,
      rectangle({ ...(spriteSourceSize ?? { x: 0, y: 0 }), ...(sourceSize ?? { w: frame.w, h: frame.h }) }),
    ),
    ...(rotated && { rotation: 90 }),
    ...(duration && duration > 0 && { duration: duration / 1000 }),
    ...(scale > 0 && scale !== 1 && { resolution: scale }),
  };
  const share = anchor ?? pivot;
  const { width, height } = untrimmedSize(read);
  if (share) read.origin = read.centre = { x: share.x * width, y: share.y * height };
  return read;
}

/** Aseprite's slices: a pivot is the origin, and each slice marks a point. In a sheet of one frame they are the sprites. */
export function applySlices(sheet: Pick<SheetData, 'frames' | 'slices'>, slices: readonly Slice[]): void {
  const [only] = sheet.frames;
  if (sheet.frames.length === 1 && slices.length > 1) {
    sheet.slices = slices.flatMap(({ name, keys }) =>
      keys.slice(0, 1).map(({ bounds, pivot }) => {
        const x = only.region.x + bounds.x - (only.trim?.x ?? 0);
        const y = only.region.y + bounds.y - (only.trim?.y ?? 0);
        return { name, page: only.page, region: { ...rectangle(bounds), x, y }, ...(pivot && { origin: pivot }) };
      }),
    );
    return;
  }
  for (const [index, frame] of sheet.frames.entries()) {
    for (const { name, keys } of slices) {
      const { bounds, pivot } = keys.findLast((key) => key.frame <= index) ?? {};
      if (!bounds?.w) continue;
      const place = { x: bounds.x + (pivot?.x ?? bounds.w / 2), y: bounds.y + (pivot?.y ?? bounds.h / 2) };
      frame.points = { ...frame.points, [name]: place };
      if (pivot && !frame.origin) frame.origin = frame.centre = place;
    }
  }
}

/** Aseprite, TexturePacker, Pixi and Phaser JSON, as a hash or an array. */
export function readJsonSheet(raw: unknown, file: string): JsonSheet {
  const parsed = v.safeParse(sheetSchema, raw);
  if (!isRecord(raw) || !isJsonSheet(raw)) throw new UserError('“{{name}}” holds no frames.', { name: file });
  if (!parsed.success) {
    const field = v.getDotPath(parsed.issues[0]) ?? '';
    throw new UserError('“{{name}}” has a wrong value at “{{field}}”.', { name: file, field });
  }
  const { meta, animations } = parsed.output;
  const textures = Array.isArray(raw.textures) ? raw.textures.filter(isRecord) : [{ ...meta, frames: raw.frames }];
  const lists = textures.map(({ frames }) => Object.entries(frames ?? {}));
  checkFrameCount(file, lists.flat().length);
  const frames = lists.flatMap((list, page) =>
    list.map(([key, frame]) => readFrame(file, key, frame, page, Number(textures[page].scale))),
  );
  const sheet = {
    pages: textures.map(({ image }) => String(image ?? '')),
    frames,
    animations: meta.frameTags.map((each) => taggedAnimation(file, each, frames.length)),
    related: meta.related_multi_packs,
    namedAnimations: animations,
  };
  applySlices(sheet, meta.slices);
  return sheet;
}
