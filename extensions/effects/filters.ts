import {
  AlphaFilter,
  BlurFilter,
  ColorMatrixFilter,
  DisplacementFilter,
  type Filter,
  NoiseFilter,
  type PointData,
  Sprite,
} from 'pixi.js';
import {
  AdjustmentFilter,
  AdvancedBloomFilter,
  AsciiFilter,
  BevelFilter,
  BulgePinchFilter,
  ColorMapFilter,
  ColorReplaceFilter,
  CRTFilter,
  DotFilter,
  DropShadowFilter,
  GlitchFilter,
  GlowFilter,
  GodrayFilter,
  HslAdjustmentFilter,
  KawaseBlurFilter,
  MotionBlurFilter,
  OldFilmFilter,
  OutlineFilter,
  PixelateFilter,
  RadialBlurFilter,
  ReflectionFilter,
  RGBSplitFilter,
  ShockwaveFilter,
  TiltShiftFilter,
  TwistFilter,
  ZoomBlurFilter,
} from 'pixi-filters';
import { parseColour, RADIANS } from '../../runtime/extension';
import type { AssetLibrary } from '../../runtime/extension/view';
import type { EffectName, ValuesOf } from './types';

export interface Surroundings {
  assets: AssetLibrary;
  /** Of what is being filtered, in pixels. */
  width: number;
  height: number;
}

export interface Recipe<Values, Made extends Filter = Filter> {
  make(values: Values, assets: AssetLibrary): Made;
  /** Runs when a value or the size has changed. */
  tune(filter: Made, values: Values, around: Surroundings): unknown;
  /** Runs for each drawn frame, with the scene's time in seconds. */
  animate?(filter: Made, values: Values, time: number): unknown;
}

/** Ties the three steps to one type of filter. */
function recipe<Values, Made extends Filter>(
  make: (values: Values, assets: AssetLibrary) => Made,
  tune: (filter: NoInfer<Made>, values: Values, around: Surroundings) => unknown,
  animate?: (filter: NoInfer<Made>, values: Values, time: number) => unknown,
): Recipe<Values> {
  return { make, tune, animate } as Recipe<Values>;
}

function set<Made extends Filter>(filter: Made, values: Partial<Made>): void {
  Object.assign(filter, values);
}

/** A number from 0 to 1 that changes `frequency` times a second. */
function flicker(time: number, frequency: number): number {
  return (Math.floor(time * frequency) * 0.618034) % 1;
}

function centreIn({ width, height }: Surroundings, x: number, y: number): PointData {
  return { x: x * width, y: y * height };
}

/** Each row gives red, green or blue out of the three. */
function recolour(filter: ColorMatrixFilter, rows: number[][], alpha: number): void {
  filter.matrix = [...rows.map((row) => [...row, 0, 0]), [0, 0, 0, 1, 0]].flat() as ColorMatrixFilter['matrix'];
  filter.alpha = alpha;
}

const scaled = (red: number, green: number, blue: number): number[][] => [
  [red, 0, 0],
  [0, green, 0],
  [0, 0, blue],
];
const matrix = (): ColorMatrixFilter => new ColorMatrixFilter();
const GREY = [0.3, 0.6, 0.1];
const SEPIA = [
  [0.393, 0.769, 0.189],
  [0.349, 0.686, 0.168],
  [0.272, 0.534, 0.131],
];

export const RECIPES: { [Name in EffectName]: Recipe<ValuesOf<Name>> } = {
  outline: recipe(
    () => new OutlineFilter({ quality: 0.2 }),
    (filter, { colour, thickness, padding }) =>
      set(filter, { color: parseColour(colour), thickness, padding: Math.max(padding, thickness + 1) }),
  ),
  glow: recipe(
    ({ distance }) => new GlowFilter({ distance, quality: 0.1 }),
    (filter, { colour, ...rest }) => set(filter, { ...rest, color: parseColour(colour), padding: rest.distance }),
  ),
  shadow: recipe(
    () => new DropShadowFilter(),
    (filter, { colour, distance, rotation, padding, ...rest }) => {
      const offset = { x: Math.cos(rotation * RADIANS) * distance, y: Math.sin(rotation * RADIANS) * distance };
      set(filter, {
        ...rest,
        offset,
        color: parseColour(colour),
        padding: padding + Math.abs(distance) + 4 * rest.blur,
      });
    },
  ),
  blur: recipe(
    () => new BlurFilter(),
    (filter, { blur, quality }) => set(filter, { quality, strength: blur }),
  ),
  fastBlur: recipe(
    () => new KawaseBlurFilter(),
    (filter, { blur, quality, padding, pixelizeX, pixelizeY }) =>
      set(filter, { quality, strength: blur, pixelSize: { x: pixelizeX, y: pixelizeY }, padding: padding + 2 * blur }),
  ),
  motionBlur: recipe(
    () => new MotionBlurFilter({ kernelSize: 9 }),
    (filter, { velocityX: x, velocityY: y, offset }) => set(filter, { velocity: { x, y }, offset }),
  ),
  zoomBlur: recipe(
    () => new ZoomBlurFilter(),
    (filter, { centreX, centreY, ...rest }, around) =>
      set(filter, { ...rest, center: centreIn(around, centreX, centreY) }),
  ),
  radialBlur: recipe(
    () => new RadialBlurFilter({ kernelSize: 9 }),
    (filter, { centreX, centreY, ...rest }, around) =>
      set(filter, { ...rest, center: centreIn(around, centreX, centreY) }),
  ),
  tiltShift: recipe(
    () => new TiltShiftFilter(),
    (filter, values, around) =>
      set(filter, { ...values, start: centreIn(around, 0, 0.5), end: centreIn(around, 1, 0.5) }),
  ),
  bloom: recipe(() => new AdvancedBloomFilter(), set),
  adjustment: recipe(() => new AdjustmentFilter(), set),
  hue: recipe(
    () => new HslAdjustmentFilter(),
    (filter, { colourize, ...rest }) => set(filter, { ...rest, colorize: colourize }),
  ),
  brightness: recipe(matrix, (filter, { brightness }) =>
    recolour(filter, scaled(brightness, brightness, brightness), 1),
  ),
  blackAndWhite: recipe(matrix, (filter, { opacity }) => recolour(filter, [GREY, GREY, GREY], opacity)),
  sepia: recipe(matrix, (filter, { opacity }) => recolour(filter, SEPIA, opacity)),
  night: recipe(matrix, (filter, { intensity, opacity }) => {
    filter.night(intensity, false);
    filter.alpha = opacity;
  }),
  dusk: recipe(matrix, (filter, { opacity }) => recolour(filter, scaled(0.6, 0.7, 1.3), opacity)),
  replaceColour: recipe(
    () => new ColorReplaceFilter(),
    (filter, { originalColour, newColour, epsilon }) =>
      set(filter, {
        originalColor: parseColour(originalColour),
        targetColor: parseColour(newColour),
        tolerance: epsilon,
      }),
  ),
  colourMap: recipe(
    ({ image }, assets) => new ColorMapFilter({ colorMap: assets.texture(image) }),
    (filter, { image, mix, nearest }, { assets }) =>
      set(filter, { colorMap: assets.texture(image), nearest, mix: image ? mix / 100 : 0 }),
  ),
  blend: recipe(
    () => new AlphaFilter(),
    (filter, { mode, opacity }) => set(filter, { blendMode: mode, alpha: opacity }),
  ),
  pixelate: recipe(
    () => new PixelateFilter(),
    (filter, { size }) => set(filter, { sizeX: size, sizeY: size }),
  ),
  crt: recipe(
    () => new CRTFilter(),
    set,
    (filter, { animationSpeed, animationFrequency }, time) =>
      set(filter, { time: 10 * time * animationSpeed, seed: flicker(time, animationFrequency) }),
  ),
  oldFilm: recipe(
    () => new OldFilmFilter(),
    set,
    (filter, { animationFrequency }, time) => set(filter, { seed: flicker(time, animationFrequency) }),
  ),
  noise: recipe(() => new NoiseFilter({ seed: 0.5 }), set),
  glitch: recipe(
    () => new GlitchFilter(),
    (filter, { redX, redY, greenX, greenY, blueX, blueY, ...rest }) =>
      set(filter, {
        ...rest,
        red: { x: redX, y: redY },
        green: { x: greenX, y: greenY },
        blue: { x: blueX, y: blueY },
      }),
    (filter, { animationFrequency }, time) => {
      const seed = flicker(time, animationFrequency);
      if (seed !== filter.seed) filter.refresh();
      filter.seed = seed;
    },
  ),
  rgbSplit: recipe(() => new RGBSplitFilter(), set),
  ascii: recipe(() => new AsciiFilter({ replaceColor: false }), set),
  dots: recipe(() => new DotFilter(), set),
  bevel: recipe(
    () => new BevelFilter(),
    (filter, { lightColour, shadowColour, ...rest }) =>
      set(filter, { ...rest, lightColor: parseColour(lightColour), shadowColor: parseColour(shadowColour) }),
  ),
  bulge: recipe(
    () => new BulgePinchFilter(),
    (filter, { centreX: x, centreY: y, ...rest }) => set(filter, { ...rest, center: { x, y } }),
  ),
  twist: recipe(
    () => new TwistFilter(),
    (filter, { offsetX, offsetY, ...rest }, around) =>
      set(filter, { ...rest, offset: centreIn(around, offsetX, offsetY) }),
  ),
  shockwave: recipe(
    () => new ShockwaveFilter(),
    (filter, { centreX, centreY, ...rest }, around) =>
      set(filter, { ...rest, center: centreIn(around, centreX, centreY) }),
  ),
  displacement: recipe(
    ({ image }, assets) => {
      const texture = assets.texture(image);
      texture.source.addressMode = 'repeat';
      return new DisplacementFilter({ sprite: new Sprite(texture) });
    },
    (filter, { image, scaleX, scaleY }) => filter.scale.set(image ? scaleX : 0, image ? scaleY : 0),
  ),
  reflection: recipe(
    () => new ReflectionFilter(),
    (filter, values) =>
      set(filter, {
        boundary: values.boundary,
        mirror: values.mirror,
        amplitude: [values.amplitudeStart, values.amplitudeEnding],
        waveLength: [values.waveLengthStart, values.waveLengthEnding],
        alpha: [values.alphaStart, values.alphaEnding],
      }),
    (filter, { animationSpeed }, time) => set(filter, { time: time * animationSpeed }),
  ),
  sunbeams: recipe(
    () => new GodrayFilter(),
    (filter, { x, y, ...rest }) => set(filter, { ...rest, center: { x, y } }),
    (filter, { animationSpeed }, time) => set(filter, { time: time * animationSpeed }),
  ),
};
