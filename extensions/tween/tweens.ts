import { Behaviour, type Instance, type Layer, lerp, property, type Scene, type Task } from '../../runtime/extension';
import { type ChannelName, channel, type TargetOf } from './channels';
import { ease } from './easings';

export interface TweenOptions {
  easing: string;
  seconds: number;
  /** Where it starts, when not from the present value. */
  from?: number[];
  /** Changes by equal ratios, not by equal amounts, which looks steady for a scale or a zoom. */
  byRatio?: boolean;
  /** Its centre stays where it is. */
  centred?: Instance;
  /** Deleted when the tween ends. */
  doomed?: Instance;
  /** Whose time it follows, for a tween of the scene. */
  layer?: Layer;
}

/** In imported scenes, a tween of no length finishes without changing anything. Otherwise it jumps to its end. */
export const sceneProperties = { skipsEmpty: property.boolean(false, { hidden: true }) };

/** Steps add up to a little less than the duration that they should make. */
const NOISE = 1e-9;

function logarithm(value: number): number {
  return Math.log(Math.max(Number.MIN_VALUE, value));
}

export class Tween implements Task {
  elapsed = 0;
  paused = false;
  finished = false;
  readonly from: number[];
  readonly values: number[];

  constructor(
    readonly channel: ChannelName,
    readonly target: unknown,
    readonly to: number[],
    readonly options: TweenOptions,
  ) {
    this.from = options.from ?? this.access.read(target);
    this.values = [...this.from];
  }

  get progress(): number {
    return this.finished ? 1 : this.elapsed / this.options.seconds || 0;
  }

  isDone(): boolean {
    return this.finished;
  }

  advance(seconds: number): void {
    if (this.paused || this.finished) return;
    this.elapsed += seconds * (this.options.layer?.timeScale ?? 1);
    if (this.elapsed < this.options.seconds - NOISE) this.show(ease(this.options.easing, this.progress));
    else this.stop(true);
  }

  stop(atEnd: boolean): void {
    this.finished = true;
    if (!atEnd) return;
    this.show(1);
    this.options.doomed?.scene.delete(this.options.doomed);
  }

  private get access(): ReturnType<typeof channel> {
    return channel(this.channel);
  }

  private show(share: number): void {
    const { from, to, values } = this;
    const { byRatio, centred } = this.options;
    for (let at = 0; at < to.length; at++) {
      if (share === 1) values[at] = to[at];
      else if (byRatio && from[at] >= 0 && to[at] >= 0)
        values[at] = Math.exp(lerp(logarithm(from[at]), logarithm(to[at]), share));
      else values[at] = lerp(from[at], to[at], share);
    }
    const x = centred?.centreX ?? 0;
    const y = centred?.centreY ?? 0;
    this.access.write(this.target, values);
    centred?.centreOn(x, y);
  }
}

function isFinished(tween: Tween): boolean {
  return tween.finished;
}

/** Tweens by name. One that has finished stays, so that events can ask about it. */
export class TweenSet {
  readonly named = new Map<string, Tween>();
  /** A tween with no name replaces only one that changes the same thing. */
  unnamed: Tween[] = [];
  private readonly skipsEmpty: boolean;

  constructor(scene: Scene) {
    this.skipsEmpty = scene.properties('tween', sceneProperties).skipsEmpty;
  }

  start<Name extends ChannelName>(
    name: string,
    kind: Name,
    target: TargetOf<Name>,
    to: number[],
    options: TweenOptions,
  ): Tween {
    const tween = new Tween(kind, target, to, options);
    if (name) {
      this.remove(name);
      this.named.set(name, tween);
    } else {
      for (const other of this.unnamed) if (other.channel === kind && other.target === target) other.stop(false);
      this.unnamed.push(tween);
    }
    if (!(options.seconds > 0)) tween.stop(!this.skipsEmpty);
    return tween;
  }

  remove(name: string): void {
    this.named.get(name)?.stop(false);
    this.named.delete(name);
  }

  advance(seconds: number): void {
    if (this.named.size > 0) for (const tween of this.named.values()) tween.advance(seconds);
    if (this.unnamed.length === 0) return;
    for (const tween of this.unnamed) tween.advance(seconds);
    if (this.unnamed.some(isFinished)) this.unnamed = this.unnamed.filter((tween) => !tween.finished);
  }
}

export class Tweener extends Behaviour {
  readonly tweens = new TweenSet(this.instance.scene);

  override beforeEvents(seconds: number): void {
    this.tweens.advance(seconds);
  }

  override destroyed(): void {
    for (const tween of [...this.tweens.named.values(), ...this.tweens.unnamed]) tween.stop(false);
  }
}

export function sceneTweens(scene: Scene): TweenSet {
  return scene.state(TweenSet);
}
