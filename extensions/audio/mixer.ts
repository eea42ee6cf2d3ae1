import { clamp, type Game, type Instance, type Point } from '../../runtime/extension';

export type Track = 'sound' | 'music';

/** One playing of a sound. */
export interface Voice {
  readonly serial: number;
  readonly asset: string;
  readonly track: Track;
  readonly channel: number | undefined;
  readonly loop: boolean;
  /** From 0 to 100. */
  volume: number;
  pitch: number;
  paused: boolean;
  /** In seconds. */
  position: number;
  /** Counts the jumps in `position`, for the browser to follow. */
  seeks: number;
  /** Where it sounds from, and how far it carries. It follows `instance` while that is alive. */
  place?: Point & { instance?: Instance; range: number };
  /** What its place does to it: loudness from 0 to 1, and balance from -1 to 1. */
  nearness: number;
  pan: number;
  /** The volume that it is fading to, and by how much a second. */
  fade?: { to: number; rate: number };
}

/** More than this at once is noise, so the oldest without a channel gives way. */
const MAX_VOICES = 64;

/** What the game believes is playing. The browser follows it, so sound is as repeatable as the rest of the game. */
export class Mixer {
  voices: Voice[] = [];
  /** From 0 to 100. */
  volume = 100;
  muted = false;
  /** Where placed sounds are heard from: an instance or a point, or else the middle of the camera. */
  listener: (Point & { instance?: Instance }) | undefined = undefined;
  /** The voices that came to their end in this step. */
  readonly finished: Voice[] = [];
  /** Lengths in seconds that the browser has found for assets that state none. */
  readonly measured = new Map<string, number>();
  private nextSerial = 1;

  constructor(private readonly game: Game) {}

  play(
    key: string,
    track: Track,
    channel: number | undefined,
    loop: boolean,
    volume: number,
    pitch: number,
  ): Voice | undefined {
    const asset = this.game.asset(key)?.id;
    if (channel !== undefined) this.stop(this.on(track, channel));
    if (!asset) return undefined;
    if (this.voices.length >= MAX_VOICES)
      this.stop(this.voices.find((voice) => voice.channel === undefined && !voice.loop));
    this.voices.push({
      serial: this.nextSerial++,
      asset,
      track,
      channel,
      loop,
      volume,
      pitch,
      paused: false,
      position: 0,
      seeks: 0,
      nearness: 1,
      pan: 0,
    });
    return this.voices.at(-1);
  }

  on(track: Track, channel: number): Voice | undefined {
    for (const voice of this.voices) if (voice.channel === channel && voice.track === track) return voice;
    return undefined;
  }

  stop(voice: Voice | undefined): void {
    if (voice) this.voices.splice(this.voices.indexOf(voice), 1);
  }

  /** Loudness falls away evenly, to nothing at the sound's range. */
  locate(voice: Voice): void {
    const { place } = voice;
    if (!place) return;
    if (place.instance?.alive) Object.assign(place, { x: place.instance.centreX, y: place.instance.centreY });
    const { listener, game } = this;
    const ear = !listener || listener.instance?.alive === false ? game.scene.baseLayer.camera : listener;
    if (listener?.instance) Object.assign(listener, { x: listener.instance.centreX, y: listener.instance.centreY });
    const dx = place.x - ear.x;
    const dy = place.y - ear.y;
    voice.nearness = clamp(1 - Math.hypot(dx, dy) / place.range, 0, 1) || 0;
    voice.pan = clamp(dx / (game.width / 2), -1, 1) || 0;
  }

  advance(seconds: number): void {
    if (this.finished.length > 0) this.finished.length = 0;
    for (let index = this.voices.length - 1; index >= 0; index--) {
      const voice = this.voices[index];
      if (voice.paused) continue;
      this.locate(voice);
      if (voice.fade) {
        const { to, rate } = voice.fade;
        voice.volume += Math.sign(to - voice.volume) * Math.min(Math.abs(to - voice.volume), rate * seconds);
        if (voice.volume === to) voice.fade = undefined;
      }
      voice.position += seconds * voice.pitch;
      const duration = this.game.asset(voice.asset)?.duration ?? this.measured.get(voice.asset) ?? Infinity;
      if (voice.position < duration) continue;
      if (voice.loop && duration > 0 && voice.place?.instance?.alive !== false) voice.position %= duration;
      else this.finished.push(...this.voices.splice(index, 1));
    }
  }
}
