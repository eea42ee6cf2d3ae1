import {
  type Body,
  clamp,
  type Effect,
  formatColour,
  type Instance,
  type Layer,
  parseColour,
  type Variable,
} from '../../runtime/extension';
import { fromHsl, fromRgb, toHsl, toRgb } from './colours';

/** One setting of an effect. */
export interface EffectSetting {
  effect: Effect;
  key: string;
}

/** What a tween changes, as a list of numbers. Tweens name their channel, so that they hold no function. */
interface Channel<Target> {
  read(target: Target): number[];
  write(target: Target, values: number[]): void;
}

/** The bodies of text objects keep their look in `settings`. */
interface Lettered extends Body {
  settings?: { size?: number; colour?: string };
  change?(key: string, value: unknown): void;
}

function single<Target>(
  read: (target: Target) => number,
  write: (target: Target, value: number) => unknown,
): Channel<Target> {
  return { read: (target) => [read(target)], write: (target, [value]) => write(target, value) };
}

function colourChannel(split: (colour: number) => number[], join: (parts: number[]) => number): Channel<Instance> {
  const letters = ({ body, kind }: Instance): Lettered | undefined =>
    kind.traits.has('text') && (body as Lettered).settings?.colour ? body : undefined;
  return {
    read: (it) => split(parseColour(letters(it)?.settings?.colour ?? '', it.tint)),
    write: (it, parts) => {
      const text = letters(it);
      if (text) text.change?.('colour', formatColour(join(parts)));
      else it.tint = join(parts);
    },
  };
}

export const CHANNELS = {
  value: { read: () => [0], write: () => {} } as Channel<undefined>,
  variable: single<Variable>(
    (it) => it.number,
    (it, value) => it.load(value),
  ),
  x: single<Instance>(
    (it) => it.x,
    (it, x) => it.setX(x),
  ),
  y: single<Instance>(
    (it) => it.y,
    (it, y) => it.setY(y),
  ),
  position: { read: (it) => [it.x, it.y], write: (it, [x, y]) => it.moveTo(x, y) } as Channel<Instance>,
  angle: single<Instance>(
    (it) => it.heading,
    (it, angle) => it.setAngle(angle),
  ),
  width: single<Instance>(
    (it) => it.width,
    (it, width) => it.setSize(width, it.height),
  ),
  height: single<Instance>(
    (it) => it.height,
    (it, height) => it.setSize(it.width, height),
  ),
  scale: { read: (it) => [it.scaleX, it.scaleY], write: (it, [x, y]) => it.setScale(x, y) } as Channel<Instance>,
  scaleX: single<Instance>(
    (it) => it.scaleX,
    (it, scale) => it.setScale(scale, it.scaleY),
  ),
  scaleY: single<Instance>(
    (it) => it.scaleY,
    (it, scale) => it.setScale(it.scaleX, scale),
  ),
  opacity: single<Instance>(
    (it) => it.opacity,
    (it, opacity) => {
      it.opacity = clamp(opacity, 0, 255);
    },
  ),
  fontSize: single<Instance>(
    (it) => (it.body as Lettered).settings?.size ?? 0,
    (it, size) => it.kind.traits.has('text') && (it.body as Lettered).change?.('size', Math.max(1, size)),
  ),
  rgb: colourChannel(toRgb, fromRgb),
  hsl: colourChannel(toHsl, fromHsl),
  effectNumber: single<EffectSetting>(
    ({ effect, key }) => Number(effect.values[key]),
    ({ effect, key }, value) => {
      effect.values[key] = value;
    },
  ),
  effectColour: {
    read: ({ effect, key }) => toRgb(parseColour(String(effect.values[key]))),
    write: ({ effect, key }, parts) => {
      effect.values[key] = formatColour(fromRgb(parts));
    },
  } as Channel<EffectSetting>,
  cameraPosition: {
    read: ({ camera }) => [camera.x, camera.y],
    write: ({ camera }, [x, y]) => {
      camera.x = x;
      camera.y = y;
    },
  } as Channel<Layer>,
  cameraZoom: single<Layer>(
    ({ camera }) => camera.zoom,
    ({ camera }, zoom) => {
      camera.zoom = zoom;
    },
  ),
  cameraAngle: single<Layer>(
    ({ camera }) => camera.angle,
    ({ camera }, angle) => {
      camera.angle = angle;
    },
  ),
};

export type ChannelName = keyof typeof CHANNELS;
export type TargetOf<Name extends ChannelName> = Parameters<(typeof CHANNELS)[Name]['read']>[0];

export function channel(name: ChannelName): Channel<unknown> {
  return CHANNELS[name] as Channel<unknown>;
}
