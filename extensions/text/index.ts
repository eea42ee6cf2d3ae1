import {
  type Body,
  defineExtension,
  defineObject,
  formatColour,
  type InstructionDefinition,
  onBody,
  parameter,
  parseColour,
} from '../../runtime/extension';
import { TextBody, type TextSettings, textProperties } from './text-body';

const text = defineObject({
  id: 'text.text',
  name: 'Text',
  description: 'Words on the screen: a score, a title, a hint.',
  icon: 'type',
  traits: ['text'],
  properties: textProperties,
  prepare: (properties) => (instance) => new TextBody(instance, properties),
});

const on = onBody<TextBody>(text.id);
type KeyOf<Type> = { [Key in keyof TextSettings]: TextSettings[Key] extends Type ? Key : never }[keyof TextSettings];

function numberSetting(key: string, name: string, setting: KeyOf<number>, min = -Infinity): InstructionDefinition[] {
  return on.number(key, {
    name,
    get: (body) => body.settings[setting],
    set: (body, value) => body.change(setting, Math.max(min, value)),
  });
}

function colourSetting(key: string, setting: 'colour' | 'outlineColour' | 'shadowColour'): InstructionDefinition[] {
  return on.text(key, {
    keywords: 'color',
    value: parameter.colour('colour'),
    get: (body) => body.settings[setting],
    set: (body, value) => {
      body.change(setting, value);
      if (setting === 'colour') body.change('gradient', 'none');
    },
  });
}

function flagSetting(setting: KeyOf<boolean>, is: string): InstructionDefinition[] {
  return on.flag(setting, {
    is: `{object} ${is}`,
    get: (body) => body.settings[setting],
    set: (body, value) => body.change(setting, value),
  });
}

export default defineExtension({
  id: 'text',
  name: 'Text',
  description: 'Show words and numbers.',
  icon: 'type',
  objects: [text],
  instructions: [
    onBody<Body & { text: string }>('text').text('text', {
      keywords: 'show score write label',
      get: (body) => body.text,
      set: (body, value) => {
        body.text = value;
      },
    }),
    numberSetting('fontSize', 'Font size', 'size', 1),
    colourSetting('textColour', 'colour'),
    flagSetting('bold', 'is bold'),
    flagSetting('italic', 'is italic'),
    flagSetting('underlined', 'is underlined'),
    on.action('setGradient', {
      name: 'Fill with a gradient',
      sentence: 'Fill {object} with a gradient {direction}, from {colour} to {second}',
      parameters: [
        parameter.choice('direction', ['down', 'across', 'none']),
        parameter.colour('colour'),
        parameter.colour('second', { label: 'Second colour' }),
        parameter.colour('third', { label: 'Third colour', default: '' }),
        parameter.colour('fourth', { label: 'Fourth colour', default: '' }),
      ],
      run: (body, direction, ...colours) => {
        body.change('gradient', direction === 'none' || direction === 'across' ? direction : 'down');
        body.change(
          'gradientColours',
          colours
            .filter(Boolean)
            .map((colour) => formatColour(parseColour(colour)))
            .join(' '),
        );
      },
    }),
    on.text('alignment', {
      value: parameter.choice('alignment', ['left', 'centre', 'right']),
      get: (body) => body.settings.align,
      set: (body, value) =>
        body.change('align', value.startsWith('cent') ? 'centre' : value === 'right' ? 'right' : 'left'),
    }),
    on.text('font', {
      value: parameter.asset('font', 'font'),
      get: (body) => body.settings.font,
      set: (body, key) => body.change('font', body.instance.scene.game.asset(key)?.id ?? ''),
    }),
    flagSetting('wraps', 'wraps long lines'),
    numberSetting('wrapWidth', 'Wrapping width', 'wrapWidth', 1),
    numberSetting('lineHeight', 'Line height', 'lineHeight', 0),
    flagSetting('outline', 'has an outline'),
    colourSetting('outlineColour', 'outlineColour'),
    numberSetting('outlineThickness', 'Outline thickness', 'outlineThickness', 0),
    on.action('setOutline', {
      name: 'Give an outline',
      sentence: 'Give {object} a {colour} outline, {thickness} pixels thick',
      parameters: [parameter.colour('colour'), parameter.number('thickness', { default: 2 })],
      run: (body, colour, thickness) => {
        body.change('outline', true);
        body.change('outlineColour', colour);
        body.change('outlineThickness', Math.max(0, thickness));
      },
    }),
    flagSetting('shadow', 'has a shadow'),
    colourSetting('shadowColour', 'shadowColour'),
    numberSetting('shadowOpacity', 'Shadow opacity', 'shadowOpacity', 0),
    numberSetting('shadowDistance', 'Shadow distance', 'shadowDistance'),
    numberSetting('shadowAngle', 'Shadow angle', 'shadowAngle'),
    numberSetting('shadowBlur', 'Shadow blur', 'shadowBlur', 0),
  ],
});
