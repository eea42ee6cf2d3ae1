import { computed, effect } from '@preact/signals';
import { isCode } from '../../../runtime/compiler/scripts';
import { Registry } from '../../../runtime/extension/registry';
import { showError } from '../../app/attempt';
import { describeScripts } from '../../app/describe-scripts';
import { loadPlayerKit } from '../../app/player-kit';
import type { SealedWorker } from '../../app/sealed-worker';
import type { Session } from '../../app/session';
import { type Declarations, readDeclarations } from '../../formats/scripts/declarations';
import { ScriptedLooks } from './scripted-looks';

const QUIET_MILLISECONDS = 400;

/** Keeps the session's registry in step with what the project's scripts declare, which it learns from a sandbox. */
export class ProjectScripts {
  private readonly builtIn: Registry;
  private readonly text = computed(() => {
    const { doc } = this.session;
    return JSON.stringify(doc.children('script', doc.id, 'scripts').filter(isCode));
  });
  private declarations: Declarations = { extensions: [], mistakes: [] };
  private described = '[]';
  private worker: SealedWorker | undefined;
  private work = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isClosed = false;

  constructor(private readonly session: Session) {
    this.builtIn = session.registry;
  }

  /** Returns the function that stops it. */
  start(): () => void {
    this.session.preparations.add(() => this.catchUp());
    const stop = effect(() => {
      clearTimeout(this.timer);
      if (this.text.value !== this.described) this.timer = setTimeout(() => this.catchUp(), QUIET_MILLISECONDS);
    });
    this.catchUp();
    return () => {
      this.isClosed = true;
      stop();
      clearTimeout(this.timer);
      this.worker?.close();
    };
  }

  private catchUp(): Promise<void> {
    this.work = this.work.then(() => this.describe()).catch(showError);
    return this.work;
  }

  private async describe(): Promise<void> {
    const { session, builtIn } = this;
    while (!this.isClosed && this.text.peek() !== this.described) {
      const [text, { scripts }] = [this.text.peek(), session.doc.outline()];
      const kit = await loadPlayerKit();
      if (this.isClosed) return;
      this.worker?.close();
      const { worker, answer: answering } = describeScripts(scripts, kit);
      this.worker = worker;
      const answer = await answering;
      this.described = text;
      const before = this.declarations;
      this.declarations = readDeclarations(answer, scripts, builtIn, before.extensions);
      const { extensions, mistakes } = this.declarations;
      const isSame = JSON.stringify(before) === JSON.stringify(this.declarations);
      if (isSame && !extensions.some(({ objects }) => objects?.length)) continue;
      const shown = extensions.map((extension) =>
        worker ? new ScriptedLooks(session, worker).showing(extension) : extension,
      );
      session.registry = new Registry([...builtIn.extensions.values(), ...shown], mistakes);
    }
  }
}
