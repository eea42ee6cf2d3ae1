import type { Game, Scene } from '../../runtime/extension';
import { Party } from './party';
import type { Mix } from './protocol';
import { sharedOf } from './shared';
import { Speaker } from './speaker';

export const SPEAKER = 'multiplayer.speaker';
const REPEAT_EVERY = 60;
const MIX_EVERY = 3;
const SPEAKING_LEVEL = 0.02;

export interface Earshot {
  referenceDistance: number;
  maximumDistance: number;
  rollOff: number;
}

/** Full within the reference distance, then falling in inverse proportion, and eased to nothing at the maximum. */
export function loudnessAt(distance: number, { referenceDistance, maximumDistance, rollOff }: Earshot): number {
  if (!(distance < maximumDistance)) return 0;
  if (distance <= referenceDistance) return 1;
  const beyond = distance - referenceDistance;
  const edge = 1 - (beyond / (maximumDistance - referenceDistance)) ** 4;
  return (edge * referenceDistance) / (referenceDistance + rollOff * beyond) || 0;
}

/** Who hears whom, and how loudly. The station turns this into sound. */
export class Voices implements Earshot {
  referenceDistance: number;
  maximumDistance: number;
  rollOff: number;
  isStarted = false;
  proximity = true;
  muted = false;
  allMuted = false;
  volume = 1;
  showsDebug = false;
  /** By peer id, so that whoever gets a muted player's number is heard. */
  readonly mutedPeers = new Set<string>();
  /** From us, by player number; absent where either of us has no place in the scene. */
  readonly distances = new Map<number, number>();
  private readonly party: Party;
  private sent = '';
  private steps = 0;
  private askedAt = -2;

  constructor(game: Game) {
    this.party = game.state(Party);
    const { referenceDistance, maximumDistance, rollOff } = this.party.settings;
    this.referenceDistance = referenceDistance;
    this.maximumDistance = maximumDistance;
    this.rollOff = rollOff;
  }

  /** An event that runs on every step asks only once. */
  start(): void {
    if (this.party.state === 'out') return;
    if (this.steps - this.askedAt > 1) this.party.command({ type: 'startVoice' });
    this.askedAt = this.steps;
    this.isStarted = true;
  }

  stop(): void {
    if (this.isStarted) this.party.command({ type: 'stopVoice' });
    this.isStarted = false;
    this.sent = '';
  }

  levelOf(player: number): number {
    return this.party.levels[this.party.player(player || this.party.me)?.id ?? ''] ?? 0;
  }

  isSpeaking(player: number): boolean {
    return this.levelOf(player) > SPEAKING_LEVEL;
  }

  loudnessFor(player: number): number {
    return this.proximity ? loudnessAt(this.distances.get(player) ?? Infinity, this) : 1;
  }

  step(scene: Scene): void {
    const { party } = this;
    this.steps++;
    if (party.state === 'out') this.stop();
    // The debugger can take the game back in time, but not the station, so the mix is repeated now and then.
    if (party.just.entered || this.steps % REPEAT_EVERY === 0) this.sent = '';
    if (!(this.isStarted || this.showsDebug) || this.steps % MIX_EVERY !== 0) return;
    this.measure(scene);
    const mix: Mix = { muted: this.muted, sending: {}, hearing: {} };
    for (const { id, number } of party.players) {
      if (number === party.me) continue;
      mix.sending[id] = Math.round(this.loudnessFor(number) * 200) / 200;
      mix.hearing[id] = this.allMuted || this.mutedPeers.has(id) ? 0 : this.volume;
    }
    const text = JSON.stringify(mix);
    if (text !== this.sent) party.command({ type: 'mix', mix });
    this.sent = text;
  }

  private playerOf(speaker: Speaker): number {
    if (speaker.role === 'the listener') return this.party.me;
    if (speaker.role === 'another player') return speaker.player;
    const shared = sharedOf(speaker.instance);
    return shared?.isMine ? this.party.me : shared ? shared.owner || this.party.host : 0;
  }

  private measure(scene: Scene): void {
    const places = new Map<number, Speaker>();
    for (const kind of scene.kinds) {
      if (!kind.behaviours.some(({ type }) => type === SPEAKER)) continue;
      for (const speaker of kind.live().flatMap(({ behaviours }) => behaviours))
        if (speaker instanceof Speaker && speaker.active) places.set(this.playerOf(speaker), speaker);
    }
    this.distances.clear();
    const own = places.get(this.party.me);
    if (!own) return;
    const { centreX, centreY } = own.instance;
    for (const [player, { instance, height }] of places)
      this.distances.set(
        player,
        Math.hypot(instance.centreX - centreX, instance.centreY - centreY, height - own.height),
      );
  }
}
