import { signal } from '@preact/signals';

/** Routes live in the fragment, so the app works from any folder of any static host. */
export type Route = { screen: 'home' } | { screen: 'project'; id: string };

function readRoute(): Route {
  const id = /^#\/project\/([\w.:-]+)/.exec(location.hash)?.[1];
  return id ? { screen: 'project', id } : { screen: 'home' };
}

export const route = signal(readRoute());

window.addEventListener('hashchange', () => {
  route.value = readRoute();
});

export function linkTo(target: Route): string {
  return target.screen === 'home' ? '#/' : `#/project/${target.id}`;
}

export function navigate(target: Route): void {
  location.hash = linkTo(target);
}
