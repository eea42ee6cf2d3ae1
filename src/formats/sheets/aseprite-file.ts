import { unzlibSync } from 'fflate';
import { MAX_PIXELS } from '../pixels/pixels';
import { checkFilm } from './frame-pages';
import type { Slice } from './json-sheet';

export interface AsepriteLayer {
  name: string;
  type: string;
  /** Its own eye is open. It `isShown` only if those of its groups are too. */
  visible: boolean;
  isShown: boolean;
  isBackground: boolean;
  blend: number;
  /** From 0 to 1. */
  opacity: number;
  tileset: number;
}

export interface Cel {
  layer: number;
  x: number;
  y: number;
  opacity: number;
  z: number;
  width: number;
  height: number;
  /** Pixels, or for a tile map 32-bit tiles. */
  content(): Uint8Array;
  /** For a tile map, the bits of a tile that hold its number and its three flips. */
  masks?: number[];
  isLinked?: boolean;
}

export interface AsepriteFile {
  width: number;
  height: number;
  /** 4 for colour, 2 for grey, 1 for a palette. */
  pixelBytes: number;
  transparentIndex: number;
  layers: AsepriteLayer[];
  frames: { duration: number; cels: Cel[]; palette: number[][] }[];
  tilesets: Map<number, { width: number; height: number; content: Uint8Array }>;
  tags: { name: string; from: number; to: number; direction: string; repeat: number }[];
  slices: Slice[];
}

const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

/** Reads little-endian values in turn, and throws a RangeError past the end. */
class Cursor {
  at = 0;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Returns where it was. */
  skip(length: number): number {
    if (length < 0 || this.at + length > this.bytes.length) throw new RangeError('Past the end');
    this.at += length;
    return this.at - length;
  }

  byte = (): number => this.view.getUint8(this.skip(1));
  word = (): number => this.view.getUint16(this.skip(2), true);
  short = (): number => this.view.getInt16(this.skip(2), true);
  dword = (): number => this.view.getUint32(this.skip(4), true);
  long = (): number => this.view.getInt32(this.skip(4), true);
  take = (length = this.bytes.length - this.at): Uint8Array => this.bytes.subarray(this.skip(length), this.at);
  text = (): string => new TextDecoder().decode(this.take(this.word()));
}

function inflate(bytes: Uint8Array, length: number): Uint8Array {
  if (length > MAX_PIXELS * 4) throw new RangeError('Too large');
  return unzlibSync(bytes, { out: new Uint8Array(length) });
}

/** `ancestors` holds the latest layer of each depth. */
function readLayer(chunk: Cursor, headerFlags: number, ancestors: AsepriteLayer[]): AsepriteLayer {
  const [flags, type, depth] = [chunk.word(), chunk.word(), chunk.word()];
  chunk.skip(4);
  const [blend, opacity] = [chunk.word(), chunk.byte()];
  chunk.skip(3);
  const name = chunk.text();
  const parent = ancestors[depth - 1];
  const isReference = (flags & 64) > 0;
  const hasOpacity = headerFlags & (type === 1 ? 2 : 1);
  ancestors[depth] = {
    name,
    type: ['image', 'group', 'tilemap'][type],
    visible: (flags & 1) > 0,
    isShown: (flags & 1) > 0 && !isReference && (parent?.isShown ?? true),
    isBackground: (flags & 8) > 0,
    blend,
    opacity: (hasOpacity ? opacity / 255 : 1) * (parent?.opacity ?? 1),
    tileset: type === 2 ? chunk.dword() : -1,
  };
  return ancestors[depth];
}

function readCel(chunk: Cursor, file: AsepriteFile): Cel | undefined {
  const place = { layer: chunk.word(), x: chunk.short(), y: chunk.short(), opacity: chunk.byte() / 255 };
  const [type, z] = [chunk.word(), chunk.short()];
  chunk.skip(5);
  if (type === 1) {
    const linked = file.frames[chunk.word()]?.cels.find(({ layer }) => layer === place.layer);
    return linked && { ...linked, ...place, z, isLinked: true };
  }
  const [width, height] = [chunk.word(), chunk.word()];
  let masks: number[] | undefined;
  if (type === 3) {
    chunk.skip(2);
    masks = [chunk.dword(), chunk.dword(), chunk.dword(), chunk.dword()];
    chunk.skip(10);
  }
  const stored = chunk.take();
  const length = width * height * (masks ? 4 : file.pixelBytes);
  return { ...place, z, width, height, masks, content: () => (type === 0 ? stored : inflate(stored, length)) };
}

function readPalette(chunk: Cursor, palette: number[][]): void {
  chunk.skip(4);
  const [first, last] = [chunk.dword(), chunk.dword()];
  chunk.skip(8);
  for (let index = first; index <= Math.min(last, 255); index++) {
    const isNamed = chunk.word() & 1;
    palette[index] = [...chunk.take(4)];
    if (isNamed) chunk.text();
  }
}

function readOldPalette(chunk: Cursor, palette: number[][], scale: number): void {
  for (let packets = chunk.word(), index = 0; packets > 0; packets--) {
    index += chunk.byte();
    for (let count = chunk.byte() || 256; count > 0; count--)
      palette[index++] = [...Array.from(chunk.take(3), (value) => Math.round(value * scale)), 255];
  }
}

function readTags(chunk: Cursor): AsepriteFile['tags'] {
  const length = chunk.word();
  chunk.skip(8);
  return Array.from({ length }, () => {
    const tag = {
      from: chunk.word(),
      to: chunk.word(),
      direction: DIRECTIONS[chunk.byte()] ?? 'forward',
      repeat: chunk.word(),
    };
    chunk.skip(10);
    return { ...tag, name: chunk.text() };
  });
}

function readSlice(chunk: Cursor): Slice {
  const [count, flags] = [chunk.dword(), chunk.dword(), chunk.dword()];
  const slice: Slice = { name: chunk.text(), keys: [] };
  while (slice.keys.length < count) {
    const key = {
      frame: chunk.dword(),
      bounds: { x: chunk.long(), y: chunk.long(), w: chunk.dword(), h: chunk.dword() },
    };
    if (flags & 1) chunk.skip(16);
    slice.keys.push({ ...key, pivot: flags & 2 ? { x: chunk.long(), y: chunk.long() } : undefined });
  }
  return slice;
}

function readTileset(chunk: Cursor, file: AsepriteFile): void {
  const [id, flags, count, width, height] = [chunk.dword(), chunk.dword(), chunk.dword(), chunk.word(), chunk.word()];
  chunk.skip(16);
  chunk.text();
  if (flags & 1) chunk.skip(8);
  if (flags & 2)
    file.tilesets.set(id, {
      width,
      height,
      content: inflate(chunk.take(chunk.dword()), width * height * count * file.pixelBytes),
    });
}

export function isAsepriteFile(bytes: Uint8Array): boolean {
  return bytes[4] === 0xe0 && bytes[5] === 0xa5;
}

/** Reads the structure of a file. Pixels stay compressed until a cel is asked for them. */
export function parseAseprite(bytes: Uint8Array, name: string): AsepriteFile {
  const cursor = new Cursor(bytes);
  cursor.skip(6);
  const [count, width, height, depth, flags] = [
    cursor.word(),
    cursor.word(),
    cursor.word(),
    cursor.word(),
    cursor.dword(),
  ];
  const speed = cursor.word();
  cursor.skip(8);
  const transparentIndex = cursor.byte();
  checkFilm(name, width, height, count);
  if (![8, 16, 32].includes(depth)) throw new RangeError('Unknown colour depth');
  const lists = { layers: [], frames: [], tags: [], slices: [] };
  const file: AsepriteFile = { width, height, pixelBytes: depth / 8, transparentIndex, tilesets: new Map(), ...lists };
  const ancestors: AsepriteLayer[] = [];
  let hasNewPalette = false;
  cursor.at = 128;
  while (file.frames.length < count) {
    const frame = new Cursor(cursor.take(cursor.dword() - 4));
    if (frame.word() !== 0xf1fa) throw new RangeError('Not a frame');
    const [oldCount, duration, , newCount] = [frame.word(), frame.word(), frame.word(), frame.dword()];
    const cels: Cel[] = [];
    const palette = [...(file.frames.at(-1)?.palette ?? [])];
    for (let left = newCount || oldCount; left > 0; left--) {
      const chunk = new Cursor(frame.take(frame.dword() - 4));
      const type = chunk.word();
      hasNewPalette ||= type === 0x2019;
      if (type === 0x2004) file.layers.push(readLayer(chunk, flags, ancestors));
      else if (type === 0x2005) cels.push(...[readCel(chunk, file) ?? []].flat());
      else if (type === 0x2018) file.tags.push(...readTags(chunk));
      else if (type === 0x2019) readPalette(chunk, palette);
      else if (type === 0x2022) file.slices.push(readSlice(chunk));
      else if (type === 0x2023) readTileset(chunk, file);
      else if ((type === 0x04 || type === 0x11) && !hasNewPalette)
        readOldPalette(chunk, palette, type === 0x04 ? 1 : 255 / 63);
    }
    file.frames.push({ duration: (duration || speed || 100) / 1000, cels, palette });
  }
  return file;
}
