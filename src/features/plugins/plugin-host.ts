import { computed, signal } from '@preact/signals';
import { liveQuery } from 'dexie';
import { showError } from '../../app/attempt';
import { loadPlayerKit } from '../../app/player-kit';
import type { ConsoleLine, Session } from '../../app/session';
import { startOrder } from '../../formats/plugins/start-order';
import { storageError, storageFailure } from '../../storage/database';
import { type InstalledPlugin, listPlugins } from '../../storage/plugin-store';
import { LOG_FEATURE } from './log-panel';
import type { RunningPlugin } from './running-plugin';

export interface LogLine {
  plugin: string;
  level: ConsoleLine['level'];
  text: string;
}

const MAX_LINES = 500;

/** Runs the plugins that are installed on this device, for as long as a project is open. */
export class PluginHost {
  readonly installed = signal<readonly InstalledPlugin[]>([]);
  readonly running = signal<readonly RunningPlugin[]>([]);
  readonly lines = signal<readonly LogLine[]>([]);
  /** The plugins that will run have all started. */
  readonly isSettled = signal(false);
  readonly plan = computed(() => startOrder(this.installed.value));
  private work = Promise.resolve();
  private isClosed = false;

  constructor(readonly session: Session) {}

  /** Returns the function that stops it. */
  start(): () => void {
    const subscription = liveQuery(listPlugins).subscribe(
      (plugins) => {
        this.installed.value = plugins;
        this.isSettled.value = false;
        this.work = this.work.then(() => this.follow()).catch(showError);
      },
      (error) => {
        this.isSettled.value = true;
        // The workspace already says when the browser stores nothing.
        if (!storageFailure) showError(storageError(error));
      },
    );
    this.session.preparations.add(() => this.work);
    return () => {
      this.isClosed = true;
      subscription.unsubscribe();
      for (const plugin of this.running.peek()) plugin.stop();
    };
  }

  log({ manifest }: InstalledPlugin, level: LogLine['level'], text: string): void {
    this.lines.value = [...this.lines.peek().slice(1 - MAX_LINES), { plugin: manifest.name, level, text }];
  }

  /** A plugin that has started and not stopped. It is reactive. */
  find(id: string): RunningPlugin | undefined {
    return this.running.value.find((plugin) => plugin.id === id && plugin.declared.value);
  }

  private async follow(): Promise<void> {
    const { order } = this.plan.peek();
    const isCurrent = ({ installed }: RunningPlugin): boolean =>
      order.some(({ revision }) => revision === installed.revision);
    for (const plugin of this.running.peek()) if (!isCurrent(plugin)) plugin.stop();
    this.running.value = this.running.peek().filter(isCurrent);
    this.session.contribute('log of plugins', this.installed.peek().length > 0 ? LOG_FEATURE : undefined);
    const started: RunningPlugin[] = [];
    for (const installed of order.filter(({ id }) => !this.running.peek().some((plugin) => plugin.id === id))) {
      const [kit, { RunningPlugin: Plugin }] = await Promise.all([loadPlayerKit(), import('./running-plugin')]);
      if (this.isClosed) return;
      if (!Object.keys(installed.manifest.dependencies).every((id) => this.find(id))) continue;
      const plugin = new Plugin(this, installed, kit);
      this.running.value = [...this.running.peek(), plugin];
      await plugin.start();
      started.push(plugin);
    }
    // Only now, so that a service finds its extension points filled.
    for (const plugin of started) plugin.startServices();
    this.isSettled.value = order === this.plan.peek().order;
  }
}
