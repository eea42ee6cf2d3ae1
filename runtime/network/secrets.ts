/** Names for rooms. This file is small, so it can be used before the rest of the network code is loaded. */

/** No letter that can be taken for a digit, and no vowels, so that a code spells no word. */
const CODE_ALPHABET = '23456789BCDFGHJKMNPQRSTVWXZ';

export function randomBytes(length: number): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(length));
}

/** Base64 as it can stand in a link. */
export function toLinkText(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Nothing if the text is not base64. */
export function fromLinkText(text: string): Uint8Array | undefined {
  try {
    return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));
  } catch {
    return undefined;
  }
}

/** A secret of 128 bits, for a link. */
export function newSecret(): string {
  return toLinkText(randomBytes(16));
}

/** A code to read aloud. It keeps strangers out by chance only: whoever runs the broker could try every code. */
export function newRoomCode(length = 6): string {
  const numbers = crypto.getRandomValues(new Uint32Array(length));
  return Array.from(numbers, (number) => CODE_ALPHABET[number % CODE_ALPHABET.length]).join('');
}

/** The secret of the room with a typed code. `scope`, such as a game's id, keeps equal codes apart. */
export function secretOfCode(scope: string, code: string): string {
  return `${scope}/${code
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s-]+/g, '')}`;
}
