import { effect, type Signal, signal } from '@preact/signals';

/** A setting of this device. It still works, for the visit, where the browser stores nothing. */
export function preference<Value>(name: string, fallback: Value): Signal<Value> {
  const key = `playloom/${name}`;
  const value = signal(fallback);
  try {
    const stored = JSON.parse(localStorage.getItem(key) ?? 'null');
    if (stored !== null && typeof stored === typeof fallback) value.value = stored;
  } catch {}
  effect(() => {
    const text = JSON.stringify(value.value);
    try {
      localStorage.setItem(key, text);
    } catch {}
  });
  return value;
}
