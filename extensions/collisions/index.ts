import {
  angleDifference,
  containsPoint,
  DEGREES,
  defineExtension,
  forEachNear,
  type Instance,
  keepOnly,
  onInstance,
  onScene,
  overlap,
  parameter,
  pickPairs,
  RADIANS,
  type RayHit,
  raycast,
  type Selection,
  separate,
  type Variable,
} from '../../runtime/extension';

const pair = [parameter.objects('object'), parameter.objects('other')] as const;
const ignoreTouching = parameter.boolean('ignoreTouching', { label: 'Ignore edges that only touch' });
const start = [parameter.objects('object'), parameter.number('x'), parameter.number('y')] as const;
const outputs = [
  parameter.output('hitX', { label: 'Put the X of the hit in' }),
  parameter.output('hitY', { label: 'Put the Y of the hit in' }),
  parameter.inverted(),
] as const;

const hit: RayHit = { x: 0, y: 0, along: 0 };
const obstacles: Instance[] = [];

function isWithin(a: Instance, b: Instance, distance: number): boolean {
  return (a.centreX - b.centreX) ** 2 + (a.centreY - b.centreY) ** 2 <= distance * distance;
}

function isFacing(a: Instance, b: Instance, tolerance: number): boolean {
  const direction = Math.atan2(b.centreY - a.centreY, b.centreX - a.centreX) * DEGREES;
  return Math.abs(angleDifference(direction, a.heading)) <= tolerance / 2;
}

/** Picks the instance that a ray meets first, or last when inverted. */
function castRay(
  selection: Selection,
  x: number,
  y: number,
  endX: number,
  endY: number,
  hitX: Variable,
  hitY: Variable,
  inverted: boolean,
): boolean {
  let best: Instance | undefined;
  let bestAlong = 0;
  forEachNear(selection, Math.min(x, endX), Math.min(y, endY), Math.max(x, endX), Math.max(y, endY), (instance) => {
    if (!raycast(instance, x, y, endX, endY, hit)) return;
    const gain = inverted ? hit.along - bestAlong : bestAlong - hit.along;
    if (best && (gain < 0 || (gain === 0 && instance.uid < best.uid))) return;
    best = instance;
    bestAlong = hit.along;
  });
  if (!best) return false;
  keepOnly(selection, best);
  hitX.number = x + (endX - x) * bestAlong;
  hitY.number = y + (endY - y) * bestAlong;
  return true;
}

export default defineExtension({
  id: 'collisions',
  name: 'Collisions',
  description: 'Tell when objects touch, are near or are in the way of a ray.',
  icon: 'blend',
  instructions: [
    onScene.condition('collides', {
      name: 'Collision',
      sentence: '{object} touches {other}',
      keywords: 'collide overlap hit touching',
      parameters: [...pair, ignoreTouching, parameter.inverted()],
      run: (_, first, second, ignore, inverted) => pickPairs(first, second, inverted, 0, overlap, ignore),
    }),
    onScene.condition('isNear', {
      name: 'Distance between objects',
      sentence: '{object} is within {distance} pixels of {other}',
      keywords: 'near close',
      parameters: [...pair, parameter.number('distance', { default: 100 }), parameter.inverted()],
      run: (_, first, second, distance, inverted) =>
        pickPairs(first, second, inverted, Math.abs(distance), isWithin, distance),
    }),
    onScene.condition('isFacing', {
      name: 'Faces another object',
      sentence: '{object} faces {other}, within {tolerance}°',
      parameters: [...pair, parameter.number('tolerance', { default: 30 }), parameter.inverted()],
      run: (_, first, second, tolerance, inverted) => pickPairs(first, second, inverted, Infinity, isFacing, tolerance),
    }),
    onInstance.condition('containsPoint', {
      name: 'Point inside an object',
      sentence: 'The point {x}, {y} is inside {object}',
      parameters: [parameter.number('x'), parameter.number('y')],
      run: containsPoint,
    }),
    onScene.condition('raycast', {
      name: 'Cast a ray',
      sentence: 'A ray from {x}, {y} at {angle}° meets {object} within {distance} pixels',
      keywords: 'line of sight laser',
      parameters: [...start, parameter.number('angle'), parameter.number('distance'), ...outputs],
      run: (_, selection, x, y, angle, distance, hitX, hitY, inverted) =>
        castRay(
          selection,
          x,
          y,
          x + distance * Math.cos(angle * RADIANS),
          y + distance * Math.sin(angle * RADIANS),
          hitX,
          hitY,
          inverted,
        ),
    }),
    onScene.condition('raycastTo', {
      name: 'Cast a ray to a point',
      sentence: 'A ray from {x}, {y} to {endX}, {endY} meets {object}',
      parameters: [...start, parameter.number('endX'), parameter.number('endY'), ...outputs],
      run: (_, ...ray) => castRay(...ray),
    }),
    onInstance.action('separate', {
      name: 'Push out of other objects',
      sentence: 'Push {object} out of {other}',
      keywords: 'separate solid wall block',
      parameters: [pair[1], ignoreTouching],
      run: (it, others, ignore) => {
        const { left, top, right, bottom } = it.measure();
        let count = 0;
        forEachNear(others, left, top, right, bottom, (other) => {
          obstacles[count++] = other;
        });
        separate(it, obstacles, count, ignore);
      },
    }),
  ],
});
