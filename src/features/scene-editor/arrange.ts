import type { Edit } from '../../document/edit';
import { boundsOf, tidy } from './boxes';
import type { Mirrored, SceneMirror } from './scene-mirror';
import { type Axis, SIZE } from './snapping';

function shiftBy(edit: Edit, { id, placement }: Mirrored, axis: Axis, by: number): void {
  edit.set('instance', id, { [axis]: tidy(placement[axis] + by) });
}

/** `share` is 0 for the start, 0.5 for the middle and 1 for the end. One instance alone lines up with the window. */
export function align(
  edit: Edit,
  chosen: Mirrored[],
  axis: Axis,
  share: number,
  window: { width: number; height: number },
): void {
  const size = SIZE[axis];
  const area = chosen.length > 1 ? boundsOf(chosen.map(({ box }) => box)) : { x: 0, y: 0, ...window };
  for (const each of chosen)
    shiftBy(edit, each, axis, area[axis] - each.bounds[axis] + share * (area[size] - each.bounds[size]));
}

/** Makes the gaps equal, within the room that the instances take now. */
export function distribute(edit: Edit, chosen: Mirrored[], axis: Axis): void {
  const size = SIZE[axis];
  const area = boundsOf(chosen.map(({ box }) => box));
  const gap = (area[size] - chosen.reduce((sum, { bounds }) => sum + bounds[size], 0)) / (chosen.length - 1);
  let next = area[axis];
  for (const each of chosen.toSorted((a, b) => a.box[axis] - b.box[axis])) {
    shiftBy(edit, each, axis, next - each.bounds[axis]);
    next += each.bounds[size] + gap;
  }
}

/**
 * Moves instances forwards (1) or backwards (-1) in their layers: past all others, or past the next one that they
 * overlap, so that every step can be seen. They keep their order among themselves.
 */
export function restack(
  edit: Edit,
  mirror: SceneMirror,
  chosen: Mirrored[],
  direction: 1 | -1,
  allTheWay: boolean,
): void {
  const ids = new Set(chosen.map(({ id }) => id));
  const order = ({ instance: a }: Mirrored, { instance: b }: Mirrored): number =>
    direction * (a.z - b.z || a.uid - b.uid);
  for (const layer of new Set(chosen.map(({ instance }) => instance.layer))) {
    const moving = chosen.filter(({ instance }) => instance.layer === layer).sort(order);
    const around = allTheWay ? [...mirror.instances.values()] : mirror.within(boundsOf(moving.map(({ box }) => box)));
    const ahead = around
      .filter((each) => each.instance.layer === layer && !ids.has(each.id) && order(each, moving[0]) > 0)
      .sort(order);
    const passed = allTheWay ? ahead.at(-1) : ahead[0];
    if (!passed) continue;
    const { z } = passed.placement;
    const beyond = allTheWay ? undefined : ahead.find(({ placement }) => placement.z !== z);
    const step = Math.min(1, Math.abs((beyond?.placement.z ?? Infinity) - z) / (moving.length + 1));
    for (const [at, { id }] of moving.entries()) edit.set('instance', id, { z: z + direction * step * (at + 1) });
  }
}
