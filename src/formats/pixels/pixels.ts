import type { Rectangle } from '../../../runtime/project/types';

/** A picture as red, green, blue and alpha bytes, row by row, not premultiplied. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** The most pixels that are unpacked at once: 256 MB of memory. */
export const MAX_PIXELS = 8192 * 8192;

export function blankPixels(width: number, height: number): Pixels {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

export function clonePixels({ width, height, data }: Pixels): Pixels {
  return { width, height, data: data.slice() };
}

/** One number for each pixel, as 0xAABBGGRR. It shares the picture's memory. */
export function wordsOf({ data }: Pixels): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
}

/** Copies an area to a place in another picture. What falls outside either is left out. */
export function copyPixels(from: Pixels, area: Rectangle, to: Pixels, x: number, y: number): void {
  const first = Math.max(0, -area.x, -x);
  const end = Math.min(area.width, from.width - area.x, to.width - x);
  const bottom = Math.min(area.height, from.height - area.y, to.height - y);
  for (let row = Math.max(0, -area.y, -y); row < bottom && first < end; row++) {
    const start = (area.y + row) * from.width + area.x;
    to.data.set(from.data.subarray((start + first) * 4, (start + end) * 4), ((y + row) * to.width + x + first) * 4);
  }
}

export function cropPixels(from: Pixels, area: Rectangle): Pixels {
  const result = blankPixels(area.width, area.height);
  copyPixels(from, area, result, 0, 0);
  return result;
}

/** Repeats the outermost pixels of an area outwards, so that smoothing at its edge never reaches a neighbour. */
export function extrude(pixels: Pixels, { x, y, width, height }: Rectangle, distance: number): void {
  for (let step = 1; step <= distance; step++) {
    copyPixels(pixels, { x, y, width: 1, height }, pixels, x - step, y);
    copyPixels(pixels, { x: x + width - 1, y, width: 1, height }, pixels, x + width - 1 + step, y);
  }
  const row = { x: x - distance, width: width + 2 * distance, height: 1 };
  for (let step = 1; step <= distance; step++) {
    copyPixels(pixels, { ...row, y }, pixels, row.x, y - step);
    copyPixels(pixels, { ...row, y: y + height - 1 }, pixels, row.x, y + height - 1 + step);
  }
}

export function isEmptyArea({ width, height, data }: Pixels, area: Rectangle): boolean {
  for (let y = area.y; y < Math.min(height, area.y + area.height); y++) {
    for (let x = area.x; x < Math.min(width, area.x + area.width); x++) if (data[(y * width + x) * 4 + 3]) return false;
  }
  return true;
}

/** A copy in which a colour, given as 0xRRGGBB, is transparent. */
export function keyOut(pixels: Pixels, colour: number, tolerance = 0): Pixels {
  const result = clonePixels(pixels);
  const { data } = result;
  for (let at = 0; at < data.length; at += 4) {
    const distance = Math.max(
      Math.abs(data[at] - (colour >> 16)),
      Math.abs(data[at + 1] - ((colour >> 8) & 255)),
      Math.abs(data[at + 2] - (colour & 255)),
    );
    if (distance <= tolerance) data.fill(0, at, at + 4);
  }
  return result;
}

/** The one opaque colour, as 0xRRGGBB, that nearly all of a picture's border has, unless it fills the whole picture. */
export function backgroundColour(pixels: Pixels): number | undefined {
  const { width, height, data } = pixels;
  const words = wordsOf(pixels);
  let matching = 0;
  for (let x = 0; x < width; x++)
    matching += +(words[x] === words[0]) + +(words[(height - 1) * width + x] === words[0]);
  for (let y = 0; y < height; y++)
    matching += +(words[y * width] === words[0]) + +(words[(y + 1) * width - 1] === words[0]);
  if (matching < 1.6 * (width + height) || words.every((word) => word === words[0])) return undefined;
  return words.some((word) => word >>> 24 === 0) ? undefined : (data[0] << 16) | (data[1] << 8) | data[2];
}
