import {
  Behaviour,
  type Body,
  boxShape,
  defineBehaviour,
  defineExtension,
  defineObject,
  type Instance,
  onBody,
  type PropertyValues,
  parameter,
  property,
} from '../../runtime/extension';

/** How far a background reaches beyond the view, so that a shaking camera sees no edge. */
const OVERHANG = 64;
const backdropProperties = {
  across: property.boolean(true, { label: 'Repeats sideways' }),
  down: property.boolean(false, { label: 'Repeats up and down' }),
  parallax: property.number(0.5, { label: 'Scroll speed (1 is with the scene)', step: 0.1 }),
  wind: property.number(0, { label: 'Drifts by itself', unit: 'px/s' }),
};

export class TiledBody implements Body {
  offsetX = 0;
  offsetY = 0;

  constructor(
    readonly instance: Instance,
    /** An asset's id. */
    public image: string,
  ) {}
}

const tiled = defineObject({
  id: 'tiled-sprite.tiled',
  name: 'Tiled sprite',
  description: 'A picture that repeats to fill any size: ground, walls, backgrounds.',
  icon: 'grid-2x2',
  properties: {
    image: property.resource('image', { label: 'Picture' }),
    width: property.number(128, { label: 'Usual width', min: 1, unit: 'px' }),
    height: property.number(64, { label: 'Usual height', min: 1, unit: 'px' }),
  },
  prepare({ image, width, height }) {
    const shape = boxShape(width, height);
    return (instance) => {
      instance.setShape(shape);
      return new TiledBody(instance, image);
    };
  },
});

/** Keeps a tiled sprite across the camera's view, and slides its picture so that it seems to lie far away. */
class Backdrop extends Behaviour {
  private drift = 0;

  constructor(
    instance: Instance,
    private readonly settings: Readonly<PropertyValues<typeof backdropProperties>>,
  ) {
    super(instance);
  }

  override afterEvents(seconds: number): void {
    const { instance } = this;
    const { across, down, parallax, wind } = this.settings;
    const body = instance.body as TiledBody;
    const { x, y, width, height } = instance.layer.camera;
    const left = x - width / 2 - OVERHANG;
    const top = y - height / 2 - OVERHANG;
    this.drift += wind * seconds;
    instance.setSize(across ? width + 2 * OVERHANG : instance.width, down ? height + 2 * OVERHANG : instance.height);
    instance.moveTo(across ? left : instance.x, down ? top : instance.y);
    if (across) body.offsetX = (left + OVERHANG) * parallax - OVERHANG - this.drift;
    if (down) body.offsetY = (top + OVERHANG) * parallax - OVERHANG;
  }
}

const backdrop = defineBehaviour({
  id: 'tiled-sprite.backdrop',
  name: 'Endless background',
  description: 'Repeats for ever, wherever the camera goes, and can scroll more slowly to look far away.',
  icon: 'mountain',
  fits: tiled.id,
  properties: backdropProperties,
  create: (instance, settings) => new Backdrop(instance, settings),
});

const on = onBody<TiledBody>(tiled.id);

export default defineExtension({
  id: 'tiled-sprite',
  name: 'Tiled sprite',
  description: 'Pictures that repeat.',
  icon: 'grid-2x2',
  objects: [tiled],
  behaviours: [backdrop],
  instructions: [
    on.fields({ offsetX: 'X offset of the picture', offsetY: 'Y offset of the picture' }),
    on.action('setImage', {
      name: 'Picture',
      sentence: 'Fill {object} with {image}',
      parameters: [parameter.asset('image', 'image')],
      run: (body, key) => {
        body.image = body.instance.scene.game.asset(key)?.id ?? '';
      },
    }),
  ],
});
