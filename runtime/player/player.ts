import type { Extension } from '../extension/definitions';
import { Registry } from '../extension/registry';
import type { Device, ExtensionView, Outside, Shell } from '../extension/view';
import { describeError, inEnglish, message } from '../project/message';
import type { Project } from '../project/types';
import { AssetLibrary, type AssetReader } from '../view/asset-library';
import { measureText } from '../view/fonts';
import { createRenderer } from '../view/renderer';
import { Stage } from '../view/stage';
import { Game } from '../world/game';
import type { Host } from '../world/host';
import type { InputEvent } from '../world/input';
import type { ProgramFactory } from '../world/program';
import { createAudioContext } from './audio-context';
import { listenToInput } from './browser-input';
import { Clock } from './clock';
import { InputQueue } from './input-queue';
import { Screen } from './screen';

/** What a game's script hands to the player. */
export interface GameBundle {
  project: Project;
  program: ProgramFactory;
  extensions: Extension[];
  views: ExtensionView[];
}

/** What differs between a preview and an export. */
export interface Surroundings {
  readAsset: AssetReader;
  host: Omit<Host, 'assetText' | 'measureText' | 'now' | 'languages'>;
  outside: Outside;
  scene?: string;
  language?: string;
  seed?: number;
  /** One that was made ahead. */
  renderer?: ReturnType<typeof createRenderer>;
}

/** Takes the player's input and steps: the game itself, or a debugger in front of it. */
export interface Driver {
  receive(event: InputEvent): void;
  step(): void;
  drawn?(): void;
}

/** Runs a game in this page. */
export class Player implements Shell {
  paused = true;
  driver: Driver;
  private readonly queue = new InputQueue();
  private readonly clock = new Clock();
  private readonly devices: Device[] = [];
  private audioContext: AudioContext | undefined;
  private request = 0;

  private constructor(
    readonly game: Game,
    readonly assets: AssetLibrary,
    readonly stage: Stage,
    readonly outside: Outside,
    private readonly screen: Screen,
  ) {
    this.driver = game;
  }

  /** Loads a game up to its first scene. If that fails, the page says why and the result is undefined. */
  static async load(bundle: GameBundle, surroundings: Surroundings): Promise<Player | undefined> {
    const screen = new Screen();
    try {
      return await Player.prepare(bundle, surroundings, screen);
    } catch (error) {
      screen.showFailure(inEnglish(describeError(error)));
      surroundings.host.report({ node: bundle.project.id, message: describeError(error) });
      return undefined;
    }
  }

  private static async prepare(bundle: GameBundle, surroundings: Surroundings, screen: Screen): Promise<Player> {
    const { project, program, extensions, views } = bundle;
    const { seed = crypto.getRandomValues(new Int32Array(1))[0] } = surroundings;
    const assets = new AssetLibrary(surroundings.readAsset, ({ id, name }) =>
      surroundings.host.report({ node: id, message: message('The file “{{name}}” could not be read.', { name }) }),
    );
    const host: Host = {
      ...surroundings.host,
      measureText,
      assetText: (id) => assets.text(id),
      now: () => Date.now(),
      languages: () => (surroundings.language ? [surroundings.language] : navigator.languages),
    };
    const game = new Game({ project, program, registry: new Registry(extensions), host, seed });
    const stage = new Stage(await (surroundings.renderer ?? createRenderer()), assets, views);
    await assets.load(project, (share) => screen.showProgress(share));
    await game.load();
    const player = new Player(game, assets, stage, surroundings.outside, screen);
    await player.connect(views);
    game.receive({ type: 'resize', ...screen.wantedSize(game) });
    game.start(surroundings.scene);
    screen.showCanvas(stage.canvas);
    screen.fit(game, stage);
    listenToInput(player);
    return player;
  }

  get canvas(): HTMLCanvasElement {
    return this.stage.canvas;
  }

  get overlay(): HTMLElement {
    return this.screen.overlay;
  }

  async connect(views: readonly ExtensionView[]): Promise<void> {
    this.devices.push(...views.flatMap((view) => view.connect?.(this) ?? []));
    await Promise.all(this.devices.map(({ ready }) => ready));
  }

  audio(): AudioContext {
    this.audioContext ??= createAudioContext();
    return this.audioContext;
  }

  send(event: InputEvent): void {
    this.queue.push(event);
  }

  step(): void {
    const { game } = this;
    if (game.adapt !== 'none') {
      const { width, height } = this.screen.wantedSize(game);
      if (width !== game.width || height !== game.height) this.send({ type: 'resize', width, height });
    }
    for (const device of this.devices) device.beforeStep?.();
    this.queue.drain(this.receive);
    this.driver.step();
  }

  draw(lag = 0): void {
    this.screen.fit(this.game, this.stage);
    this.stage.draw(this.game.scene, lag);
    for (const device of this.devices) device.sync?.();
    this.driver.drawn?.();
  }

  play(): void {
    if (!this.paused) return;
    this.paused = false;
    this.clock.reset();
    this.request = requestAnimationFrame(this.frame);
  }

  pause(): void {
    this.paused = true;
    cancelAnimationFrame(this.request);
    this.draw();
  }

  private readonly receive = (event: InputEvent): void => this.driver.receive(event);

  private readonly frame = (now: number): void => {
    this.request = requestAnimationFrame(this.frame);
    for (let steps = this.clock.advance(now); steps > 0 && !this.paused; steps--) this.step();
    if (this.game.hasQuit || this.paused) this.pause();
    else this.draw(this.clock.lag);
  };
}
