import {
  boxShape,
  type Instance,
  LaidOutText,
  type PropertyValues,
  property,
  type Shape,
  wrap,
} from '../../runtime/extension';

export const textProperties = {
  text: property.string('Text', { multiline: true }),
  size: property.number(32, { min: 1, max: 1000, unit: 'px' }),
  colour: property.colour('#1f2433'),
  font: property.resource('font'),
  bold: property.boolean(false),
  italic: property.boolean(false),
  align: property.choice(['left', 'centre', 'right'], { label: 'Alignment' }),
  verticalAlign: property.choice(['top', 'centre', 'bottom'], { label: 'Vertical alignment', advanced: true }),
  underlined: property.boolean(false, { advanced: true }),
  gradient: property.choice(['none', 'down', 'across'], { advanced: true }),
  gradientColours: property.string('#ffd166 #ff7a6b', {
    description: 'Colours with spaces between them.',
    advanced: true,
  }),
  lineHeight: property.number(0, { label: 'Line height (0 for automatic)', min: 0, unit: 'px', advanced: true }),
  outline: property.boolean(false, { advanced: true }),
  outlineColour: property.colour('#ffffff', { advanced: true }),
  outlineThickness: property.number(2, { min: 0, max: 100, unit: 'px', advanced: true }),
  shadow: property.boolean(false, { advanced: true }),
  shadowColour: property.colour('#000000', { advanced: true }),
  shadowOpacity: property.number(127, { min: 0, max: 255, advanced: true }),
  shadowDistance: property.number(4, { unit: 'px', advanced: true }),
  shadowAngle: property.number(90, { unit: '°', advanced: true }),
  shadowBlur: property.number(2, { min: 0, max: 100, unit: 'px', advanced: true }),
};

export type TextSettings = PropertyValues<typeof textProperties> & { wraps: boolean; wrapWidth: number };

/** The height of a line, as a share of the font's size. */
const NATURAL_LINE_HEIGHT = 1.15;
const LEAST_SCALE = 1e-6;
const VERTICAL_SHARE = { top: 0, centre: 0.5, bottom: 1 };

export class TextBody extends LaidOutText<TextSettings> {
  lines: string[] = [];
  /** The width in which the lines are aligned, before scaling. */
  width = 0;

  constructor(instance: Instance, properties: PropertyValues<typeof textProperties>) {
    super(instance, { ...properties, wraps: false, wrapWidth: 100 });
    this.layOut();
  }

  get lineHeight(): number {
    return this.settings.lineHeight || Math.round(this.settings.size * NATURAL_LINE_HEIGHT);
  }

  /** The room that the outline takes on each side. */
  get inset(): number {
    return this.settings.outline ? this.settings.outlineThickness / 2 : 0;
  }

  /** Scale changes the letters of a wrapped text and not its box, so that a centred one grows around its middle. */
  shapeAtScale(scaleX: number): Shape | undefined {
    const { settings, instance } = this;
    if (!settings.wraps) return undefined;
    const { height } = instance.shape;
    const width = settings.wrapWidth / Math.max(scaleX, LEAST_SCALE);
    return boxShape(width, height, { originY: height * VERTICAL_SHARE[settings.verticalAlign] });
  }

  protected layOut(): void {
    const { settings, instance, inset } = this;
    const measure = (line: string): number => instance.scene.game.host.measureText(line, settings);
    const paragraphs = settings.text.split(/\r\n?|\n/);
    this.lines = settings.wraps
      ? paragraphs.flatMap((paragraph) => wrap(paragraph, settings.wrapWidth, measure))
      : paragraphs;
    const widest = (): number => this.lines.reduce((width, line) => Math.max(width, measure(line)), 0);
    this.width = settings.wraps ? settings.wrapWidth : Math.ceil(widest() + 2 * inset);
    const height = this.lines.length * (this.lineHeight + 2 * inset);
    instance.setShape(boxShape(this.width, height, { originY: height * VERTICAL_SHARE[settings.verticalAlign] }));
    if (settings.wraps) instance.setScale(instance.scaleX, instance.scaleY);
    this.revision++;
  }
}
