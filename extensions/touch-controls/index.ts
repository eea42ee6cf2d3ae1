import { clamp, DEGREES, defineExtension, defineObject, onBody, property, type Scene } from '../../runtime/extension';
import { Control, ROLES } from './controls';

const TRAIT = 'touch control';
const common = {
  colour: property.colour('#ffffff'),
  touchOnly: property.boolean(false, { label: 'Only on touch screens' }),
};

const stick = defineObject({
  id: 'touch-controls.stick',
  name: 'On-screen stick',
  description: 'Moves platformer and top-down characters by thumb, with no events. Put it on a layer of its own.',
  icon: 'joystick',
  traits: [TRAIT],
  properties: { size: property.number(150, { min: 20, unit: 'px' }), ...common },
  prepare(values) {
    const settings = Object.freeze({ ...values, role: 'stick' as const, label: '' });
    return (instance) => new Control(instance, settings);
  },
});

const button = defineObject({
  id: 'touch-controls.button',
  name: 'On-screen control button',
  description: 'Makes characters jump or move while it is held, with no events. Put it on a layer of its own.',
  icon: 'circle-arrow-up',
  traits: [TRAIT],
  properties: {
    role: property.choice(ROLES, { label: 'Acts as' }),
    label: property.string('', { label: 'Letter (or an arrow)' }),
    size: property.number(96, { min: 20, unit: 'px' }),
    ...common,
  },
  prepare(values) {
    const settings = Object.freeze(values);
    return (instance) => new Control(instance, settings);
  },
});

/** Hands what the controls say to every character that follows the default keys. */
function steerCharacters({ kinds }: Scene): void {
  let [x, y, jump] = [0, 0, false];
  for (const kind of kinds) {
    for (const { body } of kind.traits.has(TRAIT) ? kind.live() : []) {
      const control = body as Control;
      control.sense();
      x += control.x;
      y += control.y;
      jump ||= control.isHeld && control.settings.role === 'jump';
    }
  }
  if (x === 0 && y === 0 && !jump) return;
  for (const kind of kinds) {
    const instances = kind.live();
    if (!instances[0]?.behaviours.some(({ steer }) => steer)) continue;
    for (const { behaviours } of instances)
      for (const each of behaviours) each.steer?.(clamp(x, -1, 1), clamp(y, -1, 1), jump, true);
  }
}

const on = onBody<Control>(TRAIT);
const onStick = onBody<Control>(stick.id);

export default defineExtension({
  id: 'touch-controls',
  name: 'On-screen controls',
  description: 'A stick and buttons for touch screens.',
  icon: 'joystick',
  objects: [stick, button],
  beforeObjects: steerCharacters,
  instructions: [
    on.condition('isHeld', { name: 'A control is held', sentence: '{object} is held', run: (it) => it.isHeld }),
    on.condition('wasPressed', {
      name: 'A control was just pressed',
      sentence: '{object} was just pressed',
      run: (it) => it.isHeld && !it.wasHeld,
    }),
    on.condition('wasReleased', {
      name: 'A control was just released',
      sentence: '{object} was just released',
      run: (it) => it.wasHeld && !it.isHeld,
    }),
    onStick.number('stickX', { description: 'From -1 to 1.', get: (it) => it.x }),
    onStick.number('stickY', { description: 'From -1 to 1.', get: (it) => it.y }),
    onStick.number('stickAngle', { get: (it) => Math.atan2(it.y, it.x) * DEGREES }),
    onStick.number('stickForce', { description: 'From 0 to 1.', get: (it) => Math.hypot(it.x, it.y) }),
  ],
});
