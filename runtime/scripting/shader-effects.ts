import 'pixi.js/filters';
import { defaultFilterVert, Filter, GlProgram, UniformGroup } from 'pixi.js';
import type { EffectType, Extension } from '../extension/definitions';
import type { EffectView, ExtensionView } from '../extension/view';
import { parseColour } from '../project/colour';
import { type Message, message } from '../project/message';

const PRELUDE = `
in vec2 vTextureCoord;
out vec4 finalColor;
uniform sampler2D uTexture;
uniform vec4 uInputSize;
uniform vec4 uOutputFrame;
uniform vec4 uInputClamp;
#define areaSize uOutputFrame.zw
vec4 pixel(vec2 point) {
  return texture(uTexture, clamp(point * uOutputFrame.zw * uInputSize.zw, uInputClamp.xy, uInputClamp.zw));
}`;
const MAIN = 'void main() { finalColor = effect(vTextureCoord * uInputSize.xy / uOutputFrame.zw); }';
const UNCHANGED = 'vec4 effect(vec2 point) { return pixel(point); }';

function programOf(uniforms: string, shader: string): GlProgram {
  const fragment = [PRELUDE, uniforms, '#line 1', shader, MAIN].join('\n');
  return GlProgram.from({ vertex: defaultFilterVert, fragment, preferredFragmentPrecision: 'highp' });
}

function mistakeIn({ fragment = '' }: GlProgram, gl: WebGLRenderingContext): string | undefined {
  const shader = gl.createShader(gl.FRAGMENT_SHADER);
  if (!shader) return undefined;
  gl.shaderSource(shader, fragment);
  gl.compileShader(shader);
  const log = gl.getShaderParameter(shader, gl.COMPILE_STATUS) ? undefined : gl.getShaderInfoLog(shader);
  gl.deleteShader(shader);
  return log?.split('\n')[0].replace(/^ERROR: \d+:(\d+):/, 'line $1:');
}

function shaderView(
  { name, shader = UNCHANGED, properties, padding = 0 }: EffectType,
  report: (found: Message) => void,
): EffectView {
  const schemas = Object.entries(properties).filter(([, { type }]) => ['number', 'boolean', 'colour'].includes(type));
  const isColour = new Map([['time', false], ...schemas.map(([key, { type }]) => [key, type === 'colour'] as const)]);
  const declared = [...isColour].map(([key, colour]) => `uniform ${colour ? 'vec3' : 'float'} ${key};`).join('\n');
  let glProgram: GlProgram | undefined;
  return {
    create({ values }, { renderer }) {
      if (!glProgram) {
        glProgram = programOf(declared, shader);
        const cause = mistakeIn(glProgram, renderer.gl);
        if (cause) report(message('The shader of “{{name}}” has a mistake, at {{cause}}', { name, cause }));
        if (cause) glProgram = programOf(declared, UNCHANGED);
      }
      const settings = new UniformGroup(
        Object.fromEntries(
          [...isColour].map(([key, colour]) => [
            key,
            colour ? { type: 'vec3<f32>' as const, value: new Float32Array(3) } : { type: 'f32' as const, value: 0 },
          ]),
        ),
      );
      const uniforms: Record<string, unknown> = settings.uniforms;
      return {
        filter: new Filter({ glProgram, resources: { settings }, padding, resolution: 'inherit' }),
        update(time) {
          uniforms.time = time;
          for (const [key, schema] of schemas) {
            const value = values[key] ?? schema.default;
            if (schema.type !== 'colour') uniforms[key] = Number(value);
            else {
              const colour = parseColour(String(value));
              (uniforms[key] as Float32Array).set([16, 8, 0].map((shift) => ((colour >> shift) & 255) / 255));
            }
          }
        },
      };
    },
  };
}

/** Draws the effects that scripts declare with a shader. */
export function shaderEffects(extensions: readonly Extension[]): ExtensionView {
  let report: (node: string, found: Message) => void = () => {};
  const views = extensions.flatMap(({ effects = [], script = '' }) =>
    effects.map((type) => [type.id, shaderView(type, (found) => report(script, found))]),
  );
  return {
    effects: Object.fromEntries(views),
    connect({ game }) {
      report = (node, found) => game.host.report({ node, message: found });
      return {};
    },
  };
}
