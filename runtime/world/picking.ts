import type { Instance } from './instance';
import { countPicked, keepOnly, newStamp, type Picked, type Selection } from './picked';

/** Below this many instances, a plain scan beats asking an index. */
const FEW = 12;
/** Keeps boxes that only touch from being lost to rounding. */
const SLACK = 1e-6;

// Scratch lists. The tests given to these functions must not pick in their turn.
const near: Instance[] = [];
const matched: Instance[] = [];

/** Puts in `near` the instances of a list that may reach an area, and returns how many. */
function gather(picked: Picked, left: number, top: number, right: number, bottom: number): number {
  if (picked.count > FEW && picked.isWhole) return picked.kinds[0].index.query(left, top, right, bottom, near, 0);
  for (let index = 0; index < picked.count; index++) near[index] = picked.items[index];
  return picked.count;
}

/** Visits the picked instances that may reach an area, and perhaps others. */
export function forEachNear(
  selection: Selection,
  left: number,
  top: number,
  right: number,
  bottom: number,
  visit: (instance: Instance) => void,
): void {
  for (const picked of selection) {
    const count = gather(picked, left - SLACK, top - SLACK, right + SLACK, bottom + SLACK);
    for (let index = 0; index < count; index++) visit(near[index]);
  }
}

export type PairTest<Extra> = (first: Instance, second: Instance, extra: Extra) => boolean;

/** The instances found to be in a pair, some of them more than once. */
const paired: Instance[] = [];
let pairedCount = 0;

/** Whether a list can be searched through its objects' indexes: deleted instances are in no index. */
function prepareSearch(picked: Picked, askers: number, stamp: number): boolean {
  if (picked.count <= FEW) return false;
  if (picked.isWhole) return true;
  if (askers <= FEW) return false;
  for (let index = 0; index < picked.count; index++) {
    if (!picked.items[index].alive) return false;
    picked.items[index].mark = stamp;
  }
  return true;
}

/** Tests each instance of the shorter list against those of the longer one that are near it. */
function findPairs<Extra>(
  first: Picked,
  second: Picked,
  firstOnly: boolean,
  reach: number,
  test: PairTest<Extra>,
  extra: Extra,
): void {
  const side = first.count <= second.count ? 0 : 1;
  const askers = side === 0 ? first : second;
  const searched = side === 0 ? second : first;
  const stamp = newStamp();
  const indexed = reach !== Infinity && prepareSearch(searched, askers.count, stamp);
  const everyone = !indexed || searched.isWhole;
  const margin = reach + SLACK;
  for (let position = 0; position < askers.count; position++) {
    const asker = askers.items[position];
    let count = indexed ? 0 : searched.count;
    if (indexed) {
      const { centreX, centreY } = asker.measure();
      const left = Math.min(asker.left, centreX) - margin;
      const top = Math.min(asker.top, centreY) - margin;
      const right = Math.max(asker.right, centreX) + margin;
      const bottom = Math.max(asker.bottom, centreY) + margin;
      for (const kind of searched.kinds) count = kind.index.query(left, top, right, bottom, near, count);
    }
    const candidates = indexed ? near : searched.items;
    let found = false;
    for (let index = 0; index < count; index++) {
      const other = candidates[index];
      if (other === asker || !(everyone || other.mark === stamp)) continue;
      if (!(side === 0 ? test(asker, other, extra) : test(other, asker, extra))) continue;
      found = true;
      if (side === 1 || !firstOnly) paired[pairedCount++] = other;
    }
    if (found && (side === 0 || !firstOnly)) paired[pairedCount++] = asker;
  }
}

function byCreation(a: Instance, b: Instance): number {
  return a.uid - b.uid;
}

/** Narrows a list to the marked instances. A whole object with few of them is narrowed without a scan. */
function keepPaired(picked: Picked, stamp: number): void {
  if (pairedCount > FEW || picked.count <= FEW || !picked.isWhole) {
    picked.keepMarked(stamp, true);
    return;
  }
  matched.length = 0;
  for (let index = 0; index < pairedCount; index++) {
    const instance = paired[index];
    if (instance.kind === picked.kinds[0] && instance.alive && !matched.includes(instance)) matched.push(instance);
  }
  matched.sort(byCreation);
  for (let index = 0; index < matched.length; index++) picked.own[index] = matched[index];
  picked.keep(matched.length);
}

/**
 * Narrows both selections to the instances that pass a test with some instance of the other. Inverted, it narrows only
 * the first, to those that pass with none. `reach` is how far apart two instances can be and still pass.
 */
export function pickPairs<Extra>(
  first: Selection,
  second: Selection,
  inverted: boolean,
  reach: number,
  test: PairTest<Extra>,
  extra: Extra,
): boolean {
  pairedCount = 0;
  for (const a of first) {
    for (const b of second) if (a.count > 0 && b.count > 0) findPairs(a, b, inverted, reach, test, extra);
  }
  const stamp = newStamp();
  for (let index = 0; index < pairedCount; index++) paired[index].mark = stamp;
  if (inverted) {
    if (pairedCount > 0) for (const picked of first) picked.keepMarked(stamp, false);
    return countPicked(first) > 0;
  }
  for (const picked of first) keepPaired(picked, stamp);
  for (const picked of second) keepPaired(picked, stamp);
  return pairedCount > 0;
}

// The result of `scanNearest`.
let nearest: Instance | undefined;
let nearestDistance = 0;

/** `sign` is -1 to find the farthest. Among equals, the first of the list wins, which in an index is the oldest. */
function scanNearest(
  items: readonly Instance[],
  count: number,
  x: number,
  y: number,
  sign: number,
  byAge: boolean,
): void {
  nearest = undefined;
  nearestDistance = Infinity;
  for (let index = 0; index < count; index++) {
    const instance = items[index];
    const distance = sign * ((instance.centreX - x) ** 2 + (instance.centreY - y) ** 2);
    if (
      !nearest ||
      distance < nearestDistance ||
      (byAge && distance === nearestDistance && instance.uid < nearest.uid)
    ) {
      nearest = instance;
      nearestDistance = distance;
    }
  }
}

function findNearest(picked: Picked, x: number, y: number, sign: number): void {
  if (sign > 0 && picked.count > FEW && picked.isWhole) {
    const { index } = picked.kinds[0];
    let radius = index.cellSize;
    for (let attempt = 0; attempt < 6; attempt++) {
      const count = index.query(x - radius, y - radius, x + radius, y + radius, near, 0);
      scanNearest(near, count, x, y, sign, true);
      if (nearestDistance <= radius * radius) return;
      radius = count > 0 ? Math.sqrt(nearestDistance) + SLACK : radius * 3;
    }
  }
  scanNearest(picked.items, picked.count, x, y, sign, false);
}

/** Narrows a selection to the instance whose centre is nearest to a point, or farthest from it. */
export function pickNearest(selection: Selection, x: number, y: number, farthest: boolean): boolean {
  let best: Instance | undefined;
  let bestDistance = Infinity;
  for (const picked of selection) {
    findNearest(picked, x, y, farthest ? -1 : 1);
    if (nearest && (!best || nearestDistance < bestDistance)) {
      best = nearest;
      bestDistance = nearestDistance;
    }
  }
  if (best) keepOnly(selection, best);
  return best !== undefined;
}
