import { clamp, modulo } from '../../runtime/extension';

export function toRgb(colour: number): number[] {
  return [colour >> 16, (colour >> 8) & 255, colour & 255];
}

export function fromRgb(parts: readonly number[]): number {
  return parts.reduce((colour, part) => (colour << 8) | clamp(Math.round(part), 0, 255), 0);
}

/** Hue in degrees; saturation and lightness from 0 to 100. */
export function toHsl(colour: number): number[] {
  const [red, green, blue] = toRgb(colour).map((part) => part / 255);
  const most = Math.max(red, green, blue);
  const range = most - Math.min(red, green, blue);
  const lightness = most - range / 2;
  if (range === 0) return [0, 0, lightness * 100];
  const sixths =
    most === red ? (green - blue) / range : most === green ? 2 + (blue - red) / range : 4 + (red - green) / range;
  return [modulo(sixths * 60, 360), (range / (1 - Math.abs(2 * lightness - 1))) * 100, lightness * 100];
}

export function fromHsl([hue, saturation, percent]: readonly number[]): number {
  const lightness = percent / 100;
  const reach = (saturation / 100) * Math.min(lightness, 1 - lightness);
  const part = (offset: number): number => {
    const twelfths = modulo(offset + hue / 30, 12);
    return 255 * (lightness - reach * clamp(Math.min(twelfths - 3, 9 - twelfths), -1, 1));
  };
  return fromRgb([part(0), part(8), part(4)]);
}
