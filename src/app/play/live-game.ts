import { concatBytes } from '@noble/hashes/utils.js';
import type { Peer, Room } from '../../../runtime/network';
import { UserError } from '../../../runtime/project/message';
import { LINK_LIMITS } from '../../formats/game-link';

/** A live link names a room and its author's peer id. A player asks with any message, and gets a length, then slices. */
const SLICE_BYTES = 262_144;
export const LIVE_MESSAGE_BYTES = SLICE_BYTES;

export function liveAddress(secret: string, room: Room): string {
  return `${secret}.${room.id}`;
}

export function readLiveAddress(address: string): { secret: string; author: string } {
  const [, secret, author] = /^([\w-]{22})\.([0-9a-f]{24})$/.exec(address) ?? [];
  if (!author) throw new UserError('This link is damaged. Ask for it again, and copy all of it.');
  return { secret: `live/${secret}`, author };
}

/** Sends the game, as it then is, to each who asks. */
export function serveGame(
  room: Room,
  pack: () => Promise<Uint8Array>,
  onServed: () => void,
  onFailure: (error: unknown) => void,
): void {
  const served = new WeakSet<Peer>();
  const serve = async (peer: Peer): Promise<void> => {
    const packed = await pack();
    peer.send(new TextEncoder().encode(String(packed.length)));
    for (let at = 0; at < packed.length; at += SLICE_BYTES) peer.send(packed.subarray(at, at + SLICE_BYTES));
    await peer.flushed();
    if (peer.queued === 0) onServed();
  };
  room.on('message', (peer) => {
    if (!served.has(peer)) serve(peer).catch(onFailure);
    served.add(peer);
  });
}

/** Takes the game from its author alone, since anyone with the link can be in the room. */
export function fetchGame(room: Room, author: string, onProgress: (share: number) => void): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    let [length, received, slices] = [-1, 0, [] as Uint8Array[]];
    room.on('join', (peer) => {
      if (peer.id !== author) return;
      [length, received, slices] = [-1, 0, []];
      peer.send(new Uint8Array());
    });
    room.on('message', ({ id }, bytes) => {
      if (id !== author) return;
      if (length < 0) length = Number(new TextDecoder().decode(bytes));
      else received += slices[slices.push(bytes) - 1].length;
      if (!(length <= LINK_LIMITS.liveBytes))
        reject(new UserError('This game is larger than {{limit}} MB.', { limit: LINK_LIMITS.liveBytes / 1e6 }));
      else if (received >= length) resolve(concatBytes(...slices));
      else onProgress(received / length);
    });
  });
}
