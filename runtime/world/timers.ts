export interface Timer {
  /** Kept in milliseconds, whose sums round as GDevelop's do. */
  milliseconds: number;
  paused: boolean;
}

/** Named stopwatches. A timer exists from its first start. */
export class Timers {
  readonly byName = new Map<string, Timer>();
  private readonly all: Timer[] = [];

  ensure(name: string): Timer {
    let timer = this.byName.get(name);
    if (!timer) {
      timer = { milliseconds: 0, paused: false };
      this.byName.set(name, timer);
      this.all.push(timer);
    }
    return timer;
  }

  /** NaN for a timer that has not started, so that every comparison with it fails. */
  seconds(name: string): number {
    return (this.byName.get(name)?.milliseconds ?? Number.NaN) / 1000;
  }

  remove(name: string): void {
    const timer = this.byName.get(name);
    if (!timer) return;
    this.byName.delete(name);
    this.all.splice(this.all.indexOf(timer), 1);
  }

  advance(seconds: number): void {
    for (const timer of this.all) if (!timer.paused) timer.milliseconds += seconds * 1000;
  }
}
