import {
  Behaviour,
  defineBehaviour,
  defineExtension,
  defineObject,
  type Effect,
  type EffectType,
  formatColour,
  type Layer,
  onBody,
  onScene,
  parameter,
  parseColour,
  property,
  settingInstructions,
} from '../../runtime/extension';
import { Light, lightProperties, OBSTACLE } from './light';

const light = defineObject({
  id: 'lights.light',
  name: 'Light',
  description: 'Lights up what is around it, and casts shadows.',
  icon: 'lightbulb',
  properties: lightProperties,
  prepare: (settings) => (instance) => new Light(instance, settings),
});

const obstacle = defineBehaviour({
  id: OBSTACLE,
  name: 'Casts shadows',
  description: 'Blocks lights with its collision mask.',
  icon: 'eclipse',
  properties: {},
  create: (instance) => new Behaviour(instance),
});

const darkness: EffectType = {
  id: 'lights.darkness',
  name: 'Darkness',
  description: 'For a layer of lights: darkens the layers behind it, except where the lights shine.',
  icon: 'moon',
  layersOnly: true,
  properties: {
    colour: property.colour('#30304a', { label: 'Light that is everywhere' }),
    followsCamera: property.boolean(true, { label: 'Follows the base layer’s camera' }),
  },
};

const isDarkness = ({ type }: Effect): boolean => type === darkness.id;
const darknessOf = ({ effects }: Layer): Effect | undefined => effects.find(isDarkness);

export default defineExtension({
  id: 'lights',
  name: 'Lights',
  description: 'Light, darkness and shadows.',
  icon: 'lightbulb',
  objects: [light],
  behaviours: [obstacle],
  effects: [darkness],
  afterEvents({ layers, baseLayer: { camera: base } }) {
    for (const layer of layers) {
      if (!darknessOf(layer)?.values.followsCamera) continue;
      const { camera } = layer;
      camera.x = base.x;
      camera.y = base.y;
      camera.zoom = base.zoom;
      camera.angle = base.angle;
    }
  },
  instructions: [
    settingInstructions(onBody<Light>(light.id), lightProperties, ['radius', 'colour', 'image']),
    onScene.text('ambientLight', {
      name: 'Colour of the darkness',
      subject: 'the colour of the darkness on {layer}',
      keywords: 'ambient night day',
      parameters: [parameter.layer()],
      value: parameter.colour('colour'),
      get: (scene, layer) => String(darknessOf(scene.layer(layer))?.values.colour ?? '#ffffff'),
      set: (scene, layer, colour) => {
        const effect = darknessOf(scene.layer(layer));
        if (effect) effect.values.colour = formatColour(parseColour(colour));
      },
    }),
  ],
});
