import { clamp, formatColour, parseColour, RADIANS } from '../../runtime/extension';
import { CanvasPicture, cssFont, defineView, type ObjectView } from '../../runtime/extension/view';
import type { TextBody, TextSettings } from './text-body';

const ALIGNMENTS = { left: 0, centre: 0.5, right: 1 };

function css(colour: string, opacity = 255): string {
  return (
    formatColour(parseColour(colour)) +
    Math.round(clamp(opacity, 0, 255))
      .toString(16)
      .padStart(2, '0')
  );
}

function fillOf({ gradient, gradientColours, colour }: TextSettings, blend: CanvasGradient): CanvasGradient | string {
  const colours = gradient === 'none' ? [] : gradientColours.split(/\s+/).filter(Boolean);
  if (colours.length < 2) return css(colours[0] ?? colour);
  for (const [at, each] of colours.entries()) blend.addColorStop(at / (colours.length - 1), css(each));
  return blend;
}

/** `density` is the canvas pixels for each game pixel, which shadows do not follow by themselves. */
function paint(context: CanvasRenderingContext2D, body: TextBody, density: number): void {
  const { settings, lines, lineHeight, inset } = body;
  context.font = cssFont(settings);
  context.textAlign = settings.align === 'centre' ? 'center' : settings.align;
  context.lineJoin = 'round';
  context.lineWidth = settings.outlineThickness;
  context.strokeStyle = css(settings.outlineColour);
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('M');
  const x = inset + (body.width - 2 * inset) * ALIGNMENTS[settings.align];
  const each = (draw: (line: string, y: number) => void): void => {
    for (const [row, line] of lines.entries())
      draw(line, (row + 0.5) * (lineHeight + 2 * inset) + (ascent - descent) / 2);
  };
  context.shadowColor = settings.shadow ? css(settings.shadowColour, settings.shadowOpacity) : 'transparent';
  context.shadowBlur = settings.shadowBlur * density;
  context.shadowOffsetX = Math.cos(settings.shadowAngle * RADIANS) * settings.shadowDistance * density;
  context.shadowOffsetY = Math.sin(settings.shadowAngle * RADIANS) * settings.shadowDistance * density;
  if (inset > 0) {
    each((line, y) => context.strokeText(line, x, y));
    context.shadowColor = 'transparent';
  }
  each((line, y) => {
    const { width } = context.measureText(line);
    const left = x - width * ALIGNMENTS[settings.align];
    const blend =
      settings.gradient === 'down'
        ? context.createLinearGradient(0, y - 0.75 * settings.size, 0, y)
        : context.createLinearGradient(left, 0, left + width, 0);
    context.fillStyle = fillOf(settings, blend);
    context.fillText(line, x, y);
    if (settings.underlined) context.fillRect(left, y + settings.size / 12, width, Math.max(1, settings.size / 16));
  });
}

const textView: ObjectView<TextBody> = {
  space: 'shape',
  create(body, view) {
    const picture = new CanvasPicture(body.instance, view);
    return {
      node: picture.node,
      destroy: () => picture.destroy(),
      update() {
        const { settings } = body;
        const shadow = settings.shadow ? Math.abs(settings.shadowDistance) + 2 * settings.shadowBlur : 0;
        picture.update(
          body.revision,
          Math.ceil(settings.size / 3 + shadow),
          (context, density) => paint(context, body, density),
          { left: (body.instance.shape.width - body.width) * ALIGNMENTS[settings.align], width: body.width },
        );
      },
    };
  },
};

export default defineView({ objects: { 'text.text': textView } });
