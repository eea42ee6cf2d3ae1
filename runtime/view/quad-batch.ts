import { Buffer, BufferUsage, Geometry, GlProgram, Mesh, Shader, Texture, type TextureSource } from 'pixi.js';
import { RADIANS } from '../world/geometry';
import type { Instance } from '../world/instance';
import type { Quad } from './quad';

/** Every WebGL device has at least this many texture units. */
const TEXTURES = 8;
/** Numbers for each quad: two edges, a corner, a texture rectangle, a colour, and the texture's slot with its turn. */
const STRIDE = 12;
const SLOTS = Array.from({ length: TEXTURES }, (_, slot) => slot);

const VERTEX = `
in vec2 aPosition;
in vec4 aEdges;
in vec2 aCorner;
in vec4 aRegion;
in vec4 aColour;
in float aSlot;
uniform mat3 uProjectionMatrix;
uniform mat3 uWorldTransformMatrix;
uniform mat3 uTransformMatrix;
uniform vec4 uHalfTexels[${TEXTURES}];
out vec2 vPoint;
out vec4 vLimits;
out vec4 vColour;
out float vSlot;
void main() {
  vec2 place = aCorner + aEdges.xy * aPosition.x + aEdges.zw * aPosition.y;
  gl_Position = vec4((uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(place, 1.0)).xy, 0.0, 1.0);
  float turn = floor(aSlot / ${TEXTURES}.0);
  vSlot = aSlot - turn * ${TEXTURES}.0;
  vec2 along = turn < 0.5 ? aPosition : turn < 1.5 ? vec2(1.0 - aPosition.y, aPosition.x) : vec2(aPosition.y, 1.0 - aPosition.x);
  vPoint = mix(aRegion.xy, aRegion.zw, along);
  vec2 inset = uHalfTexels[int(vSlot + 0.5)].xy;
  vLimits = vec4(aRegion.xy + inset, aRegion.zw - inset);
  vColour = vec4(aColour.bgr * aColour.a, aColour.a);
}`;

// Sampling stays half a texel inside the frame, so that its neighbours on the sheet never bleed in.
const FRAGMENT = `
in vec2 vPoint;
in vec4 vLimits;
in vec4 vColour;
in float vSlot;
${SLOTS.map((slot) => `uniform sampler2D uTexture${slot};`).join('\n')}
out vec4 finalColor;
void main() {
  vec2 point = clamp(vPoint, vLimits.xy, vLimits.zw);
  vec4 texel = vec4(0.0);
  ${SLOTS.map((slot) => `if (vSlot < ${slot}.5) texel = texture(uTexture${slot}, point);`).join(' else ')}
  finalColor = texel * vColour;
}`;

/** Consecutive pictures, drawn in one instanced call from a typed array, with no display object for each. */
export class QuadBatch {
  readonly mesh: Mesh<Geometry, Shader>;
  private floats = new Float32Array(STRIDE * 16);
  private integers = new Uint32Array(this.floats.buffer);
  private readonly buffer = new Buffer({
    data: this.floats,
    usage: BufferUsage.VERTEX | BufferUsage.COPY_DST,
    shrinkToFit: false,
  });
  private readonly halfTexels = new Float32Array(TEXTURES * 4);
  private readonly shader: Shader;
  private readonly sources: TextureSource[] = [];
  private sourceCount = 0;
  private lastSource: TextureSource | undefined = undefined;
  private lastSlot = 0;
  private length = 0;

  constructor() {
    const each = (format: 'float32' | 'float32x2' | 'float32x4' | 'unorm8x4', at: number) => ({
      buffer: this.buffer,
      format,
      offset: at * 4,
      stride: STRIDE * 4,
      instance: true,
    });
    const geometry = new Geometry({
      attributes: {
        aPosition: [0, 0, 1, 0, 1, 1, 0, 1],
        aEdges: each('float32x4', 0),
        aCorner: each('float32x2', 4),
        aRegion: each('float32x4', 6),
        aColour: each('unorm8x4', 10),
        aSlot: each('float32', 11),
      },
      indexBuffer: [0, 1, 2, 0, 2, 3],
    });
    this.shader = new Shader({
      glProgram: GlProgram.from({
        name: 'quads',
        vertex: VERTEX,
        fragment: FRAGMENT,
        preferredFragmentPrecision: 'highp',
      }),
      resources: {
        ...Object.fromEntries(SLOTS.map((slot) => [`uTexture${slot}`, Texture.EMPTY.source])),
        sizes: { uHalfTexels: { value: this.halfTexels, type: 'vec4<f32>', size: TEXTURES } },
      },
    });
    this.mesh = new Mesh({ geometry, shader: this.shader });
  }

  begin(blend: Instance['blend']): void {
    this.length = this.sourceCount = 0;
    this.lastSource = undefined;
    this.mesh.blendMode = blend;
  }

  /** `x` and `y` are where the instance's centre is drawn. False when the batch has no room for another texture. */
  add(instance: Instance, quad: Quad, x: number, y: number): boolean {
    if (quad.source !== this.lastSource && !this.select(quad.source)) return false;
    if (this.length === this.floats.length) this.grow();
    const { floats, length: at } = this;
    const scaleX = instance.flipX ? -instance.scaleX : instance.scaleX;
    const scaleY = instance.flipY ? -instance.scaleY : instance.scaleY;
    const cos = instance.angle === 0 ? 1 : Math.cos(instance.angle * RADIANS);
    const sin = instance.angle === 0 ? 0 : Math.sin(instance.angle * RADIANS);
    const left = quad.left * scaleX;
    const top = quad.top * scaleY;
    floats[at] = quad.width * scaleX * cos;
    floats[at + 1] = quad.width * scaleX * sin;
    floats[at + 2] = -quad.height * scaleY * sin;
    floats[at + 3] = quad.height * scaleY * cos;
    floats[at + 4] = x + left * cos - top * sin;
    floats[at + 5] = y + left * sin + top * cos;
    floats[at + 6] = quad.u0;
    floats[at + 7] = quad.v0;
    floats[at + 8] = quad.u1;
    floats[at + 9] = quad.v1;
    this.integers[at + 10] = (instance.opacity << 24) | instance.tint;
    floats[at + 11] = this.lastSlot + quad.turn * TEXTURES;
    this.length = at + STRIDE;
    return true;
  }

  end(): void {
    this.mesh.geometry.instanceCount = this.length / STRIDE;
    this.buffer.setDataWithSize(this.floats, this.length, true);
  }

  destroy(): void {
    const { geometry } = this.mesh;
    this.mesh.destroy();
    geometry.destroy(true);
    this.shader.destroy();
  }

  private select(source: TextureSource): boolean {
    let slot = this.sources.indexOf(source);
    if (slot < 0 || slot >= this.sourceCount) {
      if (this.sourceCount === TEXTURES) return false;
      slot = this.sourceCount++;
      if (this.sources[slot] !== source) this.shader.resources[`uTexture${slot}`] = source;
      this.sources[slot] = source;
      this.halfTexels[slot * 4] = 0.5 / source.pixelWidth;
      this.halfTexels[slot * 4 + 1] = 0.5 / source.pixelHeight;
    }
    this.lastSource = source;
    this.lastSlot = slot;
    return true;
  }

  private grow(): void {
    const larger = new Float32Array(this.floats.length * 2);
    larger.set(this.floats);
    this.floats = larger;
    const integers = new Uint32Array(larger.buffer);
    // Colours are copied as integers, because some of them are not valid as floats.
    integers.set(this.integers);
    this.integers = integers;
  }
}
