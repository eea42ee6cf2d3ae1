import { signal } from '@preact/signals';
import type { ComponentType } from 'preact';

/** A component whose code is fetched when it is first shown. A failure is thrown to the boundary around it. */
export function lazyComponent<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const state = signal<{ Loaded?: ComponentType<Props>; error?: unknown }>({});
  let isAsked = false;
  return (props) => {
    if (!isAsked)
      load().then(
        (Loaded) => {
          state.value = { Loaded };
        },
        (error: unknown) => {
          state.value = { error };
        },
      );
    isAsked = true;
    const { Loaded, error } = state.value;
    if (error) throw error;
    return Loaded ? <Loaded {...props} /> : null;
  };
}
