import type { Container } from 'pixi.js';
import type { EffectView, ViewContext } from '../extension/view';
import type { Effect } from '../world/effect';

type Running = ReturnType<EffectView['create']>;

/** Keeps a display object's filters in step with a list of effects. */
export class EffectStack {
  private readonly running = new Map<Effect, Running | undefined>();
  private applied = '';

  constructor(
    private readonly target: Container,
    private readonly views: ReadonlyMap<string, EffectView>,
    private readonly context: ViewContext,
  ) {}

  update(effects: readonly Effect[], time: number): void {
    let enabled = '';
    for (const effect of effects) {
      enabled += effect.enabled ? '1' : '0';
      if (!effect.enabled) continue;
      if (!this.running.has(effect))
        this.running.set(effect, this.views.get(effect.type)?.create(effect, this.context));
      this.running.get(effect)?.update(time);
    }
    if (enabled === this.applied) return;
    this.applied = enabled;
    const rank = ({ type }: Effect): number => Number(this.views.get(type)?.blends ?? false);
    const ordered = [...effects].sort((a, b) => rank(a) - rank(b));
    this.target.filters = ordered.flatMap((effect) => (effect.enabled && this.running.get(effect)?.filter) || []);
  }

  destroy(): void {
    for (const running of this.running.values()) running?.filter.destroy();
  }
}
