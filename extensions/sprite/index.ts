import { defineExtension, defineObject, onBody, type Point, parameter, property } from '../../runtime/extension';
import { layOut, SpriteBody } from './sprite-body';

const sprite = defineObject({
  id: 'sprite.sprite',
  name: 'Sprite',
  description: 'A picture that can be animated: a hero, an enemy, a coin.',
  icon: 'image',
  animated: true,
  properties: {},
  instanceProperties: { animation: property.number(0, { label: 'First animation (from 0)', min: 0, integer: true }) },
  prepare(_, { definition, scene }) {
    const reels = Object.freeze(definition.animations.map((animation) => layOut(animation, scene.game)));
    return (instance) => new SpriteBody(instance, reels);
  },
});

const on = onBody<SpriteBody>(sprite.id).under('Animation');
const pointName = parameter.name('point', 'point', { default: '' });
const point: Point = { x: 0, y: 0 };

export default defineExtension({
  id: 'sprite',
  name: 'Sprite',
  description: 'Animated pictures.',
  icon: 'image',
  objects: [sprite],
  instructions: [
    on.text('animation', {
      keywords: 'play switch',
      value: parameter.name('animation', 'animation'),
      get: (body) => body.reel?.name ?? '',
      set: (body, name) => body.setAnimationByName(name),
    }),
    on.number('animationNumber', {
      description: 'The first animation is number 0.',
      get: (body) => body.animation,
      set: (body, index) => body.setAnimation(index),
    }),
    on.number('frame', {
      description: 'The first frame is number 0.',
      get: (body) => body.frame,
      set: (body, frame) => body.setFrame(frame),
    }),
    on.number('direction', {
      description: 'From 0 to 7 in an animation with eight directions; otherwise the angle.',
      hidden: true,
      get: ({ instance }) => instance.heading / (instance.facing === undefined ? 1 : 45),
      set: ({ instance }, value) => instance.setAngle(value * (instance.facing === undefined ? 1 : 45)),
    }),
    on.number('frameCount', { name: 'Number of frames', get: (body) => body.reel?.pictures.length ?? 0 }),
    on.number('animationSpeed', {
      description: '1 is normal speed and 2 is twice as fast.',
      get: (body) => body.speed,
      set: (body, speed) => body.setSpeed(speed),
    }),
    on.number('animationTime', {
      description: 'In seconds.',
      get: (body) => body.time,
      set: (body, seconds) => body.seek(seconds),
    }),
    on.number('animationDuration', { description: 'In seconds.', get: (body) => body.reel?.duration ?? 0 }),
    on.flag('animationPaused', {
      is: 'The animation of {object} is paused',
      sentence: 'Pause the animation of {object}: {value}',
      get: (body) => body.paused,
      set: (body, paused) => {
        body.paused = paused;
      },
    }),
    on.condition('animationFinished', {
      sentence: 'The animation of {object} has finished',
      description: 'An animation that repeats never finishes.',
      keywords: 'ended',
      run: (body) => body.hasFinished,
    }),
    on.condition('reachedFrame', {
      name: 'Has just reached a frame',
      sentence: 'The animation of {object} has just reached frame {frame}',
      description: 'The first frame is number 0. Use it for footsteps, or for the moment that a sword strikes.',
      parameters: [parameter.number('frame', { default: 1 })],
      run: (body, frame) => body.hasJustReached(frame),
    }),
    on.action('playBackwards', {
      name: 'Play backwards or forwards',
      sentence: 'Play the animation of {object} backwards: {backwards}',
      keywords: 'reverse rewind',
      parameters: [parameter.boolean('backwards', { default: true })],
      run: (body, backwards) => {
        if (backwards && body.speed > 0 && body.time === 0 && body.reel?.loop === false) body.seek(Infinity);
        body.setSpeed(Math.abs(body.speed) * (backwards ? -1 : 1));
      },
    }),
    on.condition('onLastFrame', {
      sentence: '{object} has come to the last frame of its animation',
      hidden: true,
      run: (body) => body.isOnLastFrame,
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
