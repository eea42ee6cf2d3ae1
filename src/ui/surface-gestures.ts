import { DRAG_THRESHOLD } from './drag';

export interface Spot {
  x: number;
  y: number;
}

/** A press that draws or drags. Its points are in the units of the content. */
export interface Stroke {
  move?(point: Spot): void;
  end?(): void;
  /** A second finger came down, so the press was the start of a pinch. */
  cancel?(): void;
}

export interface SurfaceTool {
  /** A press that starts no stroke pans instead, or is a tap. `scale` is screen pixels for each unit. */
  begin?(point: Spot, scale: number): Stroke | undefined;
  tap?(point: Spot, scale: number): void;
  hover?(point: Spot | undefined): void;
}

/** A pointer, in pixels from the surface's corner. */
export interface Contact extends Spot {
  id: number;
  type: string;
  button: number;
}

const SCALES = { least: 0.02, most: 96 };

/** Pans, zooms and draws. Two fingers navigate; once a pen has drawn, one finger does too. */
export class SurfaceGestures {
  /** Where the content's corner is on the surface, and its scale. */
  view = { x: 0, y: 0, scale: 1 };
  /** The user has moved the view, so it no longer follows the size of the surface. */
  isMoved = false;
  tool: SurfaceTool = {};
  private readonly panning = new Map<number, Spot>();
  private drawing: { contact: Contact; stroke: Stroke } | undefined;
  private tapped: Contact | undefined;
  private hasPen = false;

  toContent({ x, y }: Spot): Spot {
    return { x: (x - this.view.x) / this.view.scale, y: (y - this.view.y) / this.view.scale };
  }

  pan(x: number, y: number): void {
    this.view = { ...this.view, x: this.view.x + x, y: this.view.y + y };
    this.isMoved = true;
  }

  zoom(factor: number, around: Spot): void {
    const fixed = this.toContent(around);
    const scale = Math.min(SCALES.most, Math.max(SCALES.least, this.view.scale * factor));
    this.view = { scale, x: around.x - fixed.x * scale, y: around.y - fixed.y * scale };
    this.isMoved = true;
  }

  down(contact: Contact): void {
    const { drawing, panning } = this;
    this.hasPen ||= contact.type === 'pen';
    if (drawing?.contact.type === 'touch') {
      drawing.stroke.cancel?.();
      panning.set(drawing.contact.id, drawing.contact);
      this.drawing = undefined;
    }
    const mayDraw = contact.type === 'touch' ? panning.size === 0 && !this.hasPen : contact.button === 0;
    const stroke = mayDraw && !this.drawing ? this.tool.begin?.(this.toContent(contact), this.view.scale) : undefined;
    this.tapped = !stroke && panning.size === 0 && contact.button === 0 ? contact : undefined;
    if (stroke) this.drawing = { contact, stroke };
    else panning.set(contact.id, contact);
  }

  move(contact: Contact): void {
    const { drawing, panning, tapped } = this;
    const before = panning.get(contact.id);
    if (contact.type !== 'touch') this.tool.hover?.(this.toContent(contact));
    if (drawing?.contact.id === contact.id) {
      drawing.contact = contact;
      drawing.stroke.move?.(this.toContent(contact));
    }
    if (!before || (tapped && Math.hypot(contact.x - tapped.x, contact.y - tapped.y) < DRAG_THRESHOLD)) return;
    this.tapped = undefined;
    panning.set(contact.id, contact);
    // A hand that rests beside the pen must not move the picture under it.
    if (drawing) return;
    const other = [...panning].find(([id]) => id !== contact.id)?.[1];
    const span = (from: Spot): number => (other ? Math.max(1, Math.hypot(from.x - other.x, from.y - other.y)) : 1);
    this.pan((contact.x - before.x) / panning.size, (contact.y - before.y) / panning.size);
    if (other) this.zoom(span(contact) / span(before), { x: (contact.x + other.x) / 2, y: (contact.y + other.y) / 2 });
  }

  up(id: number, isCancelled: boolean): void {
    const { drawing, tapped } = this;
    this.panning.delete(id);
    this.tapped = undefined;
    if (tapped?.id === id && !isCancelled) this.tool.tap?.(this.toContent(tapped), this.view.scale);
    if (drawing?.contact.id !== id) return;
    this.drawing = undefined;
    if (isCancelled) drawing.stroke.cancel?.();
    else drawing.stroke.end?.();
  }
}
