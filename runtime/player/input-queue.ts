import type { InputEvent } from '../world/input';

function pressed(event: InputEvent): string | undefined {
  if (event.type === 'keyDown') return `key ${event.key}`;
  if (event.type === 'buttonDown') return `button ${event.button}`;
  return event.type === 'touchStart' ? `touch ${event.id}` : undefined;
}

function released(event: InputEvent): string | undefined {
  if (event.type === 'keyUp') return `key ${event.key}`;
  if (event.type === 'buttonUp') return `button ${event.button}`;
  return event.type === 'touchEnd' ? `touch ${event.id}` : undefined;
}

/** Holds input until a step takes it. A press lasts at least one step, so that the quickest tap is still seen. */
export class InputQueue {
  private readonly events: InputEvent[] = [];

  push(event: InputEvent): void {
    this.events.push(event);
  }

  drain(receive: (event: InputEvent) => void): void {
    if (this.events.length === 0) return;
    const fresh = new Set<string | undefined>();
    for (const event of this.events.splice(0)) {
      const ended = released(event);
      const waits = this.events.length > 0 || (ended !== undefined && fresh.has(ended));
      // A device's reading never waits, since the next step's would take its place before the game had seen it.
      if (waits && event.type !== 'device') this.events.push(event);
      else receive(event);
      fresh.add(pressed(event));
    }
  }
}
