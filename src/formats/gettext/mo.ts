import { keyOf, phraseOf, stateOf } from '../../../extensions/translation/phrases';
import { UserError } from '../../../runtime/project/message';
import { encodeText } from '../text';
import { decoderFor, type Entry, type Messages, withHeaders } from './messages';

const MAGIC = 0x950412de;
const HEADER_SIZE = 28;

export function isMo(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return bytes.length >= 4 && (view.getUint32(0, true) === MAGIC || view.getUint32(0) === MAGIC);
}

export function readMo(bytes: Uint8Array, name: string): Messages {
  const damaged = (): UserError => new UserError('“{{name}}” is cut off or damaged.', { name });
  if (!isMo(bytes)) throw new UserError('“{{name}}” is not a compiled gettext catalogue.', { name });
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const isLittle = view.getUint32(0, true) === MAGIC;
  const number = (at: number): number => {
    if (at + 4 > bytes.length) throw damaged();
    return view.getUint32(at, isLittle);
  };
  // Strings that overlap could make a small file unpack into a huge one.
  let room = bytes.length;
  const string = (table: number, index: number): Uint8Array => {
    const [length, from] = [number(table + index * 8), number(table + index * 8 + 4)];
    room -= length + 1;
    if (from + length > bytes.length || room < 0) throw damaged();
    return bytes.subarray(from, from + length);
  };
  const pairs: Uint8Array[][] = [];
  for (let index = 0; index < number(8); index++) pairs.push([string(number(12), index), string(number(16), index)]);
  const header = new TextDecoder().decode(pairs.find(([key]) => key.length === 0)?.[1]);
  const decode = /charset=utf|^(?!.*charset=)/is.test(header)
    ? (part: Uint8Array) => new TextDecoder().decode(part)
    : decoderFor(bytes, header, name);
  return withHeaders(
    pairs.map(([original, translation]) => {
      const [key, plural] = decode(original).split('\0');
      return { ...phraseOf(key, plural), forms: decode(translation).split('\0') };
    }),
  );
}

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const at = a.findIndex((byte, index) => byte !== b[index]);
  return at < 0 ? a.length - b.length : a[at] - (b[at] ?? -1);
}

/** Holds only what a game would use. Readers search it by halves, so it is sorted. */
export function writeMo(entries: readonly Entry[]): Uint8Array {
  const pairs = entries
    .filter((entry) => !entry.obsolete && stateOf(entry) === 'translated')
    .map((entry) =>
      [entry.plural === undefined ? keyOf(entry) : `${keyOf(entry)}\0${entry.plural}`, entry.forms.join('\0')].map(
        encodeText,
      ),
    )
    .sort(([a], [b]) => compareBytes(a, b));
  const strings = [0, 1].flatMap((side) => pairs.map((pair) => pair[side]));
  let at = HEADER_SIZE + strings.length * 8;
  const bytes = new Uint8Array(strings.reduce((size, { length }) => size + length + 1, at));
  const numbers = [MAGIC, 0, pairs.length, HEADER_SIZE, HEADER_SIZE + pairs.length * 8, 0, at];
  for (const string of strings) {
    numbers.push(string.length, at);
    bytes.set(string, at);
    at += string.length + 1;
  }
  const view = new DataView(bytes.buffer);
  for (const [index, number] of numbers.entries()) view.setUint32(index * 4, number, true);
  return bytes;
}
