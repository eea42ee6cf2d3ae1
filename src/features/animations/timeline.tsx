import { ArrowLeft, ArrowLeftRight, ArrowRight, Copy, ImagePlus, Plus, SquareDashed, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Animation, Frame } from '../../../runtime/project/types';
import { frameSize } from '../../../runtime/world/picture';
import { useSession } from '../../app/session';
import { IconButton } from '../../ui/button';
import { trackDrag } from '../../ui/drag';
import { NumberField } from '../../ui/fields';
import { chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { MenuButton } from '../../ui/menu';
import { useKeys } from '../../ui/use-keys';
import { FrameThumbnail } from '../../widgets/thumbnails';
import { addBlankFrame } from './frame-files';
import { Studio } from './studio';

/** The width of a frame with its gap, as in the style sheet. Only the frames near the view are rendered. */
const STEP = 64;
const RENDERED = 48;

export function Timeline({ animation: { id, frames }, index }: { animation: Animation; index: number }): JSX.Element {
  const session = useSession();
  const studio = session.state(Studio);
  const [first, setFirst] = useState(0);
  const frame: Frame | undefined = frames[index];
  const forwards = document.dir === 'rtl' ? -1 : 1;
  const show = (at: number): void => {
    studio.frame.value = at;
  };
  const move = (from: number, to: number, gesture?: object): void => {
    studio.setFrames('Move a frame', id, (all) => all.toSpliced(from, 1).toSpliced(to, 0, all[from]), gesture);
    show(to);
  };
  const drag = (down: PointerEvent, from: number): void => {
    const gesture = {};
    let at = from;
    trackDrag(down, {
      move({ clientX }) {
        const to = Math.max(
          0,
          Math.min(frames.length - 1, from + Math.round((forwards * (clientX - down.clientX)) / STEP)),
        );
        if (to !== at) move(at, to, gesture);
        at = to;
      },
      end() {},
    });
  };
  const duplicate = (): void => {
    studio.setFrames('Duplicate a frame', id, (all) => all.toSpliced(index, 0, all[index]));
    show(index + 1);
  };
  const remove = (): void => studio.setFrames('Delete a frame', id, (all) => all.toSpliced(index, 1));
  const step = (by: number) => (): void => show((index + by + frames.length) % (frames.length || 1));
  useKeys({ ArrowRight: step(forwards), ArrowLeft: step(-forwards), '.': step(1), ',': step(-1) });
  const removeOnDelete = (event: KeyboardEvent): void => {
    if (event.key !== 'Delete' && event.key !== 'Backspace') return;
    event.preventDefault();
    remove();
  };
  const size = frame && frameSize(frame, session.doc.get('asset', frame.image));
  const additions = [
    {
      label: t('An empty frame'),
      icon: SquareDashed,
      run: () => addBlankFrame(session, id, index, frame, size?.width, size?.height),
    },
    {
      label: t('Frames from files'),
      icon: ImagePlus,
      run: () => session.importFiles(chooseFiles({ multiple: true }), id),
    },
  ];
  return (
    <section class="timeline" aria-label={t('Timeline')}>
      <div class="tool-strip">
        <div class="tool-choice">
          <MenuButton icon={Plus} label={t('Add a frame')} items={() => additions} />
          <IconButton icon={Copy} label={t('Duplicate the frame')} disabled={!frame} onClick={duplicate} />
          <IconButton
            icon={ArrowLeft}
            label={t('Move the frame earlier')}
            disabled={index <= 0}
            onClick={() => move(index, index - 1)}
          />
          <IconButton
            icon={ArrowRight}
            label={t('Move the frame later')}
            disabled={index >= frames.length - 1}
            onClick={() => move(index, index + 1)}
          />
          <IconButton
            icon={ArrowLeftRight}
            label={t('Reverse the frames')}
            disabled={frames.length < 2}
            onClick={() => studio.setFrames('Reverse the frames', id, (all) => all.toReversed())}
          />
          <IconButton icon={Trash2} label={t('Delete the frame')} disabled={!frame} onClick={remove} />
        </div>
        {frame && (
          <NumberField
            label={t('This frame lasts')}
            unit="ms"
            min={1}
            step={10}
            value={Math.round(frame.duration * 1000)}
            onChange={(value, gesture) =>
              studio.setFrames(
                'Change a duration',
                id,
                (all) => all.with(index, { ...all[index], duration: value / 1000 }),
                gesture,
              )
            }
          />
        )}
      </div>
      <div
        class="timeline-scroll"
        onScroll={({ currentTarget }) =>
          setFirst(Math.max(0, Math.floor(Math.abs(currentTarget.scrollLeft) / STEP) - 4))
        }
      >
        <div style={{ inlineSize: `${frames.length * STEP}px`, paddingInlineStart: `${first * STEP}px` }}>
          {frames.slice(first, first + RENDERED).map((each, offset) => (
            <button
              key={first + offset}
              type="button"
              aria-label={t('Frame {{number}}', { number: first + offset + 1 })}
              aria-pressed={first + offset === index}
              onClick={() => show(first + offset)}
              onKeyDown={removeOnDelete}
              onPointerDown={(event) =>
                (event.pointerType !== 'touch' || first + offset === index) && drag(event, first + offset)
              }
            >
              <FrameThumbnail frame={each} size={44} />
              <small>{t('{{time}} ms', { time: Math.round(each.duration * 1000) })}</small>
            </button>
          ))}
        </div>
      </div>
    </section>
  );
}
