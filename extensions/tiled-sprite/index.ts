import {
  type Body,
  boxShape,
  defineExtension,
  defineObject,
  type Instance,
  onBody,
  parameter,
  property,
} from '../../runtime/extension';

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

const on = onBody<TiledBody>(tiled.id);

export default defineExtension({
  id: 'tiled-sprite',
  name: 'Tiled sprite',
  description: 'Pictures that repeat.',
  icon: 'grid-2x2',
  objects: [tiled],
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
