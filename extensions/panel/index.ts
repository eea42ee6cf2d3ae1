import {
  type Body,
  boxShape,
  defineExtension,
  defineObject,
  onBody,
  type PropertyValues,
  parameter,
  property,
} from '../../runtime/extension';

const border = { min: 0, unit: 'px' };
const properties = {
  image: property.resource('image', { label: 'Picture' }),
  width: property.number(160, { label: 'Usual width', min: 1, unit: 'px' }),
  height: property.number(64, { label: 'Usual height', min: 1, unit: 'px' }),
  left: property.number(8, { label: 'Left border', ...border }),
  top: property.number(8, { label: 'Top border', ...border }),
  right: property.number(8, { label: 'Right border', ...border }),
  bottom: property.number(8, { label: 'Bottom border', ...border }),
  tiled: property.boolean(false, { label: 'Repeat the middle instead of stretching it' }),
};

export interface PanelBody extends Body {
  /** An asset's id. */
  image: string;
  readonly settings: Readonly<PropertyValues<typeof properties>>;
}

export default defineExtension({
  id: 'panel',
  name: 'Panel',
  description: 'Frames that keep their corners at any size.',
  icon: 'square-dashed',
  objects: [
    defineObject({
      id: 'panel.panel',
      name: 'Nine-slice panel',
      description: 'A picture that keeps its corners at any size: buttons, windows, platforms.',
      icon: 'square-dashed',
      properties,
      prepare(values) {
        const settings = Object.freeze(values);
        const shape = boxShape(values.width, values.height);
        return (instance): PanelBody => {
          instance.setShape(shape);
          return { instance, settings, image: settings.image };
        };
      },
    }),
  ],
  instructions: [
    onBody<PanelBody>('panel.panel').action('setImage', {
      name: 'Picture',
      sentence: 'Draw {object} with {image}',
      parameters: [parameter.asset('image', 'image')],
      run: (body, key) => {
        body.image = body.instance.scene.game.asset(key)?.id ?? '';
      },
    }),
  ],
});
