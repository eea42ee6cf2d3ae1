import type { Driver, Player } from '../player/player';
import type { Control, FromPreview } from '../player/preview-protocol';
import { describeError } from '../project/message';
import { MaskOverlay } from '../view/mask-overlay';
import type { InputEvent } from '../world/input';
import { applyPoke, findInstance, inspect, instanceAt } from './inspection';
import type { Version } from './live-edit';
import { AFTERGLOW_STEPS, type Probes } from './probes';
import type { Watch } from './reports';
import type { Timeline } from './timeline';

const REPORT_MILLISECONDS = 120;

/** Stands between a preview's player and its game: obeys the editor, and tells it what is going on. */
export class Debugger implements Driver {
  private readonly masks: MaskOverlay;
  private watch: Watch = { nodes: [], breakpoints: [], masks: false };
  private reportedAt = 0;
  private jumps = 0;
  /** What is held down in the game came from the record, and not from the player's hands. */
  private hasRecordedInput = false;
  private inspected: number | undefined;
  private wantedStep: number | undefined;

  constructor(
    private readonly player: Player,
    private readonly timeline: Timeline,
    private readonly probes: Probes,
    private readonly send: (message: FromPreview) => void,
  ) {
    this.masks = new MaskOverlay(player.overlay);
    player.driver = this;
    window.addEventListener('resize', () => player.paused && player.draw());
    window.addEventListener('pointerdown', (event) => this.pickWhilePaused(event), true);
  }

  receive(event: InputEvent): void {
    this.timeline.receive(event);
  }

  step(): void {
    const { timeline, player } = this;
    const ran = this.attempt(() => timeline.step());
    const hasEnded = timeline.isReplaying && timeline.now === timeline.last;
    if (hasEnded) timeline.isReplaying = false;
    if (!ran || hasEnded || timeline.breakpoint) player.pause();
  }

  drawn(): void {
    const { player, watch } = this;
    if (player.paused || performance.now() - this.reportedAt >= REPORT_MILLISECONDS) this.report();
    this.masks.draw(player.game, watch.masks, findInstance(player.game, this.inspected));
  }

  edit(version: Version): void {
    this.attempt(() => this.timeline.edit(version));
    this.redraw();
  }

  obey(control: Control): void {
    const { timeline, player } = this;
    switch (control.type) {
      case 'pause':
        player.pause();
        break;
      case 'play':
        if (this.hasRecordedInput && !timeline.isReplaying) timeline.releaseInput();
        this.hasRecordedInput = timeline.isReplaying;
        player.play();
        break;
      case 'replay':
        timeline.isReplaying = timeline.now < timeline.last;
        if (timeline.isReplaying) player.play();
        break;
      case 'step':
        if (!player.paused) player.pause();
        timeline.isReplaying = timeline.now < timeline.last;
        player.step();
        timeline.isReplaying = false;
        break;
      case 'seek':
        this.seekSoon(control.step);
        return;
      case 'watch':
        this.watch = control.watch;
        this.probes.breakpoints = new Set(control.watch.breakpoints);
        break;
      case 'poke':
        this.attempt(() => timeline.change((game) => applyPoke(game, control.poke)));
        break;
    }
    this.redraw();
  }

  /** A drag asks for moments faster than a large game can get to them, so only the latest is gone to. */
  private seekSoon(step: number): void {
    const isDue = this.wantedStep !== undefined;
    this.wantedStep = step;
    this.hasRecordedInput = true;
    if (!this.player.paused) this.player.pause();
    if (isDue) return;
    setTimeout(() => {
      this.attempt(() => this.timeline.seek(this.wantedStep ?? step));
      this.wantedStep = undefined;
      this.redraw();
    });
  }

  /** Says whether it went well. Events catch their own errors, so this is for those of behaviours and objects. */
  private attempt(work: () => void): boolean {
    const { game, stage } = this.player;
    try {
      work();
      return true;
    } catch (error) {
      this.send({ type: 'fault', fault: { node: game.scene.definition.id, message: describeError(error) } });
      return false;
    } finally {
      if (this.jumps !== this.timeline.jumps) stage.reset();
      this.jumps = this.timeline.jumps;
    }
  }

  private redraw(): void {
    this.reportedAt = 0;
    if (this.player.paused) this.player.draw();
  }

  private report(): void {
    const { player, timeline, probes, watch } = this;
    const { first, last, now, breakpoint, isReplaying } = timeline;
    const inspection = watch.inspecting && inspect(player.game, watch.inspecting);
    this.inspected = inspection?.instance?.uid;
    this.reportedAt = performance.now();
    this.send({
      type: 'report',
      status: { paused: player.paused, replaying: isReplaying, first, last, now, breakpoint },
      activity: probes.activity(watch.nodes, player.paused ? 1 : AFTERGLOW_STEPS),
      timings: probes.timings,
      inspection,
    });
  }

  /** A press on a paused game chooses an instance to inspect, and the game never hears of it. */
  private pickWhilePaused(event: PointerEvent): void {
    const { paused, canvas, game } = this.player;
    if (!paused) return;
    event.stopPropagation();
    const box = canvas.getBoundingClientRect();
    const instance = instanceAt(game, {
      x: ((event.clientX - box.left) / box.width) * game.width,
      y: ((event.clientY - box.top) / box.height) * game.height,
    });
    if (instance) this.send({ type: 'picked', object: instance.kind.definition.id, uid: instance.uid });
  }
}
