import {
  type Animation,
  type Body,
  clamp,
  type Game,
  type Instance,
  modulo,
  Picture,
  type Point,
} from '../../runtime/extension';

/** An animation laid out in time. */
export interface Reel {
  readonly name: string;
  readonly loop: boolean;
  /** One for each of the animation's frames. */
  readonly pictures: readonly Picture[];
  /** The frames in the order of playing, which can repeat them, and when each begins. */
  readonly sequence: readonly number[];
  readonly starts: readonly number[];
  readonly duration: number;
  /** For an animation in eight directions, the reel for each. */
  readonly ways?: readonly Reel[];
}

function sequenceOf({ frames, direction, loop }: Animation): number[] {
  const forward = frames.map((_, index) => index);
  if (direction === 'forward') return forward;
  const backward = [...forward].reverse();
  return direction === 'reverse' ? backward : [...forward, ...backward.slice(1, loop ? -1 : undefined)];
}

export function layOut(animation: Animation, game: Game): Reel {
  const { name, loop, frames } = animation;
  if (animation.eightWays && frames.length >= 8) {
    const length = Math.floor(frames.length / 8);
    const runs = Array.from({ length: 8 }, (_, way) => frames.slice(way * length, (way + 1) * length));
    const ways = runs.map((run) => layOut({ ...animation, eightWays: false, frames: run }, game));
    return Object.freeze({ ...ways[0], ways });
  }
  const sequence = sequenceOf(animation);
  const isEven = frames.every(({ duration }) => duration === frames[0].duration);
  const starts = [0];
  // Multiplying where possible keeps frame boundaries free of summing errors.
  for (const [step, frame] of sequence.entries()) {
    starts.push(isEven ? (step + 1) * frames[frame].duration : starts[step] + frames[frame].duration);
  }
  const pictures = frames.map((frame) => new Picture(frame, game.asset(frame.image)));
  return Object.freeze({ name, loop, pictures, sequence, starts, duration: starts[sequence.length] });
}

export class SpriteBody implements Body {
  animation = 0;
  /** The place in the reel's sequence. */
  cursor = 0;
  /** Seconds into the animation. */
  time = 0;
  speed = 1;
  paused = false;
  /** The frames that it has come to in this step, as the cursors from one to the other, and which step that was. */
  private enteredFrom = 0;
  private enteredTo = 0;
  private enteredStep = -1;

  constructor(
    readonly instance: Instance,
    readonly reels: readonly Reel[],
  ) {
    this.show(0);
  }

  /** What the instructions for animations act on. */
  get animator(): this {
    return this;
  }

  get reel(): Reel | undefined {
    const reel = this.reels[this.animation];
    return reel?.ways ? reel.ways[(this.instance.facing ?? 0) / 45] : reel;
  }

  get frame(): number {
    return this.reel?.sequence[this.cursor] ?? 0;
  }

  get isOnLastFrame(): boolean {
    const { reel } = this;
    return !reel || (!reel.loop && this.cursor >= reel.sequence.length - 1);
  }

  get hasFinished(): boolean {
    if (this.speed < 0) return this.reel?.loop === false && this.time <= 0;
    return this.isOnLastFrame && this.time >= (this.reel?.duration ?? 0);
  }

  /** Starts an animation from its beginning, unless it is already the current one. */
  setAnimation(wanted: number): void {
    const index = Math.trunc(wanted);
    if (index === this.animation || !(index >= 0 && index < this.reels.length)) return;
    this.animation = index;
    this.time = 0;
    this.enteredStep = -1;
    this.show(0);
  }

  face(angle: number): void {
    const facing = modulo(Math.round(angle / 45) || 0, 8) * 45;
    if (facing === this.instance.facing) return;
    this.instance.facing = facing;
    this.time = 0;
    this.show(0);
  }

  setAnimationByName(name: string): void {
    if (this.reel?.name === name) return;
    if (name) this.setAnimation(this.reels.findIndex((reel) => reel.name === name));
  }

  setFrame(frame: number): void {
    const cursor = this.reel?.sequence.indexOf(Math.trunc(frame)) ?? -1;
    if (cursor < 0 || Math.trunc(frame) === this.frame) return;
    this.time = this.reel?.starts[cursor] ?? 0;
    this.show(cursor);
  }

  seek(seconds: number): void {
    const { reel } = this;
    if (!reel || reel.duration === 0) return;
    this.time = reel.loop ? modulo(seconds, reel.duration) : clamp(seconds, 0, reel.duration);
    let cursor = reel.starts[this.cursor] <= this.time ? this.cursor : 0;
    while (cursor < reel.sequence.length - 1 && reel.starts[cursor + 1] <= this.time) cursor++;
    if (cursor !== this.cursor) this.show(cursor);
    // One that has played to its end needs no more steps, and most scenery is such.
    this.instance.stepping = reel.loop || this.speed < 0 || this.time < reel.duration;
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.instance.stepping ||= speed < 0;
  }

  step(seconds: number): void {
    const before = this.cursor;
    if (!this.paused) this.seek(this.time + seconds * this.speed);
    if (this.cursor === before) return;
    this.enteredFrom = before;
    this.enteredTo = this.cursor;
    this.enteredStep = this.instance.scene.stepCount;
  }

  /** Whether the animation came to a frame in this step, even if it was too fast to show it. */
  hasJustReached(frame: number): boolean {
    const sequence = this.reel?.sequence ?? [];
    if (this.enteredStep !== this.instance.scene.stepCount || this.enteredTo >= sequence.length) return false;
    for (let cursor = this.enteredFrom; cursor !== this.enteredTo; ) {
      cursor = modulo(cursor + (this.speed < 0 ? -1 : 1), sequence.length);
      if (sequence[cursor] === frame) return true;
    }
    return false;
  }

  restored(): void {
    this.show(this.cursor);
  }

  /** Writes to `result` where a named point of the current frame is. An unknown name gives the origin. */
  locate(name: string, result: Point): Point {
    const { instance } = this;
    const { points, resolution = 1 } = instance.picture?.frame ?? {};
    if (points && Object.hasOwn(points, name)) {
      return instance.toScene(points[name].x / resolution, points[name].y / resolution, result);
    }
    const { originX, originY, centreX, centreY } = instance.shape;
    if (name === 'Centre' || name === 'Center') return instance.toScene(centreX, centreY, result);
    if (name) return instance.toScene(originX, originY, result);
    result.x = instance.x;
    result.y = instance.y;
    return result;
  }

  placed({ animation }: Record<string, unknown>): void {
    this.setAnimation(Number(animation));
  }

  redefined(): void {
    if (!this.reel) this.animation = 0;
    this.show(Math.max(0, Math.min(this.cursor, (this.reel?.sequence.length ?? 0) - 1)));
  }

  describe(): Record<string, unknown> {
    return { animation: this.animation };
  }

  /** The direction carries over between animations that turn and those that face. */
  private settleFacing(): void {
    const { instance } = this;
    const faces = this.reels[this.animation]?.ways !== undefined;
    if (faces === (instance.facing !== undefined)) return;
    const { heading } = instance;
    instance.facing = undefined;
    instance.setAngle(faces ? 0 : heading);
    if (faces) instance.facing = modulo(Math.round(heading / 45) || 0, 8) * 45;
  }

  private show(cursor: number): void {
    this.settleFacing();
    const { reel, instance } = this;
    const picture = reel?.pictures[reel.sequence[cursor]];
    this.cursor = cursor;
    instance.stepping = reel !== undefined && reel.duration > 0;
    if (picture) instance.setPicture(picture);
    else instance.picture = undefined;
  }
}
