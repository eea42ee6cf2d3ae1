import { CanvasSource, Container, Sprite, Texture } from 'pixi.js';
import { clamp, formatColour, parseColour, RADIANS } from '../../runtime/extension';
import { cssFont, defineView, type ObjectView } from '../../runtime/extension/view';
import type { TextBody } from './text-body';

const ALIGNMENTS = { left: 0, centre: 0.5, right: 1 };
const MAX_SIDE = 4096;

function css(colour: string, opacity = 255): string {
  return (
    formatColour(parseColour(colour)) +
    Math.round(clamp(opacity, 0, 255))
      .toString(16)
      .padStart(2, '0')
  );
}

/** Paints the lines with `padding` around them, at `density` canvas pixels for each game pixel. */
function paint(context: CanvasRenderingContext2D, body: TextBody, padding: number, density: number): void {
  const { settings, lines, lineHeight, inset, instance } = body;
  context.setTransform(density, 0, 0, density, padding * density, padding * density);
  context.font = cssFont(settings);
  context.textAlign = settings.align === 'centre' ? 'center' : settings.align;
  context.lineJoin = 'round';
  context.lineWidth = settings.outlineThickness;
  context.strokeStyle = css(settings.outlineColour);
  context.fillStyle = css(settings.colour);
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('M');
  const x = inset + (instance.shape.width - 2 * inset) * ALIGNMENTS[settings.align];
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
  each((line, y) => context.fillText(line, x, y));
}

const textView: ObjectView<TextBody> = {
  space: 'shape',
  create(body, view) {
    const canvas = document.createElement('canvas');
    const sprite = new Sprite();
    let painted = '';
    const release = (): void => {
      if (painted) sprite.texture.destroy(true);
    };
    return {
      node: new Container({ children: [sprite] }),
      destroy: release,
      update() {
        const { instance, settings } = body;
        const onScreen = view.resolution * instance.layer.camera.zoom * Math.max(instance.scaleX, instance.scaleY);
        // In half steps, so that a zoom or a tween does not repaint on every frame.
        const wanted = clamp(Math.ceil(onScreen * 2) / 2 || 1, 1, 4);
        const key = `${body.revision} ${wanted} ${view.assets.revision}`;
        const context = key === painted ? null : canvas.getContext('2d');
        if (!context) return;
        const shadow = settings.shadow ? Math.abs(settings.shadowDistance) + 2 * settings.shadowBlur : 0;
        const padding = Math.ceil(settings.size / 3 + shadow);
        const width = instance.shape.width + 2 * padding;
        const height = instance.shape.height + 2 * padding;
        const density = Math.min(wanted, MAX_SIDE / width, MAX_SIDE / height);
        release();
        painted = key;
        canvas.width = Math.ceil(width * density);
        canvas.height = Math.ceil(height * density);
        paint(context, body, padding, density);
        sprite.texture = new Texture({ source: new CanvasSource({ resource: canvas }) });
        sprite.position.set(-padding);
        sprite.scale.set(1 / density);
      },
    };
  },
};

export default defineView({ objects: { 'text.text': textView } });
