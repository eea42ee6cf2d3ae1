import { copyProperties, defineMappings, type Slots } from '../mapping';

const FIELD = 'TextInput::TextInputObject';
const ENTRY = 'TextEntryObject';
const KINDS: Record<string, string> = { 'text area': 'paragraph', 'telephone number': 'telephone', url: 'address' };
const ALIGNMENTS: Record<string, string> = { center: 'centre', right: 'right' };

const value = (name: string): string => `${FIELD}::${name} / ${FIELD}::Set${name} / ${FIELD}.${name}`;
const SWITCHES = { Disabled: 'disabled', ReadOnly: 'readOnly', SpellCheck: 'spellCheck' };

function kindRule(keyword: string): (slots: Slots) => string {
  return ({ saved }) => {
    const kind = KINDS[(saved[2] ?? '').trim().slice(1, -1)];
    return `text-input.kind(object, ${keyword}${kind ? `; value = "${kind}"` : ', value'})`;
  };
}

export default defineMappings({
  objects: {
    [FIELD]: {
      type: 'text-input.field',
      convert(object, context) {
        const raw = object.at('content');
        const properties = copyProperties(raw, {
          text: ['initialValue', ''],
          placeholder: ['placeholder', ''],
          size: ['fontSize', 20],
          colour: ['textColor', '#000000'],
          fillColour: ['fillColor', '#ffffff'],
          fillOpacity: ['fillOpacity', 255],
          borderColour: ['borderColor', '#000000'],
          borderOpacity: ['borderOpacity', 255],
          borderWidth: ['borderWidth', 1],
          paddingX: ['paddingX', 2],
          paddingY: ['paddingY', 1],
          maxLength: ['maxLength', 0],
          readOnly: ['readOnly', false],
          disabled: ['disabled', false],
          spellCheck: ['spellCheck', false],
        });
        const kind = raw.text('inputType', 'text');
        const font = context.asset(raw.text('fontResourceName'), 'font');
        return {
          properties: {
            ...properties,
            font,
            kind: KINDS[kind] ?? kind,
            align: ALIGNMENTS[raw.text('textAlign')] ?? 'left',
          },
        };
      },
      instance: (raw) => copyProperties(raw, { text: ['initialValue', ''], placeholder: ['placeholder', ''] }),
    },
    [`${ENTRY}::TextEntry`]: { type: 'text-input.typist' },
  },
  values: {
    [value('Text')]: 'text.text(object)',
    [value('Opacity')]: 'instances.opacity(object)',
    [value('Placeholder')]: 'text-input.placeholder(object)',
    [value('Fontsize')]: 'text-input.size(object)',
    [value('FillOpacity')]: 'text-input.fillOpacity(object)',
    [value('BorderOpacity')]: 'text-input.borderOpacity(object)',
    [value('BorderWidth')]: 'text-input.borderWidth(object)',
    [`${FIELD}::FontResourceName // ${FIELD}.FontResourceName`]: 'text-input.font(object)',
    [`// ${FIELD}.InputType`]: 'text-input.kind(object)',
    [`${ENTRY}::String / ${ENTRY}::String`]: 'text.text(object)',
  },
  conditions: {
    [`${FIELD}::Focused`]: 'text-input.isFocused(object)',
    [`${FIELD}::IsInputSubmitted`]: 'text-input.isSubmitted(object)',
    [`${FIELD}::InputType`]: kindRule('comparison'),
    [`${ENTRY}::Activated`]: 'text-input.listening(object)',
    ...Object.fromEntries(
      Object.entries(SWITCHES).map(([theirs, ours]) => [`${FIELD}::${theirs}`, `text-input.${ours}(object)`]),
    ),
  },
  actions: {
    [`${FIELD}::Focus`]: 'text-input.focus(object)',
    [`${FIELD}::SetInputType`]: kindRule('operator'),
    [`${FIELD}::SetTextColor`]: 'text-input.colour(object, value)',
    [`${FIELD}::SetFillColor`]: 'text-input.fillColour(object, value)',
    [`${FIELD}::SetBorderColor`]: 'text-input.borderColour(object, value)',
    [`${FIELD}::SetFontResourceName`]: 'text-input.font(object, value)',
    [`${ENTRY}::Activate`]: 'text-input.listening(object, value)',
    ...Object.fromEntries(
      Object.entries(SWITCHES).map(([theirs, ours]) => [`${FIELD}::Set${theirs}`, `text-input.${ours}(object, value)`]),
    ),
  },
});
