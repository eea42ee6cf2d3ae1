import type { Properties } from '../../../../runtime/project/types';
import { copyProperties, defineMappings } from '../mapping';
import type { Raw } from '../raw';

const RICH = 'BBText::BBText';
const BITMAP = 'BitmapText::BitmapTextObject';
const ALIGNMENTS: Record<string, string> = { center: 'centre', right: 'right', bottom: 'bottom' };

const rich = (name: string): string => `BBText::Is${name} / BBText::Set${name} / ${RICH}.Get${name}`;
const bitmap = (name: string): string => `${BITMAP}::${name} / ${BITMAP}::Set${name} / ${BITMAP}.${name}`;

function common(raw: Raw): Properties {
  return {
    ...copyProperties(raw, { text: ['text', ''], opacity: ['opacity', 255] }),
    align: ALIGNMENTS[raw.text('align')] ?? 'left',
    verticalAlign: ALIGNMENTS[raw.text('verticalTextAlignment')] ?? 'top',
  };
}

export default defineMappings({
  objects: {
    [RICH]: {
      type: 'rich-text.text',
      convert(object, context) {
        const raw = object.at('content');
        // Old files name a font of the system here, which is no file of the project.
        const font =
          /\.(ttf|otf|woff2?)$/i.test(raw.text('fontFamily')) || context.content(raw.text('fontFamily'))
            ? raw.text('fontFamily')
            : '';
        const looks = copyProperties(raw, { size: ['fontSize', 20], colour: ['color', '#000000'] });
        return {
          properties: {
            ...common(raw),
            ...looks,
            padding: 5,
            font: context.asset(font, 'font'),
            hidden: !raw.boolean('visible', true),
          },
        };
      },
    },
    [BITMAP]: {
      type: 'bitmap-text.text',
      convert(object, context) {
        const raw = object.at('content');
        return {
          properties: {
            ...common(raw),
            ...copyProperties(raw, { scale: ['scale', 1], tint: ['tint', '#ffffff'] }),
            font: context.asset(raw.text('bitmapFontResourceName'), 'text'),
            image: context.asset(raw.text('textureAtlasResourceName'), 'image'),
          },
        };
      },
    },
  },
  values: {
    [rich('BBText')]: 'text.text(object)',
    [rich('Opacity')]: 'instances.opacity(object)',
    [rich('FontSize')]: 'rich-text.size(object)',
    [rich('Alignment')]: 'rich-text.align(object)',
    [rich('WrappingWidth')]: 'rich-text.wrapWidth(object)',
    [`BBText::IsFontFamily // ${RICH}.GetFontFamily`]: 'rich-text.font(object)',
    [bitmap('Text')]: 'text.text(object)',
    [bitmap('Opacity')]: 'instances.opacity(object)',
    [bitmap('Scale')]: 'instances.scale(object)',
    [bitmap('WrappingWidth')]: 'bitmap-text.wrapWidth(object)',
    [`${BITMAP}::Alignment // ${BITMAP}.Alignment`]: 'bitmap-text.align(object)',
    [`${BITMAP}::FontSize // ${BITMAP}.FontSize`]: 'bitmap-text.fontSize(object)',
    [`${BITMAP}::FontName // ${BITMAP}.FontName`]: 'bitmap-text.fontName(object)',
  },
  conditions: {
    'BBText::IsWordWrap': 'rich-text.wraps(object)',
    'BitmapText::WordWrap': 'bitmap-text.wraps(object)',
  },
  actions: {
    'BBText::SetColor': 'rich-text.colour(object, value)',
    'BBText::SetFontFamily': 'rich-text.font(object, operator, value:text)',
    'BBText::SetFontFamily2': 'rich-text.font(object, value)',
    'BBText::SetWordWrap': 'rich-text.wraps(object, value)',
    'BitmapText::SetTint': 'instances.tint(object, value)',
    'BitmapText::SetAlignment': 'bitmap-text.align(object, value)',
    'BitmapText::SetWordWrap': 'bitmap-text.wraps(object, value)',
    'BitmapText::SetBitmapFontAndTextureAtlasResourceName':
      'bitmap-text.font(object, value) & bitmap-text.image(object, _, value:text)',
    'BitmapText::SetBitmapFontAndTextureAtlasResourceName2':
      'bitmap-text.font(object, value) & bitmap-text.image(object, _, value)',
  },
});
