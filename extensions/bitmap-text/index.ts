import {
  boxShape,
  defineExtension,
  defineObject,
  type Instance,
  LaidOutText,
  onBody,
  type PropertyValues,
  parseColour,
  property,
  settingInstructions,
  type TextStyle,
  wrap,
} from '../../runtime/extension';
import { type BitmapFont, parseFont, walkLine } from './font';

const properties = {
  text: property.string('Text', { multiline: true }),
  font: property.resource('text', { label: 'Font file', description: 'A .fnt or .xml file in the BMFont format.' }),
  image: property.resource('image', { label: 'Picture of the letters' }),
  scale: property.number(1, { min: 0.01, step: 0.5 }),
  tint: property.colour('#ffffff'),
  align: property.choice(['left', 'centre', 'right'], { label: 'Alignment' }),
  verticalAlign: property.choice(['top', 'centre', 'bottom'], { label: 'Vertical alignment', advanced: true }),
  wraps: property.boolean(false, { label: 'Wraps long lines', advanced: true }),
  wrapWidth: property.number(250, { label: 'Wrapping width', min: 1, unit: 'px', advanced: true }),
  opacity: property.number(255, { min: 0, max: 255, advanced: true }),
};

/** What it is written in until it has a font. */
export const STAND_IN: TextStyle = { font: '', size: 20, bold: false, italic: false };
const STAND_IN_LINE = 24;
const VERTICAL_SHARE = { top: 0, centre: 0.5, bottom: 1 };
/** By the file's content, which keeps parsed fonts out of saved games. */
const fonts = new Map<string, BitmapFont | undefined>();

export class BitmapText extends LaidOutText<PropertyValues<typeof properties>> {
  lines: { text: string; width: number }[] = [];

  constructor(instance: Instance, settings: PropertyValues<typeof properties>) {
    super(instance, { ...settings });
    instance.tint = parseColour(settings.tint);
    instance.opacity = settings.opacity;
    instance.setScale(settings.scale, settings.scale);
    this.layOut();
  }

  get font(): BitmapFont | undefined {
    const source = this.instance.scene.game.host.assetText(this.settings.font) ?? '';
    if (!fonts.has(source)) fonts.set(source, parseFont(source));
    return fonts.get(source);
  }

  get lineHeight(): number {
    return this.font?.lineHeight ?? STAND_IN_LINE;
  }

  protected layOut(): void {
    const { font, instance, settings } = this;
    const measure = (line: string): number =>
      font ? walkLine(font, line) : instance.scene.game.host.measureText(line, STAND_IN);
    const limit = settings.wraps ? settings.wrapWidth / (instance.scaleX || 1) : Infinity;
    const lines = settings.text
      .split(/\r\n?|\n/)
      .flatMap((line) => (settings.wraps ? wrap(line, limit, measure, true) : line));
    this.lines = lines.map((text) => ({ text, width: measure(text) }));
    const width = settings.wraps ? limit : this.lines.reduce((widest, line) => Math.max(widest, line.width), 0);
    const height = lines.length * this.lineHeight;
    instance.setShape(boxShape(width, height, { originY: height * VERTICAL_SHARE[settings.verticalAlign] }));
    this.revision++;
  }
}

const bitmapText = defineObject({
  id: 'bitmap-text.text',
  name: 'Bitmap text',
  description: 'Text made from a picture of letters, for a pixel-art look.',
  icon: 'case-sensitive',
  traits: ['text'],
  properties,
  prepare: (settings) => (instance) => new BitmapText(instance, settings),
});

const on = onBody<BitmapText>(bitmapText.id);

export default defineExtension({
  id: 'bitmap-text',
  name: 'Bitmap text',
  description: 'Text in a font made of pictures.',
  icon: 'case-sensitive',
  objects: [bitmapText],
  instructions: [
    settingInstructions(on, properties, ['font', 'image', 'align', 'wraps', 'wrapWidth']),
    on.number('fontSize', { description: 'As the font file states it.', get: (it) => it.font?.size ?? STAND_IN.size }),
    on.text('fontName', { get: (it) => it.font?.name ?? '' }),
  ],
});
