import type { Json } from '../../../../runtime/project/types';
import { type AttachmentMapping, copyProperties, defineMappings } from '../mapping';

const CAPABILITY = 'EffectCapability::EffectBehavior';
const BLEND_MODES = ['normal', 'add', 'multiply', 'screen'];

/**
 * Settings keep GDevelop's names but for spelling, since events name them in text. A setting that the file leaves out
 * takes the value given here, where our own default is another.
 */
function effect(key: string, missing: Record<string, Json> = {}): AttachmentMapping {
  return {
    type: `effects.${key}`,
    convert(raw, context) {
      const entries = Object.keys(raw.data).map((name) => {
        if (name.endsWith('Texture')) return ['image', context.asset(raw.text(name), 'image')];
        const ours = name.replace(/(c)olor/i, '$1olour').replace('center', 'centre');
        return [ours, /colour$/i.test(ours) ? raw.colour(name) : raw.data[name]];
      });
      return { ...missing, ...Object.fromEntries(entries) };
    },
  };
}

export default defineMappings({
  effects: {
    Adjustment: effect('adjustment'),
    AdvancedBloom: effect('bloom'),
    Ascii: effect('ascii'),
    Bevel: effect('bevel'),
    BlackAndWhite: effect('blackAndWhite'),
    BlendingMode: {
      type: 'effects.blend',
      convert: (raw) => ({
        mode: BLEND_MODES[raw.number('blendmode')] ?? 'normal',
        ...copyProperties(raw, { opacity: ['opacity', 1] }),
      }),
    },
    Blur: effect('blur'),
    Brightness: effect('brightness'),
    BulgePinch: effect('bulge'),
    ColorMap: effect('colourMap'),
    ColorReplace: effect('replaceColour'),
    CRT: effect('crt'),
    Displacement: effect('displacement'),
    Dot: effect('dots'),
    DropShadow: effect('shadow', { alpha: 1, rotation: 45 }),
    Glitch: effect('glitch'),
    Glow: effect('glow'),
    Godray: effect('sunbeams'),
    HslAdjustment: effect('hue', { hue: 0 }),
    KawaseBlur: effect('fastBlur'),
    LightNight: effect('dusk'),
    MotionBlur: effect('motionBlur', { velocityX: 0 }),
    Night: effect('night'),
    Noise: effect('noise'),
    OldFilm: effect('oldFilm'),
    Outline: effect('outline'),
    Pixelate: effect('pixelate'),
    RadialBlur: effect('radialBlur', { angle: 0 }),
    Reflection: effect('reflection'),
    RGBSplit: effect('rgbSplit'),
    Sepia: effect('sepia'),
    Shockwave: effect('shockwave', { time: 0 }),
    TiltShift: effect('tiltShift'),
    Twist: effect('twist'),
    ZoomBlur: effect('zoomBlur'),
  },
  conditions: {
    IsEffectEnabled: 'effects.effectOn(object, effect)',
    [`${CAPABILITY}::IsEffectEnabled`]: 'effects.effectOn(object, _, effect)',
    LayerEffectEnabled: 'effects.layerEffectOn(_, layer, effect)',
  },
  actions: {
    EnableEffect: 'effects.effectOn(object, effect, value)',
    [`${CAPABILITY}::EnableEffect`]: 'effects.effectOn(object, _, effect, value)',
    EnableLayerEffect: 'effects.layerEffectOn(_, layer, effect, value)',
    ...Object.fromEntries(
      Object.entries({ Double: 'Number', String: 'Text', Boolean: 'Switch' }).flatMap(([theirs, ours]) => [
        [`SetEffect${theirs}Parameter`, `effects.effect${ours}(object, effect, setting, value)`],
        [`${CAPABILITY}::SetEffect${theirs}Parameter`, `effects.effect${ours}(object, _, effect, setting, value)`],
        [
          `SetLayerEffect${theirs.replace('Double', '')}Parameter`,
          `effects.layerEffect${ours}(_, layer, effect, setting, value)`,
        ],
      ]),
    ),
  },
});
