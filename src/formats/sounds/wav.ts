/** One channel of samples from -1 to 1, as a 16-bit WAV file, which every browser plays. */
export function encodeWav(samples: Float32Array, rate: number): Uint8Array {
  const bytes = new Uint8Array(44 + samples.length * 2);
  const view = new DataView(bytes.buffer);
  for (const [at, tag] of [
    [0, 'RIFF'],
    [8, 'WAVEfmt '],
    [36, 'data'],
  ] as const)
    bytes.set(new TextEncoder().encode(tag), at);
  for (const [at, value] of [
    [4, bytes.length - 8],
    [16, 16],
    [24, rate],
    [28, rate * 2],
    [40, samples.length * 2],
  ])
    view.setUint32(at, value, true);
  for (const [at, value] of [
    [20, 1],
    [22, 1],
    [32, 2],
    [34, 16],
  ])
    view.setUint16(at, value, true);
  for (const [index, sample] of samples.entries())
    view.setInt16(44 + index * 2, Math.round(Math.max(-1, Math.min(1, sample)) * 32_767), true);
  return bytes;
}

/** A recording without the silence at its ends, and turned up to nearly full scale. Empty if nothing was heard. */
export function tidyRecording(samples: Float32Array, rate: number): Float32Array {
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  if (peak < 0.005) return new Float32Array();
  const isHeard = (sample: number): boolean => Math.abs(sample) > peak * 0.04;
  const [start, end] = [samples.findIndex(isHeard) - rate * 0.02, samples.findLastIndex(isHeard) + rate * 0.1];
  return samples.slice(Math.max(0, Math.floor(start)), Math.ceil(end)).map((sample) => (sample * 0.9) / peak);
}
