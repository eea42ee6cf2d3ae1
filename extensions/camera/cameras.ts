import { Camera, clamp, type Layer, onScene, parameter, type Scene } from '../../runtime/extension';

const MAX_CAMERAS = 4;

export const whichCamera = [
  parameter.layer(),
  parameter.number('camera', { label: 'Camera (in split screen)', default: 1 }),
] as const;

/** Cameras count from 1. A number that has no camera means the first. */
export function cameraOf(scene: Scene, layer: string, number: number): Camera {
  const { cameras } = scene.layer(layer);
  return cameras[number - 1] ?? cameras[0];
}

/** A view that is larger than its limits is centred between them. */
export function keepInside(camera: Camera, left: number, top: number, right: number, bottom: number): void {
  const { x, y, width, height } = camera;
  camera.x = right - left > width ? clamp(x, left + width / 2, right - width / 2) : (left + right) / 2;
  camera.y = bottom - top > height ? clamp(y, top + height / 2, bottom - height / 2) : (top + bottom) / 2;
}

/** New cameras start where the first one is. */
export function setCameraCount({ cameras, camera }: Layer, count: number): void {
  const { x, y, zoom, angle } = camera;
  while (cameras.length < count) cameras.push(Object.assign(new Camera(camera.view), { x, y, zoom, angle }));
  if (cameras.length > count) cameras.length = count;
}

function split(layer: Layer, wanted: number, arrangement: string): void {
  const count = clamp(Math.round(wanted) || 1, 1, MAX_CAMERAS);
  const columns = count > 2 || (count === 2 && arrangement !== 'stacked') ? 2 : 1;
  const rows = Math.ceil(count / columns);
  setCameraCount(layer, count);
  for (const [index, { area }] of layer.cameras.entries()) {
    Object.assign(area, {
      x: (index % columns) / columns,
      y: Math.floor(index / columns) / rows,
      width: 1 / columns,
      height: 1 / rows,
    });
  }
}

export const splitInstructions = [
  onScene.action('split', {
    name: 'Split the screen',
    sentence: 'Split the screen among {count} cameras, {arrangement}',
    description: 'Up to four. Camera actions then take the number of a camera, from 1. Use 1 to join the screen again.',
    keywords: 'two players multiplayer',
    parameters: [
      parameter.number('count', { default: 2 }),
      parameter.choice('arrangement', ['side by side', 'stacked']),
      parameter.layer(),
    ],
    run: (scene, count, arrangement, layer) => split(scene.layer(layer), count, arrangement),
  }),
];
