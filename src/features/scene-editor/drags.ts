import type { Signal } from '@preact/signals';
import type { Placement, Point, Rectangle } from '../../../runtime/project/types';
import { DEGREES, modulo } from '../../../runtime/world/geometry';
import type { Session } from '../../app/session';
import { duplicate } from '../../document/commands/nodes';
import type { Edit } from '../../document/edit';
import { type Box, boundsOf, handlePoint, intersects, rotate, tidy } from './boxes';
import type { Mirrored, SceneMirror } from './scene-mirror';
import { type Axis, type Guide, guidesFor, linesOf, SIZE, type SnapSettings, snapShift } from './snapping';
import type { Viewport } from './viewport';

/** A pointer on the canvas, in screen pixels. */
export interface Pointer extends Point {
  id: number;
  type: string;
  /** The middle button, or Space: it pans whatever is under it. */
  pans?: boolean;
  /** Adds to the selection; keeps a move straight, a shape's proportions, or a turn to steps. */
  shift?: boolean;
  /** Drags a copy, or picks what is behind. */
  alt?: boolean;
  /** Ctrl or ⌘: nothing snaps. */
  free?: boolean;
}

/** What a drag shows besides its effect, in the scene. */
export interface Feedback {
  marquee?: Rectangle;
  guides?: Guide[];
  /** The size or the angle being set. */
  label?: string;
}

/** One drag, from the moment that the pointer has moved far enough. */
export type Drag = (pointer: Pointer) => void;

export interface DragContext {
  session: Pick<Session, 'doc' | 'selection' | 'select' | 'edit'>;
  mirror: SceneMirror;
  viewport: Viewport;
  snapping: SnapSettings;
  feedback: Signal<Feedback>;
  start: Pointer;
}

/** In screen pixels. */
const SNAP_REACH = 5;
const MAX_NEIGHBOURS = 150;

function toGrid({ snapping }: DragContext, value: number, axis: Axis, pointer: Pointer): number {
  const cell = snapping.grid && !pointer.free ? snapping[SIZE[axis]] : 1;
  return Math.round(value / cell) * cell;
}

/** What the dragged instances can line up with: the game's window, and the nearest others on screen. */
function neighboursOf({ session, mirror, viewport, snapping, start }: DragContext, moving: Mirrored[]): Rectangle[] {
  if (!snapping.smart || snapping.grid) return [];
  const ids = new Set(moving.map(({ id }) => id));
  const from = viewport.toScene(start);
  const distance = ({ box }: Mirrored): number =>
    Math.abs(box.x - from.x) + Math.abs(box.y - from.y) - box.width - box.height;
  const others = mirror.within(viewport.area).filter(({ id }) => !ids.has(id));
  const { width, height } = session.doc.settings;
  const nearest = others.sort((a, b) => distance(a) - distance(b)).slice(0, MAX_NEIGHBOURS);
  return [{ x: 0, y: 0, width, height }, ...nearest.map(({ bounds }) => bounds)];
}

/** Changes an instance, then moves it so that a point of its box is where it should be, whatever its origin is. */
function reshape(
  edit: Edit,
  mirror: SceneMirror,
  id: string,
  fields: Partial<Placement>,
  handle: Point,
  wanted: Point,
): void {
  edit.set('instance', id, fields);
  mirror.update([id]);
  const changed = mirror.instances.get(id);
  if (!changed) return;
  const { x, y } = changed.placement;
  const drifted = handlePoint(changed.box, handle);
  edit.set('instance', id, { x: tidy(x + wanted.x - drifted.x), y: tidy(y + wanted.y - drifted.y) });
}

export function pan({ viewport, start }: DragContext): Drag {
  let last: Point = start;
  return (pointer) => {
    viewport.carry(last, pointer);
    last = pointer;
  };
}

/** Takes what the box touches, except a backdrop that it was begun on. */
export function boxSelect({ session, mirror, viewport, feedback, start }: DragContext, kept: readonly string[]): Drag {
  const from = viewport.toScene(start);
  return (pointer) => {
    const to = viewport.toScene(pointer);
    const marquee = {
      x: Math.min(from.x, to.x),
      y: Math.min(from.y, to.y),
      width: Math.abs(to.x - from.x),
      height: Math.abs(to.y - from.y),
    };
    const inside = mirror
      .within(marquee)
      .filter((each) => mirror.isFree(each) && !intersects(each.bounds, { ...from, width: 0, height: 0 }));
    const ids = [...new Set([...kept, ...inside.map(({ id }) => id)])];
    feedback.value = { marquee };
    if (ids.join() !== session.selection.peek().join()) session.select(ids);
  };
}

export function move(context: DragContext, chosen: Mirrored[], leader: string): Drag {
  const { session, mirror, viewport, feedback, start } = context;
  const from = viewport.toScene(start);
  const lead = chosen.find(({ id }) => id === leader)?.placement ?? from;
  const bounds = boundsOf(chosen.map(({ box }) => box));
  let moving = chosen;
  if (start.alt) {
    const copies = session.edit(
      'Duplicate',
      (edit) => chosen.flatMap(({ id }) => duplicate(session.doc, edit, id) ?? []),
      start,
    );
    mirror.update(copies);
    session.select(copies);
    moving = mirror.among(copies);
  }
  const neighbours = neighboursOf(context, moving);
  return (pointer) => {
    const to = viewport.toScene(pointer);
    const held = Math.abs(to.x - from.x) > Math.abs(to.y - from.y) ? 'y' : 'x';
    const [dx, dy] = (['x', 'y'] as const).map((axis) => {
      if (pointer.shift && axis === held) return 0;
      const pull = toGrid(context, lead[axis] + to[axis] - from[axis], axis, pointer) - lead[axis];
      const lines = linesOf(bounds, axis).map((line) => line + pull);
      return (
        pull + ((!pointer.free && snapShift(lines, neighbours, axis, SNAP_REACH / viewport.view.peek().zoom)) || 0)
      );
    });
    feedback.value = { guides: guidesFor({ ...bounds, x: bounds.x + dx, y: bounds.y + dy }, neighbours) };
    session.edit(
      'Move',
      (edit) => {
        for (const { id, placement } of moving)
          edit.set('instance', id, { x: tidy(placement.x + dx), y: tidy(placement.y + dy) });
      },
      start,
    );
  };
}

/** The opposite side or corner stays where it is. Several instances stretch together, gaps and all. */
export function resize(context: DragContext, chosen: Mirrored[], frame: Box, handle: Point): Drag {
  const { session, mirror, viewport, snapping, feedback, start } = context;
  const opposite = { x: -handle.x, y: -handle.y };
  const fixed = handlePoint(frame, opposite);
  const from = viewport.toScene(start);
  const neighbours = frame.angle === 0 ? neighboursOf(context, chosen) : [];
  return (pointer) => {
    const to = viewport.toScene(pointer);
    const pull = rotate({ x: to.x - from.x, y: to.y - from.y }, -frame.angle);
    let [width, height] = (['x', 'y'] as const).map((axis) => {
      if (!handle[axis]) return frame[SIZE[axis]];
      const size = toGrid(context, frame[SIZE[axis]] + pull[axis] * handle[axis], axis, pointer);
      const edge = fixed[axis] + size * handle[axis];
      const shift = (!pointer.free && snapShift([edge], neighbours, axis, SNAP_REACH / viewport.view.peek().zoom)) || 0;
      return Math.max(snapping.grid && !pointer.free ? snapping[SIZE[axis]] : 1, size + shift * handle[axis]);
    });
    if (pointer.shift && handle.x && handle.y) height = (width * frame.height) / (frame.width || 1);
    const scale = { x: width / (frame.width || 1), y: height / (frame.height || 1) };
    const corner = { x: fixed.x + ((handle.x - 1) * width) / 2, y: fixed.y + ((handle.y - 1) * height) / 2 };
    feedback.value = {
      label: `${Math.round(width)} × ${Math.round(height)}`,
      guides: guidesFor({ ...corner, width, height }, neighbours),
    };
    session.edit(
      'Resize',
      (edit) => {
        for (const { id, box } of chosen) {
          if (chosen.length === 1) {
            reshape(edit, mirror, id, { width: tidy(width), height: tidy(height) }, opposite, fixed);
            continue;
          }
          const isSideways = modulo(Math.round(box.angle / 90), 2) === 1;
          const size = {
            width: tidy(box.width * (isSideways ? scale.y : scale.x)),
            height: tidy(box.height * (isSideways ? scale.x : scale.y)),
          };
          const middle = { x: fixed.x + (box.x - fixed.x) * scale.x, y: fixed.y + (box.y - fixed.y) * scale.y };
          reshape(edit, mirror, id, size, { x: 0, y: 0 }, middle);
        }
      },
      start,
    );
  };
}

/** Turns about the middle of the frame, and clings to every 45°. */
export function turn(
  { session, mirror, viewport, feedback, start }: DragContext,
  chosen: Mirrored[],
  frame: Box,
): Drag {
  const bearing = (pointer: Pointer): number => {
    const { x, y } = viewport.toScene(pointer);
    return Math.atan2(y - frame.y, x - frame.x) * DEGREES;
  };
  const first = bearing(start);
  return (pointer) => {
    const raw = frame.angle + bearing(pointer) - first;
    const clings = !pointer.free && Math.abs(raw - Math.round(raw / 45) * 45) < 4;
    const step = pointer.shift ? 15 : clings ? 45 : 1;
    const by = Math.round(raw / step) * step - frame.angle;
    feedback.value = { label: `${tidy(modulo(frame.angle + by, 360))}°` };
    session.edit(
      'Rotate',
      (edit) => {
        for (const { id, box } of chosen) {
          const arm = rotate({ x: box.x - frame.x, y: box.y - frame.y }, by);
          reshape(
            edit,
            mirror,
            id,
            { angle: tidy(modulo(box.angle + by, 360)) },
            { x: 0, y: 0 },
            { x: frame.x + arm.x, y: frame.y + arm.y },
          );
        }
      },
      start,
    );
  };
}
