import { copyProperties, defineMappings } from '../mapping';
import { Raw } from '../raw';

const TEXT = 'TextObject::Text';
const CONTAINER = 'TextContainerCapability::TextContainerBehavior';

const ALIGNMENTS: Record<string, string> = { center: 'centre', right: 'right', bottom: 'bottom' };
const setting = (name: string): string => `${TEXT}::${name} / ${TEXT}::Set${name} / ${TEXT}.${name}`;

export default defineMappings({
  objects: {
    [TEXT]: {
      type: 'text.text',
      convert(object, context) {
        // Older files have these beside the object's name, and call the text `string`.
        const raw = new Raw({ ...object.data, text: object.data.string, ...object.at('content').data });
        const properties = copyProperties(raw, {
          text: ['text', ''],
          size: ['characterSize', 20],
          colour: ['color', '#000000'],
          bold: ['bold', false],
          italic: ['italic', false],
          lineHeight: ['lineHeight', 0],
          outline: ['isOutlineEnabled', false],
          outlineColour: ['outlineColor', '#ffffff'],
          outlineThickness: ['outlineThickness', 2],
          shadow: ['isShadowEnabled', false],
          shadowColour: ['shadowColor', '#000000'],
          shadowOpacity: ['shadowOpacity', 127],
          shadowDistance: ['shadowDistance', 4],
          shadowAngle: ['shadowAngle', 90],
          shadowBlur: ['shadowBlurRadius', 2],
        });
        const align = ALIGNMENTS[raw.text('textAlignment')] ?? 'left';
        const verticalAlign = ALIGNMENTS[raw.text('verticalTextAlignment')] ?? 'top';
        return { properties: { ...properties, align, verticalAlign, font: context.asset(raw.text('font'), 'font') } };
      },
    },
  },
  values: {
    'TextObject::String / TextObject::String / *.String': 'text.text(object)',
    [`${CONTAINER}::Value / ${CONTAINER}::SetValue / ${CONTAINER}.Value`]: 'text.text(object, _)',
    'TextObject::Opacity / TextObject::Opacity': 'instances.opacity(object)',
    'TextObject::Angle / TextObject::Angle': 'instances.angle(object)',
    '/ TextObject::Scale': 'instances.scale(object)',
    'TextObject::ScaleX / TextObject::ScaleX': 'instances.scaleX(object)',
    'TextObject::ScaleY / TextObject::ScaleY': 'instances.scaleY(object)',
    'TextObject::Size / TextObject::Size': 'text.fontSize(object)',
    'TextObject::WrappingWidth / TextObject::WrappingWidth': 'text.wrapWidth(object)',
    'TextObject::TextAlignment': 'text.alignment(object)',
    [setting('FontSize')]: 'text.fontSize(object)',
    [setting('LineHeight')]: 'text.lineHeight(object)',
    [setting('OutlineThickness')]: 'text.outlineThickness(object)',
    [setting('ShadowOpacity')]: 'text.shadowOpacity(object)',
    [setting('ShadowDistance')]: 'text.shadowDistance(object)',
    [setting('ShadowAngle')]: 'text.shadowAngle(object)',
    [setting('ShadowBlurRadius')]: 'text.shadowBlur(object)',
  },
  conditions: {
    'TextObject::IsBold': 'text.bold(object)',
    'TextObject::IsItalic': 'text.italic(object)',
    'TextObject::IsWrapping': 'text.wraps(object)',
    [`${TEXT}::IsOutlineEnabled`]: 'text.outline(object)',
    [`${TEXT}::IsShadowEnabled`]: 'text.shadow(object)',
  },
  actions: {
    'TextObject::ChangeColor': 'text.textColour(object, value)',
    'TextObject::SetTextAlignment': 'text.alignment(object, value)',
    'TextObject::SetGradient': ({ saved }) =>
      `text.setGradient(object, _, colour, second, third, fourth; direction = "${saved[1]?.includes('HORIZONTAL') ? 'across' : 'down'}")`,
    'TextObject::SetBold': 'text.bold(object, value)',
    'TextObject::SetItalic': 'text.italic(object, value)',
    'TextObject::SetWrapping': 'text.wraps(object, value)',
    'TextObject::Font': 'text.font(object, value)',
    'TextObject::SetOutline': 'text.setOutline(object, colour, thickness)',
    [`${TEXT}::SetOutlineEnabled`]: 'text.outline(object, value:yes)',
    [`${TEXT}::SetOutlineColor`]: 'text.outlineColour(object, value)',
    'TextObject::ShowShadow': 'text.shadow(object, value:yes)',
    [`${TEXT}::SetShadowColor`]: 'text.shadowColour(object, value)',
    'TextObject::SetShadow':
      'text.shadowColour(object, value) & text.shadowDistance(object, _, value) & text.shadowBlur(object, _, _, value) & text.shadowAngle(object, _, _, _, value) & text.shadow(object; value = true)',
    // Padding keeps GDevelop from cutting off a text's edges, which does not happen here.
    'TextObject::SetPadding': '',
  },
});
