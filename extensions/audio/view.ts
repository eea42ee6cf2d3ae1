import type { Asset } from '../../runtime/extension';
import { type Device, defineView, type Shell } from '../../runtime/extension/view';
import { Mixer, type Voice } from './mixer';
import { bufferSpeaker, type Speaker, streamSpeaker } from './speaker';

/** Larger files are streamed. */
const MAX_DECODED_BYTES = 1_000_000;

/** Makes the browser play what the mixer lists. */
class Speakers implements Device {
  readonly ready: Promise<unknown>;
  private readonly context: AudioContext;
  private readonly master: GainNode;
  private readonly buffers = new Map<string, AudioBuffer | undefined>();
  private readonly speakers = new Map<number, Speaker>();

  constructor(private readonly shell: Shell) {
    this.context = shell.audio();
    this.master = new GainNode(this.context);
    this.master.connect(this.context.destination);
    this.ready = Promise.all(
      shell.game.project.assets.filter(({ kind }) => kind === 'audio').map((asset) => this.decode(asset)),
    );
  }

  sync(): void {
    const { voices, volume, muted } = this.shell.game.state(Mixer);
    if (voices.length === 0 && this.speakers.size === 0) return;
    this.master.gain.value = muted ? 0 : volume / 100;
    const audible = this.shell.paused || this.context.state !== 'running' ? [] : voices.filter(({ paused }) => !paused);
    for (const [serial, speaker] of this.speakers) {
      if (audible.some((voice) => voice.serial === serial && voice.seeks === speaker.seeks)) continue;
      speaker.stop();
      this.speakers.delete(serial);
    }
    for (const voice of audible) (this.speakers.get(voice.serial) ?? this.start(voice))?.update(voice);
  }

  private start(voice: Voice): Speaker | undefined {
    const { asset } = voice;
    const buffer = this.buffers.get(asset);
    const url = this.buffers.has(asset) ? undefined : this.shell.assets.url(asset);
    const note = (seconds: number): unknown => this.shell.game.state(Mixer).measured.set(asset, seconds);
    const speaker = buffer
      ? bufferSpeaker(this.context, buffer, voice)
      : url && streamSpeaker(this.context, url, voice, note);
    if (!speaker) return undefined;
    speaker.output.connect(this.master);
    this.speakers.set(voice.serial, speaker);
    return speaker;
  }

  private async decode({ id, name }: Asset): Promise<void> {
    const { assets, game } = this.shell;
    const blob = assets.blob(id);
    if (!blob || blob.size > MAX_DECODED_BYTES) return;
    const buffer = await this.context.decodeAudioData(await blob.arrayBuffer()).catch(() => undefined);
    if (!buffer) game.host.log(`This browser cannot play “${name}”, so it stays silent.`, 'warning');
    this.buffers.set(id, buffer);
    game.state(Mixer).measured.set(id, buffer?.duration ?? 0);
  }
}

export default defineView({ connect: (shell) => new Speakers(shell) });
