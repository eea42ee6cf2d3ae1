import { RADIANS } from '../../runtime/extension';
import type { Character } from './character';
import type { Platform } from './platform';

/** Tries to step over what stopped the character: one pixel onto it, and then the rest of the way. */
function climbObstacle(character: Character, startX: number, wantedX: number, slope: number): Platform | undefined {
  const { instance, terrain, floor } = character;
  const direction = Math.sign(wantedX);
  const remaining = Math.abs(wantedX - (instance.x - startX));
  const { y } = instance;
  instance.setX(instance.x + direction);
  if (!terrain.settle(-Math.max(1, slope), 0, floor)) return undefined;
  const further = Math.max(1, remaining - 1);
  instance.setX(instance.x + direction * further);
  const ground = terrain.settle(-further * slope, 0, floor);
  if (!ground || remaining >= 2) return ground;
  // The probe went further than the step asked for.
  instance.moveTo(startX + wantedX, y);
  return terrain.settle(-Math.max(1, remaining * slope), 0, floor) ?? floor;
}

/** Keeps a walking character on the ground after its sideways move: up and down slopes, and over their joints. */
export function followGround(character: Character, startX: number, wantedX: number): void {
  const { instance, terrain, floor, settings } = character;
  const slope = settings.slopeAngle === 45 ? 1 : Math.tan(settings.slopeAngle * RADIANS);
  const unhindered = instance.x === startX + wantedX;
  const rise = Math.abs(instance.x - startX) * slope;
  const ground = terrain.settle(-rise, unhindered ? rise : 0, floor);
  if (!ground && terrain.blocked) instance.setX(startX);
  else if (unhindered) {
    if (ground && ground !== floor) character.land(ground);
  } else {
    const { x, y } = instance;
    const climbed = climbObstacle(character, startX, wantedX, slope);
    if (climbed) character.land(climbed);
    else {
      instance.moveTo(Math.sign(x - startX) === Math.sign(wantedX) ? x : startX, y);
      character.speed = 0;
    }
  }
}
