import { type PropertyValues, property } from '../../runtime/extension';

export const BODY = 'physics.body';
/** In the order of Box2D's numbers for them. */
export const BODY_TYPES = ['static', 'kinematic', 'dynamic'] as const;

const size = { min: 0, unit: 'px', advanced: true };

export const bodyProperties = {
  type: property.choice(['dynamic', 'static', 'kinematic'], {
    description: 'Dynamic falls and is pushed. Static never moves. Kinematic moves only as events say.',
  }),
  shape: property.choice(['box', 'circle', 'mask', 'polygon', 'edge'], {
    description: 'Mask uses the collision mask of the picture.',
  }),
  density: property.number(1, { min: 0, step: 0.1 }),
  friction: property.number(0.3, { min: 0, step: 0.1 }),
  bounciness: property.number(0.1, { min: 0, step: 0.1 }),
  gravityScale: property.number(1, { step: 0.1 }),
  fixedRotation: property.boolean(false, { label: 'Never turns' }),
  linearDamping: property.number(0.1, { label: 'Drag', min: 0, step: 0.1, advanced: true }),
  angularDamping: property.number(0.1, { label: 'Turning drag', min: 0, step: 0.1, advanced: true }),
  bullet: property.boolean(false, { label: 'Very fast (never passes through)', advanced: true }),
  canSleep: property.boolean(true, { label: 'Sleeps when still', advanced: true }),
  sensor: property.boolean(false, { label: 'Senses without blocking', advanced: true }),
  width: property.number(0, { ...size, label: 'Shape width (0 to fit)' }),
  height: property.number(0, { ...size, label: 'Shape height (0 to fit)' }),
  radius: property.number(0, { ...size, label: 'Circle radius (0 to fit)' }),
  edgeAngle: property.number(0, { unit: '°', advanced: true }),
  offsetX: property.number(0, { label: 'Shape X offset', unit: 'px', advanced: true }),
  offsetY: property.number(0, { label: 'Shape Y offset', unit: 'px', advanced: true }),
  corners: property.string('', {
    label: 'Polygon corners',
    description: 'Three to eight pairs of X and Y, such as 0,-20 20,20 -20,20.',
    advanced: true,
  }),
  cornersFrom: property.choice(['centre', 'origin', 'topLeft'], { label: 'Corners are measured from', advanced: true }),
  layers: property.string('1', {
    label: 'Collision layers',
    description: 'Numbers from 1 to 16, such as 1 3.',
    advanced: true,
  }),
  masks: property.string('1', {
    label: 'Collides with layers',
    description: 'Two bodies collide when each lists a layer of the other.',
    advanced: true,
  }),
};

export const worldProperties = {
  gravityX: property.number(0, { unit: 'm/s²' }),
  gravityY: property.number(9.8, { unit: 'm/s²' }),
  scale: property.number(100, { label: 'Pixels in a metre', min: 1 }),
};

export type BodyProperties = PropertyValues<typeof bodyProperties>;
export type BodySettings = Omit<BodyProperties, 'layers' | 'masks'> & {
  /** One bit for each layer. */
  layers: number;
  masks: number;
  shapeScale: number;
};

export function numbersIn(text: string): number[] {
  return (text.match(/-?\d*\.?\d+(e-?\d+)?/g) ?? []).map(Number);
}

export function layerBit(layer: number): number {
  return layer >= 1 && layer < 17 ? 1 << (Math.floor(layer) - 1) : 0;
}

export function settingsFrom(properties: BodyProperties): BodySettings {
  const bits = (text: string): number => numbersIn(text).reduce((all, layer) => all | layerBit(layer), 0);
  return { ...properties, layers: bits(properties.layers), masks: bits(properties.masks), shapeScale: 1 };
}
