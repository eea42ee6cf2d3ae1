import type { Game } from '../world/game';
import { RADIANS } from '../world/geometry';
import type { Instance } from '../world/instance';
import type { Layer } from '../world/layer';

/** Draws collision masks over a running game, and marks the instance that is being inspected. */
export class MaskOverlay {
  private readonly canvas = document.createElement('canvas');

  constructor(private readonly parent: HTMLElement) {
    this.canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
    this.canvas.dataset.masks = '';
  }

  draw(game: Game, showAll: boolean, marked: Instance | undefined, withHidden = true): void {
    const { canvas, parent } = this;
    const context = showAll || marked ? canvas.getContext('2d') : null;
    if (!context) {
      canvas.remove();
      return;
    }
    if (!canvas.isConnected) parent.append(canvas);
    canvas.width = Math.round(parent.clientWidth * devicePixelRatio);
    canvas.height = Math.round(parent.clientHeight * devicePixelRatio);
    const instances = showAll ? game.scene.kinds.flatMap((kind) => kind.live()) : [];
    for (const layer of game.scene.layers) {
      const own = layer.visible
        ? instances.filter((instance) => instance.layer === layer && (withHidden || !instance.hidden))
        : [];
      this.outline(context, layer, own, '#e11d48');
    }
    if (marked) this.outline(context, marked.layer, [marked], '#6349e0');
  }

  private outline(context: CanvasRenderingContext2D, { camera }: Layer, instances: Instance[], colour: string): void {
    const scale = (this.canvas.width / camera.view.width) * camera.zoom;
    const reach = Math.hypot(camera.width, camera.height) / 2;
    const [left, top, right, bottom] = [camera.x - reach, camera.y - reach, camera.x + reach, camera.y + reach];
    context.setTransform(scale, 0, 0, scale, this.canvas.width / 2, this.canvas.height / 2);
    context.rotate(-camera.angle * RADIANS);
    context.translate(-camera.x, -camera.y);
    context.beginPath();
    for (const instance of instances) {
      instance.measure();
      if (instance.right < left || instance.left > right || instance.bottom < top || instance.top > bottom) continue;
      for (const { points } of instance.polygonsWithin(left, top, right, bottom)) {
        context.moveTo(points[0], points[1]);
        for (let at = 2; at < points.length; at += 2) context.lineTo(points[at], points[at + 1]);
        context.closePath();
      }
    }
    context.fillStyle = `${colour}18`;
    context.strokeStyle = colour;
    context.lineWidth = (1.5 * devicePixelRatio) / scale;
    context.fill();
    context.stroke();
  }
}
