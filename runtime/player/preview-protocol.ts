import type { Fault } from '../world/host';

/** What the editor gives a preview frame, once. The frame can reach nothing else. */
export interface PreviewLaunch {
  script: string;
  /** By hash. */
  assets: Map<string, Blob>;
  /** This project's saved games. */
  stores: Map<string, string>;
  scene?: string;
}

export type ToPreview = { type: 'pause' | 'play' };

/** The editor must treat these as coming from a stranger. */
export type FromPreview =
  | { type: 'started' }
  | { type: 'store'; name: string; content: string | undefined }
  | { type: 'link'; url: string }
  | { type: 'log'; text: string; level: 'info' | 'warning' | 'error' }
  | { type: 'fault'; fault: Fault };
