import { Container, Sprite } from 'pixi.js';
import type { EffectView, InstanceView, ObjectView, ViewContext } from '../extension/view';
import { RADIANS } from '../world/geometry';
import type { Instance } from '../world/instance';
import { EffectStack } from './effect-stack';
import { type Quad, quadOf } from './quad';

/** What draws each object type and effect. */
export interface Painters {
  readonly objects: ReadonlyMap<string, ObjectView>;
  readonly effects: ReadonlyMap<string, EffectView>;
  readonly context: ViewContext;
}

/** A picture outside the batch, where filters can reach it. Without a picture it is the placeholder. */
export const PICTURE_VIEW: ObjectView = {
  space: 'shape',
  create({ instance }, { assets }) {
    const sprite = new Sprite(assets.placeholder);
    let shown: Quad | undefined;
    const release = (): void => {
      if (shown) sprite.texture.destroy();
    };
    return {
      node: new Container({ children: [sprite] }),
      update() {
        const { picture, shape } = instance;
        const quad = picture && quadOf(picture, assets);
        if (!picture || !quad) sprite.setSize(shape.width, shape.height);
        else if (quad !== shown) {
          release();
          shown = quad;
          sprite.texture = assets.frameTexture(picture.frame);
          sprite.position.set(quad.left + shape.centreX, quad.top + shape.centreY);
          sprite.setSize(quad.width, quad.height);
        }
      },
      destroy: release,
    };
  },
};

/** The display objects of an instance that is not drawn in a batch. */
export class InstanceNode {
  readonly node: Container;
  private readonly view: InstanceView;
  private effects: EffectStack | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly type: ObjectView,
    private readonly painters: Painters,
  ) {
    this.view = type.create(instance.body, painters.context);
    this.node = this.view.node;
  }

  /** `x` and `y` are where the instance's centre is drawn. */
  update(x: number, y: number): void {
    const { instance, node, painters } = this;
    const { space } = this.type;
    if (space !== 'scene') {
      const { shape, scaleX, scaleY, flipX, flipY } = instance;
      const stretched = space === 'shape';
      node.position.set(x, y);
      node.rotation = instance.angle * RADIANS;
      node.pivot.set(shape.centreX * (stretched ? 1 : scaleX), shape.centreY * (stretched ? 1 : scaleY));
      node.scale.set((flipX ? -1 : 1) * (stretched ? scaleX : 1), (flipY ? -1 : 1) * (stretched ? scaleY : 1));
    }
    node.alpha = instance.opacity / 255;
    if (node.tint !== instance.tint) node.tint = instance.tint;
    node.blendMode = instance.blend;
    this.view.update();
    if (instance.effects.length === 0) return;
    this.effects ??= new EffectStack(node, painters.effects, painters.context);
    this.effects.update(instance.effects, instance.scene.time);
  }

  destroy(): void {
    this.view.destroy?.();
    this.effects?.destroy();
    this.node.destroy({ children: true });
  }
}
