import type { Instance } from './instance';
import { Triggers } from './triggers';

/**
 * The state and steps of one behaviour on one instance. Keep state in plain fields, not in closures, so that a game
 * can be saved and rewound.
 */
export class Behaviour {
  /** As the user named it on the object. */
  name = '';
  active = true;
  private memory: Triggers | undefined = undefined;

  constructor(readonly instance: Instance) {}

  get triggers(): Triggers {
    this.memory ??= new Triggers();
    return this.memory;
  }

  setActive(active: boolean): void {
    if (active === this.active) return;
    this.active = active;
    if (active) this.activated?.();
    else this.deactivated?.();
  }

  /** Runs once the instance has all its behaviours, and before it gets its position. */
  created?(): void;
  /** `seconds` is the length of the step on the instance's layer. */
  beforeEvents?(seconds: number): void;
  afterEvents?(seconds: number): void;
  /**
   * For behaviours that a player moves: acts for one step on a stick, from -1 to 1 each way, and on a jump button.
   * With `ifListening`, only if it follows the default keys.
   */
  steer?(x: number, y: number, jump: boolean, ifListening: boolean): void;
  /** On a part of a custom object: takes its place in the area of the whole. It must be safe to call in the editor. */
  followWhole?(): void;
  activated?(): void;
  deactivated?(): void;
  /** A live edit has changed the fields that came from its properties. */
  redefined?(): void;
  destroyed?(): void;
}
