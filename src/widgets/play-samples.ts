let context: AudioContext | undefined;
let playing: AudioBufferSourceNode | undefined;

/** Plays one channel of samples, instead of whatever this was playing. */
export function playSamples(samples: Float32Array, rate: number): void {
  context ??= new AudioContext();
  context.resume().catch(() => {});
  playing?.stop();
  const buffer = context.createBuffer(1, Math.max(1, samples.length), rate);
  buffer.getChannelData(0).set(samples);
  playing = new AudioBufferSourceNode(context, { buffer });
  playing.connect(context.destination);
  playing.start();
}
