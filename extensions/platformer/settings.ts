import { type PropertyValues, property } from '../../runtime/extension';

const speed = { min: 0, unit: 'px/s' };
const acceleration = { min: 0, unit: 'px/s²' };
const advanced = { advanced: true };

export const characterProperties = {
  maxSpeed: property.number(280, { label: 'Running speed', ...speed }),
  jumpSpeed: property.number(700, speed),
  gravity: property.number(1500, { unit: 'px/s²' }),
  defaultControls: property.boolean(true, { label: 'Move with the arrow keys, jump with Space' }),
  acceleration: property.number(1800, { ...acceleration, ...advanced }),
  deceleration: property.number(1800, { ...acceleration, ...advanced }),
  maxFallSpeed: property.number(800, { label: 'Fastest fall', ...speed, ...advanced }),
  jumpSustain: property.number(0.2, {
    label: 'Holding jump goes higher for',
    min: 0,
    step: 0.05,
    unit: 's',
    ...advanced,
  }),
  repeatJump: property.boolean(false, { label: 'Keep jumping while jump is held', ...advanced }),
  slopeAngle: property.number(60, { label: 'Steepest slope', min: 0, max: 89, unit: '°', ...advanced }),
  climbSpeed: property.number(150, { label: 'Ladder speed', ...speed, ...advanced }),
  canDropThrough: property.boolean(true, { label: 'Down drops through jump-through platforms', ...advanced }),
  canGrab: property.boolean(false, { label: 'Can grab ledges', ...advanced }),
  grabWithoutMoving: property.boolean(true, { label: 'Grabs without pushing against the ledge', ...advanced }),
  grabOffset: property.number(0, { label: 'Height of the hands', unit: 'px', ...advanced }),
  grabReach: property.number(10, { label: 'Reach of the hands', min: 0, unit: 'px', ...advanced }),
  simpleTrajectory: property.boolean(false, { label: 'Use the rougher jump arc of older games', ...advanced }),
};

export type CharacterSettings = PropertyValues<typeof characterProperties>;

/** Each control is one bit of a number. */
export const CONTROLS = {
  left: 1,
  right: 2,
  up: 4,
  down: 8,
  jump: 16,
  ladder: 32,
  releaseLadder: 64,
  releaseLedge: 128,
} as const;
