import { Pause, Play } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Animation } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { DrawingSurface } from '../../ui/drawing-surface';
import { NumberField, SelectField, SwitchField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { drawFrame, playOrder } from '../../widgets/frame-drawing';
import { type ModeProps, Studio } from './studio';

export function PlayMode({ animation, frame, width, height, image }: ModeProps): JSX.Element {
  const session = useSession();
  const studio = session.state(Studio);
  const { id, frames, direction, loop } = animation;
  const [isPlaying, setPlaying] = useState(false);
  const step = useRef(0);
  useEffect(() => {
    if (!isPlaying) return undefined;
    const order = playOrder(frames.length, direction);
    if (!loop && direction === 'pingPong') order.push(0);
    let timer: ReturnType<typeof setTimeout>;
    const show = (): void => {
      const index = order[step.current++ % order.length];
      studio.show(index);
      if (!loop && step.current >= order.length) setPlaying(false);
      else timer = setTimeout(show, Math.max(16, frames[index].duration * 1000));
    };
    show();
    return () => clearTimeout(timer);
  }, [isPlaying, frames, direction, loop]);
  const change = (fields: Partial<Animation>): void =>
    session.edit('Change an animation', (edit) => edit.set('animation', id, fields));
  const total = frames.reduce((sum, { duration }) => sum + duration, 0);
  const toggle = (): void => {
    step.current = 0;
    setPlaying(!isPlaying);
  };
  return (
    <>
      <div class="tool-strip">
        <Button icon={isPlaying ? Pause : Play} onClick={toggle}>
          {isPlaying ? t('Pause') : t('Watch')}
        </Button>
        <SelectField
          label={t('Direction')}
          layout="bare"
          value={direction}
          options={[
            { value: 'forward', label: t('Forwards') },
            { value: 'reverse', label: t('Backwards') },
            { value: 'pingPong', label: t('There and back') },
          ]}
          onChange={(value) => change({ direction: value })}
        />
        <SwitchField label={t('Repeat')} value={loop} onChange={(value) => change({ loop: value })} />
        {(animation.eightWays || (frames.length > 0 && frames.length % 8 === 0)) && (
          <SwitchField
            label={t('Eight directions')}
            hint={t('The frames are eight equal runs: facing right, then on round the clock.')}
            value={animation.eightWays ?? false}
            onChange={(value) => change({ eightWays: value || undefined })}
          />
        )}
        <NumberField
          label={t('Frames a second')}
          min={0.1}
          max={240}
          value={total > 0 ? Math.round((10 * frames.length) / total) / 10 : 0}
          onChange={(rate, gesture) =>
            // Frames that were longer than others stay so.
            studio.setFrames(
              'Change the speed',
              id,
              (all) =>
                all.map((each) => ({
                  ...each,
                  duration: total > 0 ? (each.duration * all.length) / total / rate : 1 / rate,
                })),
              gesture,
            )
          }
        />
      </div>
      <DrawingSurface
        label={t('The frame')}
        width={width}
        height={height}
        draw={(context) => image && drawFrame(context, image, frame)}
      />
    </>
  );
}
