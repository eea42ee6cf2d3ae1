import { UserError } from '../../runtime/project/message';
import type { PlayerKit } from '../formats/export/player-kit';

/** Fetches one of the app's own files. */
export async function fetchOwn(path: string): Promise<Response> {
  const response = await fetch(path).catch(() => undefined);
  if (response?.ok) return response;
  throw new UserError('A part of Playloom could not be loaded. Connect to the internet once, then try again.');
}

let kit: PlayerKit | undefined;

export async function loadPlayerKit(): Promise<PlayerKit> {
  kit ??= (await (await fetchOwn('player-kit.json')).json()) as PlayerKit;
  return kit;
}
