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
    while (this.events.length > 0) {
      const event = this.events[0];
      const ended = released(event);
      if (ended && fresh.has(ended)) return;
      fresh.add(pressed(event));
      receive(event);
      this.events.shift();
    }
  }
}
