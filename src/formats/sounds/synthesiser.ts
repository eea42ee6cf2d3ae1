export const SAMPLE_RATE = 22_050;
export const WAVES = ['square', 'saw', 'triangle', 'sine', 'noise'] as const;

export interface Recipe {
  wave: (typeof WAVES)[number];
  /** In hertz. */
  pitch: number;
  /** In octaves over the whole sound. */
  slide: number;
  /** In seconds. */
  length: number;
  /** The shares of the length in which it swells and fades. */
  attack: number;
  fade: number;
  /** It climbs through `notes` notes, each `jump` semitones above the last. */
  notes: number;
  jump: number;
  /** In semitones. */
  wobble: number;
  /** From 0 to 1. */
  brightness: number;
  echo: number;
  volume: number;
}

const PLAIN: Recipe = {
  wave: 'square',
  pitch: 440,
  slide: 0,
  length: 0.3,
  attack: 0,
  fade: 0.7,
  notes: 1,
  jump: 0,
  wobble: 0,
  brightness: 0.9,
  echo: 0,
  volume: 0.5,
};
const ECHO_SECONDS = 0.12;

/** By English name. */
export const PRESETS: Record<string, Partial<Recipe>> = {
  Coin: { pitch: 990, notes: 2, jump: 5, length: 0.25 },
  Jump: { pitch: 260, slide: 1.5, length: 0.22 },
  Laser: { wave: 'saw', pitch: 1500, slide: -3, length: 0.22 },
  Explosion: { wave: 'noise', pitch: 160, slide: -2, length: 0.8, fade: 0.95, brightness: 0.55, volume: 0.9 },
  Hit: { wave: 'noise', pitch: 500, slide: -2.5, length: 0.15, volume: 0.7 },
  Hurt: { wave: 'saw', pitch: 330, slide: -1.4, wobble: 2, length: 0.3 },
  'Power up': { pitch: 330, notes: 6, jump: 4, length: 0.5, fade: 0.4, echo: 0.25 },
  Click: { wave: 'triangle', pitch: 900, length: 0.05, volume: 0.8 },
  Step: { wave: 'noise', pitch: 220, length: 0.08, brightness: 0.35, volume: 0.8 },
  Bubble: { wave: 'sine', pitch: 300, slide: 2.2, length: 0.12, attack: 0.1, volume: 0.8 },
  Whoosh: { wave: 'noise', pitch: 900, slide: 1, length: 0.4, attack: 0.45, fade: 0.55, brightness: 0.5, volume: 0.7 },
  Magic: { wave: 'sine', pitch: 880, notes: 5, jump: 3, wobble: 0.6, length: 0.6, echo: 0.5 },
  Alarm: { pitch: 700, wobble: 5, length: 0.9, fade: 0.15, brightness: 0.7, volume: 0.4 },
  Win: { wave: 'triangle', pitch: 390, notes: 4, jump: 5, length: 0.7, fade: 0.3, echo: 0.35, volume: 0.7 },
  Lose: { wave: 'triangle', pitch: 390, notes: 4, jump: -2, wobble: 0.4, length: 1, fade: 0.4, volume: 0.8 },
};

/** Numbers from -1 to 1 that depend only on the seed. */
function noiseFrom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  };
}

/** A preset itself for variant 0, and otherwise a relative of it. */
export function presetRecipe(name: string, variant: number): Recipe {
  const recipe = { ...PLAIN, ...PRESETS[name] };
  if (variant === 0) return recipe;
  const random = noiseFrom(variant * 31 + name.length);
  return {
    ...recipe,
    wave: recipe.wave === 'noise' ? 'noise' : WAVES[Math.floor(Math.abs(random()) * 4) % 4],
    pitch: Math.round(recipe.pitch * 2 ** (0.7 * random())),
    slide: recipe.slide * (1 + 0.3 * random()),
    length: recipe.length * (1 + 0.35 * random()),
    jump: Math.round(recipe.jump * (1 + 0.45 * random())),
  };
}

export function synthesise({
  wave,
  pitch,
  slide,
  length,
  attack,
  fade,
  notes,
  jump,
  wobble,
  brightness,
  echo,
  volume,
}: Recipe): Float32Array {
  const count = Math.ceil(length * SAMPLE_RATE);
  const delay = Math.round(ECHO_SECONDS * SAMPLE_RATE);
  const samples = new Float32Array(count + (echo > 0 ? 6 * delay : 0));
  const random = noiseFrom(1);
  let [phase, noise, smoothed] = [0, 0, 0];
  for (let at = 0; at < count; at++) {
    const share = at / count;
    // The last note holds for as long as all the others together.
    const note = Math.min(notes - 1, Math.floor(share * 2 * (notes - 1)));
    const semitones = 12 * slide * share + note * jump + wobble * Math.sin((2 * Math.PI * 7 * at) / SAMPLE_RATE);
    const next = phase + (pitch * 2 ** (semitones / 12)) / SAMPLE_RATE;
    if (Math.floor(next * 16) !== Math.floor(phase * 16)) noise = random();
    phase = next % 1;
    const shapes = {
      square: phase < 0.5 ? 0.6 : -0.6,
      saw: 1.4 * phase - 0.7,
      triangle: Math.abs(4 * phase - 2) - 1,
      sine: Math.sin(2 * Math.PI * phase),
      noise,
    };
    smoothed += (shapes[wave] - smoothed) * (0.02 + 0.98 * brightness ** 2);
    samples[at] =
      smoothed * volume * Math.min(1, at / Math.max(40, attack * count), (count - at) / Math.max(40, fade * count));
  }
  for (let at = delay; echo > 0 && at < samples.length; at++) samples[at] += samples[at - delay] * echo * 0.7;
  return samples;
}
