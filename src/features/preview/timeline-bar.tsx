import { History, Pause, Play, StepBack, StepForward } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { STEP } from '../../../runtime/world/game';
import { useSession } from '../../app/session';
import { Button, IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { Preview } from './preview';

/** Pausing, stepping, and going back in time. */
export function TimelineBar(): JSX.Element {
  const preview = useSession().state(Preview);
  const { paused, replaying, first, last, now, breakpoint } = preview.status.value;
  // The handle follows the finger at once, however long the game takes to get there.
  const [held, setHeld] = useState<number>();
  const seek = (step: number): void => preview.control({ type: 'seek', step });
  const shown = held ?? now;
  const time = t('{{seconds}} s', { seconds: (shown * STEP).toFixed(paused ? 2 : 0) });
  const isPast = paused && now < last;

  let hint = t('Changes that you make show up as you play. Drag the slider to go back in time.');
  if (paused) hint = t('Paused. Press something in the game to inspect it.');
  if (isPast) hint = t('Change anything, then replay what you pressed. Or continue, and play from here.');
  if (replaying) hint = t('Replaying what you pressed…');
  if (breakpoint) hint = t('Stopped at a breakpoint, just before that event’s actions.');

  return (
    <footer class="timeline">
      <div class="row">
        <IconButton
          icon={paused ? Play : Pause}
          label={paused ? t('Continue') : t('Pause')}
          onClick={() => preview.togglePause()}
        />
        <IconButton icon={StepBack} label={t('One step back')} disabled={now <= first} onClick={() => seek(now - 1)} />
        <IconButton
          icon={StepForward}
          label={t('One step forward')}
          onClick={() => preview.control({ type: 'step' })}
        />
        <input
          type="range"
          class="grow"
          aria-label={t('Timeline')}
          aria-valuetext={time}
          min={first}
          max={last}
          value={shown}
          onPointerDown={() => preview.control({ type: 'pause' })}
          onInput={({ currentTarget: { valueAsNumber } }) => {
            setHeld(valueAsNumber);
            seek(valueAsNumber);
          }}
          onChange={() => setHeld(undefined)}
        />
        <span class="timeline-time">{time}</span>
      </div>
      <div class="row">
        <p class="hint grow">{hint}</p>
        <Button
          look={isPast ? 'primary' : 'plain'}
          icon={History}
          disabled={!isPast}
          onClick={() => preview.control({ type: 'replay' })}
        >
          {t('Replay')}
        </Button>
      </div>
    </footer>
  );
}
