import { CanvasSource, Container, Sprite, Texture } from 'pixi.js';
import type { ViewContext } from '../extension/view';
import { clamp } from '../world/geometry';
import type { Instance } from '../world/instance';

const MAX_SIDE = 4096;

/** An instance's shape, painted on a 2D canvas as sharply as the screen shows it. */
export class CanvasPicture {
  readonly node = new Container();
  private readonly sprite = this.node.addChild(new Sprite());
  private readonly canvas = document.createElement('canvas');
  private painted = '';

  constructor(
    private readonly instance: Instance,
    private readonly view: ViewContext,
  ) {}

  /** Paints only when `key`, the sharpness or the assets have changed. `padding` is room around the shape. */
  update(
    key: string | number,
    padding: number,
    paint: (context: CanvasRenderingContext2D, density: number) => void,
    /** For a picture that is narrower or wider than the shape. */
    { left, width: span } = { left: 0, width: this.instance.shape.width },
  ): void {
    const { instance, view, canvas, sprite } = this;
    sprite.position.set(left - padding, -padding);
    const onScreen = view.resolution * instance.layer.camera.zoom * Math.max(instance.scaleX, instance.scaleY);
    // In half steps, so that a zoom or a tween does not repaint on every frame.
    const wanted = clamp(Math.ceil(onScreen * 2) / 2 || 1, 1, 4);
    const whole = `${key} ${wanted} ${view.assets.revision}`;
    const context = whole === this.painted ? null : canvas.getContext('2d');
    if (!context) return;
    const width = Math.max(1, span + 2 * padding);
    const height = Math.max(1, instance.shape.height + 2 * padding);
    const density = Math.min(wanted, MAX_SIDE / width, MAX_SIDE / height);
    this.destroy();
    this.painted = whole;
    canvas.width = Math.ceil(width * density);
    canvas.height = Math.ceil(height * density);
    context.setTransform(density, 0, 0, density, padding * density, padding * density);
    paint(context, density);
    sprite.texture = new Texture({ source: new CanvasSource({ resource: canvas }) });
    sprite.scale.set(1 / density);
  }

  destroy(): void {
    if (this.painted) this.sprite.texture.destroy(true);
    this.painted = '';
  }
}
