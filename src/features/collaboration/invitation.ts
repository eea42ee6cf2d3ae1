import { ed25519 } from '@noble/curves/ed25519.js';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { fromLinkText, randomBytes, toLinkText } from '../../../runtime/network/secrets';
import { UserError } from '../../../runtime/project/message';

/**
 * The right to be in a project's room. The owner signs it, so no one else can lead a copy of the project into another
 * room. In a link: a byte for its kind, the owner's key, the generation, the secret, the editors' key, the signature.
 */
export interface Invitation {
  /** The owner's public key, which stays the same for a project. */
  owner: Uint8Array;
  /** Goes up each time that the owner replaces the invitation. */
  generation: number;
  secret: Uint8Array;
  /** The public key by which editors are known. */
  editors: Uint8Array;
  /** Its private half. Without it one can only view. */
  editKey?: Uint8Array;
  signature: Uint8Array;
}

const KIND = { view: 1, edit: 2 };
const LENGTH = 147;

export function sign(key: Uint8Array, statement: string): Uint8Array {
  return ed25519.sign(utf8ToBytes(`playloom/1/${statement}`), key);
}

export function isSigned(publicKey: Uint8Array, statement: string, signature: Uint8Array): boolean {
  try {
    return ed25519.verify(signature, utf8ToBytes(`playloom/1/${statement}`), publicKey);
  } catch {
    return false;
  }
}

/** The secret of the room, and also what the owner signs. */
export function roomSecret({ generation, secret, editors }: Omit<Invitation, 'signature'>): string {
  return `invitation/${generation}/${toLinkText(secret)}/${toLinkText(editors)}`;
}

export function newInvitation(ownerKey: Uint8Array, generation: number): Invitation {
  const editKey = randomBytes(32);
  const [owner, editors] = [ownerKey, editKey].map((key) => ed25519.getPublicKey(key));
  const unsigned = { owner, generation, secret: randomBytes(16), editors, editKey };
  return { ...unsigned, signature: sign(ownerKey, roomSecret(unsigned)) };
}

export function writeInvitation(invitation: Invitation, canEdit = true): string {
  const { owner, generation, secret, editors, signature } = invitation;
  const editKey = canEdit ? invitation.editKey : undefined;
  const kind = Uint8Array.of(editKey ? KIND.edit : KIND.view);
  const number = Uint8Array.of(generation >> 8, generation);
  return toLinkText(concatBytes(kind, owner, number, secret, editKey ?? editors, signature));
}

export function readInvitation(text: string): Invitation {
  const bytes = fromLinkText(text);
  if (bytes?.length === LENGTH && Object.values(KIND).includes(bytes[0])) {
    const key = bytes.slice(51, 83);
    const invitation = {
      owner: bytes.slice(1, 33),
      generation: bytes[33] * 256 + bytes[34],
      secret: bytes.slice(35, 51),
      ...(bytes[0] === KIND.edit ? { editKey: key, editors: ed25519.getPublicKey(key) } : { editors: key }),
      signature: bytes.slice(83),
    };
    if (isSigned(invitation.owner, roomSecret(invitation), invitation.signature)) return invitation;
  }
  throw new UserError('This invitation is cut off or changed. Ask for it again, and copy the whole link.');
}

/** Whether an invitation should take the place of one that is held for the same project. */
export function supersedes(offered: Invitation, held: Invitation): boolean {
  if (toLinkText(offered.owner) !== toLinkText(held.owner)) return false;
  if (offered.generation !== held.generation) return offered.generation > held.generation;
  return Boolean(offered.editKey) && !held.editKey;
}
