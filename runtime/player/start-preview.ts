import { Debugger } from '../debugger/debugger';
import { placementTracker, type Version } from '../debugger/live-edit';
import { Probes } from '../debugger/probes';
import { applyPatch } from '../debugger/project-patch';
import { Timeline } from '../debugger/timeline';
import type { Extension } from '../extension/definitions';
import { Registry } from '../extension/registry';
import type { ExtensionView, WebAnswer } from '../extension/view';
import { describeError } from '../project/message';
import type { Project } from '../project/types';
import type { GameScripts, loadScripts } from '../scripting/load-scripts';
import type { shaderEffects } from '../scripting/shader-effects';
import { compileShaders, createRenderer } from '../view/renderer';
import { snapshot } from '../world/snapshot';
import { type GameBundle, Player, type Surroundings } from './player';
import type { FromPreview, LiveEdit, PreviewLaunch, ToPreview } from './preview-protocol';

declare global {
  interface Window {
    /** Left by the sandbox page before it runs the game's script. */
    playloomPreview: { launch: PreviewLaunch; port: MessagePort };
  }
}

/** The module loader of the game's script. */
interface Linker {
  modules: Record<string, unknown>;
  require(name: string): { default: unknown; loadScripts: typeof loadScripts; shaderEffects: typeof shaderEffects };
}

/** The extensions that stay through an edit. One whose script has a mistake just now plays on as it was. */
function keptExtensions(
  { extensions }: Registry,
  fresh: readonly Extension[],
  scripts: GameScripts | undefined,
): Extension[] {
  return [...extensions.values()].filter(
    ({ id, script }) =>
      !fresh.some((each) => each.id === id) && (!script || !scripts || scripts.accepted[id] === script),
  );
}

/** Loads all that an edit needs, while the game plays on with the version before it. */
async function prepare(
  edit: LiveEdit,
  before: Version,
  player: Player,
  probes: Probes,
  linker: Linker,
): Promise<Version> {
  for (const [name, code] of Object.entries(edit.modules))
    linker.modules[name] = new Function('module', 'exports', 'require', `"use strict";${code}`);
  const extensions = edit.extensions.map((name) => linker.require(name).default as Extension);
  const views = edit.views.map((name) => linker.require(name).default as ExtensionView);
  if (edit.scripts) {
    const scripted = linker.require('scripts.js').loadScripts(edit.scripts);
    extensions.push(...scripted);
    if ('shader-effects.js' in linker.modules) views.push(linker.require('shader-effects.js').shaderEffects(scripted));
  }
  const project = applyPatch('project', before.project, edit.patch) as Project;
  await Promise.all([player.assets.load(project), ...extensions.map((extension) => extension.load?.(player.game))]);
  player.stage.addViews(views);
  await player.connect(views);
  return {
    project,
    registry:
      extensions.length > 0
        ? new Registry([...keptExtensions(before.registry, extensions, edit.scripts), ...extensions])
        : before.registry,
    program: edit.code ? probes.attach(new Function(`return ${edit.code}`)()) : before.program,
  };
}

let renderer: Surroundings['renderer'];

/** What a frame can do before it knows its game. */
export function warmUp(): void {
  renderer = createRenderer();
  // A failure is shown once the game starts.
  renderer.then(compileShaders).catch(() => {});
  // The first context waits for the browser's audio service to start, which would be a quarter of the first Play.
  renderer.then(() => new AudioContext().close()).catch(() => {});
}

/** The entry point of a game in the editor's sandbox. All that it needs from outside goes by message. */
export async function start(bundle: GameBundle, linker: Linker): Promise<void> {
  const { launch, port } = window.playloomPreview;
  const stores = new Map<string, string | undefined>(launch.stores);
  const probes = new Probes();
  const program = probes.attach(bundle.program);
  let timeline: Timeline | undefined;
  const send = (message: FromPreview): void => {
    if (!timeline?.isScrubbing) port.postMessage(message);
  };
  const awaited: ((answer: WebAnswer) => void)[] = [];
  let hearNetwork: ((report: unknown) => void) | undefined;

  // A frame that waited out of sight has no size until it is shown.
  while (window.innerWidth === 0) await new Promise(requestAnimationFrame);
  const player = await Player.load(
    { ...bundle, program, extensions: [...bundle.extensions, placementTracker] },
    {
      scene: launch.scene,
      language: launch.language,
      renderer,
      readAsset: async ({ hash }) => launch.assets.get(hash),
      outside: {
        isPreview: true,
        network: {
          send: (command) => send({ type: 'network', command }),
          listen: (listener) => {
            hearNetwork = listener;
          },
        },
        request: (request) =>
          new Promise((resolve) => send({ type: 'request', id: awaited.push(resolve) - 1, request })),
        savePicture: (name, picture) => send({ type: 'picture', name, picture }),
      },
      host: {
        readStore: (name) => stores.get(name),
        writeStore(name, content) {
          stores.set(name, content);
          send({ type: 'store', name, content });
        },
        openLink: (url) => send({ type: 'link', url }),
        log: (text, level) => send({ type: 'log', text, level }),
        report: (fault) => send({ type: 'fault', fault }),
      },
    },
  );
  if (!player) return;

  let version: Version = { project: bundle.project, registry: player.game.registry, program };
  timeline = new Timeline(player.game, version, probes, stores);
  const driver = new Debugger(player, timeline, probes, send);
  const obey = async (message: ToPreview): Promise<void> => {
    if (message.type === 'network') return hearNetwork?.(message.report);
    if (message.type === 'answer') return awaited[message.id]?.(message.answer);
    if (message.type !== 'edit') return driver.obey(message);
    for (const [hash, blob] of message.assets) launch.assets.set(hash, blob);
    version = await prepare(message, version, player, probes, linker);
    driver.edit(version);
  };
  // One at a time, so that a replay asked for after an edit waits for that edit's files.
  let queue = Promise.resolve();
  port.onmessage = ({ data }: MessageEvent<ToPreview>) => {
    queue = queue
      .then(() => obey(data))
      .catch((error) => send({ type: 'fault', fault: { node: version.project.id, message: describeError(error) } }));
  };

  window.addEventListener('keydown', (event) => {
    if (event.key !== 'F8' && event.key !== 'F10') return;
    event.preventDefault();
    send({ type: 'key', key: event.key });
  });
  window.playloom = { step: () => player.step(), draw: () => player.draw(), snapshot: () => snapshot(player.game) };
  player.play();
  driver.obey({ type: 'watch', watch: launch.watch });
  send({ type: 'started' });
}
