import { message } from '../project/message';
import type { Host } from './host';

const MAX_TURNS = 5_000_000;
/** A loop with a fixed count is sure to end, so it gets this many times more. */
const COUNTED_ALLOWANCE = 10;
/** A step that has been looping for this long counts each further turn many times over. */
const SLOW_MILLISECONDS = 3000;
const SLOW_WEIGHT = 10_000;
const CLOCK_EVERY = 256;

/**
 * Stops loops that would hang the page. It counts turns, so a game stops at the same point on every computer; the
 * clock only cuts short a loop whose turns are so heavy that the count would take minutes.
 */
export class LoopGuard {
  /** A loop notes this as it starts, and passes it to `isSpent` on each turn. */
  turns = 0;
  /** The loops that were stopped. They are not started again. */
  readonly stopped = new Set<string>();
  private weight = 1;
  private untilClock = CLOCK_EVERY;
  private loopingSince = 0;

  constructor(private readonly host: Host) {}

  beginStep(): void {
    this.turns = this.loopingSince = 0;
    this.weight = 1;
  }

  /** Counts a turn. The innermost loop that alone has used up the budget is the one stopped and named. */
  isSpent(start: number, event: string, counted: boolean): boolean {
    if (--this.untilClock <= 0) this.readClock();
    this.turns += this.weight;
    if (this.turns - start <= (counted ? MAX_TURNS * COUNTED_ALLOWANCE : MAX_TURNS)) return false;
    this.turns = start;
    this.loopingSince = 0;
    this.weight = 1;
    this.stopped.add(event);
    this.host.report({ node: event, message: message('This loop never ends, so it was stopped.') });
    return true;
  }

  private readClock(): void {
    this.untilClock = CLOCK_EVERY;
    const now = performance.now();
    this.loopingSince ||= now;
    if (now - this.loopingSince > SLOW_MILLISECONDS) this.weight = SLOW_WEIGHT;
  }
}
