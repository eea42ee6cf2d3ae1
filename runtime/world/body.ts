import type { Placement } from '../project/types';
import type { Instance } from './instance';
import type { Polygon } from './polygon';
import type { Shape } from './shape';

/** What an object type adds to an instance. Keep state in plain fields, so that a game can be saved and rewound. */
export interface Body {
  readonly instance: Instance;
  /** Runs once the instance has its variables and behaviours, unless it comes from a saved game. */
  created?(): void;
  /** Runs each step while `instance.stepping` is set. */
  step?(seconds: number): void;
  /** Takes the values of the type's `instanceProperties`. */
  placed?(properties: Record<string, unknown>, placement: Placement): void;
  /** For bodies that answer a new size by something other than stretching. */
  resize?(width: number, height: number): void;
  /** Its scale cannot be changed. */
  readonly keepsScale?: boolean;
  /** Unless it is turned, its bounding box is its whole shape, whatever its collision mask. */
  readonly fillsBox?: boolean;
  /** For bodies whose width does not follow their scale. Nothing keeps the shape as it is. */
  shapeAtScale?(scaleX: number): Shape | undefined;
  /** For bodies with many collision polygons: those that may touch an area of the scene. */
  polygonsWithin?(left: number, top: number, right: number, bottom: number): readonly Polygon[];
  /** Beside `polygonsWithin`: it changes whenever they do. */
  readonly revision?: number;
  /** Takes the place of turning while `instance.facing` is set. */
  face?(angle: number): void;
  /** Its fields in a trace. */
  describe?(): Record<string, unknown>;
  /** After a live edit has made it anew and given it the old body's fields: works out what follows from those. */
  redefined?(): void;
  /** After its fields have come back from a saved game: works out what follows from them. */
  restored?(): void;
  destroyed?(): void;
}
