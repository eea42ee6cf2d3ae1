import { STEP } from '../world/game';

const STEP_MILLISECONDS = STEP * 1000;
/** A slower computer plays in slow motion, instead of falling ever further behind. */
const MAX_STEPS = 4;
/** Screens report 60 Hz with this much jitter. */
const JITTER_MILLISECONDS = 1.5;

/** Turns the time between drawn frames into whole steps, so that a game is the same at any refresh rate. */
export class Clock {
  /** The share of the latest step that has been simulated but is not due on screen yet. */
  lag = 0;
  private last: number | undefined;

  /** How many steps to run for a frame at this time, in milliseconds. */
  advance(now: number): number {
    const elapsed = now - (this.last ?? now - STEP_MILLISECONDS);
    this.last = now;
    const whole = Math.round(elapsed / STEP_MILLISECONDS);
    const locked = whole > 0 && Math.abs(elapsed - whole * STEP_MILLISECONDS) < JITTER_MILLISECONDS;
    const due = Math.min(MAX_STEPS, locked ? whole : elapsed / STEP_MILLISECONDS) - this.lag;
    const steps = Math.max(0, Math.ceil(due - 1e-9));
    this.lag = Math.max(0, steps - due);
    return steps;
  }

  /** Forgets the time that passed while the game stood still. */
  reset(): void {
    this.last = undefined;
  }
}
