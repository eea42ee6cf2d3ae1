/** What an extension's `view.ts` may use, besides PixiJS: everything here needs a browser. */

import type { Container, Filter, WebGLRenderer } from 'pixi.js';
import type { AssetLibrary } from '../view/asset-library';
import type { Body } from '../world/body';
import type { Effect } from '../world/effect';
import type { Game } from '../world/game';
import type { InputEvent } from '../world/input';

export type { AssetLibrary } from '../view/asset-library';
export { CanvasPicture } from '../view/canvas-picture';
export { cssFont } from '../view/fonts';
export { MaskOverlay } from '../view/mask-overlay';

export interface ViewContext {
  readonly assets: AssetLibrary;
  readonly renderer: WebGLRenderer;
  /** It is drawn in the scene editor, where nothing steps. */
  readonly editing: boolean;
  /** Screen pixels for each pixel of the game's view. */
  readonly resolution: number;
}

/** Draws one instance. Position, angle, flip, opacity, tint, blend and effects are applied to `node` for it. */
export interface InstanceView {
  readonly node: Container;
  /** Runs before each drawn frame in which the instance may be on screen. */
  update(): void;
  /** Frees what destroying `node` does not. */
  destroy?(): void;
}

export interface ObjectView<Self extends Body = Body> {
  /**
   * What `node` is measured in: `shape` is stretched to the instance's size; `size` draws itself at that size; `scene`
   * is in scene coordinates, and is drawn even when the instance is off screen.
   */
  space: 'shape' | 'size' | 'scene';
  create(body: Self, context: ViewContext): InstanceView;
}

export interface EffectView {
  /** It runs after the other effects, since only the last filter blends with what is behind. */
  blends?: boolean;
  /** `update` runs before each drawn frame, with the scene's time in seconds. */
  create(effect: Effect, context: ViewContext): { filter: Filter; update(time: number): void };
}

export interface WebRequest {
  url: string;
  method: string;
  body: string;
  contentType: string;
}

/** `status` is 0 when no answer came, and `text` then says why. */
export interface WebAnswer {
  status: number;
  text: string;
}

/** Carries a game's multiplayer commands out of its sandbox, and reports back in. */
export interface NetworkLine {
  send(command: unknown): void;
  listen(listener: (report: unknown) => void): void;
}

/** What devices need from beyond the page. A preview has to ask the editor, and the editor the user. */
export interface Outside {
  readonly isPreview: boolean;
  request(request: WebRequest): Promise<WebAnswer>;
  savePicture(name: string, picture: Blob): void;
  /** Absent where the page can reach the network and the microphone itself. */
  readonly network?: NetworkLine;
}

/** The page around a running game. */
export interface Shell {
  readonly game: Game;
  readonly assets: AssetLibrary;
  readonly canvas: HTMLCanvasElement;
  /** Covers the canvas exactly, for HTML that belongs in the game. */
  readonly overlay: HTMLElement;
  readonly paused: boolean;
  /** Made on first use, and resumed whenever the browser allows. */
  audio(): AudioContext;
  /** Queues input for the next step. */
  send(event: InputEvent): void;
  draw(): void;
  readonly outside: Outside;
}

export interface Device {
  /** The game waits for this before it starts. */
  ready?: Promise<unknown>;
  /** Runs before each step, to read hardware. */
  beforeStep?(): void;
  /** Runs once for each drawn frame, and on pausing, to make the browser match the game's state. */
  sync?(): void;
}

export interface ExtensionView {
  /** By object type. */
  objects?: Record<string, ObjectView>;
  /** By effect type. */
  effects?: Record<string, EffectView>;
  /** Connects the extension to the browser in a running game. */
  connect?(shell: Shell): Device;
}

export function defineView(view: ExtensionView): ExtensionView {
  return view;
}
