import {
  angleDifference,
  clamp,
  defineBehaviour,
  defineExtension,
  modulo,
  onBehaviour,
  parameter,
} from '../../runtime/extension';
import { DIRECTIONS, Walker, walkerProperties } from './walker';

const walkerType = defineBehaviour({
  id: 'top-down.walker',
  name: 'Top-down movement',
  description: 'Walks in four or eight directions, seen from above.',
  icon: 'move',
  properties: walkerProperties,
  create: (instance, settings) => new Walker(instance, settings),
});

const on = onBehaviour<Walker>(walkerType.id);
const indexOf = (name: string): number => (DIRECTIONS as readonly string[]).indexOf(name.toLowerCase());
const NUMBERS = ['maxSpeed', 'acceleration', 'deceleration', 'turnSpeed', 'angleOffset', 'movementOffset'] as const;
const OPTIONS = {
  diagonals: 'can move diagonally',
  rotates: 'turns to face where it goes',
  defaultControls: 'follows the arrow keys',
};

export default defineExtension({
  id: 'top-down',
  name: 'Top-down movement',
  description: 'Characters seen from above.',
  icon: 'move',
  behaviours: [walkerType],
  instructions: [
    on.action('press', {
      name: 'Press a direction',
      sentence: 'Press {control} for {object}',
      keywords: 'simulate move walk',
      parameters: [parameter.choice('control', DIRECTIONS)],
      run: (it, name) => {
        if (indexOf(name) >= 0) it.pressed[indexOf(name)] = true;
      },
    }),
    on.action('tiltStick', {
      name: 'Steer with a stick',
      sentence: 'Steer {object} at {angle}° with strength {force}',
      parameters: [parameter.number('angle'), parameter.number('force', { label: 'Strength (0 to 1)', default: 1 })],
      run: (it, angle, force) => {
        it.stickAngle = modulo(angle, 360);
        it.stickForce = clamp(force, 0, 1);
      },
    }),
    on.condition('isPressing', {
      name: 'A direction is pressed',
      sentence: '{control} is pressed for {object}',
      parameters: [parameter.choice('control', [...DIRECTIONS, 'stick'])],
      run: (it, name) => (name.toLowerCase() === 'stick' ? it.usedStick : it.held[indexOf(name)] > 0),
    }),
    on.condition('isMoving', { sentence: '{object} is moving', run: (it) => it.velocityX !== 0 || it.velocityY !== 0 }),
    on.condition('isHeading', {
      name: 'Is heading in a direction',
      sentence: '{object} is heading at {angle}°, give or take {tolerance}°',
      parameters: [parameter.number('angle'), parameter.number('tolerance', { default: 45 })],
      run: (it, angle, tolerance) => Math.abs(angleDifference(it.heading, angle)) <= tolerance,
    }),
    on.number('speed', { name: 'Current speed', get: (it) => Math.hypot(it.velocityX, it.velocityY) }),
    on.number('heading', { name: 'Direction of movement', get: (it) => it.heading }),
    on.number('stickAngle', { get: (it) => it.stickAngle }),
    on.fields({ velocityX: 'Speed along X', velocityY: 'Speed along Y' }),
    ...NUMBERS.map((key) =>
      on.number(key, {
        get: ({ settings }) => settings[key],
        set: ({ settings }, value) => {
          settings[key] = value;
        },
      }),
    ),
    ...(Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]).map((key) =>
      on.flag(key, {
        is: `{object} ${OPTIONS[key]}`,
        get: ({ settings }) => settings[key],
        set: ({ settings }, value) => {
          settings[key] = value;
        },
      }),
    ),
  ],
});
