import { formatColour, parseColour } from '../../../../runtime/project/colour';
import { copyProperties, defineMappings } from '../mapping';

export default defineMappings({
  objects: {
    'Lighting::LightObject': {
      type: 'lights.light',
      convert(object, context) {
        const raw = object.at('content');
        const properties = copyProperties(raw, { radius: ['radius', 50], colour: ['color', '#ffffff'] });
        return { properties: { ...properties, image: context.asset(raw.text('texture'), 'image') } };
      },
    },
  },
  behaviours: { 'Lighting::LightObstacleBehavior': { type: 'lights.obstacle' } },
  layerEffects(layer) {
    if (!layer.boolean('isLightingLayer')) return [];
    const colour = formatColour(
      parseColour(['R', 'G', 'B'].map((part) => layer.number(`ambientLightColor${part}`)).join(';')),
    );
    return [
      {
        name: 'Darkness',
        type: 'lights.darkness',
        properties: { colour, followsCamera: layer.boolean('followBaseLayerCamera') },
      },
    ];
  },
  actions: {
    'Lighting::SetColor': 'lights.colour(object, value)',
    'Lighting::SetRadius': 'lights.radius(object, value)',
    SetLayerAmbientLightColor: 'lights.ambientLight(_, layer, value)',
  },
});
