import { formatColour, parseColour } from '../../runtime/extension';
import { CanvasPicture, cssFont, defineView, type ObjectView } from '../../runtime/extension/view';
import type { ButtonBody } from '.';

function paint(context: CanvasRenderingContext2D, { instance, settings, isPressed, isHovered }: ButtonBody): void {
  const { width, height } = instance.shape;
  const edge = Math.min(6, height / 8);
  const top = isPressed ? edge * 0.7 : 0;
  const slab = (y: number, tall: number, style: string): void => {
    context.fillStyle = style;
    context.beginPath();
    context.roundRect(0, y, width, tall, settings.rounding);
    context.fill();
  };
  const colour = settings.enabled ? formatColour(parseColour(settings.colour)) : '#9a99ab';
  slab(top, height - top, colour);
  slab(top, height - top, '#00000045');
  slab(top, height - edge, colour);
  if (isHovered) slab(top, height - edge, '#ffffff22');
  context.font = cssFont({ font: settings.font, size: settings.size, bold: !settings.font, italic: false });
  Object.assign(context, {
    fillStyle: formatColour(parseColour(settings.labelColour)),
    textAlign: 'center',
    textBaseline: 'middle',
  });
  context.fillText(settings.text, width / 2, top + (height - edge) / 2 + settings.size * 0.05, Math.max(1, width - 16));
}

const buttonView: ObjectView<ButtonBody> = {
  space: 'shape',
  create(body, view) {
    const picture = new CanvasPicture(body.instance, view);
    return {
      node: picture.node,
      destroy: () => picture.destroy(),
      update() {
        const { width, height } = body.instance.shape;
        picture.update(
          [width, height, body.isPressed, body.isHovered, ...Object.values(body.settings)].join(),
          1,
          (context) => paint(context, body),
        );
      },
    };
  },
};

export default defineView({ objects: { 'button.button': buttonView } });
