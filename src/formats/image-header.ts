import { decodeText } from './text';

export interface ImageHeader {
  mime: string;
  width: number;
  height: number;
}

/** The bytes at a place, as Latin-1 text. */
export function tagAt(bytes: Uint8Array, at: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + length));
}

function jpegHeader(view: DataView): ImageHeader | undefined {
  for (let at = 2; view.getUint8(at) === 0xff; ) {
    const marker = view.getUint8(at + 1);
    const isFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) return { mime: 'image/jpeg', width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  return undefined;
}

function webpHeader(view: DataView, chunk: string): ImageHeader {
  const mime = 'image/webp';
  if (chunk === 'VP8 ')
    return { mime, width: view.getUint16(26, true) & 0x3fff, height: view.getUint16(28, true) & 0x3fff };
  if (chunk === 'VP8X')
    return { mime, width: (view.getUint32(23, true) >>> 8) + 1, height: (view.getUint32(26, true) >>> 8) + 1 };
  const bits = view.getUint32(21, true);
  return { mime, width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
}

function svgHeader(bytes: Uint8Array): ImageHeader | undefined {
  const text = decodeText(bytes.subarray(0, 8192)).trimStart();
  const tag = /^<(\?xml|!--|!DOCTYPE svg|svg)/i.test(text) ? /<svg\b[^>]*>/.exec(text)?.[0] : undefined;
  if (!tag) return undefined;
  const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? '';
  const box = attribute('viewBox')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const side = (name: string, fallback: number): number =>
    Math.round(/^[\d.]+(px)?$/.test(attribute(name)) ? Number.parseFloat(attribute(name)) : fallback);
  return { mime: 'image/svg+xml', width: side('width', box[2] || 300), height: side('height', box[3] || 150) };
}

/** A picture's type and size, read from its content without decoding it. Nothing if it is no picture. */
export function readImageHeader(bytes: Uint8Array): ImageHeader | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    if (tagAt(bytes, 0, 4) === '\x89PNG')
      return { mime: 'image/png', width: view.getUint32(16), height: view.getUint32(20) };
    if (tagAt(bytes, 0, 4) === 'GIF8')
      return { mime: 'image/gif', width: view.getUint16(6, true), height: view.getUint16(8, true) };
    if (tagAt(bytes, 0, 2) === '\xff\xd8') return jpegHeader(view);
    if (tagAt(bytes, 8, 4) === 'WEBP') return webpHeader(view, tagAt(bytes, 12, 4));
    if (tagAt(bytes, 0, 2) === 'BM' && view.getUint32(6) === 0) {
      return { mime: 'image/bmp', width: view.getInt32(18, true), height: Math.abs(view.getInt32(22, true)) };
    }
    return svgHeader(bytes);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
