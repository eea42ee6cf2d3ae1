import { overlap } from '../../runtime/extension';
import type { Character } from './character';
import type { Platform } from './platform';

/** Hangs the character from a ledge that its hands pass in this step, and returns that platform. */
export function grabLedge(character: Character, lastFall: number, nextFall: number): Platform | undefined {
  const { instance, terrain, settings, facingLeft } = character;
  const { x, y } = instance;
  instance.setX(x + (facingLeft ? -settings.grabReach : settings.grabReach));
  const reached = terrain.near.filter((platform) => {
    if (platform.type !== 'solid' || !platform.canBeGrabbed || !overlap(instance, platform.instance, true))
      return false;
    const ledge = platform.instance.drawnTop + platform.grabOffset;
    const from = instance.drawnTop + settings.grabOffset - lastFall;
    const to = from + lastFall + nextFall;
    return (from < ledge && ledge <= to) || (to <= ledge && ledge < from);
  });
  instance.setX(x);
  for (const platform of reached) {
    instance.setY(platform.instance.drawnTop + platform.grabOffset - settings.grabOffset + y - instance.drawnTop);
    if (!terrain.hitsSolid()) return platform;
    instance.setY(y);
  }
  return undefined;
}
