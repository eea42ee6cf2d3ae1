import type { Point } from '../project/types';
import { RADIANS } from './geometry';

/** Looks at a layer. `x` and `y` are the centre of the view. */
export class Camera {
  x: number;
  y: number;
  zoom = 1;
  angle = 0;
  /** Where it was before this step, for drawing between steps. */
  previousX = Number.NaN;
  previousY = Number.NaN;

  constructor(readonly view: { readonly width: number; readonly height: number }) {
    this.x = view.width / 2;
    this.y = view.height / 2;
  }

  /** How much of the scene it sees. */
  get width(): number {
    return this.view.width / this.zoom;
  }

  get height(): number {
    return this.view.height / this.zoom;
  }

  /** Writes to `result` the point of the scene under a point of the view. */
  toScene(x: number, y: number, result: Point): Point {
    const dx = (x - this.view.width / 2) / Math.abs(this.zoom);
    const dy = (y - this.view.height / 2) / Math.abs(this.zoom);
    const cos = Math.cos(this.angle * RADIANS);
    const sin = Math.sin(this.angle * RADIANS);
    result.x = this.x + cos * dx - sin * dy;
    result.y = this.y + sin * dx + cos * dy;
    return result;
  }

  toView(x: number, y: number, result: Point): Point {
    const dx = x - this.x;
    const dy = y - this.y;
    const cos = Math.cos(this.angle * RADIANS);
    const sin = Math.sin(this.angle * RADIANS);
    result.x = (cos * dx + sin * dy) * Math.abs(this.zoom) + this.view.width / 2;
    result.y = (cos * dy - sin * dx) * Math.abs(this.zoom) + this.view.height / 2;
    return result;
  }
}
