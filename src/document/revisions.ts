import { type Signal, signal } from '@preact/signals-core';

/** A signal for each key that something has read, so that a change reaches only those who depend on it. */
export class Revisions {
  private readonly signals = new Map<string, Signal<number>>();

  track(key: string): void {
    let revision = this.signals.get(key);
    if (!revision) {
      revision = signal(0);
      this.signals.set(key, revision);
    }
    revision.value;
  }

  bump(key: string): void {
    const revision = this.signals.get(key);
    if (revision) revision.value = revision.peek() + 1;
  }
}
