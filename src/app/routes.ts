import { signal } from '@preact/signals';

/** Routes live in the fragment, so the app works from any folder of any static host, and no server sees a secret. */
export type Route =
  | { screen: 'home' }
  | { screen: 'project'; id: string }
  | { screen: 'join'; invitation: string; broker?: string; pair?: string }
  /** The link holds the game. */
  | { screen: 'play'; game: string }
  /** The game comes from its author's tab. */
  | { screen: 'live'; address: string; broker?: string };

export type RouteTo<Screen> = Extract<Route, { screen: Screen }>;

function readRoute(): Route {
  const [, screen, value = '', query] = /^#\/(\w+)\/?([\w.:-]*)[^?]*(?:\?(.*))?/.exec(location.hash) ?? [];
  const options = new URLSearchParams(query);
  const broker = options.get('broker') ?? undefined;
  // A link at the end of a sentence can come with its full stop.
  const code = value.replace(/[.:]+$/, '');
  if (screen === 'project' && value) return { screen, id: value };
  if (screen === 'join') return { screen, invitation: code, broker, pair: options.get('pair') ?? undefined };
  if (screen === 'play') return { screen, game: code };
  if (screen === 'live') return { screen, address: code, broker };
  return { screen: 'home' };
}

export const route = signal(readRoute());

window.addEventListener('hashchange', () => {
  route.value = readRoute();
});

function query(options: Record<string, string | undefined>): string {
  const given = Object.entries(options).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return given.length > 0 ? `?${new URLSearchParams(given)}` : '';
}

export function linkTo(target: Route): string {
  switch (target.screen) {
    case 'home':
      return '#/';
    case 'project':
      return `#/project/${target.id}`;
    case 'join':
      return `#/join/${target.invitation}${query({ broker: target.broker, pair: target.pair })}`;
    case 'play':
      return `#/play/${target.game}`;
    case 'live':
      return `#/live/${target.address}${query({ broker: target.broker })}`;
  }
}

/** The whole address, for giving to someone else. */
export function addressOf(target: Route): string {
  return `${location.origin}${location.pathname}${linkTo(target)}`;
}

export function navigate(target: Route, mode: 'assign' | 'replace' = 'assign'): void {
  location[mode](linkTo(target));
}
