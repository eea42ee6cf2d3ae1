import { Registry } from '../extension/registry';
import type { Project } from '../project/types';
import { Game } from '../world/game';
import { headlessHost } from '../world/host';
import { Scene } from '../world/scene';
import { Channel } from './channel';
import { Containment } from './contain';
import { describeEvaluated } from './describe';
import { type EvaluatedScripts, evaluateScripts } from './evaluate-scripts';
import { type CodeFailure, type CodeModule, failureOf } from './module-loader';

const DENSITY = 2;
const MAX_SIDE = 1024;

/** Makes the one instance of a project's one scene, and draws it. `files` are its pictures, by asset. */
async function look({ declared }: EvaluatedScripts, project: Project, files: Map<string, Blob>): Promise<object> {
  const pictures = new Map<string, ImageBitmap | undefined>();
  for (const [id, blob] of files) pictures.set(id, await createImageBitmap(blob).catch(() => undefined));
  const [definition] = project.scenes;
  let failure: CodeFailure | undefined;
  const containment = new Containment(
    (error) => {
      failure = failureOf(error);
    },
    (error) => error as Error,
  );
  const extensions = declared
    .filter(({ extension }) => definition.objects[0].type.startsWith(`${extension?.id}.`))
    .slice(0, 1)
    .map(({ extension, script }) => containment.extension(extension, script));
  const game = new Game({ project, registry: new Registry(extensions), host: headlessHost() });
  game.stack.push(new Scene(game, definition));
  const instance = game.scene.place(definition.instances[0]);
  if (!instance) return {};
  const { shape, kind, body } = instance;
  const density = Math.min(DENSITY, MAX_SIDE / Math.max(shape.width, shape.height));
  const side = (length: number): number => Math.max(1, Math.ceil(length * density));
  const canvas = new OffscreenCanvas(side(shape.width), side(shape.height));
  const context = canvas.getContext('2d') as unknown as CanvasRenderingContext2D;
  context.scale(density, density);
  kind.type?.draw?.(context, body, (asset) => pictures.get(game.asset(asset)?.id ?? ''));
  return { shape, picture: kind.type?.draw && canvas.transferToImageBitmap(), failure };
}

/** The entry point of the sandbox in which the editor learns what scripts declare, and what their objects look like. */
export function start(port: MessagePort): void {
  let evaluated: EvaluatedScripts;
  new Channel(port, {
    describe(modules: CodeModule[]) {
      evaluated = evaluateScripts(modules, () => {});
      return describeEvaluated(evaluated);
    },
    look: (project: Project, files: Map<string, Blob>) => look(evaluated, project, files),
  });
}
