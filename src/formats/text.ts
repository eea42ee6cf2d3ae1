import { UserError } from '../../runtime/project/message';
import { decodeLegacy } from './code-pages';

function guessEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero bytes of its first plain characters.
  if (bytes[0] && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  return bytes[0] === 0 && bytes[1] && bytes[2] === 0 ? 'utf-16be' : 'utf-8';
}

/**
 * Text as people save it: UTF-8 or UTF-16, with or without a mark, or else a legacy code page. Lines end in \n. Given
 * the file's name, it refuses text whose letters would come out wrong.
 */
export function decodeText(bytes: Uint8Array, name?: string): string {
  let text: string;
  try {
    text = new TextDecoder(guessEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    const locale = globalThis.navigator?.language ?? Intl.DateTimeFormat().resolvedOptions().locale;
    const { text: legacy, doubtfulLine: line } = decodeLegacy(bytes, locale);
    if (name && line)
      throw new UserError(
        '“{{name}}” has letters on line {{line}} that cannot be read. Save it as UTF-8 and try again.',
        { name, line },
      );
    text = legacy;
  }
  return tidyText(text);
}

/** Without the marks that systems put around text. DOS tools end a file with Ctrl-Z or pad it with zeros. */
export function tidyText(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text
    .slice(0, end)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function parseJson(bytes: Uint8Array, name: string): unknown {
  const text = decodeText(bytes, name);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.trim()) throw new UserError('“{{name}}” is empty.', { name });
    const position = Number(/position (\d+)/.exec(String(error))?.[1] ?? Number.NaN);
    if (position >= text.trimEnd().length || /end of (JSON|data)/.test(String(error))) {
      throw new UserError('“{{name}}” stops in the middle. It was probably cut off while being saved or copied.', {
        name,
      });
    }
    if (Number.isNaN(position)) throw new UserError('“{{name}}” is not valid JSON.', { name });
    const line = text.slice(0, position).split('\n').length;
    throw new UserError('“{{name}}” is not valid JSON: there is a mistake on line {{line}}.', { name, line });
  }
}

export function toBase64(bytes: Uint8Array): string {
  const parts: string[] = [];
  // A multiple of three, so that the parts join without padding.
  const size = 3 * 4096;
  for (let at = 0; at < bytes.length; at += size)
    parts.push(btoa(String.fromCharCode(...bytes.subarray(at, at + size))));
  return parts.join('');
}

export function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}
