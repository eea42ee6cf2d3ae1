import type { Game } from '../world/game';
import { clamp } from '../world/geometry';
import type { InputEvent } from '../world/input';
import { type Capture, Capturer, restore } from './capture';
import { applyVersion, type Version } from './live-edit';
import type { Probes } from './probes';

/** How far back the timeline reaches at the least: one minute. */
export const KEPT_STEPS = 3600;
/** Larger games are captured less often, and take longer to scrub through. */
const KEYFRAME_STEPS = { min: 30, max: 300, valuesEach: 1500 };

/** All that one step takes from outside. */
interface Frame {
  events: InputEvent[];
  date: number;
}

/**
 * The recent past of a game: its input for every step, and a capture of its state now and then. Any moment is a
 * capture and the steps since. Every edit is followed by a capture, so those steps never cross one, and going back
 * shows what really happened. Playing on from the past uses the project as it is now.
 */
export class Timeline {
  /** How many steps have been run, up to the moment shown. */
  now = 0;
  /** Steps take their input from the record, and not from the player. */
  isReplaying = false;
  /** Steps are being run again only to be looked at, so they must have no effect outside the game. */
  isScrubbing = false;
  /** The game shows the moment in mid-step at which an event met a breakpoint. */
  breakpoint: string | undefined;
  /** Changes whenever the game has changed by other means than a step, which views must be told. */
  jumps = 0;

  private readonly capturer = new Capturer();
  private readonly root: { game: Game; version: Version; extra: unknown };
  private readonly keyframes: { step: number; capture: Capture }[] = [];
  /** From the first keyframe on. */
  private readonly frames: Frame[] = [];
  private pending: InputEvent[] = [];
  private latest: Version;
  private date = Date.now();
  private midStep: Capture | undefined;

  /** `extra` is any further state that goes back with the game, such as what it has saved. */
  constructor(
    private readonly game: Game,
    version: Version,
    private readonly probes: Probes,
    extra?: unknown,
  ) {
    this.root = { game, version, extra };
    this.latest = version;
    game.host.now = () => this.date;
    this.capturer.ignore(game.host);
    this.ignore(version);
    probes.onBreakpoint = (event) => this.stopAt(event);
    this.addKeyframe();
  }

  get first(): number {
    return this.keyframes[0].step;
  }

  get last(): number {
    return this.first + this.frames.length;
  }

  receive(event: InputEvent): void {
    if (!this.isReplaying) this.pending.push(event);
  }

  /** Runs the next step, with recorded input while replaying. Otherwise the recorded future gives way. */
  step(): void {
    this.branch();
    if (this.now === this.last) this.isReplaying = false;
    if (!this.isReplaying) {
      this.frames.length = this.now - this.first;
      this.frames.push({ events: this.pending, date: Date.now() });
      this.pending = [];
    }
    this.runFrame();
    if (!this.midStep) return;
    this.addKeyframe();
    this.show(this.midStep);
  }

  seek(wanted: number): void {
    this.leaveBreakpoint();
    const target = clamp(Math.round(wanted), this.first, this.last);
    // At least one step is run, so that the probes tell what happened in it.
    const start = this.keyframes.findLast(({ step }) => step < target) ?? this.keyframes[0];
    if (target <= this.now || start.step > this.now) {
      this.show(start.capture);
      this.now = start.step;
      this.probes.forget();
    }
    const changed = this.keyframes.find(({ step }) => step === target);
    this.isReplaying = false;
    this.isScrubbing = true;
    try {
      while (this.now < target) this.runFrame();
    } finally {
      this.isScrubbing = false;
    }
    if (changed) this.show(changed.capture);
    this.pending = [];
  }

  /** Lets go of what was held down in the record, for a player who takes over from it. */
  releaseInput(): void {
    const { touches, buttons } = this.game.input;
    this.pending.push({ type: 'blur' });
    for (const button of ['left', 'right', 'middle'] as const)
      if (buttons.down.has(button)) this.pending.push({ type: 'buttonUp', button });
    for (const { id, x, y, ended } of touches) if (!ended) this.pending.push({ type: 'touchEnd', id, x, y });
  }

  /** Takes an edit of the project, at the moment shown. */
  edit(version: Version): void {
    this.ignore(version);
    this.latest = version;
    this.branch();
  }

  /** Changes the game's state, at the moment shown. */
  change(change: (game: Game) => void): void {
    this.branch();
    change(this.game);
    this.addKeyframe();
  }

  private ignore(version: Version): void {
    for (const fixed of [version, version.registry, ...version.registry.extensions.values()])
      this.capturer.ignore(fixed);
    this.capturer.ignoreAll(version.project);
  }

  /** Makes the moment shown the present. The input after it is kept, for replaying. */
  private branch(): void {
    this.leaveBreakpoint();
    while (this.keyframes[this.keyframes.length - 1].step > this.now) this.keyframes.pop();
    if (this.root.version === this.latest) return;
    this.root.version = this.latest;
    applyVersion(this.game, this.latest);
    this.jumps++;
    this.addKeyframe();
  }

  private runFrame(): void {
    const { events, date } = this.frames[this.now - this.first];
    this.date = date;
    this.now++;
    for (const event of events) this.game.receive(event);
    this.probes.measure(() => this.game.step());
    const { step, capture } = this.keyframes[this.keyframes.length - 1];
    const { min, max, valuesEach } = KEYFRAME_STEPS;
    if (this.now - step >= clamp(capture.size / valuesEach, min, max)) this.addKeyframe();
  }

  private addKeyframe(): void {
    const { keyframes, now } = this;
    if (keyframes.at(-1)?.step === now) keyframes.pop();
    keyframes.push({ step: now, capture: this.capturer.capture(this.root) });
    while (keyframes.length > 1 && keyframes[1].step <= now - KEPT_STEPS) {
      this.frames.splice(0, keyframes[1].step - this.first);
      keyframes.shift();
    }
  }

  /** A page cannot stop in mid-step. So the state is captured, the step is finished, and the capture is shown. */
  private stopAt(event: string): void {
    if (this.isScrubbing) return;
    this.breakpoint = event;
    this.probes.isStopped = true;
    this.midStep = this.capturer.capture(this.root);
  }

  private leaveBreakpoint(): void {
    if (this.midStep) this.show(this.keyframes[this.keyframes.length - 1].capture);
    this.midStep = this.breakpoint = undefined;
  }

  private show(capture: Capture): void {
    restore(capture);
    this.jumps++;
  }
}
