// These libraries are used in place of `crypto.subtle`, which a page served over plain HTTP in a classroom lacks.
import { xchacha20poly1305 } from '@noble/ciphers/chacha.js';
import { x25519 } from '@noble/curves/ed25519.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { randomBytes } from './secrets';

const NONCE_BYTES = 24;
export const PUBLIC_KEY_BYTES = 32;

function derive(material: Uint8Array, purpose: string, length: number): Uint8Array {
  return hkdf(sha256, material, undefined, utf8ToBytes(`playloom/1/${purpose}`), length);
}

export function seal(key: Uint8Array, plain: Uint8Array): Uint8Array {
  const nonce = randomBytes(NONCE_BYTES);
  return concatBytes(nonce, xchacha20poly1305(key, nonce).encrypt(plain));
}

/** Nothing if it was sealed with another key, or changed. */
export function unseal(key: Uint8Array, sealed: Uint8Array): Uint8Array | undefined {
  try {
    return xchacha20poly1305(key, sealed.subarray(0, NONCE_BYTES)).decrypt(sealed.subarray(NONCE_BYTES));
  } catch {
    return undefined;
  }
}

export interface RoomKeys {
  topic: string;
  key: Uint8Array;
}

export function roomKeys(secret: string): RoomKeys {
  const material = utf8ToBytes(secret);
  return { topic: `playloom/1/${bytesToHex(derive(material, 'topic', 16))}`, key: derive(material, 'room', 32) };
}

export function peerIdOf(publicKey: Uint8Array): string {
  return bytesToHex(derive(publicKey, 'peer', 12));
}

/** Who we are for one visit to a room. */
export class Identity {
  private readonly secretKey = randomBytes(32);
  readonly publicKey = x25519.getPublicKey(this.secretKey);
  readonly id = peerIdOf(this.publicKey);

  /** The key that only we and one other peer have. Nothing if theirs is no valid key. */
  keyWith(publicKey: Uint8Array): Uint8Array | undefined {
    try {
      return derive(x25519.getSharedSecret(this.secretKey, publicKey), 'pair', 32);
    } catch {
      return undefined;
    }
  }
}
