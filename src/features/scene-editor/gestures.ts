import { signal } from '@preact/signals';
import type { Point } from '../../../runtime/project/types';
import { DRAG_THRESHOLD } from '../../ui/drag';
import { type Box, frameOf, HANDLES, handlePoint, rotate } from './boxes';
import { boxSelect, type Drag, type DragContext, type Feedback, move, type Pointer, pan, resize, turn } from './drags';
import type { Mirrored, SceneMirror } from './scene-mirror';
import type { SnapSettings } from './snapping';
import type { Viewport } from './viewport';

/** How far above the frame the handle for turning is, in screen pixels. */
const TURN_ARM = 34;
/** A side needs this many screen pixels for a handle in its middle, or the handles would hide what they surround. */
const ROOM_FOR_SIDE_HANDLE = 48;

/** Turns pointers into selecting, moving, resizing, turning, panning and zooming. Each pointer is judged by its own type. */
export class Gestures {
  readonly feedback = signal<Feedback>({});
  /** Taps add to the selection and a drag draws a box, as with Shift: for those without a keyboard. */
  readonly isAdding = signal(false);
  private readonly pointers = new Map<number, { start: Pointer; last: Pointer; drag?: Drag; isSpent?: boolean }>();

  constructor(
    private readonly session: DragContext['session'],
    private readonly mirror: SceneMirror,
    private readonly viewport: Viewport,
    private readonly snapping: () => SnapSettings,
  ) {}

  down(pointer: Pointer): void {
    this.pointers.set(pointer.id, { start: pointer, last: pointer });
    // Two fingers navigate, and so does a hand beside a pen.
    const fingers = this.fingers();
    const hasPen = [...this.pointers.values()].some(({ start }) => start.type === 'pen');
    if (fingers.length > 1 || hasPen)
      for (const finger of fingers) Object.assign(finger, { isSpent: true, drag: undefined });
  }

  move(pointer: Pointer): void {
    const state = this.pointers.get(pointer.id);
    if (!state) return;
    const { start, last } = state;
    const partner = pointer.type === 'touch' ? this.fingers().find((finger) => finger !== state)?.last : undefined;
    if (partner) {
      const middle = (point: Point): Point => ({ x: (point.x + partner.x) / 2, y: (point.y + partner.y) / 2 });
      const spread = (point: Point): number => Math.hypot(point.x - partner.x, point.y - partner.y) || 1;
      this.viewport.carry(middle(last), middle(pointer), spread(pointer) / spread(last));
    } else if (state.isSpent) this.viewport.carry(last, pointer);
    else {
      if (Math.hypot(pointer.x - start.x, pointer.y - start.y) >= DRAG_THRESHOLD) state.drag ??= this.beginDrag(start);
      state.drag?.(pointer);
    }
    state.last = pointer;
  }

  /** Says whether the pointer came up where it went down. */
  up(pointer: Pointer, cancelled = false): boolean {
    const state = this.pointers.get(pointer.id);
    this.pointers.delete(pointer.id);
    if (this.pointers.size === 0) this.feedback.value = {};
    if (!state || state.drag || state.isSpent || cancelled) return false;
    if (!state.start.pans) this.tap(pointer);
    return true;
  }

  private tap(pointer: Pointer): void {
    const hits = this.instancesAt(pointer);
    const selected = this.selected();
    const hit = hits[pointer.alt ? (hits.indexOf(selected[0]) + 1) % hits.length : 0];
    if (!pointer.shift && !pointer.free && !this.isAdding.peek()) this.session.select(hit ? [hit] : []);
    else if (hit)
      this.session.select(selected.includes(hit) ? selected.filter((id) => id !== hit) : [...selected, hit]);
  }

  /** For a menu: selects what is under the pointer unless it is already selected, and ends that pointer's gesture. */
  point(pointer: Pointer): void {
    const hits = this.instancesAt(pointer);
    this.pointers.delete(pointer.id);
    if (!hits.some((id) => this.selected().includes(id))) this.session.select(hits.slice(0, 1));
  }

  /** The box with the handles; nothing while all that is selected is locked. */
  frame(): Box | undefined {
    return frameOf(this.movable().map(({ box }) => box));
  }

  /** On screen. */
  turnHandle(frame: Box): Point {
    const top = this.viewport.toScreen(handlePoint(frame, { x: 0, y: -1 }));
    const arm = rotate({ x: 0, y: -TURN_ARM }, frame.angle);
    return { x: top.x + arm.x, y: top.y + arm.y };
  }

  /** The resizing handles that are drawn. A side without one can still be dragged. */
  shownHandles({ width, height }: Box): Point[] {
    const least = ROOM_FOR_SIDE_HANDLE / this.viewport.view.value.zoom;
    return HANDLES.filter(({ x, y }) => (x !== 0 || width >= least) && (y !== 0 || height >= least));
  }

  /** The handle under a pointer. The middle of a small box is left for moving it. */
  handleAt(pointer: Pointer): Point | 'turn' | undefined {
    const frame = this.frame();
    if (!frame) return undefined;
    const from = ({ x, y }: Point): number => Math.hypot(x - pointer.x, y - pointer.y);
    const distance = (handle: Point): number => from(this.viewport.toScreen(handlePoint(frame, handle)));
    const [nearest] = HANDLES.toSorted((a, b) => distance(a) - distance(b));
    const reach = pointer.type === 'touch' ? 22 : 9;
    if (from(this.turnHandle(frame)) <= Math.min(reach, distance(nearest))) return 'turn';
    return distance(nearest) <= Math.min(reach, distance({ x: 0, y: 0 }) / 2) ? nearest : undefined;
  }

  /** The CSS cursor for a pointer that is not pressed. */
  cursorAt(pointer: Pointer): string {
    const handle = this.handleAt(pointer);
    if (pointer.pans || handle === 'turn') return 'grab';
    if (!handle) return '';
    const { x, y } = rotate(handle, this.frame()?.angle ?? 0);
    return `${['ew', 'nwse', 'ns', 'nesw'][(Math.round(Math.atan2(y, x) / (Math.PI / 4)) + 8) % 4]}-resize`;
  }

  private instancesAt(pointer: Pointer): string[] {
    return this.mirror.pick(
      this.viewport.toScene(pointer),
      (pointer.type === 'touch' ? 16 : 3) / this.viewport.view.value.zoom,
    );
  }

  private fingers(): { last: Pointer }[] {
    return [...this.pointers.values()].filter(({ start }) => start.type === 'touch');
  }

  private selected(): string[] {
    return this.session.selection.peek().filter((id) => this.mirror.instances.has(id));
  }

  private movable(): Mirrored[] {
    return this.mirror.among(this.session.selection.peek()).filter((each) => this.mirror.isFree(each));
  }

  private beginDrag(start: Pointer): Drag {
    const { session, mirror, viewport, feedback } = this;
    const context = { session, mirror, viewport, feedback, start, snapping: this.snapping() };
    if (start.pans) return pan(context);
    const [handle, frame] = [this.handleAt(start), this.frame()];
    if (frame && handle)
      return handle === 'turn' ? turn(context, this.movable(), frame) : resize(context, this.movable(), frame, handle);
    const selected = this.selected();
    const hits = this.instancesAt(start);
    const isAdding = this.isAdding.peek();
    const [hit] = hits;
    if (!hit || (isAdding && !selected.includes(hit)))
      return start.type === 'touch' && !isAdding
        ? pan(context)
        : boxSelect(context, start.shift || isAdding ? selected : []);
    if (!selected.includes(hit)) session.select([...(start.shift ? selected : []), hit]);
    return move(context, this.movable(), hit);
  }
}
