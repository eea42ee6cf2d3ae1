import { signal } from '@preact/signals';
import { compile } from '../../../runtime/compiler/compile';
import { isSafeLink } from '../../../runtime/player/links';
import type { FromPreview } from '../../../runtime/player/preview-protocol';
import { message } from '../../../runtime/project/message';
import { attempt, showError } from '../../app/attempt';
import { loadPlayerKit } from '../../app/player-kit';
import type { Session } from '../../app/session';
import { gameScript } from '../../formats/export/game-script';
import { database, storageError } from '../../storage/database';
import { t, tCount } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import { Sandbox } from './sandbox';

/** The game that is being tried out. */
export class Preview {
  readonly sandbox = signal<Sandbox | undefined>(undefined);
  readonly paused = signal(false);
  private scene: string | undefined;

  constructor(private readonly session: Session) {}

  /** Without a scene, the game starts from its first. */
  async play(scene?: string): Promise<void> {
    const { doc, registry } = this.session;
    this.scene = scene;
    await attempt(t('Starting the game…'), async (signal) => {
      const project = doc.project();
      const compiled = compile(project, registry);
      const [kit, assets, saves] = await Promise.all([
        loadPlayerKit(),
        database.assets.bulkGet(project.assets.map(({ hash }) => hash)),
        database.saves.where({ project: doc.id }).toArray(),
      ]);
      signal.throwIfAborted();
      const launch = {
        script: gameScript(project, compiled, kit, 'preview'),
        assets: new Map(assets.flatMap((row) => (row ? [[row.hash, row.blob] as const] : []))),
        stores: new Map(saves.map(({ name, content }) => [name, content])),
        scene,
      };
      this.stop();
      this.session.console.value = [];
      this.session.drawer.value = undefined;
      this.sandbox.value = new Sandbox(launch, t('The running game'), (received) => this.receive(received));
      this.warnOfProblems(compiled.problems.filter(({ severity }) => severity === 'error').length);
    });
  }

  restart(): Promise<void> {
    return this.play(this.scene);
  }

  togglePause(): void {
    this.paused.value = !this.paused.value;
    this.sandbox.value?.send({ type: this.paused.value ? 'pause' : 'play' });
    this.sandbox.value?.frame.focus();
  }

  stop(): void {
    this.sandbox.value?.close();
    this.sandbox.value = undefined;
    this.paused.value = false;
  }

  private warnOfProblems(count: number): void {
    if (count === 0) return;
    const text = tCount(
      count,
      'One thing has a problem, and is skipped.',
      '{{count}} things have problems, and are skipped.',
    );
    showToast({ text, action: { label: t('Show'), run: () => this.session.run('problems.show') } });
  }

  private receive(received: FromPreview): void {
    const { session } = this;
    const project = session.doc.id;
    switch (received.type) {
      case 'started':
        this.sandbox.value?.frame.focus();
        break;
      case 'log':
        session.log({ level: received.level, message: message('{{text}}', { text: received.text }) });
        break;
      case 'fault':
        session.log({ level: 'error', ...received.fault });
        session.bottomPanel.value = 'console';
        break;
      case 'store': {
        const { name, content } = received;
        const saving: Promise<unknown> =
          content === undefined
            ? database.saves.delete([project, name])
            : database.saves.put({ project, name, content });
        saving.catch((error: unknown) => showError(storageError(error)));
        break;
      }
      case 'link': {
        const { url } = received;
        const action = { label: t('Open'), run: () => window.open(url, '_blank', 'noopener') };
        if (isSafeLink(url)) showToast({ text: t('The game wants to open {{url}}', { url }), action });
        break;
      }
    }
  }
}
