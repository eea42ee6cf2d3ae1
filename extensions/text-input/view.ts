import { CanvasPicture, cssFont, defineView, type ObjectView } from '../../runtime/extension/view';
import { connectFields, css } from './elements';
import { FIELD, type Field } from './field';

const ALIGNMENTS = { left: 0, centre: 0.5, right: 1 };

function paint(context: CanvasRenderingContext2D, { instance, settings }: Field): void {
  const { width, height, scaleX, scaleY } = instance;
  const { borderWidth, text, size, kind, align } = settings;
  context.scale(1 / scaleX, 1 / scaleY);
  context.fillStyle = css(settings.fillColour, settings.fillOpacity);
  context.fillRect(0, 0, width, height);
  context.strokeStyle = css(settings.borderColour, settings.borderOpacity);
  context.lineWidth = borderWidth;
  if (borderWidth > 0) context.strokeRect(borderWidth / 2, borderWidth / 2, width - borderWidth, height - borderWidth);
  context.font = cssFont({ ...settings, bold: false, italic: false });
  context.textBaseline = 'middle';
  context.textAlign = align === 'centre' ? 'center' : align;
  context.fillStyle = css(settings.colour, text ? 255 : 140);
  const inset = borderWidth + settings.paddingX;
  const y = kind === 'paragraph' ? borderWidth + settings.paddingY + size * 0.6 : height / 2;
  const shown = kind === 'password' ? '•'.repeat(text.length) : text;
  context.fillText(shown || settings.placeholder, inset + (width - 2 * inset) * ALIGNMENTS[align], y);
}

/** In a game the field is a real element, so only the editor paints it. */
const fieldView: ObjectView<Field> = {
  space: 'shape',
  create(body, view) {
    const picture = new CanvasPicture(body.instance, view);
    return {
      node: picture.node,
      update: () =>
        view.editing &&
        picture.update(`${body.instance.width} ${body.instance.height}`, 0, (context) => paint(context, body)),
      destroy: () => picture.destroy(),
    };
  },
};

export default defineView({ objects: { [FIELD]: fieldView }, connect: connectFields });
