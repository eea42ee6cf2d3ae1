import type { Room } from './room';
import type { RoomOptions } from './types';

export { newRoomCode, newSecret, secretOfCode } from './secrets';
export type * from './types';
export type { Room };

/** Loads the network code and enters a room. No event fires before this resolves, so listeners miss none. */
export async function joinRoom(options: RoomOptions): Promise<Room> {
  return (await import('./room')).openRoom(options);
}

/** Where `playloom serve` has its broker, for a page that it served. */
export function brokerBeside(page: string): string {
  const address = new URL('mqtt', page);
  return /^https?:$/.test(address.protocol) ? address.href.replace(/^http/, 'ws') : '';
}
