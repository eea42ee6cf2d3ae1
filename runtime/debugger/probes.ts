import type { ProgramFactory } from '../world/program';
import type { Activity, Timings } from './reports';

/** While the game plays, what held for a single step stays lit for this many, so that it can be seen. */
export const AFTERGLOW_STEPS = 24;
const TIMING_STEPS = 30;
const NEVER = -1e9;

/** What one event or condition last did. Instrumented code calls it, and it allocates nothing. */
class Probe {
  reachedAt = NEVER;
  heldAt = NEVER;
  milliseconds = 0;
  isTimed = false;
  /** For up to two objects, summed over a step: given, kept, and given in the step in which it last held. */
  private readonly counts = [0, 0, 0, 0, 0, 0];
  names: string[] = [];

  constructor(
    private readonly id: string,
    private readonly all: Probes,
  ) {}

  reach(): void {
    if (!this.all.isStopped) this.reachedAt = this.all.tick;
  }

  hold(): void {
    const { all } = this;
    if (all.isStopped) return;
    this.heldAt = all.tick;
    if (all.breakpoints.size > 0 && all.breakpoints.has(this.id)) all.onBreakpoint?.(this.id);
  }

  test(first = 0, second = 0): void {
    const { all, counts } = this;
    if (all.isStopped) return;
    if (this.reachedAt !== all.tick) counts[0] = counts[1] = 0;
    this.reachedAt = all.tick;
    counts[0] += first;
    counts[1] += second;
  }

  answer(ok: boolean, first = 0, second = 0): void {
    const { all, counts } = this;
    if (!ok || all.isStopped) return;
    if (this.heldAt !== all.tick) counts[2] = counts[3] = 0;
    this.heldAt = all.tick;
    counts[2] += first;
    counts[3] += second;
    counts[4] = counts[0];
    counts[5] = counts[1];
  }

  begin(): number {
    return performance.now();
  }

  end(began: number): void {
    this.isTimed = true;
    this.milliseconds += performance.now() - began;
  }

  activity(since: number): Activity {
    const { id, counts } = this;
    if (this.reachedAt <= since) return { id, outcome: 'idle', picks: [] };
    const held = this.heldAt > since;
    const picks = this.names.map((name, at) => ({
      name,
      kept: held ? counts[2 + at] : 0,
      of: counts[held ? 4 + at : at],
    }));
    return { id, outcome: held ? 'held' : 'failed', picks };
  }
}

/** The record of what events do. It is outside the game's state, so rewinding does not touch it. */
export class Probes {
  /** Counts every step that is run, also those run again. */
  tick = 0;
  /** A breakpoint was met, so the rest of this step goes unrecorded. */
  isStopped = false;
  breakpoints: ReadonlySet<string> = new Set();
  onBreakpoint: ((event: string) => void) | undefined;
  timings: Timings = { step: 0, groups: [] };
  private readonly probes = new Map<string, Probe>();
  private timedSteps = 0;
  private milliseconds = 0;

  /** Lets instrumented code find these probes. */
  attach(program: ProgramFactory): ProgramFactory {
    return (library) => program(Object.assign({ probes: this }, library));
  }

  of(id: string, ...names: string[]): Probe {
    const probe = this.probes.get(id) ?? new Probe(id, this);
    this.probes.set(id, probe);
    probe.names = names;
    return probe;
  }

  /** Runs one step of the game. */
  measure(step: () => void): void {
    this.tick++;
    this.isStopped = false;
    const began = performance.now();
    step();
    this.milliseconds += performance.now() - began;
    if (++this.timedSteps === TIMING_STEPS) this.closeTimings();
  }

  /** After a jump in time, what was recorded no longer leads up to the present. */
  forget(): void {
    this.tick += AFTERGLOW_STEPS;
  }

  /** Over the last `steps` steps. */
  activity(ids: readonly string[], steps: number): Activity[] {
    return ids.map((id) => this.probes.get(id)?.activity(this.tick - steps) ?? { id, outcome: 'idle', picks: [] });
  }

  /** A browser's clock is coarser than most groups are long, so times are averaged over many steps. */
  private closeTimings(): void {
    const groups: Timings['groups'] = [];
    for (const [id, probe] of this.probes) {
      if (probe.isTimed) groups.push({ id, milliseconds: probe.milliseconds / TIMING_STEPS });
      probe.isTimed = false;
      probe.milliseconds = 0;
    }
    this.timings = { step: this.milliseconds / TIMING_STEPS, groups };
    this.milliseconds = this.timedSteps = 0;
  }
}
