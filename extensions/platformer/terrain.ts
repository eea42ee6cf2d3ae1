import { type Instance, overlap, separate } from '../../runtime/extension';
import { findPlatforms, type Platform } from './platform';

/** Overlaps thinner than this come from rounding. */
const EPSILON = 2 ** -20;
/** Sideways, what `overlap` takes for touching must not block either, or a character stops short of a wall for good. */
const TOUCHING = 1e-9;

// The result of `sliceOf`.
let sliceTop = 0;
let sliceBottom = 0;

/** Finds the highest and lowest points of a polygon strictly between two vertical lines. False if it has none. */
function sliceOf(points: readonly number[], left: number, right: number): boolean {
  sliceTop = Infinity;
  sliceBottom = -Infinity;
  for (let index = 0, last = points.length - 2; index < points.length; last = index, index += 2) {
    const rightwards = points[index] > points[last];
    const from = rightwards ? last : index;
    const to = rightwards ? index : last;
    const run = points[to] - points[from];
    if (run === 0 || points[to] <= left + TOUCHING || points[from] >= right - TOUCHING) continue;
    const slope = (points[to + 1] - points[from + 1]) / run;
    const y1 = points[from] >= left ? points[from + 1] : points[from + 1] + (left - points[from]) * slope;
    const y2 = points[to] <= right ? points[to + 1] : points[from + 1] + (right - points[from]) * slope;
    sliceTop = Math.min(sliceTop, y1, y2);
    sliceBottom = Math.max(sliceBottom, y1, y2);
  }
  return sliceTop <= sliceBottom;
}

const solids: Instance[] = [];

/** The platforms around one character during a step, and the questions that it asks of them. */
export class Terrain {
  readonly near: Platform[] = [];
  /** Jump-through platforms that the character is inside, and so cannot land on. */
  readonly passing: Platform[] = [];
  /** Set by `settle`: something solid was in the way. */
  blocked = false;
  // What `consider` has found so far, as distances down from the character's feet.
  private ground = 0;
  private ceiling = 0;

  constructor(private readonly body: Instance) {}

  survey(reach: number): void {
    const { body, near, passing } = this;
    const { left, top, right, bottom } = body.measure();
    findPlatforms(body.scene, left - reach, top - reach, right + reach, bottom + reach, near);
    if (passing.length > 0) passing.length = 0;
    for (let index = near.length - 1; index >= 0; index--) {
      const platform = near[index];
      if (platform.instance === body) near.splice(index, 1);
      else if (platform.type === 'jumpThrough' && overlap(body, platform.instance, true)) passing.push(platform);
    }
  }

  hitsSolid(except?: Platform): boolean {
    for (const { type, instance } of this.near) {
      if (type === 'solid' && instance !== except?.instance && overlap(this.body, instance, true)) return true;
    }
    return false;
  }

  isAtLadder(): boolean {
    for (const { type, instance } of this.near)
      if (type === 'ladder' && overlap(this.body, instance, true)) return true;
    return false;
  }

  /** Moves the character out of any wall that it is in, and says whether it was. */
  escapeWalls(): boolean {
    let count = 0;
    for (const { type, instance } of this.near) if (type === 'solid') solids[count++] = instance;
    return separate(this.body, solids, count, true);
  }

  /**
   * Stands the character on the highest ground from `up` (negative) to `down` pixels away, and returns that platform.
   * `floor` is what it stands on now; `ignored` is the jump-through platform that it hangs from.
   */
  settle(up: number, down: number, floor: Platform | undefined, ignored?: Platform): Platform | undefined {
    const { left, top, right, bottom } = this.body.measure();
    let highest: Platform | undefined;
    this.blocked = false;
    this.ground = down;
    this.ceiling = up;
    for (const platform of this.near) {
      const { type, instance } = platform;
      if (type === 'ladder' || (type === 'jumpThrough' && (platform === ignored || this.passing.includes(platform))))
        continue;
      instance.measure();
      if (
        instance.right <= left + TOUCHING ||
        instance.left >= right - TOUCHING ||
        instance.top > bottom + down ||
        instance.bottom <= top + up
      )
        continue;
      // In the air, a jump-through platform above the feet is one being jumped through.
      const reachUp = type === 'jumpThrough' && !floor ? 0 : up;
      const before = this.ground;
      let found = false;
      if (instance.isBox) found = this.consider(instance.top, instance.bottom, reachUp, type === 'solid');
      else {
        for (const { points } of instance.polygonsWithin(left, top + up, right, bottom + down)) {
          if (sliceOf(points, left, right) && this.consider(sliceTop, sliceBottom, reachUp, type === 'solid'))
            found = true;
        }
      }
      if (found && (!highest || this.ground < before)) highest = platform;
    }
    if (highest && this.ground < this.ceiling - EPSILON) this.blocked = true;
    if (!highest || this.blocked) return undefined;
    this.body.setY(this.body.y + this.ground);
    return highest;
  }

  /** Weighs a slab between two heights. True if it is ground at least as high as any so far. */
  private consider(slabTop: number, slabBottom: number, up: number, solid: boolean): boolean {
    const { top, bottom } = this.body;
    const drop = slabTop - bottom;
    if (drop >= up - EPSILON) {
      if (drop > this.ground + EPSILON) return false;
      this.ground = Math.min(this.ground, drop);
      return true;
    }
    if (!solid) return false;
    if (slabBottom - top > EPSILON) this.blocked = true;
    else this.ceiling = Math.max(this.ceiling, slabBottom - top);
    return false;
  }
}
