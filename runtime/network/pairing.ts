import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { UserError } from '../project/message';
import { PUBLIC_KEY_BYTES, seal, unseal } from './keys';
import { fromLinkText, toLinkText } from './secrets';
import type { Connection } from './types';

const MAX_DESCRIPTION_BYTES = 32_000;
const TYPES = ['offer', 'answer'] as const;

export interface PairingCode {
  publicKey: Uint8Array;
  description: { type: (typeof TYPES)[number]; sdp: string };
}

/** Waits until a connection has found all its addresses, and writes them as a code that only the room can read. */
export async function writePairingCode(
  connection: Connection,
  key: Uint8Array,
  publicKey: Uint8Array,
): Promise<string> {
  const { type, sdp } = await new Promise<PairingCode['description']>((resolve, reject) => {
    connection.once('signal', (signal) => resolve(signal as PairingCode['description']));
    connection.once('close', () => reject(noWebRtc()));
  });
  return toLinkText(seal(key, Uint8Array.of(TYPES.indexOf(type), ...publicKey, ...deflateSync(strToU8(sdp)))));
}

export function readPairingCode(code: string, key: Uint8Array, type: (typeof TYPES)[number]): PairingCode {
  const sealed = fromLinkText(code.replace(/\s+/g, ''));
  const plain = sealed && unseal(key, sealed);
  try {
    if (plain && TYPES[plain[0]] === type) {
      const sdp = inflateSync(plain.subarray(1 + PUBLIC_KEY_BYTES), { out: new Uint8Array(MAX_DESCRIPTION_BYTES) });
      return { publicKey: plain.slice(1, 1 + PUBLIC_KEY_BYTES), description: { type, sdp: strFromU8(sdp) } };
    }
  } catch {}
  throw new UserError('This is not the right code, or a part of it is missing. Ask for it again, and copy all of it.');
}

export function noWebRtc(): UserError {
  return new UserError('This browser will not connect straight to another, which pairing by codes needs.');
}
