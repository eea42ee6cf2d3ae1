import type { Instance } from '../world/instance';
import type { Layer } from '../world/layer';
import type { ObjectKind } from '../world/object-kind';
import type { Scene } from '../world/scene';
import type { InstanceNode } from './instance-node';

/** For more newcomers than this, sorting everything is quicker than finding each its place. */
const MAX_INSERTIONS = 16;

function byDepth(a: Instance, b: Instance): number {
  return a.z - b.z || a.uid - b.uid;
}

function placeAmong(sorted: readonly Instance[], instance: Instance): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (byDepth(sorted[middle], instance) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The instances of a layer from back to front. It looks for newcomers only among the objects that have some. */
export class DepthOrder {
  readonly instances: Instance[] = [];
  private readonly kindArrivals = new Map<ObjectKind, number>();
  private arrivals = -1;
  private upsets = -1;

  constructor(
    private readonly scene: Scene,
    private readonly layer: Layer,
  ) {}

  update(): void {
    const { arrivals, upsets } = this.layer;
    let isSorted = upsets === this.upsets || this.dropLeavers();
    if (arrivals !== this.arrivals) isSorted = this.admitNewcomers(isSorted);
    if (!isSorted) this.instances.sort(byDepth);
    this.arrivals = arrivals;
    this.upsets = upsets;
  }

  destroy(): void {
    for (const instance of this.instances) this.forget(instance);
  }

  private forget(instance: Instance): void {
    if (instance.listed !== this) return;
    (instance.drawn as InstanceNode | undefined)?.destroy();
    instance.listed = instance.drawn = undefined;
  }

  /** Says whether those that stay are still in order, as they nearly always are. */
  private dropLeavers(): boolean {
    const { instances, layer } = this;
    let length = 0;
    let isSorted = true;
    for (const instance of instances) {
      if (instance.alive && instance.layer === layer && instance.listed === this) {
        if (isSorted && length > 0 && byDepth(instances[length - 1], instance) > 0) isSorted = false;
        instances[length++] = instance;
      } else if (!instance.alive) this.forget(instance);
      else if (instance.listed === this) instance.listed = undefined;
    }
    instances.length = length;
    return isSorted;
  }

  /** Says whether the list is in order afterwards. */
  private admitNewcomers(wasSorted: boolean): boolean {
    const { instances, layer, kindArrivals } = this;
    let isSorted = wasSorted;
    let insertions = 0;
    for (const kind of this.scene.kinds) {
      if (kindArrivals.get(kind) === kind.arrivals) continue;
      kindArrivals.set(kind, kind.arrivals);
      for (const instance of kind.live()) {
        if (instance.listed === this || instance.layer !== layer) continue;
        instance.listed = this;
        const isLast = instances.length === 0 || byDepth(instances[instances.length - 1], instance) <= 0;
        if (!isLast && ++insertions > MAX_INSERTIONS) isSorted = false;
        if (isLast || !isSorted) instances.push(instance);
        else instances.splice(placeAmong(instances, instance), 0, instance);
      }
    }
    return isSorted;
  }
}
