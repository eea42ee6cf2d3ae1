import {
  Behaviour,
  type Camera,
  clamp,
  defineBehaviour,
  type Instance,
  onScene,
  type PropertyValues,
  parameter,
  property,
} from '../../runtime/extension';
import { cameraOf, keepInside, whichCamera } from './cameras';

/** Moves a camera towards where a point would be just inside its dead zone. `lag` is the seconds to go most of the way. */
function glide(
  camera: Camera,
  x: number,
  y: number,
  lag: number,
  zoneWidth: number,
  zoneHeight: number,
  seconds: number,
): void {
  const share = lag > 0 ? 1 - Math.exp((-3 * seconds) / lag) : 1;
  camera.x += (clamp(camera.x, x - zoneWidth / 2, x + zoneWidth / 2) - camera.x) * share;
  camera.y += (clamp(camera.y, y - zoneHeight / 2, y + zoneHeight / 2) - camera.y) * share;
}

const pixels = { unit: 'px' };
const limit = { ...pixels, advanced: true };
const properties = {
  lag: property.number(0.4, { label: 'Catches up in', min: 0, step: 0.1, unit: 's' }),
  zoneWidth: property.number(80, { label: 'Dead zone width', min: 0, ...pixels }),
  zoneHeight: property.number(80, { label: 'Dead zone height', min: 0, ...pixels }),
  horizontal: property.boolean(true, { label: 'Follows sideways' }),
  vertical: property.boolean(true, { label: 'Follows up and down' }),
  offsetX: property.number(0, limit),
  offsetY: property.number(0, limit),
  camera: property.number(1, { label: 'Camera (in split screen)', min: 1, max: 4, integer: true, advanced: true }),
  limited: property.boolean(false, { label: 'Stays inside these limits', advanced: true }),
  left: property.number(0, limit),
  top: property.number(0, limit),
  right: property.number(2000, limit),
  bottom: property.number(1000, limit),
};

class Follower extends Behaviour {
  private hasStarted = false;

  constructor(
    instance: Instance,
    private readonly settings: Readonly<PropertyValues<typeof properties>>,
  ) {
    super(instance);
  }

  override afterEvents(seconds: number): void {
    const { instance, settings, hasStarted } = this;
    const camera = cameraOf(instance.scene, instance.layer.name, settings.camera);
    const x = settings.horizontal ? instance.centreX + settings.offsetX : camera.x;
    const y = settings.vertical ? instance.centreY + settings.offsetY : camera.y;
    if (hasStarted) glide(camera, x, y, settings.lag, settings.zoneWidth, settings.zoneHeight, seconds);
    else glide(camera, x, y, 0, 0, 0, seconds);
    this.hasStarted = true;
    if (settings.limited) keepInside(camera, settings.left, settings.top, settings.right, settings.bottom);
  }
}

export const followerType = defineBehaviour({
  id: 'camera.follower',
  name: 'Camera follows',
  description: 'The camera follows it smoothly, with no events.',
  icon: 'video',
  properties,
  create: (instance, settings) => new Follower(instance, settings),
});

export const followInstructions = [
  onScene.action('glide', {
    name: 'Follow an object smoothly',
    sentence: 'Let the camera glide after {object}',
    description: 'Use it on every step. The camera rests while the object stays inside the dead zone.',
    keywords: 'follow lerp',
    parameters: [
      parameter.instance('object'),
      parameter.number('lag', { label: 'Seconds to catch up', default: 0.4 }),
      parameter.number('zoneWidth', { label: 'Dead zone width', default: 0 }),
      parameter.number('zoneHeight', { label: 'Dead zone height', default: 0 }),
      ...whichCamera,
    ],
    run: (scene, it, lag, width, height, layer, number) =>
      it &&
      glide(
        cameraOf(scene, layer, number),
        it.centreX,
        it.centreY,
        lag,
        Math.abs(width),
        Math.abs(height),
        scene.elapsed,
      ),
  }),
];
