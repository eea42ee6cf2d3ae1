import 'pixi.js/filters';
import {
  CanvasSource,
  Color,
  Container,
  defaultFilterVert,
  Filter,
  GlProgram,
  Mesh,
  MeshGeometry,
  Texture,
} from 'pixi.js';
import { parseColour, RADIANS } from '../../runtime/extension';
import { defineView, type EffectView, type ObjectView } from '../../runtime/extension/view';
import type { Light } from './light';
import { litOutline } from './shadows';

const GLOW_SIZE = 256;
let glow: Texture | undefined;

/** White that fades with the square of the way left to the rim. */
function glowTexture(): Texture {
  if (glow) return glow;
  const canvas = Object.assign(document.createElement('canvas'), { width: GLOW_SIZE, height: GLOW_SIZE });
  const context = canvas.getContext('2d');
  if (context) {
    const half = GLOW_SIZE / 2;
    const gradient = context.createRadialGradient(half, half, 0, half, half, half);
    for (let stop = 0; stop <= 1; stop += 1 / 32) gradient.addColorStop(stop, `rgba(255,255,255,${(1 - stop) ** 2})`);
    context.fillStyle = gradient;
    context.fillRect(0, 0, GLOW_SIZE, GLOW_SIZE);
  }
  glow = new Texture({ source: new CanvasSource({ resource: canvas }) });
  return glow;
}

const lightView: ObjectView<Light> = {
  space: 'size',
  create(body, { assets }) {
    const geometry = new MeshGeometry({});
    geometry.batchMode = 'no-batch';
    const mesh = new Mesh({ geometry, texture: glowTexture() });
    let shown = '';
    return {
      node: new Container({ children: [mesh] }),
      destroy: () => geometry.destroy(),
      update() {
        const { instance, settings, radius } = body;
        const turn = instance.angle * RADIANS;
        mesh.texture = settings.image ? assets.texture(settings.image) : glowTexture();
        mesh.tint = parseColour(settings.colour);
        // The picture flips with the light, but its shadows must not.
        const [flipX, flipY] = [instance.flipX ? -1 : 1, instance.flipY ? -1 : 1];
        const obstacles = body.obstacles();
        const key = `${instance.x} ${instance.y} ${radius} ${turn} ${flipX} ${flipY} ${obstacles.map(({ points }) => points).join(' ')}`;
        if (key === shown) return;
        shown = key;
        const outline = [0, 0, ...litOutline(instance.x, instance.y, radius, obstacles, turn)];
        const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
        const local = outline.map((value, at) =>
          at % 2 ? (value * cos - outline[at - 1] * sin) * flipY : (value * cos + outline[at + 1] * sin) * flipX,
        );
        const corners = outline.length / 2 - 1;
        geometry.positions = Float32Array.from(local, (value) => value + radius);
        geometry.uvs = Float32Array.from(local, (value) => (value / radius + 1) / 2);
        geometry.indices = Uint32Array.from(
          { length: 3 * corners },
          (_, at) => at % 3 && 1 + ((Math.floor(at / 3) + (at % 3) - 1) % corners),
        );
      },
    };
  },
};

/** The editor only dims what is behind, so that it can still be worked on. */
const fragment = (editing: boolean): string => `
in vec2 vTextureCoord;
out vec4 finalColor;
uniform sampler2D uTexture;
uniform vec3 uAmbient;
void main() {
  vec3 lights = texture(uTexture, vTextureCoord).rgb;
  vec3 light = min(uAmbient + lights, 1.0);
  float shade = 0.6 * (1.0 - max(light.r, max(light.g, light.b)));
  float wash = 0.4 * max(lights.r, max(lights.g, lights.b));
  finalColor = ${editing ? 'vec4(0.4 * lights, shade + wash)' : 'vec4(light, 1.0)'};
}`;

const darknessView: EffectView = {
  blends: true,
  create({ values }, { editing }) {
    const ambient = new Float32Array(3);
    const colour = new Color();
    const filter = new Filter({
      glProgram: GlProgram.from({ vertex: defaultFilterVert, fragment: fragment(editing), name: 'darkness' }),
      resources: { darkness: { uAmbient: { value: ambient, type: 'vec3<f32>' } } },
      blendMode: editing ? 'normal' : 'multiply',
      resolution: 'inherit',
    });
    return { filter, update: () => colour.setValue(parseColour(String(values.colour))).toRgbArray(ambient) };
  },
};

export default defineView({ objects: { 'lights.light': lightView }, effects: { 'lights.darkness': darknessView } });
