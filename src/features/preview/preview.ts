import { batch, effect, signal } from '@preact/signals';
import type { Inspection, Status, Timings, Watch } from '../../../runtime/debugger/reports';
import { isSafeLink } from '../../../runtime/player/links';
import { savePicture } from '../../../runtime/player/outside';
import type { Control, FromPreview, Report } from '../../../runtime/player/preview-protocol';
import { message } from '../../../runtime/project/message';
import type { Fault } from '../../../runtime/world/host';
import { attempt, showError } from '../../app/attempt';
import { GameTrace } from '../../app/game-trace';
import { loadPlayerKit } from '../../app/player-kit';
import { preference } from '../../app/preference';
import type { Session } from '../../app/session';
import { isOfflineReady } from '../../app/updates';
import { database, storageError } from '../../storage/database';
import { t, tCount } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import { LiveLink } from './live-link';
import { localRooms } from './local-rooms';
import { Sandbox } from './sandbox';
import { WebAccess } from './web-access';

const STARTING: Status = { paused: false, replaying: false, first: 0, last: 0, now: 0 };
/** A drag reaches the game as it goes. Typing waits for a pause, so that half a formula is not run. */
const EDIT_DELAY = { instances: 50, other: 300 };

/** The editor is drawn first. */
const SPARE_DELAY = 600;

export const isEnlarged = preference('preview-enlarged', false);

/** The game that is being tried out. */
export class Preview {
  readonly sandbox = signal<Sandbox | undefined>(undefined);
  /** The second player's game, when playing as two. The debugger stays with the first. */
  readonly second = signal<Sandbox | undefined>(undefined);
  /** A frame that waits out of sight with the engine running, so that Play has only the game left to start. */
  readonly spare = signal<Sandbox | undefined>(undefined);
  readonly isMultiplayer = signal(false);
  readonly status = signal(STARTING);
  readonly inspection = signal<Inspection | undefined>(undefined);
  readonly timings = signal<Timings | undefined>(undefined);
  readonly showsMasks = signal(false);
  /** The object and the instance that the debugger's panel is on. */
  readonly chosen = signal<NonNullable<Watch['inspecting']>>({});
  private readonly trace: GameTrace;
  private readonly allowedSites = new Set<string>();
  private scene: string | undefined;
  private language: string | undefined;
  private link: LiveLink | undefined;
  private running = new AbortController();
  private sending = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private spareTimer: ReturnType<typeof setTimeout> | undefined;
  private isClosed = false;
  private stops: (() => void)[] = [];

  constructor(private readonly session: Session) {
    this.trace = session.state(GameTrace);
  }

  /** Without a scene, the game starts from its first. */
  async play(scene?: string, asTwo = false, language?: string): Promise<void> {
    const { session } = this;
    this.scene = scene;
    this.language = language;
    await attempt(t('Starting the game…'), async (signal) => {
      const [kit, saves] = await Promise.all([
        loadPlayerKit(),
        database.saves.where({ project: session.doc.id }).toArray(),
        session.prepare(),
      ]);
      const link = await LiveLink.open(session, kit, signal);
      const game = await link.launch();
      signal.throwIfAborted();
      if (this.isClosed) return;
      const spare = this.spare.peek();
      this.end();
      const launch = {
        ...game,
        stores: new Map(saves.map(({ name, content }) => [name, content])),
        scene,
        language,
        watch: this.watch(),
      };
      const joinRoom = localRooms();
      const seat = (way: 'host' | 'enter') => ({ local: { joinRoom, invitation: { way, code: 'TEST' } } });
      const network = asTwo ? seat('host') : { allowed: this.allowedSites };
      const sandbox = (spare ?? new Sandbox(kit)).start(
        launch,
        t('The running game'),
        (received) => this.receive(received),
        network,
      );
      const second = asTwo
        ? new Sandbox(kit).start(
            launch,
            t('The second player’s game'),
            (received) => this.receiveFromSecond(received),
            seat('enter'),
          )
        : undefined;
      batch(() => {
        session.console.value = [];
        session.drawer.value = undefined;
        this.trace.faults.value = new Map();
        session.isDocked.value = true;
        this.spare.value = undefined;
        this.sandbox.value = sandbox;
        this.second.value = second;
        this.isMultiplayer.value = asTwo || link.compiled.extensions.includes('multiplayer');
      });
      this.link = link;
      this.stops = [
        session.doc.subscribe((ids) => this.edited(ids)),
        effect(() => sandbox.send({ type: 'watch', watch: this.watch() })),
      ];
      // The project may have been edited while it was being compiled.
      if (link.isBehind) this.edited(new Set([session.doc.id]));
      this.warnOfProblems(link.compiled.problems.filter(({ severity }) => severity === 'error').length);
    });
  }

  restart(): Promise<void> {
    return this.play(this.scene, this.second.peek() !== undefined, this.language);
  }

  /** Edits that are still waiting go first, so that a replay runs what is on screen. */
  control(control: Control): void {
    const sandbox = this.sandbox.peek();
    this.sendEdits();
    this.sending = this.sending.then(() => sandbox?.send(control));
    if (control.type === 'play') sandbox?.frame.focus();
  }

  togglePause(): void {
    this.control({ type: this.status.peek().paused ? 'play' : 'pause' });
  }

  toggleMasks(): void {
    this.showsMasks.value = !this.showsMasks.peek();
  }

  stop(): void {
    this.end();
    this.prepareSpare();
  }

  /** Returns what closes the preview for good. */
  open(): () => void {
    // Until the app is on the device, fetching the engine would take from what the user is waiting for.
    const stopWaiting = isOfflineReady.subscribe((isReady) => isReady && this.prepareSpare());
    return () => {
      stopWaiting();
      this.isClosed = true;
      this.end();
      this.spare.peek()?.close();
    };
  }

  private prepareSpare(): void {
    clearTimeout(this.spareTimer);
    this.spareTimer = setTimeout(async () => {
      // Play reports a failure, if it is ever pressed.
      const kit = await loadPlayerKit().catch(() => undefined);
      const isWanted = !this.isClosed && !this.sandbox.peek() && !this.session.system;
      if (kit && isWanted) this.spare.value ??= new Sandbox(kit);
    }, SPARE_DELAY);
  }

  private end(): void {
    for (const stop of this.stops.splice(0)) stop();
    this.running.abort();
    this.running = new AbortController();
    clearTimeout(this.timer);
    this.timer = this.link = undefined;
    this.sandbox.peek()?.close();
    this.second.peek()?.close();
    batch(() => {
      this.sandbox.value = this.second.value = this.inspection.value = this.timings.value = undefined;
      this.session.isDocked.value = false;
      this.status.value = STARTING;
      this.chosen.value = { object: this.chosen.peek().object };
      this.trace.clear();
    });
  }

  private watch(): Watch {
    const { watched, breakpoints } = this.trace;
    const inspecting = this.session.bottomPanel.value === 'debugger' ? this.chosen.value : undefined;
    return { nodes: [...watched.value], breakpoints: breakpoints.value, masks: this.showsMasks.value, inspecting };
  }

  private edited(ids: ReadonlySet<string>): void {
    this.link?.note(ids);
    const isDrag = [...ids].every((id) => this.session.doc.kindOf(id) === 'instance');
    if (isDrag && this.timer) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.sendEdits(), isDrag ? EDIT_DELAY.instances : EDIT_DELAY.other);
  }

  private sendEdits(): void {
    const { link } = this;
    const { signal: ended } = this.running;
    const second = this.second.peek();
    const sandbox = this.sandbox.peek();
    clearTimeout(this.timer);
    this.timer = undefined;
    this.sending = this.sending
      .then(async () => {
        const edit = await link?.nextEdit(ended);
        // The game reports again whatever is still wrong.
        if (edit?.code || edit?.scripts) this.trace.faults.value = new Map();
        if (edit) for (const game of [sandbox, second]) game?.send(edit);
      })
      .catch((error: unknown) => (ended.aborted ? undefined : showError(error)));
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

  private takeReport({ status, activity, timings, inspection }: Report): void {
    const { trace, session } = this;
    const { breakpoint } = status;
    batch(() => {
      this.status.value = status;
      this.timings.value = timings;
      this.inspection.value = inspection;
      trace.isRunning.value = true;
      trace.update(activity);
      if (breakpoint && breakpoint !== trace.stoppedAt.peek()) {
        isEnlarged.value = false;
        session.reveal(breakpoint);
      }
      trace.stoppedAt.value = breakpoint;
    });
  }

  private takeFault(fault: Fault): void {
    const { session, trace } = this;
    trace.faults.value = new Map(trace.faults.peek()).set(fault.node, fault.message);
    const isKnown = session.console
      .peek()
      .some(({ node, message: said }) => node === fault.node && JSON.stringify(said) === JSON.stringify(fault.message));
    if (isKnown) return;
    session.log({ level: 'error', ...fault });
    session.bottomPanel.value = 'console';
  }

  /** Its saves last only while it runs, so that the two players do not write over each other's. */
  private receiveFromSecond(received: FromPreview): void {
    if (!['started', 'report', 'picked', 'store'].includes(received.type)) this.receive(received, this.second.peek());
  }

  private receive(received: FromPreview, sandbox = this.sandbox.peek()): void {
    const { session } = this;
    const project = session.doc.id;
    switch (received.type) {
      case 'started':
        this.sandbox.value?.frame.focus();
        break;
      case 'key':
        if (received.key === 'F8') this.togglePause();
        else this.control({ type: 'step' });
        break;
      case 'report':
        this.takeReport(received);
        break;
      case 'picked':
        this.chosen.value = { object: received.object, uid: received.uid };
        session.bottomPanel.value = 'debugger';
        break;
      case 'log':
        session.log({ level: received.level, message: message('{{text}}', { text: received.text }) });
        break;
      case 'fault':
        this.takeFault(received.fault);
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
      case 'request': {
        session
          .state(WebAccess)
          .request(received.request)
          .then((answer) => sandbox?.send({ type: 'answer', id: received.id, answer }));
        break;
      }
      case 'picture': {
        const action = { label: t('Save it'), run: () => savePicture(received.name, received.picture) };
        showToast({ text: t('The game took a screenshot.'), action });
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
