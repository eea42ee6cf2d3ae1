interface Trigger {
  /** The last step in which the condition was reached. */
  step: number;
  fresh: boolean;
}

/** The memory of "trigger once" conditions, by instruction id. */
export class Triggers {
  private readonly triggers = new Map<string, Trigger>();

  /** True throughout a step, unless it was also asked in the step before. */
  fire(id: string, step: number): boolean {
    const trigger = this.triggers.get(id);
    if (!trigger) {
      this.triggers.set(id, { step, fresh: true });
      return true;
    }
    if (trigger.step !== step) {
      trigger.fresh = trigger.step !== step - 1;
      trigger.step = step;
    }
    return trigger.fresh;
  }
}
