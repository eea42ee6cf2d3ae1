import { type PropertySchemas, type PropertyValues, property } from '../../runtime/extension';

const { number, boolean, colour } = property;
const share = (value: number, label?: string): ReturnType<typeof number> =>
  number(value, { label, min: 0, max: 1, step: 0.05 });
const factor = (value: number, label?: string): ReturnType<typeof number> => number(value, { label, step: 0.1 });
const pixels = (value: number, label?: string): ReturnType<typeof number> => number(value, { label, unit: 'px' });
const more = (value: number, label?: string): ReturnType<typeof number> =>
  number(value, { label, step: 0.1, advanced: true });

const padding = number(0, { label: 'Extra room around it', min: 0, max: 500, unit: 'px', advanced: true });
const quality = (value: number): ReturnType<typeof number> =>
  number(value, { min: 1, max: 20, integer: true, advanced: true });
const centre = { centreX: factor(0.5, 'Centre X (0 to 1)'), centreY: factor(0.5, 'Centre Y (0 to 1)') };
const animationSpeed = factor(1);
const animationFrequency = more(60, 'Changes a second');
const film = {
  noise: share(0.3),
  noiseSize: more(1),
  vignetting: share(0.3),
  vignettingAlpha: more(1),
  vignettingBlur: more(0.3),
  animationFrequency,
};
const opacity = share(1, 'Strength');

/** Every effect, by the last part of its id. */
export const EFFECTS = {
  outline: {
    name: 'Outline',
    description: 'A line around the edge.',
    icon: 'square-dashed',
    properties: { colour: colour('#ffffff'), thickness: number(2, { min: 0, max: 100, unit: 'px' }), padding },
  },
  glow: {
    name: 'Glow',
    description: 'A soft halo of light.',
    icon: 'sun',
    properties: {
      colour: colour('#ffffff'),
      distance: number(15, { min: 1, max: 60, unit: 'px' }),
      outerStrength: factor(2),
      innerStrength: factor(0),
    },
  },
  shadow: {
    name: 'Drop shadow',
    description: 'A shadow behind it.',
    icon: 'copy',
    properties: {
      colour: colour('#000000'),
      alpha: share(0.5, 'Opacity'),
      distance: pixels(6),
      rotation: number(45, { label: 'Angle', unit: '°' }),
      blur: number(2, { min: 0, max: 100 }),
      shadowOnly: boolean(false, { advanced: true }),
      quality: quality(3),
      padding,
    },
  },
  blur: {
    name: 'Blur',
    description: 'Out of focus.',
    icon: 'droplet',
    properties: { blur: number(8, { min: 0, max: 200 }), quality: quality(3) },
  },
  fastBlur: {
    name: 'Fast blur',
    description: 'A rougher blur that is easier on slow devices.',
    icon: 'droplets',
    properties: {
      blur: number(4, { min: 0, max: 200 }),
      pixelizeX: more(1),
      pixelizeY: more(1),
      quality: quality(3),
      padding,
    },
  },
  motionBlur: {
    name: 'Motion blur',
    description: 'Smeared by speed.',
    icon: 'wind',
    properties: { velocityX: pixels(20), velocityY: pixels(0), offset: more(0) },
  },
  zoomBlur: {
    name: 'Zoom blur',
    description: 'Rushing towards a point.',
    icon: 'zoom-in',
    properties: { strength: factor(0.3), innerRadius: pixels(200), ...centre, padding },
  },
  radialBlur: {
    name: 'Spin blur',
    description: 'Smeared around a point.',
    icon: 'refresh-cw',
    properties: { angle: number(10, { unit: '°' }), radius: pixels(-1, 'Radius (-1 for all)'), ...centre, padding },
  },
  tiltShift: {
    name: 'Tilt shift',
    description: 'Sharp across the middle, like a photo of a model.',
    icon: 'aperture',
    properties: { blur: number(30), gradientBlur: pixels(1000) },
  },
  bloom: {
    name: 'Bloom',
    description: 'Bright parts bleed light.',
    icon: 'sunrise',
    properties: {
      threshold: share(0.5),
      bloomScale: factor(0.7, 'Strength'),
      brightness: factor(1),
      blur: number(4, { min: 0, max: 100 }),
      quality: quality(5),
      padding,
    },
  },
  adjustment: {
    name: 'Adjust colours',
    description: 'Brightness, contrast, saturation and more.',
    icon: 'sliders-horizontal',
    properties: {
      brightness: factor(1),
      contrast: factor(1),
      saturation: factor(1),
      gamma: more(1),
      red: more(1),
      green: more(1),
      blue: more(1),
      alpha: more(1, 'Opacity'),
    },
  },
  hue: {
    name: 'Shift hue',
    description: 'Turns the colour wheel.',
    icon: 'palette',
    properties: {
      hue: number(90, { unit: '°' }),
      saturation: factor(0),
      lightness: factor(0),
      colourize: boolean(false, { label: 'One colour only' }),
      alpha: share(1, 'Strength'),
    },
  },
  brightness: {
    name: 'Brightness',
    description: 'Darker or lighter.',
    icon: 'sun-medium',
    properties: { brightness: factor(0.8) },
  },
  blackAndWhite: {
    name: 'Black and white',
    description: 'Takes the colour out.',
    icon: 'contrast',
    properties: { opacity },
  },
  sepia: { name: 'Sepia', description: 'The brown of an old photo.', icon: 'image', properties: { opacity } },
  night: {
    name: 'Night',
    description: 'Dark and blue.',
    icon: 'moon-star',
    properties: { intensity: factor(0.5), opacity: share(0.5, 'Strength') },
  },
  dusk: { name: 'Dusk', description: 'A little darker and bluer.', icon: 'sunset', properties: { opacity } },
  replaceColour: {
    name: 'Replace a colour',
    description: 'Swaps one colour for another.',
    icon: 'paint-bucket',
    properties: { originalColour: colour('#ff0000'), newColour: colour('#0066ff'), epsilon: share(0.4, 'Tolerance') },
  },
  colourMap: {
    name: 'Colour map',
    description: 'Recolours through a look-up picture.',
    icon: 'swatch-book',
    properties: {
      image: property.resource('image', { label: 'Picture' }),
      mix: number(100, { label: 'Strength', min: 0, max: 100, unit: '%' }),
      nearest: boolean(false, { advanced: true }),
    },
  },
  blend: {
    name: 'Blend',
    description: 'Mixes with what is behind.',
    icon: 'blend',
    properties: { mode: property.choice(['add', 'multiply', 'screen', 'normal']), opacity: share(1) },
  },
  pixelate: {
    name: 'Pixelate',
    description: 'Big square pixels.',
    icon: 'grid-3x3',
    properties: { size: number(8, { min: 1, unit: 'px' }) },
  },
  crt: {
    name: 'Old television',
    description: 'The lines and curve of a CRT screen.',
    icon: 'tv',
    properties: {
      lineWidth: factor(1),
      lineContrast: share(0.25),
      curvature: factor(1),
      verticalLine: boolean(false, { advanced: true }),
      animationSpeed,
      ...film,
      padding,
    },
  },
  oldFilm: {
    name: 'Old film',
    description: 'Grain and scratches.',
    icon: 'film',
    properties: { sepia: share(0.3), scratch: factor(0.5), scratchDensity: more(0.3), scratchWidth: more(1), ...film },
  },
  noise: { name: 'Noise', description: 'Speckles.', icon: 'grip', properties: { noise: share(0.5) } },
  glitch: {
    name: 'Glitch',
    description: 'A broken signal.',
    icon: 'zap',
    properties: {
      slices: number(5, { min: 2, max: 100, integer: true }),
      offset: pixels(20),
      direction: number(0, { unit: '°' }),
      animationFrequency: more(10, 'Changes a second'),
      redX: more(2),
      redY: more(2),
      greenX: more(-3),
      greenY: more(1),
      blueX: more(3),
      blueY: more(-1),
      minSize: more(8),
      average: boolean(false, { label: 'Even slices', advanced: true }),
    },
  },
  rgbSplit: {
    name: 'Split colours',
    description: 'Red, green and blue drift apart.',
    icon: 'layers-2',
    properties: {
      redX: pixels(-4),
      redY: pixels(0),
      greenX: pixels(0),
      greenY: pixels(0),
      blueX: pixels(4),
      blueY: pixels(0),
    },
  },
  ascii: {
    name: 'Letters',
    description: 'Drawn with ASCII characters.',
    icon: 'terminal',
    properties: { size: number(8, { min: 2, unit: 'px' }) },
  },
  dots: {
    name: 'Dots',
    description: 'Printed like a newspaper.',
    icon: 'circle-dot',
    properties: { scale: factor(1), angle: factor(5) },
  },
  bevel: {
    name: 'Bevel',
    description: 'A raised edge.',
    icon: 'box',
    properties: {
      thickness: pixels(2),
      rotation: number(45, { label: 'Angle', unit: '°' }),
      lightColour: colour('#ffffff'),
      shadowColour: colour('#000000'),
      lightAlpha: more(0.7, 'Light opacity'),
      shadowAlpha: more(0.7, 'Shadow opacity'),
    },
  },
  bulge: {
    name: 'Bulge or pinch',
    description: 'As through a lens.',
    icon: 'search',
    properties: { strength: factor(1, 'Strength (-1 to 1)'), radius: pixels(100), ...centre },
  },
  twist: {
    name: 'Twist',
    description: 'A whirlpool.',
    icon: 'tornado',
    properties: {
      angle: factor(4, 'Strength'),
      radius: pixels(200),
      offsetX: centre.centreX,
      offsetY: centre.centreY,
      padding,
    },
  },
  shockwave: {
    name: 'Shockwave',
    description: 'A ripple that spreads out. Set its time to 0 to start it again.',
    icon: 'radio',
    properties: {
      time: number(0.2, { step: 0.05, unit: 's' }),
      amplitude: pixels(30),
      wavelength: pixels(160),
      speed: number(500, { unit: 'px/s' }),
      brightness: more(1),
      radius: more(0, 'Radius (0 for all)'),
      ...centre,
    },
  },
  displacement: {
    name: 'Displace',
    description: 'Warped by the red and green of a picture.',
    icon: 'waves',
    properties: { image: property.resource('image', { label: 'Picture' }), scaleX: pixels(20), scaleY: pixels(20) },
  },
  reflection: {
    name: 'Reflection',
    description: 'Mirrored in rippling water.',
    icon: 'flip-vertical-2',
    properties: {
      boundary: share(0.5, 'Water line'),
      mirror: boolean(true),
      animationSpeed,
      amplitudeStart: more(0),
      amplitudeEnding: more(20),
      waveLengthStart: more(30),
      waveLengthEnding: more(100),
      alphaStart: more(1),
      alphaEnding: more(1),
    },
  },
  sunbeams: {
    name: 'Sunbeams',
    description: 'Rays of light from above.',
    icon: 'cloud-sun',
    properties: {
      angle: number(30, { unit: '°' }),
      gain: share(0.6, 'Strength'),
      lacunarity: more(2.75, 'Detail'),
      animationSpeed,
      parallel: boolean(true, { advanced: true }),
      x: more(100),
      y: more(100),
      padding,
    },
  },
} satisfies Record<string, { name: string; description: string; icon: string; properties: PropertySchemas }>;

export type EffectName = keyof typeof EFFECTS;
export type ValuesOf<Name extends EffectName> = PropertyValues<(typeof EFFECTS)[Name]['properties']>;
