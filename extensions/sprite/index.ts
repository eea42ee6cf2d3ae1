import {
  type Body,
  defineExtension,
  defineObject,
  onBody,
  type Point,
  parameter,
  property,
} from '../../runtime/extension';
import { layOut, SpriteBody } from './sprite-body';

const sprite = defineObject({
  id: 'sprite.sprite',
  name: 'Sprite',
  description: 'A picture that can be animated: a hero, an enemy, a coin.',
  icon: 'image',
  animated: true,
  traits: ['animation'],
  properties: {},
  instanceProperties: { animation: property.number(0, { label: 'First animation (from 0)', min: 0, integer: true }) },
  prepare(_, { definition, scene }) {
    const reels = Object.freeze(definition.animations.map((animation) => layOut(animation, scene.game)));
    return (instance) => new SpriteBody(instance, reels);
  },
});

const on = onBody<SpriteBody>(sprite.id).under('Animation');
/** Custom objects can have animations too. */
const animated = onBody<Body & { animator: SpriteBody }>('animation').under('Animation');
const pointName = parameter.name('point', 'point', { default: '' });
const point: Point = { x: 0, y: 0 };

export default defineExtension({
  id: 'sprite',
  name: 'Sprite',
  description: 'Animated pictures.',
  icon: 'image',
  objects: [sprite],
  instructions: [
    animated.text('animation', {
      keywords: 'play switch',
      value: parameter.name('animation', 'animation'),
      get: ({ animator }) => animator.reel?.name ?? '',
      set: ({ animator }, name) => animator.setAnimationByName(name),
    }),
    animated.number('animationNumber', {
      description: 'The first animation is number 0.',
      get: ({ animator }) => animator.animation,
      set: ({ animator }, index) => animator.setAnimation(index),
    }),
    animated.number('frame', {
      description: 'The first frame is number 0.',
      get: ({ animator }) => animator.frame,
      set: ({ animator }, frame) => animator.setFrame(frame),
    }),
    on.number('direction', {
      description: 'From 0 to 7 in an animation with eight directions; otherwise the angle.',
      hidden: true,
      get: ({ instance }) => instance.heading / (instance.facing === undefined ? 1 : 45),
      set: ({ instance }, value) => instance.setAngle(value * (instance.facing === undefined ? 1 : 45)),
    }),
    animated.number('frameCount', {
      name: 'Number of frames',
      get: ({ animator }) => animator.reel?.pictures.length ?? 0,
    }),
    animated.number('animationSpeed', {
      description: '1 is normal speed and 2 is twice as fast.',
      get: ({ animator }) => animator.speed,
      set: ({ animator }, speed) => animator.setSpeed(speed),
    }),
    animated.number('animationTime', {
      description: 'In seconds.',
      get: ({ animator }) => animator.time,
      set: ({ animator }, seconds) => animator.seek(seconds),
    }),
    animated.number('animationDuration', {
      description: 'In seconds.',
      get: ({ animator }) => animator.reel?.duration ?? 0,
    }),
    animated.flag('animationPaused', {
      is: 'The animation of {object} is paused',
      sentence: 'Pause the animation of {object}: {value}',
      get: ({ animator }) => animator.paused,
      set: ({ animator }, paused) => {
        animator.paused = paused;
      },
    }),
    animated.condition('animationFinished', {
      sentence: 'The animation of {object} has finished',
      description: 'An animation that repeats never finishes.',
      keywords: 'ended',
      run: ({ animator }) => animator.hasFinished,
    }),
    animated.condition('reachedFrame', {
      name: 'Has just reached a frame',
      sentence: 'The animation of {object} has just reached frame {frame}',
      description: 'The first frame is number 0. Use it for footsteps, or for the moment that a sword strikes.',
      parameters: [parameter.number('frame', { default: 1 })],
      run: ({ animator }, frame) => animator.hasJustReached(frame),
    }),
    animated.action('playBackwards', {
      name: 'Play backwards or forwards',
      sentence: 'Play the animation of {object} backwards: {backwards}',
      keywords: 'reverse rewind',
      parameters: [parameter.boolean('backwards', { default: true })],
      run: ({ animator }, backwards) => {
        if (backwards && animator.speed > 0 && animator.time === 0 && animator.reel?.loop === false)
          animator.seek(Infinity);
        animator.setSpeed(Math.abs(animator.speed) * (backwards ? -1 : 1));
      },
    }),
    animated.condition('onLastFrame', {
      sentence: '{object} has come to the last frame of its animation',
      hidden: true,
      run: ({ animator }) => animator.isOnLastFrame,
    }),
    on.numberExpression('pointX', {
      description: 'The X of a named point of the current frame.',
      parameters: [pointName],
      run: (body, name) => body.locate(name, point).x,
    }),
    on.numberExpression('pointY', {
      description: 'The Y of a named point of the current frame.',
      parameters: [pointName],
      run: (body, name) => body.locate(name, point).y,
    }),
  ],
});
