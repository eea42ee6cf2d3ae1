import { UserError } from '../../../runtime/project/message';
import { withoutExtension } from '../files';
import { blankPixels, copyPixels, extrude, MAX_PIXELS, type Pixels } from '../pixels/pixels';
import { encodePng } from '../pixels/png';
import { checkFrameCount, checkSides, type SheetFrame, type SpriteSheet } from './sheet';

const PAGE_SIDE = 4096;
const PADDING = 1;

export type OnProgress = (share: number) => void;

interface Film {
  width: number;
  height: number;
  /** One for each frame, in seconds. */
  durations: number[];
  /** Called once for each frame, in order. */
  draw(index: number): Pixels;
}

/** Refuses an animation that is too large, from its header alone. */
export function checkFilm(name: string, width: number, height: number, count: number): void {
  checkSides(name, width, height);
  checkFrameCount(name, width * height > 0 ? count : 0);
  if (width * height * count <= MAX_PIXELS) return;
  throw new UserError(
    'The frames of “{{name}}” hold more than {{limit}} million pixels. Use fewer or smaller frames.',
    {
      name,
      limit: Math.floor(MAX_PIXELS / 1e6),
    },
  );
}

/** Lays the frames of a GIF or an Aseprite file out on PNG pages. */
export function layOutFilm(name: string, film: Film, onProgress?: OnProgress): Pick<SpriteSheet, 'pages' | 'frames'> {
  const { width, height, durations } = film;
  const padding = durations.length > 1 ? PADDING : 0;
  const [stepX, stepY] = [width + 2 * padding, height + 2 * padding];
  const columns = Math.max(1, Math.min(Math.floor(PAGE_SIDE / stepX), Math.ceil(Math.sqrt(durations.length))));
  const perPage = columns * Math.max(1, Math.floor(PAGE_SIDE / stepY));
  const stem = withoutExtension(name);
  const frames: SheetFrame[] = [];
  const pages = Array.from({ length: Math.ceil(durations.length / perPage) }, (_, page) => {
    const count = Math.min(perPage, durations.length - page * perPage);
    const pixels = blankPixels(Math.min(columns, count) * stepX, Math.ceil(count / columns) * stepY);
    for (let slot = 0; slot < count; slot++) {
      const index = frames.length;
      const region = {
        x: (slot % columns) * stepX + padding,
        y: Math.floor(slot / columns) * stepY + padding,
        width,
        height,
      };
      copyPixels(film.draw(index), { x: 0, y: 0, width, height }, pixels, region.x, region.y);
      extrude(pixels, region, padding);
      frames.push({ name: `${stem} ${index}`, page, region, duration: durations[index] });
      onProgress?.(index / durations.length);
    }
    return { name: page === 0 ? `${stem}.png` : `${stem}-${page + 1}.png`, bytes: encodePng(pixels) };
  });
  return { pages, frames };
}
