import gifuct from 'gifuct-js';
import { readImageHeader } from '../image-header';
import { blankPixels, clonePixels, copyPixels, type Pixels, wordsOf } from '../pixels/pixels';
import { damagedPicture } from '../pixels/png';
import { checkFilm, layOutFilm, type OnProgress } from './frame-pages';
import { checkSides, type SpriteSheet } from './sheet';

const RESTORE_BACKGROUND = 2;
const RESTORE_PREVIOUS = 3;

/** Counts the frames by walking the blocks, which also shows a file that was cut off. */
export function countGifFrames(bytes: Uint8Array, name: string): number {
  const tableLength = (flags: number): number => (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0);
  let count = 0;
  let at = 13 + tableLength(bytes[10]);
  while (bytes[at] === 0x21 || bytes[at] === 0x2c) {
    count += +(bytes[at] === 0x2c);
    at += bytes[at] === 0x21 ? 2 : 11 + tableLength(bytes[at + 9]);
    while (bytes[at] > 0) at += bytes[at] + 1;
    if (at++ >= bytes.length) throw damagedPicture(name);
  }
  if (count === 0) throw damagedPicture(name);
  return count;
}

export function readGif(bytes: Uint8Array, name: string, onProgress?: OnProgress): SpriteSheet {
  const header = readImageHeader(bytes);
  if (header?.mime !== 'image/gif') throw damagedPicture(name);
  const { width, height } = header;
  checkSides(name, width, height);
  checkFilm(name, width, height, countGifFrames(bytes, name));
  const gif = gifuct.parseGIF(bytes.slice().buffer);
  const parts = gif.frames.flatMap((frame) => ('image' in frame ? [frame] : []));
  let canvas = blankPixels(width, height);
  const draw = (index: number): Pixels => {
    const { descriptor } = parts[index].image;
    if (descriptor.width * descriptor.height > 4 * width * height) throw damagedPicture(name);
    const { dims, patch, disposalType } = gifuct.decompressFrame(parts[index], gif.gct, true);
    const shown = clonePixels(canvas);
    const [target, source] = [wordsOf(shown), new Uint32Array(patch.buffer)];
    for (let y = 0; y < Math.min(dims.height, height - dims.top); y++) {
      for (let x = 0; x < Math.min(dims.width, width - dims.left); x++) {
        const word = source[y * dims.width + x];
        if (word >>> 24) target[(y + dims.top) * width + x + dims.left] = word;
      }
    }
    if (disposalType !== RESTORE_PREVIOUS) canvas = clonePixels(shown);
    if (disposalType === RESTORE_BACKGROUND)
      copyPixels(blankPixels(dims.width, dims.height), { ...dims, x: 0, y: 0 }, canvas, dims.left, dims.top);
    return shown;
  };
  // Browsers play a delay of under 20 ms as 100 ms, and GIFs are made to look right in them.
  const durations = parts.map(({ gce }) => (gce?.delay > 1 ? gce.delay / 100 : 0.1));
  return { name, format: 'gif', animations: [], ...layOutFilm(name, { width, height, durations, draw }, onProgress) };
}
