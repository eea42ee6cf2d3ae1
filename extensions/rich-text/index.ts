import {
  boxShape,
  defineExtension,
  defineObject,
  formatColour,
  type Instance,
  LaidOutText,
  onBody,
  type PropertyValues,
  parseColour,
  property,
  settingInstructions,
} from '../../runtime/extension';
import { LINE_HEIGHT, type Line, layOutLines } from './layout';
import { parseMarkup } from './markup';

const properties = {
  text: property.string('[b]Bold[/b], [i]slanted[/i] and [color=#e0355a]colourful[/color]', {
    multiline: true,
    description:
      'Tags: [b] [i] [u] [color=red] [size=40] [font=name] [spacing=4] [outline=black] [shadow=grey] [align=right]',
  }),
  size: property.number(28, { label: 'Font size', min: 1, max: 1000, unit: 'px' }),
  colour: property.colour('#1f2433'),
  font: property.resource('font'),
  align: property.choice(['left', 'centre', 'right'], { label: 'Alignment' }),
  verticalAlign: property.choice(['top', 'centre', 'bottom'], { label: 'Vertical alignment', advanced: true }),
  wraps: property.boolean(false, { label: 'Wraps long lines', advanced: true }),
  wrapWidth: property.number(250, { label: 'Wrapping width', min: 1, unit: 'px', advanced: true }),
  padding: property.number(0, { min: 0, unit: 'px', advanced: true }),
  hidden: property.boolean(false, { label: 'Hidden at the start', advanced: true }),
  opacity: property.number(255, { min: 0, max: 255, advanced: true }),
};

const VERTICAL_SHARE = { top: 0, centre: 0.5, bottom: 1 };

export class RichText extends LaidOutText<PropertyValues<typeof properties>> {
  lines: Line[] = [];

  constructor(instance: Instance, settings: PropertyValues<typeof properties>) {
    super(instance, { ...settings });
    instance.hidden = settings.hidden;
    instance.opacity = settings.opacity;
    this.layOut();
  }

  protected layOut(): void {
    const { text, size, colour, font, align, wraps, wrapWidth, verticalAlign, padding } = this.settings;
    const { game } = this.instance.scene;
    const plain = { bold: false, italic: false, underline: false, outline: '', shadow: '', spacing: 0 };
    const base = { ...plain, size, font, align, colour: formatColour(parseColour(colour)) };
    const runs = parseMarkup(text, base, (name) => game.asset(name)?.id);
    this.lines = layOutLines(runs, wraps ? wrapWidth - 2 * padding : Infinity, size, (part, style) =>
      game.host.measureText(part, style),
    );
    const width = wraps
      ? wrapWidth
      : Math.ceil(this.lines.reduce((widest, line) => Math.max(widest, line.width), 0) + 2 * padding);
    const height = this.lines.reduce((sum, line) => sum + Math.round(line.size * LINE_HEIGHT), 2 * padding);
    this.instance.setShape(boxShape(width, height, { originY: height * VERTICAL_SHARE[verticalAlign] }));
    this.revision++;
  }
}

const richText = defineObject({
  id: 'rich-text.text',
  name: 'Rich text',
  description: 'Text that mixes colours, sizes, bold and italic.',
  icon: 'letter-text',
  traits: ['text'],
  properties,
  prepare: (settings) => (instance) => new RichText(instance, settings),
});

export default defineExtension({
  id: 'rich-text',
  name: 'Rich text',
  description: 'Text in mixed styles.',
  icon: 'letter-text',
  objects: [richText],
  instructions: [
    settingInstructions(onBody<RichText>(richText.id), properties, [
      'size',
      'colour',
      'font',
      'align',
      'wraps',
      'wrapWidth',
    ]),
  ],
});
