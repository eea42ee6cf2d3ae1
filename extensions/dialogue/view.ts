import { formatColour, parseColour, type Rectangle, wrap } from '../../runtime/extension';
import { CanvasPicture, cssFont, defineView, type ObjectView } from '../../runtime/extension/view';
import type { DialogueBox } from './box';
import type { ShownLine } from './yarn/markup';

type Context = CanvasRenderingContext2D;

const LINE_HEIGHT = 1.3;
const RIGHT_TO_LEFT = /^\P{L}*[\p{Script=Arabic}\p{Script=Hebrew}]/u;

const css = (colour: string): string => formatColour(parseColour(colour));

function slab(context: Context, { x, y, width, height }: Rectangle, fill: string, radius: number): void {
  context.fillStyle = fill;
  context.beginPath();
  context.roundRect(x, y, width, height, radius);
  context.fill();
}

function setFont(context: Context, { settings }: DialogueBox, size: number, bold = false, italic = false): void {
  context.font = cssFont({ font: settings.font, size, bold, italic });
}

/** The largest size, up to the chosen one, at which a text fits, and its rows. */
function fitted(
  context: Context,
  box: DialogueBox,
  text: string,
  width: number,
  height: number,
): { size: number; rows: string[] } {
  for (let size = box.settings.size; ; size *= 0.9) {
    setFont(context, box, size);
    const rows = wrap(text, width, (row) => context.measureText(row).width);
    if (rows.length * size * LINE_HEIGHT <= height || size < 8) return { size, rows };
  }
}

/** Draws a stretch of the line, in the styles of its `[b]`, `[i]` and `[color]` marks. */
function paintRow(
  context: Context,
  box: DialogueBox,
  { text, marks }: ShownLine,
  from: number,
  to: number,
  size: number,
): void {
  const cuts = [from, ...marks.flatMap(({ start, end }) => [start, end]).filter((at) => at > from && at < to), to].sort(
    (a, b) => a - b,
  );
  let x = 0;
  for (const [index, start] of cuts.slice(0, -1).entries()) {
    const over = (...names: string[]) =>
      marks.findLast((mark) => names.includes(mark.name) && mark.start <= start && mark.end > start);
    const piece = text.slice(start, cuts[index + 1]);
    setFont(context, box, size, Boolean(over('b')), Boolean(over('i')));
    context.fillStyle = css(box.settings.colour);
    // A canvas keeps its colour when it is given one that it does not know.
    context.fillStyle = [...(over('color', 'colour')?.properties.values() ?? [])][0] ?? '';
    context.fillText(piece, x, 0);
    x += context.measureText(piece).width * (context.direction === 'rtl' ? -1 : 1);
  }
}

function paintSpeech(context: Context, box: DialogueBox, shown: ShownLine, typed: number): void {
  const { width, height } = box.instance.shape;
  const margin = box.settings.size * 0.9;
  const speech = shown.text.slice(shown.speechStart);
  const { size, rows } = fitted(context, box, speech, width - 2.4 * margin, height - 1.6 * margin);
  const isReversed = RIGHT_TO_LEFT.test(speech);
  let from = shown.speechStart;
  for (const [index, row] of rows.entries()) {
    from = Math.max(from, shown.text.indexOf(row, from));
    context.save();
    Object.assign(context, { direction: isReversed ? 'rtl' : 'ltr', textAlign: 'start' });
    context.translate(isReversed ? width - margin : margin, margin + (index + 0.5) * size * LINE_HEIGHT);
    if (typed > from) paintRow(context, box, shown, from, Math.min(typed, from + row.length), size);
    context.restore();
    from += row.length;
  }
}

function paintLabel(context: Context, text: string, area: Rectangle, fill: string, colour: string): void {
  slab(context, area, fill, area.height / 2);
  context.save();
  Object.assign(context, {
    fillStyle: colour,
    textAlign: 'center',
    direction: RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr',
  });
  context.fillText(
    text,
    area.x + area.width / 2,
    area.y + area.height * 0.53,
    Math.max(1, area.width - area.height / 2),
  );
  context.restore();
}

function paint(context: Context, box: DialogueBox, shown: ShownLine, typed: number): void {
  const { dialogue, settings } = box;
  const { width, height } = box.instance.shape;
  const { size } = settings;
  const [background, accent] = [css(settings.background), css(settings.accent)];
  context.textBaseline = 'middle';
  slab(context, { x: 0, y: 0, width, height }, `${background}f2`, size * 0.7);
  paintSpeech(context, box, shown, typed);
  if (shown.speaker) {
    setFont(context, box, size * 0.8, true);
    const tag = {
      x: size * 0.7,
      y: -size * 0.65,
      width: context.measureText(shown.speaker).width + size * 1.3,
      height: size * 1.3,
    };
    paintLabel(context, shown.speaker, tag, accent, background);
  }
  setFont(context, box, size * 0.88);
  for (const [index, { label }] of dialogue.options.entries()) {
    const [fill, colour] =
      index === dialogue.selected ? [accent, background] : [`${background}f2`, css(settings.colour)];
    paintLabel(context, dialogue.show(label).text, box.optionArea(index), fill, colour);
  }
  if (!dialogue.isTyped) return;
  context.fillStyle = accent;
  context.translate(width - size * 1.1, height - size * 0.9);
  context.fill(new Path2D(`M${-size / 3} 0 H${size / 3} L0 ${size / 2.6}Z`));
}

const boxView: ObjectView<DialogueBox> = {
  space: 'shape',
  create(box, view) {
    const picture = new CanvasPicture(box.instance, view);
    const sample: ShownLine = {
      text: 'Aa Bb Cc…',
      speaker: box.instance.kind.definition.name,
      speechStart: 0,
      marks: [],
      commands: [],
    };
    return {
      node: picture.node,
      destroy: () => picture.destroy(),
      update() {
        const { dialogue, instance, settings } = box;
        const { stage, options, selected } = dialogue;
        const shown = view.editing ? sample : dialogue.shown;
        const typed = view.editing || stage !== 'text' ? shown.text.length : dialogue.typedText.length;
        const labels = options.map(({ label }) => dialogue.show(label).text);
        const key = [
          instance.shape.width,
          instance.shape.height,
          ...Object.values(settings),
          stage,
          shown.text,
          typed,
          selected,
          ...labels,
        ];
        picture.update(
          key.join(),
          Math.max(settings.size, options.length > 0 ? -box.optionArea(0).y : 0),
          (context) => {
            if (stage || view.editing) paint(context, box, shown, typed);
          },
        );
      },
    };
  },
};

export default defineView({ objects: { 'dialogue.box': boxView } });
