import type { IceServer, Room, RoomOptions } from '../../../runtime/extension/network';
import type { Report, Servers, Way } from '../protocol';

export type GameRoom = Pick<Room, 'id' | 'broker' | 'peers' | 'peer' | 'on' | 'drop' | 'moveTo' | 'setIce' | 'leave'>;

/** What differs between a station in an exported game and one in the editor. */
export interface Surroundings {
  report(report: Report): void;
  warn(text: string): void;
  /** Used where the game names none. */
  defaults(): { broker?: string; iceServers?: IceServer[] };
  /** Whether the game may connect, through these servers. */
  allows(servers: Servers): Promise<boolean>;
  fetchText(url: string): Promise<string>;
  joinRoom(options: RoomOptions): Promise<GameRoom>;
  askForMicrophone(): Promise<boolean>;
  /** The words on the mark that shows while the microphone is live. */
  markWords(): { live: string; muted: string; turnOff: string };
  /** The address at which a friend gets this game, if there is one. */
  page?: string;
  invitation?: { way: Way; code: string };
}

const ROOM_IN_LINK = /[#?&]room=([^&#]*)/;

export function linkToRoom(page: string | undefined, code: string): string {
  if (!page) return '';
  const base = page.replace(ROOM_IN_LINK, '').replace(/#$/, '');
  const hash = base.split('#')[1];
  const separator = hash === undefined ? '#' : hash.includes('?') ? '&' : '?';
  return `${base}${separator}room=${encodeURIComponent(code)}`;
}

export function invitationIn(page: string): Surroundings['invitation'] {
  const code = new URLSearchParams(`room=${ROOM_IN_LINK.exec(page)?.[1] ?? ''}`).get('room');
  return code ? { way: 'join', code } : undefined;
}
