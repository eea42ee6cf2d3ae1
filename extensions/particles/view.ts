import { CanvasSource, Container, Particle, ParticleContainer, Texture } from 'pixi.js';
import { lerp, parseColour } from '../../runtime/extension';
import { defineView, type ObjectView } from '../../runtime/extension/view';
import { AGE, ANGLE, Emitter, LIFE, STRIDE, X, Y } from './emitter';

const DISC_SIZE = 64;
let disc: Texture | undefined;

function discTexture(): Texture {
  if (disc) return disc;
  const canvas = Object.assign(document.createElement('canvas'), { width: DISC_SIZE, height: DISC_SIZE });
  const context = canvas.getContext('2d');
  if (context) context.fillStyle = '#fff';
  context?.arc(DISC_SIZE / 2, DISC_SIZE / 2, DISC_SIZE / 2 - 1, 0, 2 * Math.PI);
  context?.fill();
  disc = new Texture({ source: new CanvasSource({ resource: canvas, autoGenerateMipmaps: true }) });
  return disc;
}

/** Nothing steps in the editor, so it shows a moment from the emitter's run. */
function sample({ instance, settings }: Emitter): Emitter {
  const copy = new Emitter(instance, settings);
  const isBurst = settings.flow < 0 || settings.tank >= 0;
  copy.skip(Math.min(3, isBurst ? (settings.minLife + settings.maxLife) / 4 : settings.maxLife));
  return copy;
}

const mixPart = (from: number, to: number, shift: number, share: number): number =>
  lerp((from >> shift) & 255, (to >> shift) & 255, share) & 255;

const emitterView: ObjectView<Emitter> = {
  space: 'scene',
  create(body, { assets, editing }) {
    const shown = editing ? sample(body) : body;
    const dynamicProperties = { position: true, rotation: true, vertex: true, color: true };
    const container = new ParticleContainer<Particle>({ dynamicProperties, texture: Texture.WHITE });
    const pool: Particle[] = [];
    return {
      node: new Container({ children: [container] }),
      update() {
        const { settings, particles, count } = shown;
        const isPicture = settings.shape === 'picture' && settings.image !== '';
        const isCircle = settings.shape === 'circle';
        const texture = isPicture ? assets.texture(settings.image) : isCircle ? discTexture() : Texture.WHITE;
        const scaleX = isPicture ? 1 : settings.width / texture.width;
        const scaleY = isPicture || isCircle ? scaleX : settings.height / texture.height;
        const [from, to] = [parseColour(settings.startColour), parseColour(settings.endColour)];
        const children = container.particleChildren;
        if (children.length !== count || container.texture !== texture) container.update();
        container.texture = texture;
        children.length = count;
        for (let index = 0, at = 0; index < count; index++, at += STRIDE) {
          pool[index] ??= new Particle({ texture, anchorX: 0.5, anchorY: 0.5 });
          const particle = pool[index];
          const share = Math.min(1, particles[at + AGE] / particles[at + LIFE] || 0);
          const size = lerp(settings.startSize, settings.endSize, share) / 100;
          particle.texture = texture;
          particle.x = particles[at + X];
          particle.y = particles[at + Y];
          particle.rotation = particles[at + ANGLE];
          particle.scaleX = scaleX * size;
          particle.scaleY = scaleY * size;
          // Packed as Pixi wants it: alpha, blue, green, red.
          particle.color =
            (lerp(settings.startOpacity, settings.endOpacity, share) << 24) |
            (mixPart(from, to, 0, share) << 16) |
            (mixPart(from, to, 8, share) << 8) |
            mixPart(from, to, 16, share);
          children[index] = particle;
        }
      },
    };
  },
};

export default defineView({ objects: { 'particles.emitter': emitterView } });
