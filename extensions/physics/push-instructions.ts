import { type InstructionDefinition, onBehaviour, parameter, RADIANS } from '../../runtime/extension';
import { finite, vector } from './engine';
import type { PhysicsBody } from './physics-body';
import { BODY } from './settings';

const on = onBehaviour<PhysicsBody>(BODY).under('Physics pushes');
const { number } = parameter;
const point = [
  parameter.boolean('offCentre', { label: 'Push at a point, not at the centre of mass' }),
  number('pointX', { default: 0 }),
  number('pointY', { default: 0 }),
] as const;

/** The three ways to aim a force or an impulse. */
function pushes(noun: 'Force' | 'Impulse', words: string, description: string): InstructionDefinition[][] {
  const push = (self: PhysicsBody, x: number, y: number, offCentre: boolean, pointX: number, pointY: number): void => {
    const { native } = self;
    const at = offCentre ? self.world.metres(pointX, pointY, 1) : native.GetWorldCenter();
    native[noun === 'Force' ? 'ApplyForce' : 'ApplyLinearImpulse'](vector(x, y), at, true);
  };
  return [
    on.action(`apply${noun}`, {
      description,
      sentence: `Give {object} ${words} of {x}, {y}`,
      parameters: [number('x'), number('y'), ...point],
      run: push,
    }),
    on.action(`apply${noun}AtAngle`, {
      description,
      sentence: `Give {object} ${words} of {strength} at {angle}°`,
      parameters: [number('angle'), number('strength'), ...point],
      run: (self, angle, strength, ...at) =>
        push(self, strength * Math.cos(angle * RADIANS), strength * Math.sin(angle * RADIANS), ...at),
    }),
    on.action(`apply${noun}Towards`, {
      description,
      sentence: `Give {object} ${words} of {strength} towards {x}, {y}`,
      parameters: [number('strength'), number('x'), number('y'), ...point],
      run: (self, strength, x, y, ...at) => {
        const from = self.native.GetPosition();
        const angle = Math.atan2(y / self.world.scale - from.y, x / self.world.scale - from.x);
        push(self, strength * Math.cos(angle), strength * Math.sin(angle), ...at);
      },
    }),
  ];
}

export const pushInstructions = [
  ...pushes('Force', 'a force', 'A steady push, in newtons, that lasts one step. Repeat it to keep pushing.'),
  ...pushes('Impulse', 'an impulse', 'A sudden kick, in newton seconds, such as a jump or a hit.'),
  on.action('applyTorque', {
    sentence: 'Give {object} a turning force of {torque}',
    parameters: [number('torque')],
    run: (self, torque) => self.native.ApplyTorque(finite(torque), true),
  }),
  on.action('applyTurningImpulse', {
    sentence: 'Give {object} a turning impulse of {impulse}',
    parameters: [number('impulse')],
    run: (self, impulse) => self.native.ApplyAngularImpulse(finite(impulse), true),
  }),
];
