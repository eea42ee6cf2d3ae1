import { clamp, formatColour, onInstance, parameter, parseColour } from '../../runtime/extension';

const looks = onInstance.under('Looks');
const BLEND_MODES = ['normal', 'add', 'multiply', 'screen'] as const;

export const appearanceInstructions = [
  looks.flag('visible', {
    is: '{object} is visible',
    sentence: 'Make {object} visible: {value}',
    get: (it) => !it.hidden,
    set: (it, visible) => {
      it.hidden = !visible;
    },
  }),
  looks.action('show', {
    sentence: 'Show {object}',
    run: (it) => {
      it.hidden = false;
    },
  }),
  looks.action('hide', {
    sentence: 'Hide {object}',
    run: (it) => {
      it.hidden = true;
    },
  }),
  looks.number('opacity', {
    description: 'From 0, invisible, to 255, solid.',
    keywords: 'fade transparent alpha',
    get: (it) => it.opacity,
    set: (it, opacity) => {
      it.opacity = clamp(opacity, 0, 255);
    },
  }),
  looks.flag('flipX', {
    name: 'Flip left to right',
    is: '{object} is flipped left to right',
    sentence: 'Flip {object} left to right: {value}',
    keywords: 'mirror horizontal face',
    get: (it) => it.flipX,
    set: (it, flipped) => it.setFlip(flipped, it.flipY),
  }),
  looks.flag('flipY', {
    name: 'Flip upside down',
    is: '{object} is upside down',
    sentence: 'Flip {object} upside down: {value}',
    keywords: 'mirror vertical',
    get: (it) => it.flipY,
    set: (it, flipped) => it.setFlip(it.flipX, flipped),
  }),
  looks.text('tint', {
    description: 'White leaves the colours as they are.',
    keywords: 'colour color',
    value: parameter.colour('colour'),
    get: (it) => formatColour(it.tint),
    set: (it, colour) => {
      it.tint = parseColour(colour, it.tint);
    },
  }),
  looks.text('blendMode', {
    value: parameter.choice('mode', BLEND_MODES),
    get: (it) => it.blend,
    set: (it, mode) => {
      it.blend = BLEND_MODES.find((known) => known === mode) ?? 'normal';
    },
  }),
  looks.number('z', {
    name: 'Depth',
    description: 'Within a layer, a higher depth is drawn in front.',
    keywords: 'z order front behind',
    get: (it) => it.z,
    set: (it, z) => it.setZ(z),
  }),
  looks.text('layer', {
    value: parameter.layer(),
    get: (it) => it.layer.name,
    set: (it, name) => it.setLayer(it.scene.layer(name)),
  }),
];
