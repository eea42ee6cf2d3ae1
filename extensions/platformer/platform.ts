import { Behaviour, defineBehaviour, type Instance, property, type Scene } from '../../runtime/extension';

export const PLATFORM_TYPES = ['solid', 'jumpThrough', 'ladder'] as const;

export class Platform extends Behaviour {
  constructor(
    instance: Instance,
    public type: (typeof PLATFORM_TYPES)[number],
    public canBeGrabbed: boolean,
    public grabOffset: number,
  ) {
    super(instance);
  }
}

export const platformType = defineBehaviour({
  id: 'platformer.platform',
  name: 'Platform',
  description: 'Something to stand on, jump through or climb.',
  icon: 'brick-wall',
  properties: {
    type: property.choice(PLATFORM_TYPES),
    canBeGrabbed: property.boolean(true, { label: 'Its ledges can be grabbed', advanced: true }),
    grabOffset: property.number(0, { label: 'Ledge offset', unit: 'px', advanced: true }),
  },
  create: (instance, { type, canBeGrabbed, grabOffset }) => new Platform(instance, type, canBeGrabbed, grabOffset),
});

const found: Instance[] = [];

/** Fills `result` with the active platforms near an area, oldest first. */
export function findPlatforms(
  scene: Scene,
  left: number,
  top: number,
  right: number,
  bottom: number,
  result: Platform[],
): void {
  let length = 0;
  for (const kind of scene.kinds) {
    for (let slot = 0; slot < kind.behaviours.length; slot++) {
      if (kind.behaviours[slot].type !== platformType.id) continue;
      const count = kind.index.query(left, top, right, bottom, found, 0);
      for (let index = 0; index < count; index++) {
        const platform = found[index].behaviours[slot] as Platform;
        if (!platform.active) continue;
        let at = length++;
        for (; at > 0 && result[at - 1].instance.uid > platform.instance.uid; at--) result[at] = result[at - 1];
        result[at] = platform;
      }
    }
  }
  while (result.length > length) result.pop();
}
