const MAX_MILLISECONDS = 3000;
const CLOCK_EVERY = 256;

/** Stops a script's loop that has run for seconds without a break. That loop stays stopped until the script changes. */
export class LoopClock {
  private readonly stopped = new Set<string>();
  private untilClock = CLOCK_EVERY;
  private since = 0;

  readonly rest = (): void => {
    this.since = 0;
  };

  /** What the loops of one script call on each turn. */
  counterFor(script: string): (loop: number) => void {
    return (loop) => {
      if (--this.untilClock > 0 && this.stopped.size === 0) return;
      if (this.untilClock <= 0 && this.isOverdue()) this.stopped.add(`${script} ${loop}`);
      if (!this.stopped.has(`${script} ${loop}`)) return;
      this.rest();
      throw new Error('This loop never ends, so it was stopped.');
    };
  }

  private isOverdue(): boolean {
    this.untilClock = CLOCK_EVERY;
    if (this.since === 0) {
      this.since = Date.now();
      Promise.resolve().then(this.rest);
    }
    return Date.now() - this.since > MAX_MILLISECONDS;
  }
}
