import {
  clamp,
  DEGREES,
  defineExtension,
  defineObject,
  formatColour,
  onBody,
  parameter,
  parseColour,
  RADIANS,
  settingInstructions,
} from '../../runtime/extension';
import { Emitter, type EmitterSettings, emitterProperties } from './emitter';

const emitter = defineObject({
  id: 'particles.emitter',
  name: 'Particles',
  description: 'Sparks, smoke, rain and explosions, made of many small bits.',
  icon: 'sparkles',
  properties: emitterProperties,
  prepare: (settings) => (instance) => new Emitter(instance, settings),
});

const on = onBody<Emitter>(emitter.id);
const FIXED = ['headStart'];
const SETTINGS = Object.keys(emitterProperties).filter(
  (key) => !FIXED.includes(key) && key !== 'width' && key !== 'height',
);
const SHIFTS: Record<string, number> = { red: 16, green: 8, blue: 0 };

const gravityAngle = ({ settings }: Emitter): number => Math.atan2(settings.gravityY, settings.gravityX) * DEGREES;
const gravityStrength = ({ settings }: Emitter): number => Math.hypot(settings.gravityX, settings.gravityY);

function aimGravity({ settings }: Emitter, angle: number, strength: number): void {
  settings.gravityX = Math.cos(angle * RADIANS) * strength;
  settings.gravityY = Math.sin(angle * RADIANS) * strength;
}

export default defineExtension({
  id: 'particles',
  name: 'Particles',
  description: 'Sparks, smoke and explosions.',
  icon: 'sparkles',
  objects: [emitter],
  instructions: [
    on.flag('emitting', {
      is: '{object} is making particles',
      sentence: 'Let {object} make particles: {value}',
      keywords: 'start stop emit',
      get: (it) => it.emitting,
      set: (it, value) => {
        it.emitting = value;
      },
    }),
    on.condition('isSpent', {
      name: 'Has run out',
      sentence: '{object} has run out of particles',
      run: (it) => it.isSpent,
    }),
    on.action('restart', { sentence: 'Start {object} afresh', run: (it) => it.restart() }),
    on.action('skip', {
      name: 'Skip ahead',
      sentence: 'Skip {object} ahead by {seconds} seconds',
      parameters: [parameter.number('seconds', { default: 1 })],
      run: (it, seconds) => it.skip(seconds),
    }),
    on.number('particleCount', { name: 'Number of particles', get: (it) => it.count }),
    on.numberExpression('particleWidth', { run: (it) => it.settings.width }),
    on.numberExpression('particleHeight', { run: (it) => it.settings.height }),
    settingInstructions(on, emitterProperties, SETTINGS as (keyof EmitterSettings)[]),
    on.number('gravityAngle', { get: gravityAngle, set: (it, angle) => aimGravity(it, angle, gravityStrength(it)) }),
    on.number('gravityStrength', {
      get: gravityStrength,
      set: (it, strength) => aimGravity(it, gravityAngle(it), strength),
    }),
    ...(['startColour', 'endColour'] as const).map((key) =>
      on.number(`${key}Part`, {
        subject: `the {part} in the ${key.replace('Colour', ' colour')} of {object}`,
        parameters: [parameter.choice('part', Object.keys(SHIFTS))],
        get: ({ settings }, part) => (parseColour(settings[key]) >> SHIFTS[part]) & 255,
        set: ({ settings }, part, value) => {
          const others = parseColour(settings[key]) & ~(255 << SHIFTS[part]);
          settings[key] = formatColour(others | (clamp(value, 0, 255) << SHIFTS[part]));
        },
      }),
    ),
  ],
});
