import type { NodePatch } from '../debugger/project-patch';
import type { Activity, Inspection, Poke, Status, Timings, Watch } from '../debugger/reports';
import type { WebAnswer, WebRequest } from '../extension/view';
import type { GameScripts } from '../scripting/load-scripts';
import type { Fault } from '../world/host';

/** What the editor gives a preview frame, once. The frame can reach nothing else. */
export interface PreviewLaunch {
  script: string;
  /** By hash. */
  assets: Map<string, Blob>;
  /** This project's saved games. */
  stores: Map<string, string>;
  scene?: string;
  /** It takes the place of the browser's languages. */
  language?: string;
  watch: Watch;
}

export type Control =
  /** `replay` plays on with the recorded input, and `play` with the player's. */
  | { type: 'pause' | 'play' | 'replay' | 'step' }
  | { type: 'seek'; step: number }
  | { type: 'watch'; watch: Watch }
  | { type: 'poke'; poke: Poke };

/** What has changed in the project since the game last heard. */
export interface LiveEdit {
  type: 'edit';
  patch: NodePatch;
  /** The compiled events, if they changed. */
  code?: string;
  /** The scripts, if they changed. */
  scripts?: GameScripts;
  /** What the game did not have yet: contents by hash, the code of modules by name, and the entry modules among them. */
  assets: Map<string, Blob>;
  modules: Record<string, string>;
  extensions: string[];
  views: string[];
}

export type ToPreview =
  Control | LiveEdit | { type: 'answer'; id: number; answer: WebAnswer } | { type: 'network'; report: unknown };

export interface Report {
  type: 'report';
  status: Status;
  activity: Activity[];
  timings: Timings;
  inspection?: Inspection;
}

/** The editor must treat these as coming from a stranger. */
export type FromPreview =
  | { type: 'started' }
  /** The debugger's keys, which the editor cannot hear while the game has the focus. */
  | { type: 'key'; key: 'F8' | 'F10' }
  | Report
  | { type: 'picked'; object: string; uid: number }
  | { type: 'store'; name: string; content: string | undefined }
  | { type: 'request'; id: number; request: WebRequest }
  | { type: 'picture'; name: string; picture: Blob }
  | { type: 'network'; command: unknown }
  | { type: 'link'; url: string }
  | { type: 'log'; text: string; level: 'info' | 'warning' | 'error' }
  | { type: 'fault'; fault: Fault };
