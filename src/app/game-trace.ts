import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Activity } from '../../runtime/debugger/reports';
import type { Message } from '../../runtime/project/message';
import { instructionsIn } from '../document/commands/events';
import { preference } from './preference';
import type { Session } from './session';

/** What the event sheet and the running game tell each other. Get it with `session.state`. */
export class GameTrace {
  readonly isRunning = signal(false);
  /** The ids of events. They are kept on this device, and are no part of the project. */
  readonly breakpoints: Signal<string[]>;
  /** The event at whose breakpoint the game stands. */
  readonly stoppedAt = signal<string | undefined>(undefined);
  readonly shownEvents = signal<readonly string[]>([]);
  /** The events and conditions on screen. The game reports on these alone. */
  readonly watched: ReadonlySignal<readonly string[]>;
  /** What went wrong while the game ran, by event. */
  readonly faults = signal<ReadonlyMap<string, Message>>(new Map());
  private readonly activities = new Map<string, Signal<Activity | undefined>>();

  constructor({ doc }: Session) {
    this.breakpoints = preference<string[]>(`breakpoints/${doc.id}`, []);
    this.watched = computed(() =>
      this.shownEvents.value.flatMap((id) => [id, ...instructionsIn(doc, id, ['loopConditions', 'conditions'])]),
    );
  }

  toggleBreakpoint(event: string): void {
    const all = this.breakpoints.peek();
    this.breakpoints.value = all.includes(event) ? all.filter((id) => id !== event) : [...all, event];
  }

  /** Reactive; nothing while no game runs. */
  activityOf(id: string): Activity | undefined {
    const activity = this.activities.get(id) ?? signal(undefined);
    this.activities.set(id, activity);
    return activity.value;
  }

  update(activities: readonly Activity[]): void {
    batch(() => {
      for (const fresh of activities) {
        const activity = this.activities.get(fresh.id);
        if (activity && JSON.stringify(activity.peek()) !== JSON.stringify(fresh)) activity.value = fresh;
      }
    });
  }

  clear(): void {
    batch(() => {
      for (const activity of this.activities.values()) activity.value = undefined;
      this.isRunning.value = false;
      this.stoppedAt.value = undefined;
    });
  }
}
