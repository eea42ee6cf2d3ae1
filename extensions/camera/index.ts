import { type Camera, defineExtension, type InstructionDefinition, onScene, parameter } from '../../runtime/extension';
import { cameraOf, keepInside, splitInstructions, whichCamera } from './cameras';
import { followerType, followInstructions } from './follow';
import { Motion, MotionEnd, motionInstructions } from './motion';
import { layerProperties, scrollLayers } from './parallax';

const [layer] = whichCamera;
const layers = onScene.under('Layers');

function cameraValue(
  key: string,
  name: string,
  get: (camera: Camera) => number,
  set?: (camera: Camera, value: number) => void,
): InstructionDefinition[] {
  return onScene.number(key, {
    name,
    parameters: whichCamera,
    get: (scene, layerName, number) => get(cameraOf(scene, layerName, number)),
    set: set && ((scene, layerName, number, value) => set(cameraOf(scene, layerName, number), value)),
  });
}

function cameraField(key: string, name: string, field: 'x' | 'y' | 'zoom' | 'angle'): InstructionDefinition[] {
  return cameraValue(
    key,
    name,
    (camera) => camera[field],
    (camera, value) => {
      camera[field] = value;
    },
  );
}

export default defineExtension({
  id: 'camera',
  name: 'Camera',
  description: 'Scroll, zoom and turn the view, and show or hide layers.',
  icon: 'video',
  behaviours: [followerType],
  layerProperties,
  saved: { motion: Motion, finish: MotionEnd },
  afterEvents(scene) {
    scene.state(Motion).advance();
    scrollLayers(scene);
  },
  instructions: [
    ...followInstructions,
    ...motionInstructions,
    ...splitInstructions,
    onScene.action('follow', {
      name: 'Centre the camera on an object',
      sentence: 'Centre the camera on {object}',
      keywords: 'follow scroll center',
      parameters: [
        parameter.instance('object'),
        ...whichCamera,
        parameter.boolean('anticipate', { label: 'Allow for the pushes of this step' }),
      ],
      run: (scene, instance, layerName, number, anticipate) => {
        if (!instance) return;
        const camera = cameraOf(scene, layerName, number);
        const ahead = anticipate ? instance.elapsed : 0;
        camera.x = instance.centreX + (instance.forces?.x ?? 0) * ahead;
        camera.y = instance.centreY + (instance.forces?.y ?? 0) * ahead;
      },
    }),
    onScene.action('limit', {
      name: 'Keep the camera inside an area',
      sentence: 'Keep the camera between {left}, {top} and {right}, {bottom}',
      keywords: 'bounds clamp',
      parameters: [
        parameter.number('left'),
        parameter.number('top'),
        parameter.number('right'),
        parameter.number('bottom'),
        ...whichCamera,
      ],
      run: (scene, left, top, right, bottom, layerName, number) =>
        keepInside(cameraOf(scene, layerName, number), left, top, right, bottom),
    }),
    cameraField('cameraX', 'Camera X', 'x'),
    cameraField('cameraY', 'Camera Y', 'y'),
    cameraField('cameraZoom', 'Camera zoom', 'zoom'),
    cameraField('cameraAngle', 'Camera angle', 'angle'),
    cameraValue('cameraWidth', 'Width that the camera sees', (camera) => camera.width),
    cameraValue('cameraHeight', 'Height that the camera sees', (camera) => camera.height),
    cameraValue('cameraLeft', 'Left edge of the view', (camera) => camera.x - camera.width / 2),
    cameraValue('cameraRight', 'Right edge of the view', (camera) => camera.x + camera.width / 2),
    cameraValue('cameraTop', 'Top edge of the view', (camera) => camera.y - camera.height / 2),
    cameraValue('cameraBottom', 'Bottom edge of the view', (camera) => camera.y + camera.height / 2),
    layers.flag('layerVisible', {
      name: 'Visibility of a layer',
      is: 'The layer {layer} is visible',
      sentence: 'Show the layer {layer}: {value}',
      keywords: 'hide',
      parameters: [layer],
      get: (scene, name) => scene.hasLayer(name) && scene.layer(name).visible,
      set: (scene, name, visible) => {
        if (scene.hasLayer(name)) scene.layer(name).visible = visible;
      },
    }),
    layers.number('layerTimeScale', {
      name: 'Time scale of a layer',
      subject: 'the time scale of the layer {layer}',
      parameters: [layer],
      get: (scene, name) => scene.layer(name).timeScale,
      set: (scene, name, scale) => {
        if (scale >= 0 && scene.hasLayer(name)) scene.layer(name).timeScale = scale;
      },
    }),
    layers.number('layerDepth', {
      name: 'Depth of new instances on a layer',
      subject: 'the depth of new instances on the layer {layer}',
      parameters: [layer],
      get: (scene, name) => scene.layer(name).defaultZ,
      set: (scene, name, z) => {
        scene.layer(name).defaultZ = z;
      },
    }),
  ],
});
