import type { ObjectView } from '../extension/view';
import type { Body } from '../world/body';
import { CanvasPicture } from './canvas-picture';

/** A body's numbers, texts and booleans, with those in its plain objects and arrays. */
function stateOf(body: Body): string {
  const isPlain = (value: unknown): boolean =>
    typeof value !== 'object' || !value || Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  try {
    return JSON.stringify(body, (key, value) => (key === '' || isPlain(value) ? value : undefined));
  } catch {
    return '';
  }
}

/** For object types with a `draw` method. It paints again only when the body's fields have changed. */
export const DRAWN_VIEW: ObjectView = {
  space: 'shape',
  create(body, view) {
    const { instance } = body;
    const canvas = new CanvasPicture(instance, view);
    const picture = (key: string): CanvasImageSource | undefined => {
      const asset = instance.scene.game.asset(key);
      return asset && view.assets.texture(asset.id).source.resource;
    };
    const paint = (context: CanvasRenderingContext2D): void => instance.kind.type?.draw?.(context, body, picture);
    return {
      node: canvas.node,
      update: () => canvas.update(`${instance.shape.width} ${instance.shape.height} ${stateOf(body)}`, 0, paint),
      destroy: () => canvas.destroy(),
    };
  },
};
