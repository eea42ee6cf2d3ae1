import { applyOperator, DEGREES, type Instance, onInstance, parameter, RADIANS } from '../../runtime/extension';

const position = onInstance.under('Position');
const angle = onInstance.under('Angle');
const size = onInstance.under('Size');

const point = [parameter.number('x', { default: 0 }), parameter.number('y', { default: 0 })] as const;
const changedPoint = [
  parameter.operator('xOperator'),
  parameter.number('x', { default: 0 }),
  parameter.operator('yOperator'),
  parameter.number('y', { default: 0 }),
] as const;
const polar = [parameter.number('distance', { default: 0 }), parameter.number('angle', { default: 0 })] as const;
const turnSpeed = parameter.number('speed', { label: 'Degrees a second (0 for at once)', default: 0 });
const other = parameter.instance('other');

function directionTo(instance: Instance, x: number, y: number): number {
  return Math.atan2(y - instance.centreY, x - instance.centreX) * DEGREES;
}

function distanceTo(instance: Instance, x: number, y: number): number {
  return Math.sqrt((x - instance.centreX) ** 2 + (y - instance.centreY) ** 2);
}

function putAround(instance: Instance, x: number, y: number, distance: number, degrees: number): void {
  instance.centreOn(x + Math.cos(degrees * RADIANS) * distance, y + Math.sin(degrees * RADIANS) * distance);
}

export const placementInstructions = [
  position.number('x', {
    name: 'X position',
    keywords: 'move left right',
    get: (it) => it.x,
    set: (it, x) => it.setX(x),
  }),
  position.number('y', { name: 'Y position', keywords: 'move up down', get: (it) => it.y, set: (it, y) => it.setY(y) }),
  position.action('move', {
    name: 'Position',
    sentence: 'Change the position of {object}: X {xOperator} {x}, Y {yOperator} {y}',
    keywords: 'move teleport',
    parameters: changedPoint,
    run: (it, xOperator, x, yOperator, y) =>
      it.moveTo(applyOperator(xOperator, it.x, x), applyOperator(yOperator, it.y, y)),
  }),
  position.number('centreX', { get: (it) => it.centreX, set: (it, x) => it.setX(x + it.x - it.centreX) }),
  position.number('centreY', { get: (it) => it.centreY, set: (it, y) => it.setY(y + it.y - it.centreY) }),
  position.action('moveCentre', {
    name: 'Position of the centre',
    sentence: 'Change the centre of {object}: X {xOperator} {x}, Y {yOperator} {y}',
    parameters: changedPoint,
    run: (it, xOperator, x, yOperator, y) =>
      it.centreOn(applyOperator(xOperator, it.centreX, x), applyOperator(yOperator, it.centreY, y)),
  }),
  position.number('left', { name: 'Left edge', get: (it) => it.boundingBox().left }),
  position.number('top', { name: 'Top edge', get: (it) => it.boundingBox().top }),
  position.number('right', { name: 'Right edge', get: (it) => it.boundingBox().right }),
  position.number('bottom', { name: 'Bottom edge', get: (it) => it.boundingBox().bottom }),
  position.number('middleX', {
    name: 'X halfway between the edges',
    get: (it) => (it.boundingBox().left + it.boundingBox().right) / 2,
  }),
  position.number('middleY', {
    name: 'Y halfway between the edges',
    get: (it) => (it.boundingBox().top + it.boundingBox().bottom) / 2,
  }),
  position.action('putAround', {
    name: 'Put around a point',
    sentence: 'Put {object} at {distance} pixels and {angle}° from {x}, {y}',
    parameters: [...point, ...polar],
    run: putAround,
  }),
  position.action('putAroundObject', {
    name: 'Put around an object',
    sentence: 'Put {object} at {distance} pixels and {angle}° from {other}',
    parameters: [other, ...polar],
    run: (it, target, distance, degrees) => target && putAround(it, target.centreX, target.centreY, distance, degrees),
  }),
  position.numberExpression('distanceTo', {
    description: 'The distance between the centres of two objects.',
    parameters: [other],
    run: (it, target) => (target ? distanceTo(it, target.centreX, target.centreY) : 0),
  }),
  position.numberExpression('distanceToPoint', { parameters: point, run: distanceTo }),
  position.numberExpression('xAtAngle', {
    description: 'The X of a point at an angle and a distance from its centre.',
    parameters: [polar[1], polar[0]],
    run: (it, degrees, distance) => it.centreX + distance * Math.cos(degrees * RADIANS),
  }),
  position.numberExpression('yAtAngle', {
    description: 'The Y of a point at an angle and a distance from its centre.',
    parameters: [polar[1], polar[0]],
    run: (it, degrees, distance) => it.centreY + distance * Math.sin(degrees * RADIANS),
  }),
  angle.number('angle', { keywords: 'rotation', get: (it) => it.heading, set: (it, degrees) => it.setAngle(degrees) }),
  angle.action('rotate', {
    sentence: 'Rotate {object} at {speed} degrees a second',
    keywords: 'spin turn',
    parameters: [parameter.number('speed', { default: 90 })],
    run: (it, speed) => it.setAngle(it.heading + speed * it.elapsed),
  }),
  angle.action('turnToAngle', {
    name: 'Turn towards an angle',
    sentence: 'Turn {object} towards {angle}° at speed {speed}',
    parameters: [polar[1], turnSpeed],
    run: (it, degrees, speed) => it.turnTowards(degrees, speed),
  }),
  angle.action('turnToPoint', {
    name: 'Turn towards a point',
    sentence: 'Turn {object} towards {x}, {y} at speed {speed}',
    keywords: 'aim look',
    parameters: [...point, turnSpeed],
    run: (it, x, y, speed) => it.turnTowards(directionTo(it, x, y), speed),
  }),
  angle.action('turnToObject', {
    name: 'Turn towards an object',
    sentence: 'Turn {object} towards {other} at speed {speed}',
    keywords: 'aim look',
    parameters: [other, turnSpeed],
    run: (it, target, speed) => target && it.turnTowards(directionTo(it, target.centreX, target.centreY), speed),
  }),
  angle.numberExpression('angleTo', {
    description: 'The direction of another object, in degrees.',
    parameters: [other],
    run: (it, target) => (target ? directionTo(it, target.centreX, target.centreY) : 0),
  }),
  angle.numberExpression('angleToPoint', { parameters: point, run: directionTo }),
  size.number('width', { get: (it) => it.width, set: (it, width) => it.setSize(width, it.height) }),
  size.number('height', { get: (it) => it.height, set: (it, height) => it.setSize(it.width, height) }),
  size.action('resize', {
    name: 'Size',
    sentence: 'Resize {object} to {width} by {height}',
    parameters: [parameter.number('width'), parameter.number('height')],
    run: (it, width, height) => it.setSize(width, height),
  }),
  size.number('scale', {
    keywords: 'grow shrink bigger smaller',
    get: (it) => (it.scaleX + it.scaleY) / 2,
    set: (it, scale) => it.setScale(scale, scale),
  }),
  size.number('scaleX', { get: (it) => it.scaleX, set: (it, scale) => it.setScale(scale, it.scaleY) }),
  size.number('scaleY', { get: (it) => it.scaleY, set: (it, scale) => it.setScale(it.scaleX, scale) }),
];
