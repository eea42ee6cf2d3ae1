import type { Game } from '../../runtime/extension';

/** In the order of the browser's standard layout, and named as on an Xbox pad. */
export const BUTTONS = [
  'A',
  'B',
  'X',
  'Y',
  'LB',
  'RB',
  'LT',
  'RT',
  'Back',
  'Start',
  'Left stick',
  'Right stick',
  'Up',
  'Down',
  'Left',
  'Right',
];
export const DEVICE = 'gamepads';

export interface Reading {
  /** One bit for each of `BUTTONS`. */
  buttons: number;
  /** Left X and Y, then right X and Y. */
  axes: number[];
}

/** A stick at rest is never quite in the middle. */
const DEAD_ZONE = 0.2;

/** The pads as they are in this step and were in the last. Players count from 1. */
export class Pads {
  private now: readonly (Reading | null)[] = [];
  private before: readonly (Reading | null)[] = [];
  /** What the browser has yet to do. */
  rumbles: { player: number; seconds: number; strength: number }[] = [];

  constructor(private readonly game: Game) {}

  advance(): void {
    this.before = this.now;
    this.now = (this.game.input.devices.get(DEVICE) as Reading[] | undefined) ?? this.now;
  }

  isConnected(player: number): boolean {
    return Boolean(this.now[player - 1]);
  }

  /** Any button counts where `button` is not the name of one. */
  isDown(player: number, button: string, when: 'now' | 'before' = 'now'): boolean {
    const index = BUTTONS.indexOf(button);
    return ((this[when][player - 1]?.buttons ?? 0) & (index < 0 ? -1 : 1 << index)) !== 0;
  }

  /** From -1 to 1, growing from 0 at the edge of the dead zone. */
  axis(player: number, stick: string, axis: 0 | 1): number {
    const axes = this.now[player - 1]?.axes ?? [];
    const first = stick === 'right' ? 2 : 0;
    const lean = Math.hypot(axes[first] ?? 0, axes[first + 1] ?? 0);
    return lean <= DEAD_ZONE ? 0 : ((axes[first + axis] / lean) * (Math.min(1, lean) - DEAD_ZONE)) / (1 - DEAD_ZONE);
  }
}
