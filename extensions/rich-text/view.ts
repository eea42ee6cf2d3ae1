import { CanvasPicture, cssFont, defineView, type ObjectView } from '../../runtime/extension/view';
import type { RichText } from '.';
import { LINE_HEIGHT, type Piece } from './layout';

const ALIGNMENTS: Record<string, number> = { centre: 0.5, right: 1 };
/** How far down a line its baseline is, as a share of the font's size. */
const ASCENT = 0.91;

function paintPiece(
  context: CanvasRenderingContext2D,
  { text, style, width }: Piece,
  x: number,
  y: number,
  density: number,
): void {
  context.save();
  context.font = cssFont(style);
  context.letterSpacing = `${style.spacing}px`;
  context.fillStyle = style.colour;
  if (style.shadow) {
    context.shadowColor = style.shadow;
    context.shadowBlur = 3 * density;
    context.shadowOffsetX = context.shadowOffsetY = 2 * density;
  }
  if (style.outline) {
    context.strokeStyle = style.outline;
    context.lineJoin = 'round';
    context.lineWidth = Math.max(2, style.size / 7);
    context.strokeText(text, x, y);
    context.shadowColor = 'transparent';
  }
  context.fillText(text, x, y);
  if (style.underline) context.fillRect(x, y + style.size / 10, width, Math.max(1, style.size / 15));
  context.restore();
}

const richTextView: ObjectView<RichText> = {
  space: 'shape',
  create(body, view) {
    const picture = new CanvasPicture(body.instance, view);
    const paint = (context: CanvasRenderingContext2D, density: number): void => {
      const { padding } = body.settings;
      let top = padding;
      for (const { pieces, width, size } of body.lines) {
        const left =
          padding + (body.instance.shape.width - 2 * padding - width) * (ALIGNMENTS[pieces[0]?.style.align] || 0);
        for (const piece of pieces) paintPiece(context, piece, left + piece.x, top + size * ASCENT, density);
        top += Math.round(size * LINE_HEIGHT);
      }
    };
    return {
      node: picture.node,
      update: () => picture.update(body.revision, Math.ceil(8 + body.settings.size / 3), paint),
      destroy: () => picture.destroy(),
    };
  },
};

export default defineView({ objects: { 'rich-text.text': richTextView } });
