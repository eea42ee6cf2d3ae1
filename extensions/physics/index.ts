import {
  angleDifference,
  DEGREES,
  defineBehaviour,
  defineExtension,
  type InstructionDefinition,
  onBehaviour,
  parameter,
  RADIANS,
} from '../../runtime/extension';
import { contactInstructions } from './contacts';
import { finite, loadEngine } from './engine';
import { jointInstructions } from './joint-instructions';
import { PhysicsBody } from './physics-body';
import { PhysicsWorld } from './physics-world';
import { pushInstructions } from './push-instructions';
import { BODY, BODY_TYPES, bodyProperties, layerBit, worldProperties } from './settings';

const bodyType = defineBehaviour({
  id: BODY,
  name: 'Physics',
  description: 'Falls, bounces, rolls and topples like a real thing.',
  icon: 'atom',
  properties: bodyProperties,
  sceneProperties: worldProperties,
  create: (instance, properties) => new PhysicsBody(instance, properties),
});

const on = onBehaviour<PhysicsBody>(BODY);
const heading = (it: PhysicsBody): number => Math.atan2(it.velocityY, it.velocityX) * DEGREES;
/** Each number with its name and its least value. */
const NUMBERS = [
  ['density', 'Density', 0],
  ['friction', 'Friction', 0],
  ['bounciness', 'Bounciness', 0],
  ['linearDamping', 'Drag', 0],
  ['angularDamping', 'Turning drag', 0],
  ['gravityScale', 'Gravity scale', -Infinity],
  ['shapeScale', 'Shape scale', 0.001],
] as const;
const SWITCHES = [
  ['fixedRotation', 'never turns'],
  ['bullet', 'is treated as very fast'],
  ['canSleep', 'sleeps when still'],
  ['sensor', 'senses without blocking'],
] as const;

function layerSwitch(key: string, name: string, field: 'layers' | 'masks', is: string): InstructionDefinition[] {
  return on.flag(key, {
    name,
    is,
    parameters: [parameter.number('layer', { label: 'Layer (1 to 16)', default: 1 })],
    get: (it, layer) => (it.settings[field] & layerBit(layer)) !== 0,
    set: (it, layer, value) =>
      it.change(field, value ? it.settings[field] | layerBit(layer) : it.settings[field] & ~layerBit(layer)),
  });
}

export default defineExtension({
  id: 'physics',
  name: 'Physics',
  description: 'Bodies with weight, and joints between them.',
  icon: 'atom',
  saved: { world: PhysicsWorld },
  behaviours: [bodyType],
  load: loadEngine,
  reachesParts: true,
  sceneEnded: (scene) => (scene.states.get(PhysicsWorld) as PhysicsWorld | undefined)?.discard(),
  instructions: [
    ...contactInstructions,
    on.fields({ velocityX: 'Speed along X', velocityY: 'Speed along Y', spin: 'Turning speed' }),
    on.number('speed', { get: (it) => Math.hypot(it.velocityX, it.velocityY) }),
    on.number('heading', { name: 'Direction of movement', get: heading }),
    on.condition('isHeading', {
      name: 'Is heading in a direction',
      sentence: '{object} is heading at {angle}°, give or take {tolerance}°',
      parameters: [parameter.number('angle'), parameter.number('tolerance', { default: 45 })],
      run: (it, angle, tolerance) => Math.abs(angleDifference(heading(it), angle)) <= tolerance,
    }),
    on.action('launch', {
      sentence: 'Launch {object} at {angle}°, at {speed} pixels a second',
      keywords: 'velocity throw',
      parameters: [parameter.number('angle'), parameter.number('speed')],
      run: (it, angle, speed) => it.setVelocity(speed * Math.cos(angle * RADIANS), speed * Math.sin(angle * RADIANS)),
    }),
    on.text('bodyType', {
      value: parameter.choice('type', bodyProperties.type.choices),
      keywords: 'dynamic static kinematic',
      get: (it) => it.settings.type,
      set: (it, type) => it.change('type', BODY_TYPES.find((known) => known === type) ?? it.settings.type),
    }),
    ...NUMBERS.map(([key, name, min]) =>
      on.number(key, {
        name,
        get: (it) => it.settings[key],
        set: (it, value) => it.change(key, Math.max(min, finite(value))),
      }),
    ),
    ...SWITCHES.map(([key, is]) =>
      on.flag(key, { is: `{object} ${is}`, get: (it) => it.settings[key], set: (it, value) => it.change(key, value) }),
    ),
    on.condition('isSleeping', { sentence: '{object} has come to rest', run: (it) => !it.native.IsAwake() }),
    layerSwitch('isOnLayer', 'Collision layer', 'layers', '{object} is on collision layer {layer}'),
    layerSwitch('collidesWithLayer', 'Collides with a layer', 'masks', '{object} collides with layer {layer}'),
    on.number('mass', { description: 'In kilograms.', get: (it) => it.native.GetMass() }),
    on.number('inertia', { get: (it) => it.native.GetInertia() }),
    on.number('massCentreX', {
      name: 'X of the centre of mass',
      get: (it) => it.native.GetWorldCenter().x * it.world.scale,
    }),
    on.number('massCentreY', {
      name: 'Y of the centre of mass',
      get: (it) => it.native.GetWorldCenter().y * it.world.scale,
    }),
    on.action('setGravity', {
      name: 'Gravity of the world',
      sentence: 'Set gravity in the world of {object} to {x}, {y}',
      parameters: [parameter.number('x', { default: 0 }), parameter.number('y', { default: 9.8 })],
      run: (it, x, y) => it.world.setGravity(x, y),
    }),
    on.number('gravityX', { subject: 'gravity along X in the world of {object}', get: (it) => it.world.gravityX }),
    on.number('gravityY', { subject: 'gravity along Y in the world of {object}', get: (it) => it.world.gravityY }),
    on.number('worldScale', { name: 'Pixels in a metre', get: (it) => it.world.scale }),
    on.number('timeScale', {
      name: 'Speed of physics time',
      get: (it) => it.world.timeScale,
      set: (it, scale) => {
        if (finite(scale) >= 0) it.world.timeScale = finite(scale);
      },
    }),
    ...pushInstructions,
    ...jointInstructions,
  ],
});
