import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { UserError } from '../../runtime/project/message';
import type { Asset, AssetKind } from '../../runtime/project/types';
import { extensionOf } from './files';
import { readImageHeader, tagAt } from './image-header';
import { decodeText, encodeText } from './text';

export const MAX_IMAGE_SIDE = 16_384;

const MIME_TYPES: Record<string, [AssetKind, string]> = {
  wav: ['audio', 'audio/wav'],
  mp3: ['audio', 'audio/mpeg'],
  ogg: ['audio', 'audio/ogg'],
  oga: ['audio', 'audio/ogg'],
  opus: ['audio', 'audio/ogg'],
  m4a: ['audio', 'audio/mp4'],
  aac: ['audio', 'audio/aac'],
  flac: ['audio', 'audio/flac'],
  weba: ['audio', 'audio/webm'],
  ttf: ['font', 'font/ttf'],
  otf: ['font', 'font/otf'],
  woff: ['font', 'font/woff'],
  woff2: ['font', 'font/woff2'],
  mp4: ['video', 'video/mp4'],
  webm: ['video', 'video/webm'],
  ogv: ['video', 'video/ogg'],
  json: ['json', 'application/json'],
  tmj: ['json', 'application/json'],
  tsj: ['json', 'application/json'],
  ldtk: ['json', 'application/json'],
  txt: ['text', 'text/plain'],
  csv: ['text', 'text/plain'],
  xml: ['text', 'text/plain'],
  fnt: ['text', 'text/plain'],
  yarn: ['text', 'text/plain'],
};
const IMAGE_EXTENSIONS = ['png', 'jpg', 'jpeg', 'gif', 'webp', 'bmp', 'svg'];

/** The file endings that a chooser offers for a kind of asset. */
export function extensionsOfKind(kind: AssetKind): string[] {
  if (kind === 'image') return IMAGE_EXTENSIONS;
  return Object.keys(MIME_TYPES).filter((extension) => MIME_TYPES[extension][0] === kind);
}

export function kindOfName(name: string): AssetKind {
  const extension = extensionOf(name);
  if (IMAGE_EXTENSIONS.includes(extension)) return 'image';
  return Object.hasOwn(MIME_TYPES, extension) ? MIME_TYPES[extension][0] : 'other';
}

export async function hashOf(bytes: Uint8Array): Promise<string> {
  // `crypto.subtle` is missing on pages served over plain HTTP, as in a classroom.
  const digest = await crypto.subtle?.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>);
  return bytesToHex(digest ? new Uint8Array(digest) : sha256(bytes));
}

/** In seconds, for the formats that state it plainly. */
function soundLength(bytes: Uint8Array): number | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (tagAt(bytes, 8, 4) === 'WAVE') {
    let rate = 0;
    for (let at = 12; at + 20 <= bytes.length; at += 8 + Math.ceil(view.getUint32(at + 4, true) / 2) * 2) {
      if (tagAt(bytes, at, 4) === 'fmt ') rate = view.getUint32(at + 16, true);
      if (tagAt(bytes, at, 4) === 'data' && rate)
        return Math.min(view.getUint32(at + 4, true), bytes.length - at - 8) / rate;
    }
  }
  if (tagAt(bytes, 0, 4) === 'OggS' && tagAt(bytes, 29, 6) === 'vorbis' && bytes.length > 58) {
    let last = bytes.length - 14;
    while (last > 0 && tagAt(bytes, last, 4) !== 'OggS') last--;
    const seconds = view.getUint32(last + 6, true) / view.getUint32(40, true);
    return seconds > 0 && Number.isFinite(seconds) ? seconds : undefined;
  }
  return undefined;
}

/** A file, ready to become an asset. */
export interface AssetFile {
  fields: Omit<Asset, 'id'>;
  bytes: Uint8Array;
}

/** Works out what a file is. A picture is known by its content, whatever its name; text is stored as UTF-8. */
export async function describeAsset(name: string, content: Uint8Array): Promise<AssetFile> {
  const image = readImageHeader(content);
  const kind = image ? 'image' : kindOfName(name);
  if (kind === 'image' && !(image && image.width > 0 && image.height > 0)) {
    throw new UserError('“{{name}}” is not a picture. Use a PNG, JPEG, GIF, WebP or SVG file.', { name });
  }
  if (image && Math.max(image.width, image.height) > MAX_IMAGE_SIDE) {
    const values = { name, width: image.width, height: image.height, limit: MAX_IMAGE_SIDE };
    throw new UserError('“{{name}}” is {{width}} × {{height}} pixels. A side can be at most {{limit}}.', values);
  }
  const bytes = kind === 'json' || kind === 'text' ? encodeText(decodeText(content, name)) : content;
  const mime = kind === 'other' ? 'application/octet-stream' : (image?.mime ?? MIME_TYPES[extensionOf(name)][1]);
  const duration = kind === 'audio' ? soundLength(bytes) : undefined;
  return { bytes, fields: { name, kind, hash: await hashOf(bytes), mime, ...image, ...(duration && { duration }) } };
}
