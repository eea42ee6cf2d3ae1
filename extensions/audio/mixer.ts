import type { Game } from '../../runtime/extension';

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
  /** Lengths in seconds that the browser has found for assets that state none. */
  readonly measured = new Map<string, number>();
  private nextSerial = 1;

  constructor(private readonly game: Game) {}

  play(key: string, track: Track, channel: number | undefined, loop: boolean, volume: number, pitch: number): void {
    const asset = this.game.asset(key)?.id;
    if (channel !== undefined) this.stop(this.on(track, channel));
    if (!asset) return;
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
    });
  }

  on(track: Track, channel: number): Voice | undefined {
    for (const voice of this.voices) if (voice.channel === channel && voice.track === track) return voice;
    return undefined;
  }

  stop(voice: Voice | undefined): void {
    if (voice) this.voices.splice(this.voices.indexOf(voice), 1);
  }

  advance(seconds: number): void {
    for (let index = this.voices.length - 1; index >= 0; index--) {
      const voice = this.voices[index];
      if (voice.paused) continue;
      if (voice.fade) {
        const { to, rate } = voice.fade;
        voice.volume += Math.sign(to - voice.volume) * Math.min(Math.abs(to - voice.volume), rate * seconds);
        if (voice.volume === to) voice.fade = undefined;
      }
      voice.position += seconds * voice.pitch;
      const duration = this.game.asset(voice.asset)?.duration ?? this.measured.get(voice.asset) ?? Infinity;
      if (voice.position < duration) continue;
      if (voice.loop && duration > 0) voice.position %= duration;
      else this.voices.splice(index, 1);
    }
  }
}
