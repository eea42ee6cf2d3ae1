import { TilingSprite } from 'pixi.js';
import { defineView, type ObjectView } from '../../runtime/extension/view';
import type { TiledBody } from '.';

const tiledView: ObjectView<TiledBody> = {
  space: 'size',
  create(body, { assets }) {
    const node = new TilingSprite();
    return {
      node,
      update() {
        const texture = assets.texture(body.image);
        node.texture = texture;
        node.setSize(body.instance.width, body.instance.height);
        node.tileScale.set(texture === assets.placeholder ? 12 : 1);
        node.tilePosition.set(-body.offsetX % texture.width, -body.offsetY % texture.height);
      },
    };
  },
};

export default defineView({ objects: { 'tiled-sprite.tiled': tiledView } });
