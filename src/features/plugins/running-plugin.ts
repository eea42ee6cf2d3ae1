import { effect, type Signal, signal, untracked } from '@preact/signals';
import { makePatch } from '../../../runtime/debugger/project-patch';
import { UserError } from '../../../runtime/project/message';
import type { Project } from '../../../runtime/project/types';
import { showError } from '../../app/attempt';
import { SealedWorker } from '../../app/sealed-worker';
import type { Session } from '../../app/session';
import type { PlayerKit } from '../../formats/export/player-kit';
import { checkPlugin, checkView, type DeclaredPlugin, type DeclaredView } from '../../formats/plugins/check-plugin';
import { pictureOf, pluginModules, wordingOf } from '../../formats/plugins/package';
import type { Launch, Update, ViewRequest } from '../../plugins/start-plugin';
import { changePlugin, type InstalledPlugin } from '../../storage/plugin-store';
import { language, t, tMessage } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import { featureOf } from './contributions';
import type { PluginHost } from './plugin-host';
import { requestHandlers } from './requests';

const SYNC_MILLISECONDS = 40;
/** Counted, not timed, so that a computer that has slept does not blame its plugins. */
const PATIENCE = { milliseconds: 1000, pings: 15 };

function causeOf(error: unknown): string {
  return error instanceof UserError ? tMessage(error.detail) : (error as Error).message;
}

/** One plugin, in its sandbox, for one open project. */
export class RunningPlugin {
  readonly id: string;
  readonly session: Session;
  /** Undefined until it has started. */
  readonly declared = signal<DeclaredPlugin | undefined>(undefined);
  isStopped = false;
  /** Closes its open dialog or screen. */
  closePage = (): void => {};
  private readonly worker: SealedWorker;
  private readonly views = new Map<number, Signal<DeclaredView | undefined>>();
  private readonly stops: (() => void)[] = [];
  private wording: Record<string, string> = {};
  private failure: string | undefined;
  private sent: Project | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private nextView = 0;

  constructor(
    readonly host: PluginHost,
    readonly installed: InstalledPlugin,
    kit: PlayerKit,
  ) {
    this.id = installed.id;
    this.session = host.session;
    this.worker = new SealedWorker(kit, 'plugin.js', requestHandlers(this));
  }

  get name(): string {
    return this.translate(this.installed.manifest.name);
  }

  translate(text: string): string {
    return Object.hasOwn(this.wording, text) ? this.wording[text] : text;
  }

  /** A message with the plugin's name before it, so that it cannot pass for the editor's. */
  signed(text: string): string {
    return t('{{name}}: {{text}}', { name: this.name, text });
  }

  icon(path?: string): string {
    return pictureOf(this.installed, path) ?? pictureOf(this.installed, this.installed.manifest.icon) ?? 'puzzle';
  }

  async start(): Promise<void> {
    const { session, installed, id } = this;
    try {
      this.watchOver();
      this.wording = wordingOf(installed, language());
      this.sync();
      this.stops.push(
        session.doc.subscribe(() => this.syncSoon()),
        effect(() => {
          session.selection.value;
          session.scene.value;
          this.syncSoon();
        }),
      );
      const launch: Launch = { id, modules: pluginModules(installed), wording: this.wording };
      const declared = checkPlugin(await this.worker.channel.call('launch', launch));
      this.declared.value = declared;
      session.contribute(`plugin ${id}`, featureOf(this, declared));
    } catch (error) {
      this.fail(causeOf(error));
    }
  }

  startServices(): void {
    for (const { start } of this.declared.peek()?.services ?? []) this.run(start);
  }

  stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    for (const stop of this.stops) stop();
    clearTimeout(this.timer);
    this.closePage();
    this.worker.close();
    this.declared.value = undefined;
    this.session.contribute(`plugin ${this.id}`, undefined);
  }

  /** Switches it off, on this device, until the user switches it on again. */
  fail(cause: string): void {
    if (this.isStopped) return;
    this.failure = t('The plugin “{{name}}” was switched off. {{cause}}', { name: this.name, cause });
    this.stop();
    this.host.log(this.installed, 'error', cause);
    showToast({ text: this.failure, tone: 'error' });
    changePlugin(this.id, { enabled: false, failure: cause }).catch(showError);
  }

  /** Calls one of its functions, once it knows the project as it is now. */
  async invoke(mark: string, ...given: unknown[]): Promise<unknown> {
    this.sync();
    try {
      return await this.worker.channel.call('invoke', mark, given);
    } catch (error) {
      throw new UserError('{{text}}', { text: this.failure ?? this.signed(causeOf(error)) });
    }
  }

  /** As `invoke`, for when nothing waits for the answer. */
  run(mark: string, ...given: unknown[]): void {
    this.invoke(mark, ...given).catch((error) => this.isStopped || showError(error));
  }

  /** Keeps `view` up to date until the returned function is called. */
  show(request: ViewRequest, view: Signal<DeclaredView | undefined>): () => void {
    const id = this.nextView++;
    this.views.set(id, view);
    this.sync();
    this.tell('show', id, request);
    return () => {
      this.views.delete(id);
      this.tell('hide', id);
    };
  }

  receiveView(id: number, tree: unknown): void {
    const view = this.views.get(id);
    try {
      if (view) view.value = checkView(tree);
    } catch (error) {
      this.fail(causeOf(error));
    }
  }

  sync(): void {
    const { doc, selection, scene } = this.session;
    const project = untracked(() => doc.project());
    const patch = project === this.sent ? undefined : makePatch('project', this.sent, project, true);
    clearTimeout(this.timer);
    this.timer = undefined;
    this.sent = project;
    this.tell('update', { patch, selection: selection.peek(), scene: scene.peek() } satisfies Update);
  }

  private syncSoon(): void {
    this.timer ??= setTimeout(() => this.sync(), SYNC_MILLISECONDS);
  }

  private tell(name: string, ...given: unknown[]): void {
    // A plugin that has stopped needs telling nothing.
    this.worker.channel.call(name, ...given).catch(() => {});
  }

  private watchOver(): void {
    let unanswered = 0;
    const answered = (): void => {
      unanswered = 0;
    };
    const timer = setInterval(() => {
      if (++unanswered > PATIENCE.pings) this.fail(t('It stopped answering.'));
      else this.worker.channel.call('ping').then(answered, () => {});
    }, PATIENCE.milliseconds);
    this.stops.push(() => clearInterval(timer));
  }
}
