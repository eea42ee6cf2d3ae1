import { Container, RenderTexture, Sprite, type WebGLRenderer } from 'pixi.js';
import type { LayerView } from './layer-view';

/** The line between two cameras, in pixels of the game's view. */
const GAP = 2;

/** Draws a layer that has several cameras: each into a texture of its own, which also clips it. */
export class SplitView {
  readonly root = new Container<Sprite>();

  constructor(
    private readonly view: LayerView,
    private readonly renderer: WebGLRenderer,
  ) {}

  update(lag: number): void {
    const { view, renderer, root } = this;
    const { cameras, visible } = view.layer;
    root.visible = visible;
    while (root.children.length > cameras.length)
      root.removeChildAt(cameras.length).destroy({ texture: true, textureSource: true });
    for (const [index, camera] of visible ? cameras.entries() : []) {
      const { area, view: size } = camera;
      const width = Math.max(1, size.width * area.width - (area.x + area.width < 0.999 ? GAP : 0));
      const height = Math.max(1, size.height * area.height - (area.y + area.height < 0.999 ? GAP : 0));
      const sprite =
        root.children[index] ?? root.addChild(new Sprite(RenderTexture.create({ width, height, dynamic: true })));
      sprite.texture.source.resize(width, height, renderer.resolution);
      sprite.position.set(size.width * area.x, size.height * area.y);
      view.update(camera, lag);
      renderer.render({ container: view.root, target: sprite.texture, clear: true, clearColor: [0, 0, 0, 0] });
    }
  }

  destroy(): void {
    this.root.destroy({ children: true, texture: true, textureSource: true });
  }
}
