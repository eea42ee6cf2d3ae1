import { useLayoutEffect, useState } from 'preact/hooks';

class Postponed {
  private work: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  get isWaiting(): boolean {
    return this.work !== undefined;
  }

  /** It replaces any work that is waiting. */
  postpone(work: () => void, milliseconds: number): void {
    clearTimeout(this.timer);
    this.work = work;
    this.timer = setTimeout(() => this.finish(), milliseconds);
  }

  finish(): void {
    const { work } = this;
    clearTimeout(this.timer);
    this.work = undefined;
    work?.();
  }
}

/** Holds one piece of work until its time comes, it is finished early, or the component goes away. */
export function usePostponed(): Postponed {
  const [postponed] = useState(() => new Postponed());
  useLayoutEffect(() => () => postponed.finish(), [postponed]);
  return postponed;
}
