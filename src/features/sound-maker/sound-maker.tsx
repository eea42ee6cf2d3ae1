import { Mic, Play, Square } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { attempt, showError } from '../../app/attempt';
import type { Session } from '../../app/session';
import { describeAsset } from '../../formats/asset-file';
import { PRESETS, presetRecipe, type Recipe, SAMPLE_RATE, synthesise, WAVES } from '../../formats/sounds/synthesiser';
import { encodeWav } from '../../formats/sounds/wav';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Field, SelectField, TextField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { showOverlay } from '../../ui/overlays';
import { playSamples } from '../../widgets/play-samples';
import { record } from './recorder';
import './sound-maker.css';

/** The label, the least, the most and the step. */
const SLIDERS: Record<Exclude<keyof Recipe, 'wave'>, [string, number, number, number]> = {
  pitch: ['Pitch', 40, 2500, 1],
  slide: ['Slide', -4, 4, 0.05],
  length: ['Length', 0.03, 2, 0.01],
  attack: ['Fade in', 0, 1, 0.01],
  fade: ['Fade out', 0, 1, 0.01],
  notes: ['Notes', 1, 8, 1],
  jump: ['Step between notes', -12, 12, 1],
  wobble: ['Wobble', 0, 8, 0.1],
  brightness: ['Brightness', 0, 1, 0.01],
  echo: ['Echo', 0, 0.8, 0.01],
  volume: ['Volume', 0, 1, 0.01],
};
const WAVE_NAMES = { square: 'Beepy', saw: 'Buzzy', triangle: 'Soft', sine: 'Pure', noise: 'Noisy' };
const BARS = 120;

function Waveform({ samples }: { samples: Float32Array }): JSX.Element {
  const bars = Array.from({ length: BARS }, (_, bar) => {
    const part = samples.subarray((bar * samples.length) / BARS, ((bar + 1) * samples.length) / BARS);
    const peak = part.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0.02);
    return `M${bar + 0.5} ${-peak}V${peak}`;
  });
  return (
    <svg class="waveform" viewBox={`0 -1 ${BARS} 2`} preserveAspectRatio="none" aria-hidden="true">
      <path d={bars.join('')} />
    </svg>
  );
}

function SoundMaker({ session, onClose }: { session: Session; onClose(): void }): JSX.Element {
  const [preset, setPreset] = useState({ name: 'Coin', variant: 0 });
  const [recipe, setRecipe] = useState(() => presetRecipe('Coin', 0));
  const [recording, setRecording] = useState<Float32Array>();
  const [isRecording, setIsRecording] = useState(false);
  const [name, setName] = useState<string>();
  const microphone = useRef<{ stop?: AbortController; isClosed?: boolean }>({}).current;
  const samples = useMemo(() => recording ?? synthesise(recipe), [recording, recipe]);
  const title = name ?? (recording ? t('Recording') : t(preset.name));
  useEffect(
    () => () => {
      microphone.isClosed = true;
      microphone.stop?.abort();
    },
    [],
  );
  const hear = (changed: Recipe): void => {
    setRecipe(changed);
    setRecording(undefined);
    playSamples(synthesise(changed), SAMPLE_RATE);
  };
  const choose = (chosen: string): void => {
    const variant = chosen === preset.name ? preset.variant + 1 : 0;
    setPreset({ name: chosen, variant });
    hear(presetRecipe(chosen, variant));
  };
  const toggleRecording = (): void => {
    microphone.stop?.abort();
    if (isRecording) return;
    microphone.stop = new AbortController();
    record(microphone.stop.signal, () => setIsRecording(true))
      .then(setRecording, (error: Error) => microphone.isClosed || error.name === 'AbortError' || showError(error))
      .finally(() => setIsRecording(false));
  };
  const add = (): unknown =>
    attempt(t('Adding the sound…'), async () => {
      const file = await describeAsset(`${title.trim()}.wav`, encodeWav(samples, SAMPLE_RATE));
      await session.addAssets('Add a sound', [file], (_, [id]) => session.select([id]));
      onClose();
    });
  const footer = (
    <>
      <TextField label={t('Name')} layout="bare" value={title} onChange={setName} />
      <Button look="primary" disabled={isRecording || !title.trim()} onClick={add}>
        {t('Add the sound')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('Make a sound')} size="medium" footer={footer} onClose={onClose}>
      <div class="row wrap">
        {Object.keys(PRESETS).map((each) => (
          <Button key={each} pressed={!recording && each === preset.name} onClick={() => choose(each)}>
            {t(each)}
          </Button>
        ))}
      </div>
      <p class="hint" role="status">
        {isRecording ? t('Recording… Press Stop when you are done.') : t('Tap a kind again for another sound like it.')}
      </p>
      <div class="row">
        <Button icon={Play} onClick={() => playSamples(samples, SAMPLE_RATE)}>
          {t('Listen')}
        </Button>
        <Waveform samples={samples} />
        <Button look={isRecording ? 'danger' : 'plain'} icon={isRecording ? Square : Mic} onClick={toggleRecording}>
          {isRecording ? t('Stop') : t('Record')}
        </Button>
      </div>
      {!recording && (
        <div class="sound-sliders">
          <SelectField
            label={t('Tone')}
            value={recipe.wave}
            options={WAVES.map((value) => ({ value, label: t(WAVE_NAMES[value]) }))}
            onChange={(wave) => hear({ ...recipe, wave })}
          />
          {Object.entries(SLIDERS).map(([key, [label, min, max, step]]) => (
            <Field key={key} label={t(label)}>
              {(naming) => (
                <input
                  type="range"
                  {...{ ...naming, min, max, step }}
                  value={recipe[key as keyof typeof SLIDERS]}
                  onInput={({ currentTarget }) => setRecipe({ ...recipe, [key]: currentTarget.valueAsNumber })}
                  onChange={({ currentTarget }) => hear({ ...recipe, [key]: currentTarget.valueAsNumber })}
                />
              )}
            </Field>
          ))}
        </div>
      )}
    </Dialog>
  );
}

export function openSoundMaker(session: Session): void {
  showOverlay((close) => <SoundMaker session={session} onClose={close} />);
}
