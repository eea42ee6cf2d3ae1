import { Container, Rectangle, Sprite, Texture, type TextureSource } from 'pixi.js';
import { CanvasPicture, cssFont, defineView, type ObjectView } from '../../runtime/extension/view';
import { type BitmapText, STAND_IN } from '.';
import { type Glyph, walkLine } from './font';

const ALIGNMENTS = { left: 0, centre: 0.5, right: 1 };
const cut = new WeakMap<TextureSource, Map<Glyph, Texture>>();

function glyphTexture(source: TextureSource, glyph: Glyph): Texture {
  const textures = cut.get(source) ?? new Map<Glyph, Texture>();
  const texture =
    textures.get(glyph) ?? new Texture({ source, frame: new Rectangle(glyph.x, glyph.y, glyph.width, glyph.height) });
  cut.set(source, textures.set(glyph, texture));
  return texture;
}

const bitmapTextView: ObjectView<BitmapText> = {
  space: 'shape',
  create(body, view) {
    const letters = new Container<Sprite>();
    const standIn = new CanvasPicture(body.instance, view);
    const leftOf = (width: number): number => (body.instance.shape.width - width) * ALIGNMENTS[body.settings.align];
    const paintStandIn = (context: CanvasRenderingContext2D): void => {
      Object.assign(context, { font: cssFont(STAND_IN), textBaseline: 'middle', fillStyle: '#fff', lineWidth: 2 });
      for (const [row, { text, width }] of body.lines.entries()) {
        context.strokeText(text, leftOf(width), (row + 0.5) * body.lineHeight);
        context.fillText(text, leftOf(width), (row + 0.5) * body.lineHeight);
      }
    };
    let shown = '';
    return {
      node: new Container({ children: [letters, standIn.node] }),
      destroy: () => standIn.destroy(),
      update() {
        const { font } = body;
        standIn.node.visible = !font;
        if (!font) standIn.update(body.revision, 4, paintStandIn);
        const key = `${body.revision} ${view.assets.revision}`;
        if (key === shown) return;
        shown = key;
        const { source } = view.assets.texture(body.settings.image);
        let used = 0;
        for (const [row, { text, width }] of body.lines.entries()) {
          if (!font) break;
          walkLine(font, text, (glyph, x) => {
            if (glyph.width <= 0 || glyph.height <= 0) return;
            const sprite = letters.children[used++] ?? letters.addChild(new Sprite());
            sprite.texture = glyphTexture(source, glyph);
            sprite.position.set(Math.round(leftOf(width)) + x + glyph.xoffset, row * font.lineHeight + glyph.yoffset);
          });
        }
        for (const sprite of letters.children.slice(used)) sprite.destroy();
      },
    };
  },
};

export default defineView({ objects: { 'bitmap-text.text': bitmapTextView } });
