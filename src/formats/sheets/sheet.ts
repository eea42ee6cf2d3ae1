import { UserError } from '../../../runtime/project/message';
import type { Animation, Frame, Rectangle } from '../../../runtime/project/types';
import { MAX_IMAGE_SIDE } from '../asset-file';
import { MAX_FRAMES } from '../grid';

export const SHEET_FORMATS = ['json', 'xml', 'libgdx', 'aseprite', 'gif', 'pictures'] as const;
export type SheetFormat = (typeof SHEET_FORMATS)[number];

export interface SheetFrame extends Omit<Frame, 'image' | 'duration'> {
  name: string;
  /** The index of its picture. */
  page: number;
  region: Rectangle;
  /** In seconds, where the file states it. */
  duration?: number;
}

export interface SheetAnimation extends Pick<Animation, 'name' | 'direction' | 'loop'> {
  /** Indexes of frames. */
  frames: number[];
  /** How many times the file says that it plays; for ever when absent. */
  repeat?: number;
}

/** What a data file says. `pages` are the names that it gives its pictures, which are often wrong. */
export interface SheetData {
  pages: string[];
  frames: SheetFrame[];
  /** Only those that the file declares. */
  animations: SheetAnimation[];
  /** Named parts of a sheet that is one frame. */
  slices?: SheetFrame[];
}

export interface SheetPage {
  name: string;
  bytes: Uint8Array;
}

/** A sheet with its pictures, checked and ready to become a sprite. */
export interface SpriteSheet extends Omit<SheetData, 'pages'> {
  name: string;
  format: SheetFormat;
  pages: SheetPage[];
  /** What else `playloom inspect` prints for this format. */
  details?: object;
}

export function untrimmedSize({ trim, region }: SheetFrame): { width: number; height: number } {
  return trim ?? region;
}

/** A trim that takes nothing away is none. */
export function trimOf(region: Rectangle, trim: Rectangle): { trim?: Rectangle } {
  const isWhole = trim.x === 0 && trim.y === 0 && trim.width === region.width && trim.height === region.height;
  return isWhole ? {} : { trim };
}

export function checkFrameCount(name: string, count: number): void {
  if (count === 0) throw new UserError('“{{name}}” holds no frames.', { name });
  if (count > MAX_FRAMES)
    throw new UserError('“{{name}}” has {{count}} frames. The limit is {{limit}}.', { name, count, limit: MAX_FRAMES });
}

export function checkSides(name: string, width: number, height: number): void {
  if (Math.max(width, height) <= MAX_IMAGE_SIDE) return;
  const values = { name, width, height, limit: MAX_IMAGE_SIDE };
  throw new UserError('“{{name}}” is {{width}} × {{height}} pixels. A side can be at most {{limit}}.', values);
}

/** An animation from a tag, which names its first and last frame. */
export function taggedAnimation(
  file: string,
  tag: { name: string; from: number; to: number; direction: string; repeat: number },
  count: number,
): SheetAnimation {
  const { name, from, to, direction, repeat } = tag;
  if (!(Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to && to < count))
    throw new UserError('The animation “{{name}}” in “{{file}}” uses frames that are not there.', { name, file });
  const frames = Array.from({ length: to - from + 1 }, (_, index) => from + index);
  if (direction === 'pingpong_reverse') frames.reverse();
  const played = direction.startsWith('pingpong') ? 'pingPong' : direction === 'reverse' ? 'reverse' : 'forward';
  return { name, frames, direction: played, loop: !repeat, ...(repeat > 0 && { repeat }) };
}
