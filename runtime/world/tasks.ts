import type { Scene } from './scene';

/** Something that an action has started and that events can wait for. */
export interface Task {
  /** Asked once a step, before the events, until it says yes. */
  isDone(scene: Scene): boolean;
}

export class Delay implements Task {
  private waited = 0;

  constructor(private readonly seconds: number) {}

  isDone(scene: Scene): boolean {
    this.waited += scene.elapsed * 1000;
    return this.waited >= this.seconds * 1000;
  }
}

/** The task of a function written in events, which that function ends. */
export class ManualTask implements Task {
  done = false;

  isDone(): boolean {
    return this.done;
  }
}

/** The rest of an event, waiting. It is plain data: which routine resumes where, and with what. */
export interface Suspension {
  tasks: Task[];
  routine: string;
  /** The id of the action that is being waited for. */
  after: string;
  saved: unknown[];
}

export class Suspensions {
  readonly waiting: Suspension[] = [];

  resumeFinished(scene: Scene): void {
    const { waiting } = this;
    // Those added while resuming are asked in this same pass, as in GDevelop.
    for (let index = 0; index < waiting.length; index++) {
      const suspension = waiting[index];
      const { tasks } = suspension;
      for (let at = tasks.length - 1; at >= 0; at--) if (tasks[at].isDone(scene)) tasks.splice(at, 1);
      if (tasks.length > 0) continue;
      waiting.splice(index--, 1);
      const before = waiting.length;
      scene.routine(suspension.routine).resume(suspension.after, suspension.saved);
      if (waiting.length > before && scene.game.guard.isSpent(0, suspension.after, false)) return;
    }
  }
}
