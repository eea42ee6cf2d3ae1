import { signal } from '@preact/signals';
import type { Placement, Point, Rectangle } from '../../../runtime/project/types';
import type { Session } from '../../app/session';
import { DRAG_THRESHOLD } from '../../ui/drag';
import { type Box, boxOf, rotate, type SceneMirror } from './scene-mirror';
import type { Viewport } from './viewport';

/** A pointer on the canvas, in screen pixels. */
export interface Pointer extends Point {
  id: number;
  type: string;
  /** The middle button, or Space: it pans whatever is under it. */
  pans?: boolean;
  shift?: boolean;
}

/** Each is a direction from the middle of a box to a corner or a side. */
export const HANDLES: Point[] = [-1, 0, 1].flatMap((y) => [-1, 0, 1].flatMap((x) => (x || y ? [{ x, y }] : [])));

export function handlePoint(box: Box, handle: Point): Point {
  const { x, y } = rotate({ x: (handle.x * box.width) / 2, y: (handle.y * box.height) / 2 }, box.angle);
  return { x: box.x + x, y: box.y + y };
}

/** One drag, from the moment that the pointer has moved far enough. */
type Drag = (pointer: Pointer) => void;

/** Turns pointers into selecting, moving, resizing, panning and zooming. Each pointer is judged by its own type. */
export class Gestures {
  /** The selection box being drawn, in the scene. */
  readonly marquee = signal<Rectangle | undefined>(undefined);
  private readonly pointers = new Map<number, { start: Pointer; last: Pointer; drag?: Drag; isSpent?: boolean }>();

  constructor(
    private readonly session: Pick<Session, 'doc' | 'selection' | 'select' | 'edit'>,
    private readonly mirror: SceneMirror,
    private readonly viewport: Viewport,
    /** The grid that positions snap to; 1 for whole pixels. */
    private readonly grid: () => number,
  ) {}

  down(pointer: Pointer): void {
    this.pointers.set(pointer.id, { start: pointer, last: pointer });
    const fingers = this.fingers();
    if (fingers.length > 1) for (const finger of fingers) Object.assign(finger, { isSpent: true, drag: undefined });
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

  up(pointer: Pointer, cancelled = false): void {
    const state = this.pointers.get(pointer.id);
    this.pointers.delete(pointer.id);
    this.marquee.value = undefined;
    if (!state || state.drag || state.isSpent || cancelled || state.start.pans) return;
    const hit = this.instanceAt(pointer);
    const selected = this.selected();
    if (!pointer.shift) this.session.select(hit ? [hit] : []);
    else if (hit)
      this.session.select(selected.includes(hit) ? selected.filter((id) => id !== hit) : [...selected, hit]);
  }

  instanceAt(pointer: Pointer): string | undefined {
    return this.mirror.pick(
      this.viewport.toScene(pointer),
      (pointer.type === 'touch' ? 16 : 3) / this.viewport.view.value.zoom,
    );
  }

  /** The resize handle under a pointer. The middle of a small box is left for moving it. */
  handleAt(pointer: Pointer): Point | undefined {
    const selected = this.selected();
    const instance = selected.length === 1 ? this.mirror.instances.get(selected[0]) : undefined;
    if (!instance) return undefined;
    const box = boxOf(instance);
    const distance = (point: Point): number => {
      const { x, y } = this.viewport.toScreen(point);
      return Math.hypot(x - pointer.x, y - pointer.y);
    };
    const [nearest] = HANDLES.toSorted((a, b) => distance(handlePoint(box, a)) - distance(handlePoint(box, b)));
    const reach = Math.min(pointer.type === 'touch' ? 22 : 9, distance(box) / 2);
    return distance(handlePoint(box, nearest)) <= reach ? nearest : undefined;
  }

  private fingers(): { last: Pointer }[] {
    return [...this.pointers.values()].filter(({ start }) => start.type === 'touch');
  }

  private selected(): string[] {
    return this.session.selection.peek().filter((id) => this.mirror.instances.has(id));
  }

  private snap(value: number): number {
    return Math.round(value / this.grid()) * this.grid();
  }

  private beginDrag(start: Pointer): Drag {
    const penIsDown = [...this.pointers.values()].some((other) => other.start.type === 'pen' && other.start !== start);
    if (start.pans || penIsDown) return this.pan(start);
    const handle = this.handleAt(start);
    if (handle) return this.resize(this.selected()[0], handle, start);
    const hit = this.instanceAt(start);
    if (!hit) return start.type === 'touch' ? this.pan(start) : this.boxSelect(start);
    if (!this.selected().includes(hit)) this.session.select([...(start.shift ? this.selected() : []), hit]);
    return this.moveSelection(hit, start);
  }

  private pan(start: Pointer): Drag {
    let last: Point = start;
    return (pointer) => {
      this.viewport.carry(last, pointer);
      last = pointer;
    };
  }

  private boxSelect(start: Pointer): Drag {
    const from = this.viewport.toScene(start);
    const kept = start.shift ? this.selected() : [];
    return (pointer) => {
      const to = this.viewport.toScene(pointer);
      const area = {
        x: Math.min(from.x, to.x),
        y: Math.min(from.y, to.y),
        width: Math.abs(to.x - from.x),
        height: Math.abs(to.y - from.y),
      };
      const inside = [...this.mirror.instances].filter(([id, instance]) => {
        const { x, y } = boxOf(instance);
        const isWithin = x >= area.x && x <= area.x + area.width && y >= area.y && y <= area.y + area.height;
        return isWithin && instance.layer.visible && !this.session.doc.get('instance', id)?.locked;
      });
      this.marquee.value = area;
      this.session.select([...new Set([...kept, ...inside.map(([id]) => id)])]);
    };
  }

  private moveSelection(leader: string, start: Pointer): Drag {
    const from = this.viewport.toScene(start);
    const placements = this.selected().flatMap(
      (id): Placement[] | Placement => this.session.doc.get('instance', id) ?? [],
    );
    const lead = placements.find(({ id }) => id === leader) ?? from;
    return (pointer) => {
      const to = this.viewport.toScene(pointer);
      const dx = this.snap(lead.x + to.x - from.x) - lead.x;
      const dy = this.snap(lead.y + to.y - from.y) - lead.y;
      this.session.edit(
        'Move',
        (edit) => {
          for (const { id, x, y } of placements) edit.set('instance', id, { x: x + dx, y: y + dy });
        },
        start,
      );
    };
  }

  /** The opposite side or corner stays where it is. */
  private resize(id: string, handle: Point, start: Pointer): Drag {
    const first = this.mirror.instances.get(id);
    if (!first) return () => {};
    const box = boxOf(first);
    const opposite = { x: -handle.x, y: -handle.y };
    const fixed = handlePoint(box, opposite);
    const from = this.viewport.toScene(start);
    const offset = rotate({ x: first.x - fixed.x, y: first.y - fixed.y }, -box.angle);
    return (pointer) => {
      const to = this.viewport.toScene(pointer);
      const pull = rotate({ x: to.x - from.x, y: to.y - from.y }, -box.angle);
      const width = handle.x ? Math.max(this.grid(), this.snap(box.width + pull.x * handle.x)) : box.width;
      let height = handle.y ? Math.max(this.grid(), this.snap(box.height + pull.y * handle.y)) : box.height;
      if (pointer.shift && handle.x && handle.y) height = (width * box.height) / box.width;
      this.session.edit(
        'Resize',
        (edit) => {
          edit.set('instance', id, { width, height, x: fixed.x + offset.x, y: fixed.y + offset.y });
          this.mirror.update([id]);
          const resized = this.mirror.instances.get(id);
          if (!resized) return;
          const drifted = handlePoint(boxOf(resized), opposite);
          const round = (value: number): number => Math.round(value * 100) / 100;
          edit.set('instance', id, {
            x: round(resized.x + fixed.x - drifted.x),
            y: round(resized.y + fixed.y - drifted.y),
          });
        },
        start,
      );
    };
  }
}
