import { expect, test } from 'vitest';
import { describeAsset } from '../asset-file';
import { PRESETS, presetRecipe, SAMPLE_RATE, synthesise } from './synthesiser';
import { encodeWav, tidyRecording } from './wav';

test.each(Object.keys(PRESETS))('%s is heard, does not clip, and differs from its variant', (name) => {
  const samples = synthesise(presetRecipe(name, 0));
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  expect(peak).toBeGreaterThan(0.1);
  expect(peak).toBeLessThanOrEqual(1);
  expect(presetRecipe(name, 1)).not.toEqual(presetRecipe(name, 0));
});

test('a recording loses its silence and becomes a WAV of that length', async () => {
  const samples = new Float32Array(3 * SAMPLE_RATE).fill(0.1, SAMPLE_RATE, 2 * SAMPLE_RATE);
  const { fields } = await describeAsset('a.wav', encodeWav(tidyRecording(samples, SAMPLE_RATE), SAMPLE_RATE));
  expect(fields.duration).toBeCloseTo(1.12, 2);
});
