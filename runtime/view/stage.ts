import { Container, Sprite, Texture, type WebGLRenderer } from 'pixi.js';
import type { ExtensionView } from '../extension/view';
import type { Camera } from '../world/camera';
import type { Scene } from '../world/scene';
import type { AssetLibrary } from './asset-library';
import type { Painters } from './instance-node';
import { LayerView } from './layer-view';
import { adoptLateParts } from './renderer';
import { SplitView } from './split-view';

/** Draws scenes on a canvas, for the player and the scene editor alike. */
export class Stage {
  readonly root = new Container();
  private readonly painters: Painters & { context: { resolution: number } };
  private readonly veil = new Sprite(Texture.WHITE);
  private readonly splits = new Map<LayerView, SplitView>();
  private layers: LayerView[] = [];
  private scene: Scene | undefined;

  constructor(
    readonly renderer: WebGLRenderer,
    assets: AssetLibrary,
    views: readonly ExtensionView[],
    editing = false,
  ) {
    assets.maxTextureSize = renderer.gl.getParameter(renderer.gl.MAX_TEXTURE_SIZE);
    const context = { assets, renderer, editing, resolution: 1 };
    this.painters = { objects: new Map(), effects: new Map(), context };
    this.addViews(views);
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas;
  }

  /** Shows a view of `width` by `height` game pixels, with `resolution` screen pixels for each. */
  resize(width: number, height: number, resolution: number): void {
    this.renderer.resize(Math.max(1, width), Math.max(1, height), resolution);
    this.painters.context.resolution = resolution;
  }

  /** `lag` is the share of the last step not to show yet. `camera` replaces those of the layers. */
  draw(scene: Scene, lag = 0, camera?: Camera): void {
    if (scene !== this.scene) this.show(scene);
    for (const [index, view] of this.layers.entries()) this.drawLayer(view, index, lag, camera);
    this.veil.visible = scene.veil.opacity > 0;
    if (this.veil.visible) {
      Object.assign(this.veil, { tint: scene.veil.colour, alpha: scene.veil.opacity });
      this.veil.setSize(scene.game.width, scene.game.height);
    }
    const { background } = this.renderer;
    if (!this.painters.context.editing && background.color.toNumber() !== scene.background) {
      background.color = scene.background;
    }
    this.renderer.render(this.root);
  }

  /** Forgets what it has drawn, for a scene that has changed by other means than stepping. */
  reset(): void {
    this.show(undefined);
  }

  addViews(views: readonly ExtensionView[]): void {
    adoptLateParts(this.renderer);
    const { objects, effects } = this.painters;
    Object.assign(this.painters, {
      objects: new Map([...objects, ...views.flatMap((view) => Object.entries(view.objects ?? {}))]),
      effects: new Map([...effects, ...views.flatMap((view) => Object.entries(view.effects ?? {}))]),
    });
  }

  destroy(): void {
    this.show(undefined);
    this.renderer.destroy({ removeView: true });
  }

  private drawLayer(view: LayerView, index: number, lag: number, camera: Camera | undefined): void {
    const isSplit = !camera && view.layer.cameras.length > 1;
    const split = this.splits.get(view);
    if (isSplit !== Boolean(split)) {
      this.root.removeChildAt(index);
      split?.destroy();
      if (isSplit) this.splits.set(view, new SplitView(view, this.renderer));
      else this.splits.delete(view);
      this.root.addChildAt(this.splits.get(view)?.root ?? view.root, index);
    }
    if (isSplit) this.splits.get(view)?.update(lag);
    else view.update(camera ?? view.layer.camera, lag);
  }

  private show(scene: Scene | undefined): void {
    for (const view of [...this.splits.values(), ...this.layers]) view.destroy();
    this.splits.clear();
    this.scene = scene;
    this.layers = scene?.layers.map((layer) => new LayerView(scene, layer, this.painters)) ?? [];
    for (const { root } of this.layers) this.root.addChild(root);
    this.root.addChild(this.veil);
  }
}
