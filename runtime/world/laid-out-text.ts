import type { Body } from './body';
import type { Instance } from './instance';

/** A body that shows a text, and lays it out afresh whenever a setting changes. */
export abstract class LaidOutText<Settings extends { text: string; wraps: boolean; wrapWidth: number }>
  implements Body
{
  /** Counts changes, for the view. */
  revision = 0;

  constructor(
    readonly instance: Instance,
    readonly settings: Settings,
  ) {}

  get text(): string {
    return this.settings.text;
  }

  set text(text: string) {
    this.change('text', text);
  }

  change(key: string, value: unknown): void {
    if (this.settings[key as keyof Settings] === value) return;
    Object.assign(this.settings, { [key]: value });
    this.layOut();
  }

  /** A text is never stretched: a new width makes it wrap. */
  resize(width: number): void {
    if (width === this.instance.width && !this.settings.wraps) return;
    Object.assign(this.settings, { wraps: true, wrapWidth: Math.max(1, width) });
    this.layOut();
  }

  redefined(): void {
    this.layOut();
  }

  describe(): Record<string, unknown> {
    return { text: this.text };
  }

  /** Sets the instance's shape, and counts a revision. */
  protected abstract layOut(): void;
}
