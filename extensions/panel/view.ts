import { Container, Rectangle, Sprite, Texture, TilingSprite } from 'pixi.js';
import { defineView, type ObjectView } from '../../runtime/extension/view';
import type { PanelBody } from '.';

/** The four lines that cut a side into its two borders and its middle. Borders shrink when they do not fit. */
function cuts(size: number, before: number, after: number): number[] {
  const fit = Math.min(1, size / (before + after || 1));
  return [0, before * fit, size - after * fit, size];
}

const panelView: ObjectView<PanelBody> = {
  space: 'size',
  create(body, { assets }) {
    const { instance, settings } = body;
    const { left, top, right, bottom, tiled } = settings;
    const node = new Container();
    let pieces: { sprite: Sprite | TilingSprite; column: number; row: number }[] = [];
    let whole: Texture | undefined;
    let laidOut = '';
    const release = (): void => {
      for (const { sprite } of pieces) sprite.destroy({ texture: true });
      pieces = [];
    };
    const slice = ({ source, width, height }: Texture): void => {
      const [xs, ys] = [cuts(width, left, right), cuts(height, top, bottom)];
      for (let cell = 0; cell < 9; cell++) {
        const [column, row] = [cell % 3, Math.floor(cell / 3)];
        const frame = new Rectangle(xs[column], ys[row], xs[column + 1] - xs[column], ys[row + 1] - ys[row]);
        if (frame.isEmpty()) continue;
        const texture = new Texture({ source, frame });
        const sprite = tiled && (column === 1 || row === 1) ? new TilingSprite({ texture }) : new Sprite(texture);
        pieces.push({ sprite: node.addChild(sprite), column, row });
      }
    };
    return {
      node,
      destroy: release,
      update() {
        if (whole !== assets.texture(body.image)) {
          whole = assets.texture(body.image);
          laidOut = '';
          release();
          slice(whole);
        }
        const size = `${instance.width} ${instance.height}`;
        if (size === laidOut) return;
        laidOut = size;
        const [xs, ys] = [cuts(instance.width, left, right), cuts(instance.height, top, bottom)];
        for (const { sprite, column, row } of pieces) {
          sprite.position.set(xs[column], ys[row]);
          sprite.setSize(xs[column + 1] - xs[column], ys[row + 1] - ys[row]);
        }
      },
    };
  },
};

export default defineView({ objects: { 'panel.panel': panelView } });
