import {
  angleDifference,
  DEGREES,
  defineExtension,
  type Instance,
  onInstance,
  onScene,
  parameter,
  pickPairs,
  RADIANS,
} from '../../runtime/extension';

const speed = parameter.number('speed', { label: 'Pixels a second', default: 200 });
const lasting = parameter.number('lasting', { label: 'Lasts (0 for one step, 1 for ever)', default: 0 });

function push(instance: Instance, radians: number, strength: number, persistence: number): void {
  instance.addForce(Math.cos(radians) * strength, Math.sin(radians) * strength, persistence);
}

function pushTowards(instance: Instance, x: number, y: number, strength: number, persistence: number): void {
  push(instance, Math.atan2(y - instance.centreY, x - instance.centreX), strength, persistence);
}

function heading({ forces }: Instance): number {
  return Math.atan2(forces?.y ?? 0, forces?.x ?? 0) * DEGREES;
}

function isHeadingFor(instance: Instance, target: Instance, tolerance: number): boolean {
  const direction = Math.atan2(target.centreY - instance.centreY, target.centreX - instance.centreX) * DEGREES;
  return instance.forces?.isEmpty === false && Math.abs(angleDifference(heading(instance), direction)) <= tolerance / 2;
}

export default defineExtension({
  id: 'forces',
  name: 'Forces',
  description: 'Move objects by pushing them.',
  icon: 'move-right',
  instructions: [
    onInstance.action('push', {
      name: 'Push along X and Y',
      sentence: 'Push {object} by {x}, {y} pixels a second',
      keywords: 'force move velocity',
      parameters: [parameter.number('x', { default: 0 }), parameter.number('y', { default: 0 }), lasting],
      run: (it, x, y, persistence) => it.addForce(x, y, persistence),
    }),
    onInstance.action('pushAtAngle', {
      name: 'Push at an angle',
      sentence: 'Push {object} at {angle}°, {speed} pixels a second',
      keywords: 'force move shoot',
      parameters: [parameter.number('angle', { default: 0 }), speed, lasting],
      run: (it, angle, strength, persistence) => push(it, angle * RADIANS, strength, persistence),
    }),
    onInstance.action('pushToPoint', {
      name: 'Push towards a point',
      sentence: 'Push {object} towards {x}, {y}, {speed} pixels a second',
      keywords: 'force move',
      parameters: [parameter.number('x'), parameter.number('y'), speed, lasting],
      run: pushTowards,
    }),
    onInstance.action('pushToObject', {
      name: 'Push towards an object',
      sentence: 'Push {object} towards {other}, {speed} pixels a second',
      keywords: 'force move chase follow',
      parameters: [parameter.instance('other'), speed, lasting],
      run: (it, other, strength, persistence) =>
        other && pushTowards(it, other.centreX, other.centreY, strength, persistence),
    }),
    onInstance.action('stop', {
      name: 'Stop all pushes',
      sentence: 'Stop pushing {object}',
      run: (it) => it.forces?.clear(),
    }),
    onInstance.condition('isStill', {
      name: 'Is not being pushed',
      sentence: 'Nothing is pushing {object}',
      run: (it) => it.forces?.isEmpty ?? true,
    }),
    onInstance.condition('isHeading', {
      name: 'Is being pushed in a direction',
      sentence: '{object} is being pushed at {angle}°, within {tolerance}°',
      parameters: [parameter.number('angle'), parameter.number('tolerance', { default: 30 })],
      run: (it, angle, tolerance) => Math.abs(angleDifference(heading(it), angle)) <= tolerance / 2,
    }),
    onScene.condition('isHeadingFor', {
      name: 'Is being pushed towards an object',
      sentence: '{object} is being pushed towards {other}, within {tolerance}°',
      parameters: [
        parameter.objects('object'),
        parameter.objects('other'),
        parameter.number('tolerance', { default: 30 }),
        parameter.inverted(),
      ],
      run: (_, first, second, tolerance, inverted) =>
        pickPairs(first, second, inverted, Infinity, isHeadingFor, tolerance),
    }),
    onScene.action('moveNow', {
      name: 'Apply the pushes now',
      sentence: 'Move everything by its pushes now',
      hidden: true,
      run: ({ kinds }) => {
        for (const instance of kinds.flatMap((kind) => kind.live())) instance.applyForces(instance.elapsed);
      },
    }),
    onInstance.number('forceX', { name: 'Push along X', get: (it) => it.forces?.x ?? 0 }),
    onInstance.number('forceY', { name: 'Push along Y', get: (it) => it.forces?.y ?? 0 }),
    onInstance.number('forceAngle', { name: 'Direction of the push', get: heading }),
    onInstance.number('forceSpeed', {
      name: 'Strength of the push',
      get: ({ forces }) => (forces ? Math.hypot(forces.x, forces.y) : 0),
    }),
  ],
});
