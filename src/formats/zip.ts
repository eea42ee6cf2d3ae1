import JSZip from 'jszip';
import { UserError } from '../../runtime/project/message';
import { normalisePath, type SourceFile } from './files';
import { decodeText } from './text';

export const ZIP_LIMITS = { entries: 20_000, bytes: 1_000_000_000 };

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

function unpackedSize(entry: JSZip.JSZipObject): number {
  // JSZip has no public way to ask, and unpacking to find out is what the limit is there to prevent.
  return (entry as unknown as { _data?: { uncompressedSize?: number } })._data?.uncompressedSize ?? 0;
}

export async function readZip(bytes: Uint8Array, name: string): Promise<SourceFile[]> {
  const zip = await JSZip.loadAsync(bytes, { decodeFileName: (raw) => decodeText(raw as Uint8Array) }).catch(
    (error: unknown) => {
      if (/encrypted/i.test(String(error)))
        throw new UserError('“{{name}}” is locked with a password. Zip it again without one.', { name });
      throw new UserError('“{{name}}” is cut off or damaged. Download or copy it again.', { name });
    },
  );
  const entries = Object.values(zip.files).filter(({ dir }) => !dir);
  if (entries.length > ZIP_LIMITS.entries) {
    throw new UserError('“{{name}}” holds more than {{limit}} files.', { name, limit: ZIP_LIMITS.entries });
  }
  if (entries.reduce((total, entry) => total + (unpackedSize(entry) >>> 0), 0) > ZIP_LIMITS.bytes) {
    throw new UserError('“{{name}}” unpacks to more than {{limit}} MB.', { name, limit: ZIP_LIMITS.bytes / 1e6 });
  }
  return entries.map((entry) => ({
    path: normalisePath(entry.name),
    read: () =>
      entry.async('uint8array').catch(() => {
        throw new UserError('“{{file}}” inside “{{name}}” is damaged.', { file: entry.name, name });
      }),
  }));
}

const COMPRESSED = /\.(png|jpe?g|gif|webp|mp3|ogg|m4a|aac|mp4|webm|woff2?)$/i;

/** The same files always give the same bytes. */
export function writeZip(files: ReadonlyMap<string, Uint8Array | string>): Promise<Uint8Array> {
  const zip = new JSZip();
  const date = new Date(Date.UTC(2000, 0, 1));
  for (const [path, content] of files) {
    zip.file(path, content, { date, createFolders: false, compression: COMPRESSED.test(path) ? 'STORE' : 'DEFLATE' });
  }
  return zip.generateAsync({ type: 'uint8array', compressionOptions: { level: 9 } });
}
