import type { InstructionKind } from '../extension/instructions';
import type { Registry } from '../extension/registry';
import { UserError } from '../project/message';
import { ObjectArgument, Picked } from './picked';
import type { Scene } from './scene';
import { ManualTask } from './tasks';
import { Variable } from './variable';

/** One set of the picking lists and locals of a sheet or a function, with the code that uses them. */
export interface Activation {
  run(...received: unknown[]): unknown;
  /** What follows each waiting action, by that action's id. */
  after: Record<string, (saved: unknown[]) => void>;
}

/** Compiled events: a maker of activations for each scene and function, by id. */
export type Program = Map<string, (scene: Scene) => Activation>;

function absent(): never {
  throw new UserError('This needs a script that has a mistake.');
}

/** What generated code needs beyond the scene. */
export function programLibrary(registry: Registry) {
  return {
    definition: (kind: InstructionKind, id: string) =>
      registry.instructions[kind].get(id) ?? { run: absent, get: absent },
    ManualTask,
    ObjectArgument,
    Picked,
    Variable,
  };
}

export type ProgramFactory = (library: ReturnType<typeof programLibrary>) => Program;

const MAX_DEPTH = 400;

/** Runs a sheet or a function in one scene. A function that calls itself gets a fresh activation at each depth. */
export class Routine {
  private readonly activations: Activation[] = [];
  private depth = 0;

  constructor(
    private readonly id: string,
    private readonly scene: Scene,
  ) {}

  call(...received: unknown[]): unknown {
    const activation = this.enter();
    try {
      return activation?.run(...received);
    } finally {
      this.depth--;
    }
  }

  resume(after: string, saved: unknown[]): void {
    const activation = this.enter();
    try {
      activation?.after[after]?.(saved);
    } finally {
      this.depth--;
    }
  }

  private enter(): Activation | undefined {
    const { guard, program } = this.scene.game;
    if (this.depth >= MAX_DEPTH) {
      guard.stopped.add(this.id);
      throw new UserError('This function calls itself without end, so it was stopped.');
    }
    const depth = this.depth++;
    if (depth > 0 && guard.stopped.has(this.id)) return undefined;
    const make = depth < this.activations.length ? undefined : program.get(this.id);
    if (make) this.activations.push(make(this.scene));
    return this.activations[depth];
  }
}
