import JSZip from 'jszip';
import { UserError } from '../../runtime/project/message';
import { normalisePath, type SourceFile } from './files';
import { decodeText } from './text';

export const ZIP_LIMITS = { entries: 20_000, bytes: 1_000_000_000, folders: 50 };
const DIRECTORY_RECORD = 0x02014b50;
const DIRECTORY_END = 0x06054b50;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

function unpackedSize(entry: JSZip.JSZipObject): number {
  // JSZip has no public way to ask, and unpacking to find out is what the limit is there to prevent.
  return (entry as unknown as { _data?: { uncompressedSize?: number } })._data?.uncompressedSize ?? 0;
}

/** Counts the records of the zip's directory, which is far quicker than reading them. */
function hasTooManyEntries(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = bytes.length - 22; at >= Math.max(0, bytes.length - 66_000); at--) {
    if (view.getUint32(at, true) !== DIRECTORY_END) continue;
    // Folders have records too, so only twice the limit is surely too many.
    let count = 0;
    for (let record = at - view.getUint32(at + 12, true); record >= 0 && record < at - 4; record++)
      if (view.getUint32(record, true) === DIRECTORY_RECORD && ++count > 2 * ZIP_LIMITS.entries) return true;
    return false;
  }
  return false;
}

/** Stops at the size that the zip states, since a bomb states a small one. */
function unpack(entry: JSZip.JSZipObject): Promise<Uint8Array> {
  const content = new Uint8Array(unpackedSize(entry) >>> 0);
  const stream = (
    entry as unknown as { internalStream(type: 'uint8array'): JSZip.JSZipStreamHelper<Uint8Array> }
  ).internalStream('uint8array');
  let length = 0;
  return new Promise((resolve, reject) => {
    stream.on('data', (chunk) => {
      length += chunk.length;
      if (length <= content.length) return content.set(chunk, length - chunk.length);
      stream.pause();
      reject(new RangeError('The entry is longer than it says.'));
    });
    stream
      .on('error', reject)
      .on('end', () => resolve(content))
      .resume();
  });
}

export async function readZip(bytes: Uint8Array, name: string): Promise<SourceFile[]> {
  const tooMany = new UserError('“{{name}}” holds more than {{limit}} files.', { name, limit: ZIP_LIMITS.entries });
  if (hasTooManyEntries(bytes)) throw tooMany;
  const zip = await JSZip.loadAsync(bytes, { decodeFileName: (raw) => decodeText(raw as Uint8Array) }).catch(
    (error: unknown) => {
      if (/encrypted/i.test(String(error)))
        throw new UserError('“{{name}}” is locked with a password. Zip it again without one.', { name });
      throw new UserError('“{{name}}” is cut off or damaged. Download or copy it again.', { name });
    },
  );
  const entries = Object.values(zip.files).filter(({ dir }) => !dir);
  if (entries.length > ZIP_LIMITS.entries) throw tooMany;
  if (entries.some((entry) => entry.name.split(/[\\/]/).length > ZIP_LIMITS.folders + 1))
    throw new UserError('“{{name}}” nests folders more than {{limit}} deep.', { name, limit: ZIP_LIMITS.folders });
  if (entries.reduce((total, entry) => total + (unpackedSize(entry) >>> 0), 0) > ZIP_LIMITS.bytes) {
    throw new UserError('“{{name}}” unpacks to more than {{limit}} MB.', { name, limit: ZIP_LIMITS.bytes / 1e6 });
  }
  return entries.map((entry) => ({
    path: normalisePath(entry.name),
    read: () =>
      unpack(entry).catch(() => {
        throw new UserError('“{{file}}” inside “{{name}}” is damaged.', { file: entry.name, name });
      }),
  }));
}

const COMPRESSED = /\.(png|jpe?g|gif|webp|mp3|ogg|m4a|aac|mp4|webm|woff2?|zip)$/i;

/** The same files always give the same bytes. */
export function writeZip(files: ReadonlyMap<string, Uint8Array | string>): Promise<Uint8Array> {
  const zip = new JSZip();
  const date = new Date(Date.UTC(2000, 0, 1));
  for (const [path, content] of files) {
    zip.file(path, content, { date, createFolders: false, compression: COMPRESSED.test(path) ? 'STORE' : 'DEFLATE' });
  }
  return zip.generateAsync({ type: 'uint8array', compressionOptions: { level: 9 } });
}
