import 'pixi.js/unsafe-eval';
import { Container, DOMAdapter, getTestContext, Sprite, Texture, Ticker, WebGLRenderer } from 'pixi.js';
import { UserError } from '../project/message';
import { QuadBatch } from './quad-batch';

/** Pixi asks a context of its own what the device can do. Making one takes as long as the real one, so it gets that. */
function lendForTests(context: RenderingContext): void {
  const adapter = DOMAdapter.get();
  DOMAdapter.set({ ...adapter, createCanvas: () => ({ getContext: () => context }) as unknown as HTMLCanvasElement });
  getTestContext();
  DOMAdapter.set(adapter);
}

/** In the editor the canvas is transparent, and the scene's background is left to the page. */
export async function createRenderer(isTransparent = false): Promise<WebGLRenderer> {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const options = { alpha: isTransparent, stencil: true, antialias: false, premultipliedAlpha: true };
  const context = canvas.getContext('webgl2', options) ?? canvas.getContext('webgl', options);
  if (!context)
    throw new UserError('This browser cannot draw games: WebGL is missing or switched off. Try another browser.');
  lendForTests(context);
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, width: 1, height: 1, skipExtensionImports: true, backgroundAlpha: +!isTransparent });
  // Pixi's own clock only tidies memory, and would keep an idle page awake.
  Ticker.system.stop();
  return renderer;
}

/** Has the shaders that nearly every game needs compiled, which is most of the time of a first frame. */
export function compileShaders(renderer: WebGLRenderer): void {
  const batch = new QuadBatch();
  const root = new Container({ children: [new Sprite(Texture.WHITE), batch.mesh] });
  renderer.render(root);
  renderer.gl.flush();
  batch.destroy();
  root.destroy({ children: true });
}

interface Part {
  init?(options: object): void;
  contextChange?(gl: WebGLRenderingContext): void;
}

interface Registered {
  name: string;
  value: unknown;
}

/** What a renderer keeps to itself. The lists in `config` grow as Pixi's modules load. */
interface Internals {
  config: Record<'systems' | 'renderPipes' | 'renderPipeAdaptors', Registered[]>;
  renderPipes: Record<string, Part>;
  _addSystem(system: unknown, name: string): void;
  _addPipes(pipes: Registered[], adaptors: Registered[]): void;
}

/**
 * A renderer takes on filters, particles and the like only as it is made, and Pixi has no public way to add them later.
 * A preview needs one, because its extensions load after its renderer.
 */
export function adoptLateParts(renderer: WebGLRenderer): void {
  const internals = renderer as unknown as Internals & Record<string, Part>;
  const { config, renderPipes } = internals;
  const systems = config.systems.filter(({ name }) => !internals[name]);
  const pipes = config.renderPipes.filter(({ name }) => !renderPipes[name]);
  for (const { name, value } of systems) internals._addSystem(value, name);
  internals._addPipes(pipes, config.renderPipeAdaptors);
  for (const part of [...systems.map(({ name }) => internals[name]), ...pipes.map(({ name }) => renderPipes[name])]) {
    part.init?.({});
    part.contextChange?.(renderer.gl);
  }
}
