import { signal } from '@preact/signals';
import type { Point, Rectangle } from '../../../runtime/project/types';
import { clamp } from '../../../runtime/world/geometry';

const ZOOM = { min: 0.02, max: 32 };
/** Room left around what is fitted, in screen pixels. */
const PADDING = 48;

/** Fitting one small thing does not fill the screen with it. */
const MAX_FIT = 4;

/** What part of a scene the editor shows. Screen points are in CSS pixels from the canvas's corner. */
export class Viewport {
  /** The point of the scene in the middle, and screen pixels for each of the scene's. */
  readonly view = signal({ x: 0, y: 0, zoom: 1 });
  readonly size = signal({ width: 0, height: 0 });

  /** What is in view. */
  get area(): Rectangle {
    const { width, height } = this.size.value;
    const { zoom } = this.view.value;
    return { ...this.toScene({ x: 0, y: 0 }), width: width / zoom, height: height / zoom };
  }

  toScene({ x, y }: Point): Point {
    const { view, size } = this;
    return {
      x: view.value.x + (x - size.value.width / 2) / view.value.zoom,
      y: view.value.y + (y - size.value.height / 2) / view.value.zoom,
    };
  }

  toScreen({ x, y }: Point): Point {
    const { view, size } = this;
    return {
      x: (x - view.value.x) * view.value.zoom + size.value.width / 2,
      y: (y - view.value.y) * view.value.zoom + size.value.height / 2,
    };
  }

  /** Moves and zooms so that what was under the screen point `from` is under `to`. */
  carry(from: Point, to: Point, factor = 1): void {
    const held = this.toScene(from);
    const { width, height } = this.size.value;
    const zoom = clamp(this.view.value.zoom * factor, ZOOM.min, ZOOM.max);
    this.view.value = { x: held.x - (to.x - width / 2) / zoom, y: held.y - (to.y - height / 2) / zoom, zoom };
  }

  zoomBy(factor: number): void {
    const middle = { x: this.size.value.width / 2, y: this.size.value.height / 2 };
    this.carry(middle, middle, factor);
  }

  fit({ x, y, width, height }: Rectangle): void {
    const room = this.size.value;
    const zoom = Math.min((room.width - PADDING) / width, (room.height - PADDING) / height, MAX_FIT);
    this.view.value = { x: x + width / 2, y: y + height / 2, zoom: clamp(zoom, ZOOM.min, ZOOM.max) };
  }
}
