import type { VariableValue } from '../project/types';

/** What an event or a condition did: in the step that is shown, or lately while the game plays. */
export interface Activity {
  id: string;
  /** `idle` was not reached: something above it, or before it, was false. */
  outcome: 'held' | 'failed' | 'idle';
  /** For each object that a condition picks from, how many instances it kept of those that it was given. */
  picks: { name: string; kept: number; of: number }[];
}

export interface Status {
  paused: boolean;
  replaying: boolean;
  /** In steps since the game began: the range that can be gone back to, and the moment that is shown. */
  first: number;
  last: number;
  now: number;
  /** The event at whose breakpoint the game stands, before that event's actions. */
  breakpoint?: string;
}

export interface InstanceDetails {
  uid: number;
  object: string;
  layer: string;
  fields: Record<string, number | boolean>;
  variables: Record<string, VariableValue>;
  behaviours: { name: string; fields: Record<string, number | boolean | string> }[];
}

export interface Inspection {
  scene: string;
  variables: Record<string, VariableValue>;
  globals: Record<string, VariableValue>;
  /** Those that have instances. */
  objects: { id: string; name: string; count: number }[];
  /** The first instances of the chosen object. */
  instances: { uid: number; x: number; y: number }[];
  instance?: InstanceDetails;
}

/** Milliseconds a step, on average. */
export interface Timings {
  step: number;
  groups: { id: string; milliseconds: number }[];
}

/** What the editor is showing, and so wants to be told. */
export interface Watch {
  /** Events and conditions. */
  nodes: string[];
  breakpoints: string[];
  masks: boolean;
  inspecting?: { object?: string; uid?: number };
}

/** A change that the user makes to the running game, and not to the project. */
export type Poke =
  | { type: 'variable'; owner: 'scene' | 'global' | number; name: string; value: VariableValue }
  | { type: 'field'; uid: number; name: string; value: number | boolean }
  | { type: 'delete'; uid: number };
