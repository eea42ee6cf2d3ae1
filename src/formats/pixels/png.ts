import { decode, encode } from 'fast-png';
import { UserError } from '../../../runtime/project/message';
import { readImageHeader } from '../image-header';
import { blankPixels, MAX_PIXELS, type Pixels } from './pixels';

export function encodePng({ width, height, data }: Pixels): Uint8Array {
  return encode({ width, height, data, channels: 4, depth: 8 }, { zlib: { level: 6 } });
}

/** Whether `decodePng` can unpack a file. The decoder misreads interlaced pictures of fewer than 8 bits a sample. */
export function isDecodablePng(bytes: Uint8Array): boolean {
  const header = readImageHeader(bytes);
  const isPackedAndInterlaced = bytes[24] < 8 && bytes[28] === 1;
  return header?.mime === 'image/png' && header.width * header.height <= MAX_PIXELS && !isPackedAndInterlaced;
}

export function damagedPicture(name: string): UserError {
  return new UserError('“{{name}}” is damaged or cut off. Save or copy it again.', { name });
}

/** Unpacks a PNG of any colour type and depth, with no browser. */
export function decodePng(bytes: Uint8Array, name: string): Pixels {
  let png: ReturnType<typeof decode>;
  try {
    png = decode(bytes);
  } catch {
    throw damagedPicture(name);
  }
  const { width, height, data, depth, channels, palette, transparency } = png;
  if (depth === 8 && channels === 4) return { width, height, data: new Uint8ClampedArray(data) };
  const result = blankPixels(width, height);
  const isIndexed = bytes[25] === 3;
  const highest = 2 ** depth - 1;
  const rowBytes = Math.ceil((width * depth) / 8);
  const sample = (x: number, y: number, channel: number): number =>
    depth >= 8
      ? data[(y * width + x) * channels + channel]
      : (data[y * rowBytes + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & highest;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const entry = isIndexed ? palette?.[sample(x, y, 0)] : undefined;
      let isKey = transparency !== undefined && transparency.length > 0;
      for (let channel = 0; channel < 3; channel++) {
        const source = channels < 3 ? 0 : channel;
        const value = sample(x, y, source);
        isKey &&= value === transparency?.[source];
        result.data[at + channel] = entry ? entry[channel] : (value * 255) / highest;
      }
      if (entry) result.data[at + 3] = entry[3] ?? 255;
      else if (channels % 2 === 0) result.data[at + 3] = (sample(x, y, channels - 1) * 255) / highest;
      else result.data[at + 3] = isKey ? 0 : 255;
    }
  }
  return result;
}
