import {
  type Camera,
  clamp,
  defineExtension,
  type InstructionDefinition,
  onScene,
  parameter,
} from '../../runtime/extension';

const layer = parameter.layer();
const layers = onScene.under('Layers');

function cameraValue(
  key: string,
  name: string,
  get: (camera: Camera) => number,
  set?: (camera: Camera, value: number) => void,
): InstructionDefinition[] {
  return onScene.number(key, {
    name,
    parameters: [layer],
    get: (scene, layerName) => get(scene.layer(layerName).camera),
    set: set && ((scene, layerName, value) => set(scene.layer(layerName).camera, value)),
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

/** A view that is larger than its limits is centred between them. */
function keepInside(centre: number, size: number, from: number, to: number): number {
  return to - from > size ? clamp(centre, from + size / 2, to - size / 2) : (from + to) / 2;
}

export default defineExtension({
  id: 'camera',
  name: 'Camera',
  description: 'Scroll, zoom and turn the view, and show or hide layers.',
  icon: 'video',
  instructions: [
    onScene.action('follow', {
      name: 'Centre the camera on an object',
      sentence: 'Centre the camera on {object}',
      keywords: 'follow scroll center',
      parameters: [
        parameter.instance('object'),
        layer,
        parameter.boolean('anticipate', { label: 'Allow for the pushes of this step' }),
      ],
      run: (scene, instance, layerName, anticipate) => {
        if (!instance) return;
        const { camera } = scene.layer(layerName);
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
        layer,
      ],
      run: (scene, left, top, right, bottom, layerName) => {
        const { camera } = scene.layer(layerName);
        camera.x = keepInside(camera.x, camera.width, left, right);
        camera.y = keepInside(camera.y, camera.height, top, bottom);
      },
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
