import type { Voice } from './mixer';

/** Plays one voice, from where it stood when the speaker was made. */
export interface Speaker {
  readonly seeks: number;
  readonly output: GainNode;
  update(voice: Voice): void;
  stop(): void;
}

/** The volume and the balance of a voice. */
function createOutput(context: AudioContext, source: AudioNode): { output: GainNode; adjust(voice: Voice): void } {
  const output = new GainNode(context, { gain: 0 });
  // Mixed up to two channels first, a mono sound is as loud in the middle as it is with no panner.
  const panner = new StereoPannerNode(context, { channelCountMode: 'explicit' });
  source.connect(panner).connect(output);
  return {
    output,
    adjust({ volume, nearness, pan }) {
      output.gain.value = (Math.max(0, Math.min(1, volume / 100)) || 0) * nearness;
      panner.pan.value = pan;
    },
  };
}

/** For a decoded sound, which starts at once and loops without a gap. */
export function bufferSpeaker(context: AudioContext, buffer: AudioBuffer, voice: Voice): Speaker {
  const source = new AudioBufferSourceNode(context, { buffer, loop: voice.loop });
  const { output, adjust } = createOutput(context, source);
  // A sound that has only just begun starts from its first sample.
  source.start(0, voice.position < 0.1 ? 0 : voice.position);
  return {
    seeks: voice.seeks,
    output,
    update(current) {
      adjust(current);
      source.playbackRate.value = current.pitch || 1;
    },
    stop() {
      source.stop();
      output.disconnect();
    },
  };
}

/** For a long sound, which would take too much memory decoded. */
export function streamSpeaker(
  context: AudioContext,
  url: string,
  voice: Voice,
  onLength: (seconds: number) => void,
): Speaker {
  const element = Object.assign(new Audio(url), {
    loop: voice.loop,
    currentTime: voice.position,
    preservesPitch: false,
  });
  element.onloadedmetadata = () => onLength(element.duration);
  element.onerror = () => onLength(0);
  const { output, adjust } = createOutput(context, context.createMediaElementSource(element));
  element.play().catch(() => {});
  return {
    seeks: voice.seeks,
    output,
    update(current) {
      adjust(current);
      element.playbackRate = Math.max(0.25, Math.min(4, current.pitch || 1));
    },
    stop() {
      element.pause();
      output.disconnect();
    },
  };
}
