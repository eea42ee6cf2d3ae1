import {
  clamp,
  Delay,
  defineBehaviour,
  defineExtension,
  type Effect,
  effectSettingKey,
  type InstructionDefinition,
  lerp,
  onBehaviour,
  onScene,
  type Parameter,
  parameter,
  parseColour,
  type Task,
} from '../../runtime/extension';
import { CHANNELS } from './channels';
import { toHsl, toRgb } from './colours';
import { controls } from './controls';
import { EASINGS, ease } from './easings';
import { sceneProperties, sceneTweens, Tween, Tweener, type TweenOptions, TweenSet } from './tweens';

const tweenerType = defineBehaviour({
  id: 'tween.tweener',
  name: 'Tween',
  description: 'Lets events slide, grow, turn and fade it smoothly.',
  icon: 'spline',
  properties: {},
  create: (instance) => new Tweener(instance),
});

const on = onBehaviour<Tweener>(tweenerType.id);
const inScene = onScene.under('Scene tweens');
const { number, boolean } = parameter;
const easing = parameter.choice('easing', [...EASINGS.keys()], { default: 'easeInOutQuad' });
const timing = [
  number('seconds', { default: 1 }),
  easing,
  parameter.text('name', { label: 'Name of the tween', default: '' }),
] as const;
const ending = [...timing, boolean('thenDelete', { label: 'Delete the object at the end' })] as const;
const byRatio = boolean('byRatio', { label: 'Change by equal ratios' });
const effectSetting = [parameter.name('effect', 'effect'), parameter.text('setting'), parameter.any('to')] as const;
const wording = { waits: 'optional', keywords: 'tween animate smooth ease' } as const;
const OVER = 'over {seconds} seconds';

type Start = (name: string, options: TweenOptions) => Task;
type Received<Own> = { [At in keyof Own]: Own[At] extends Parameter<infer Value> ? Value : never };

/** An action that takes its own parameters, then those that every tween of an object has. */
function objectTween<const Own extends readonly Parameter[]>(
  key: string,
  name: string,
  sentence: string,
  own: Own,
  plan: (it: Tweener, ...received: Received<Own>) => Start,
): InstructionDefinition[] {
  return on.task(key, {
    ...wording,
    name,
    sentence: `${sentence} ${OVER}`,
    parameters: [...own, ...ending] as Parameter[],
    run: (it, ...all) => {
      const [seconds, curve, id, thenDelete] = all.splice(own.length) as [number, string, string, boolean];
      return plan(it, ...(all as unknown as Received<Own>))(id, {
        seconds,
        easing: curve,
        doomed: thenDelete ? it.instance : undefined,
      });
    },
  });
}

function tweenEffect(set: TweenSet, effects: readonly Effect[], name: string, setting: string, to: unknown): Start {
  const effect = effects.find((each) => each.name === name);
  const key = effect && effectSettingKey(effect, setting);
  return (id, options) => {
    if (!effect || !key) return new Delay(0);
    return typeof effect.values[key] === 'string'
      ? set.start(id, 'effectColour', { effect, key }, toRgb(parseColour(String(to))), options)
      : set.start(id, 'effectNumber', { effect, key }, [Number(to) || 0], options);
  };
}

const NUMBERS = [
  ['x', 'X position'],
  ['y', 'Y position'],
  ['angle', 'angle'],
  ['width', 'width'],
  ['height', 'height'],
  ['opacity', 'opacity'],
] as const;
const scaling = [boolean('fromCentre', { label: 'Keep its centre in place', default: true }), byRatio] as const;

export default defineExtension({
  id: 'tween',
  name: 'Tweens',
  description: 'Change things smoothly over time.',
  icon: 'spline',
  saved: { tween: Tween, tweens: TweenSet },
  sceneProperties,
  behaviours: [tweenerType],
  reachesParts: true,
  beforeEvents: (scene) => sceneTweens(scene).advance(scene.elapsed),
  instructions: [
    objectTween(
      'position',
      'Glide to a place',
      'Glide {object} to {x}, {y}',
      [number('x'), number('y')],
      (it, x, y) => (id, options) => it.tweens.start(id, 'position', it.instance, [x, y], options),
    ),
    ...NUMBERS.map(([key, noun]) =>
      objectTween(
        key,
        `Tween the ${noun}`,
        `Tween the ${noun} of {object} to {to}`,
        [number('to')],
        (it, to) => (id, options) => it.tweens.start(id, key, it.instance, [to], options),
      ),
    ),
    objectTween(
      'scale',
      'Tween the scale',
      'Tween the scale of {object} to {x} by {y}',
      [number('x', { default: 1 }), number('y', { default: 1 }), ...scaling],
      (it, x, y, fromCentre, ratio) => (id, options) =>
        it.tweens.start(id, 'scale', it.instance, [Math.max(0, x), Math.max(0, y)], {
          ...options,
          byRatio: ratio,
          centred: fromCentre ? it.instance : undefined,
        }),
    ),
    ...(['X', 'Y'] as const).map((axis) =>
      objectTween(
        `scale${axis}`,
        `Tween the ${axis} scale`,
        `Tween the ${axis} scale of {object} to {to}`,
        [number('to'), ...scaling],
        (it, to, fromCentre, ratio) => (id, options) =>
          it.tweens.start(id, `scale${axis}`, it.instance, [Math.max(0, to)], {
            ...options,
            byRatio: ratio,
            centred: fromCentre ? it.instance : undefined,
          }),
      ),
    ),
    objectTween(
      'fontSize',
      'Tween the font size',
      'Tween the font size of {object} to {to}',
      [number('to'), byRatio],
      (it, to, ratio) => (id, options) =>
        it.tweens.start(id, 'fontSize', it.instance, [to], { ...options, byRatio: ratio }),
    ),
    objectTween(
      'colour',
      'Tween the colour',
      'Tween the colour of {object} to {to}',
      [parameter.colour('to'), boolean('byHue', { label: 'Go round the colour wheel' })],
      (it, to, byHue) => (id, options) =>
        it.tweens.start(
          id,
          byHue ? 'hsl' : 'rgb',
          it.instance,
          (byHue ? toHsl : toRgb)(parseColour(to, 0xffffff)),
          options,
        ),
    ),
    objectTween(
      'hue',
      'Tween the hue',
      'Tween the hue of {object} to {hue}°',
      [
        number('hue'),
        boolean('changesHue', { default: true }),
        number('saturation', { label: 'Saturation (0 to 100, or -1 to keep)', default: -1 }),
        number('lightness', { label: 'Lightness (0 to 100, or -1 to keep)', default: -1 }),
      ],
      (it, hue, changesHue, ...shares) =>
        (id, options) => {
          const now = CHANNELS.hsl.read(it.instance);
          const to = [
            changesHue ? hue : now[0],
            ...shares.map((share, at) => (share === -1 ? now[at + 1] : clamp(share, 0, 100))),
          ];
          return it.tweens.start(id, 'hsl', it.instance, to, options);
        },
    ),
    objectTween(
      'variable',
      'Tween a variable',
      'Tween {variable} of {object} to {to}',
      [parameter.instanceVariable(), number('to')],
      (it, variable, to) => (id, options) => it.tweens.start(id, 'variable', variable, [to], options),
    ),
    objectTween(
      'variableBetween',
      'Tween a variable between two values',
      'Tween {variable} of {object} from {from} to {to}',
      [parameter.instanceVariable(), number('from'), number('to')],
      (it, variable, from, to) => (id, options) =>
        it.tweens.start(id, 'variable', variable, [to], { ...options, from: [from] }),
    ),
    objectTween(
      'number',
      'Tween a number',
      'Tween a number of {object} from {from} to {to}',
      [number('from'), number('to'), byRatio],
      (it, from, to, ratio) => (id, options) =>
        it.tweens.start(id, 'value', undefined, [to], { ...options, from: [from], byRatio: ratio }),
    ),
    objectTween(
      'effect',
      'Tween an effect',
      'Tween {setting} of the effect {effect} on {object} to {to}',
      effectSetting,
      (it, effect, setting, to) => tweenEffect(it.tweens, it.instance.effects, effect, setting, to),
    ),
    ...controls(
      on,
      (it) => it.tweens,
      'tween {name} of {object}',
      (key) => key,
    ),

    inScene.task('sceneVariable', {
      ...wording,
      name: 'Tween a variable',
      sentence: `Tween {variable} to {to} ${OVER}`,
      parameters: [parameter.variable(), number('to'), ...timing],
      run: (scene, variable, to, seconds, curve, id) =>
        sceneTweens(scene).start(id, 'variable', variable, [to], { seconds, easing: curve }),
    }),
    inScene.task('sceneVariableBetween', {
      ...wording,
      name: 'Tween a variable between two values',
      sentence: `Tween {variable} from {from} to {to} ${OVER}`,
      parameters: [parameter.variable(), number('from'), number('to'), ...timing],
      run: (scene, variable, from, to, seconds, curve, id) =>
        sceneTweens(scene).start(id, 'variable', variable, [to], { seconds, easing: curve, from: [from] }),
    }),
    inScene.task('sceneNumber', {
      ...wording,
      name: 'Tween a number',
      sentence: `Tween a number called {name} from {from} to {to} ${OVER}`,
      parameters: [number('from'), number('to'), ...timing, byRatio, parameter.layer()],
      run: (scene, from, to, seconds, curve, id, ratio, layer) =>
        sceneTweens(scene).start(id, 'value', undefined, [to], {
          seconds,
          easing: curve,
          from: [from],
          byRatio: ratio,
          layer: layer ? scene.layer(layer) : undefined,
        }),
    }),
    inScene.task('cameraPosition', {
      ...wording,
      name: 'Glide the camera',
      sentence: `Glide the camera to {x}, {y} ${OVER}`,
      parameters: [number('x'), number('y'), ...timing, parameter.layer()],
      run: (scene, x, y, seconds, curve, id, name) => {
        const layer = scene.layer(name);
        return sceneTweens(scene).start(id, 'cameraPosition', layer, [x, y], { seconds, easing: curve, layer });
      },
    }),
    ...(
      [
        ['cameraZoom', 'zoom'],
        ['cameraAngle', 'angle'],
      ] as const
    ).map(([key, noun]) =>
      inScene.task(key, {
        ...wording,
        name: `Tween the ${noun} of the camera`,
        sentence: `Tween the ${noun} of the camera to {to} ${OVER}`,
        parameters: [number('to'), ...timing, parameter.layer(), byRatio],
        run: (scene, to, seconds, curve, id, name, ratio) => {
          const layer = scene.layer(name);
          return sceneTweens(scene).start(id, key, layer, [to], { seconds, easing: curve, layer, byRatio: ratio });
        },
      }),
    ),
    inScene.task('layerEffect', {
      ...wording,
      name: 'Tween an effect of a layer',
      sentence: `Tween {setting} of the effect {effect} on {layer} to {to} ${OVER}`,
      parameters: [parameter.layer(), ...effectSetting, ...timing],
      run: (scene, name, effect, setting, to, seconds, curve, id) => {
        const layer = scene.layer(name);
        return tweenEffect(
          sceneTweens(scene),
          layer.effects,
          effect,
          setting,
          to,
        )(id, { seconds, easing: curve, layer });
      },
    }),
    ...controls(
      inScene,
      sceneTweens,
      'scene tween {name}',
      (key) => `sceneTween${key.charAt(0).toUpperCase()}${key.slice(1)}`,
    ),
    inScene.numberExpression('ease', {
      description: 'The value part of the way between two others, along an easing. Progress goes from 0 to 1.',
      parameters: [easing, number('from'), number('to'), number('progress')],
      run: (_, curve, from, to, progress) => lerp(from, to, ease(curve, clamp(progress, 0, 1))),
    }),
  ],
});
