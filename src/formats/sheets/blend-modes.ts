/** Mixes the colour behind with the colour on top. Channels run from 0 to 1. */
type Blend = (back: number[], top: number[]) => number[];

const perChannel =
  (mix: (back: number, top: number) => number): Blend =>
  (back, top) =>
    back.map((value, channel) => mix(value, top[channel]));
const hardLight = (back: number, top: number): number => (top <= 0.5 ? 2 * back * top : 1 - 2 * (1 - back) * (1 - top));
const luminosity = ([red, green, blue]: number[]): number => 0.3 * red + 0.59 * green + 0.11 * blue;
const saturation = (colour: number[]): number => Math.max(...colour) - Math.min(...colour);

function softLight(back: number, top: number): number {
  if (top <= 0.5) return back - (1 - 2 * top) * back * (1 - back);
  return back + (2 * top - 1) * ((back <= 0.25 ? ((16 * back - 12) * back + 4) * back : Math.sqrt(back)) - back);
}

function withLuminosity(colour: number[], wanted: number): number[] {
  const shifted = colour.map((value) => value + wanted - luminosity(colour));
  const [least, most] = [Math.min(...shifted), Math.max(...shifted)];
  const scale = least < 0 ? wanted / (wanted - least) : most > 1 ? (1 - wanted) / (most - wanted) : 1;
  return shifted.map((value) => wanted + (value - wanted) * scale);
}

function withSaturation(colour: number[], wanted: number): number[] {
  return colour.map((value) => ((value - Math.min(...colour)) * wanted) / (saturation(colour) || 1));
}

/** Aseprite's layer modes, by their number in the file. The first, normal, mixes nothing. */
export const BLEND_MODES: (Blend | undefined)[] = [
  undefined,
  perChannel((back, top) => back * top),
  perChannel((back, top) => back + top - back * top),
  perChannel((back, top) => hardLight(top, back)),
  perChannel(Math.min),
  perChannel(Math.max),
  perChannel((back, top) => (back === 0 ? 0 : Math.min(1, back / (1 - top)))),
  perChannel((back, top) => (back === 1 ? 1 : 1 - Math.min(1, (1 - back) / top))),
  perChannel(hardLight),
  perChannel(softLight),
  perChannel((back, top) => Math.abs(back - top)),
  perChannel((back, top) => back + top - 2 * back * top),
  (back, top) => withLuminosity(withSaturation(top, saturation(back)), luminosity(back)),
  (back, top) => withLuminosity(withSaturation(back, saturation(top)), luminosity(back)),
  (back, top) => withLuminosity(top, luminosity(back)),
  (back, top) => withLuminosity(back, luminosity(top)),
  perChannel((back, top) => Math.min(1, back + top)),
  perChannel((back, top) => Math.max(0, back - top)),
  perChannel((back, top) => (back === 0 ? 0 : Math.min(1, back / top))),
];
