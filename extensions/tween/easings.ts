type Easing = (progress: number) => number;

const OVERSHOOT = 1.70158;

const reversed =
  (easeIn: Easing): Easing =>
  (at) =>
    1 - easeIn(1 - at);
const mirrored =
  (easeIn: Easing): Easing =>
  (at) =>
    at < 0.5 ? easeIn(2 * at) / 2 : 1 - easeIn(2 - 2 * at) / 2;
const back =
  (overshoot: number): Easing =>
  (at) =>
    at * at * ((overshoot + 1) * at - overshoot);

/** A fall and three bounces, each a quarter as high as the one before. */
function bounce(at: number): number {
  const time = at * 2.75;
  if (time < 1) return time ** 2;
  if (time < 2) return (time - 1.5) ** 2 + 3 / 4;
  return time < 2.5 ? (time - 2.25) ** 2 + 15 / 16 : (time - 2.625) ** 2 + 63 / 64;
}

const FAMILIES: Record<string, Easing> = {
  Quad: (at) => at ** 2,
  Cubic: (at) => at ** 3,
  Quart: (at) => at ** 4,
  Quint: (at) => at ** 5,
  Sine: (at) => 1 - Math.cos((at * Math.PI) / 2),
  Expo: (at) => (at === 0 ? 0 : 2 ** (10 * (at - 1))),
  Circ: (at) => 1 - Math.sqrt(1 - at * at),
  Back: back(OVERSHOOT),
  Bounce: reversed(bounce),
};

export const EASINGS = new Map<string, Easing>([
  ['linear', (at) => at],
  ...Object.entries(FAMILIES).flatMap(([name, easeIn]): [string, Easing][] => [
    [`easeIn${name}`, easeIn],
    [`easeOut${name}`, reversed(easeIn)],
    [`easeInOut${name}`, mirrored(name === 'Back' ? back(OVERSHOOT * 1.525) : easeIn)],
  ]),
  ['elastic', (at) => 1 - 4 ** (-8 * at) * Math.sin((6 * at - 1) * Math.PI)],
  ['bounce', bounce],
  ['bouncePast', (at) => (at * 2.75 < 1 ? bounce(at) : 2 - bounce(at))],
  ['swingFrom', back(OVERSHOOT)],
  ['swingTo', reversed(back(OVERSHOOT))],
  ['swingFromTo', mirrored(back(OVERSHOOT * 1.525))],
  ['easeFrom', FAMILIES.Quart],
  ['easeTo', (at) => at ** 0.25],
  ['easeFromTo', mirrored(FAMILIES.Quart)],
]);

/** An easing that is not known is linear. */
export function ease(easing: string, progress: number): number {
  return EASINGS.get(easing)?.(progress) ?? progress;
}
