import {
  type Body,
  boxShape,
  type Instance,
  type Polygon,
  type PropertyValues,
  property,
} from '../../runtime/extension';

export const OBSTACLE = 'lights.obstacle';

export const lightProperties = {
  radius: property.number(200, { min: 1, unit: 'px' }),
  colour: property.colour('#ffe9b0', {
    description: 'For a dark scene, put lights on a layer of their own that has the Darkness effect.',
  }),
  image: property.resource('image', { label: 'Picture', description: 'Gives the light a shape, such as a cone.' }),
};

export class Light implements Body {
  readonly settings: PropertyValues<typeof lightProperties>;

  constructor(
    readonly instance: Instance,
    settings: PropertyValues<typeof lightProperties>,
  ) {
    this.settings = { ...settings };
    instance.blend = 'add';
    this.change('radius', settings.radius);
  }

  get radius(): number {
    return this.instance.width / 2;
  }

  change(key: string, value: unknown): void {
    Object.assign(this.settings, { [key]: value });
    const { radius } = this.settings;
    if (key === 'radius')
      this.instance.setShape(boxShape(2 * radius, 2 * radius, { originX: radius, originY: radius }));
  }

  resize(width: number, height: number): void {
    this.change('radius', Math.max(1, (width === this.instance.width ? height : width) / 2));
  }

  /** The collision polygons of the obstacles that it may reach. */
  obstacles(): Polygon[] {
    const { x, y, scene, angle } = this.instance;
    const reach = this.radius * (angle === 0 ? 1 : Math.SQRT2);
    const area = [x - reach, y - reach, x + reach, y + reach] as const;
    const near: Instance[] = [];
    return scene.kinds.flatMap((kind) => {
      const slot = kind.behaviours.findIndex(({ type }) => type === OBSTACLE);
      if (slot < 0) return [];
      near.length = kind.index.query(...area, near, 0);
      return near.flatMap((each) => (each.behaviours[slot].active ? each.polygonsWithin(...area) : []));
    });
  }
}
