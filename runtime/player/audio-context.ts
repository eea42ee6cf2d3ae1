/**
 * An audio context that keeps itself running. Browsers start one only after a gesture, and iOS suspends it on leaving
 * the app, so it is resumed on every tap, key and return.
 */
export function createAudioContext(): AudioContext {
  const context = new AudioContext();
  const wake = (): void => {
    const change = document.hidden ? context.suspend() : context.state !== 'running' && context.resume();
    if (change) change.catch(() => {});
  };
  for (const type of ['pointerdown', 'pointerup', 'keydown']) window.addEventListener(type, wake, true);
  document.addEventListener('visibilitychange', wake);
  return context;
}
