import {
  ArrowLeft,
  ArrowLeftRight,
  ArrowRight,
  Copy,
  CopyCheck,
  ImagePlus,
  Plus,
  SquareDashed,
  Trash2,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Animation, Frame } from '../../../runtime/project/types';
import { frameSize } from '../../../runtime/world/picture';
import { useSession } from '../../app/session';
import { Button, IconButton } from '../../ui/button';
import { preventFling, trackDrag } from '../../ui/drag';
import { NumberField } from '../../ui/fields';
import { chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { MenuButton } from '../../ui/menu';
import { useKeys } from '../../ui/use-keys';
import { FrameThumbnail } from '../../widgets/thumbnails';
import { addBlankFrame } from './frame-files';
import { duplicated, moved, possibleMove, reversed, span, without } from './frame-selection';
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
  const [isAdding, setAdding] = useState(false);
  // Undo, or someone else, may have taken chosen frames away.
  const remaining = studio.chosen.value.filter((at) => at < frames.length);
  const chosen = remaining.includes(index) ? remaining : [index];
  const isSeveral = chosen.length > 1;
  const last = chosen[chosen.length - 1];
  /** Where a range starts. */
  const anchor = useRef(index);
  if (!isSeveral || !chosen.includes(anchor.current)) anchor.current = index;
  const isDragging = useRef(false);

  const extend = (to: number): void => {
    if (frames[to]) studio.show(to, span(anchor.current, to));
  };
  const press = ({ shiftKey, ctrlKey, metaKey }: MouseEvent, at: number): void => {
    const others = chosen.filter((each) => each !== at);
    if (shiftKey) extend(at);
    else if (!isAdding && !ctrlKey && !metaKey) studio.show(at);
    else if (!chosen.includes(at)) {
      anchor.current = at;
      studio.show(
        at,
        [...chosen, at].sort((a, b) => a - b),
      );
    } else if (isSeveral) studio.show(at === index ? others[0] : index, others);
  };
  const selectAll = (): void => {
    if (frame) studio.show(index, span(0, frames.length - 1));
  };
  /** `shown` is the one among them that is to show. */
  const move = (group: readonly number[], shown: number, by: number, gesture?: object): void => {
    const name = group.length > 1 ? 'Move frames' : 'Move a frame';
    studio.setFrames(
      name,
      id,
      (all) => (group.every((at) => all[at] && all[at + by]) ? moved(all, group, by) : all),
      gesture,
    );
    studio.show(
      shown + by,
      group.map((at) => at + by),
    );
  };
  const drag = (down: PointerEvent, from: number): void => {
    const gesture = {};
    const group = chosen.includes(from) ? chosen : [from];
    let done = 0;
    trackDrag(down, {
      start() {
        isDragging.current = true;
      },
      move({ clientX }) {
        const by = possibleMove(group, Math.round((forwards * (clientX - down.clientX)) / STEP), frames.length);
        if (by !== done)
          move(
            group.map((at) => at + done),
            from + done,
            by - done,
            gesture,
          );
        done = by;
      },
      end() {
        isDragging.current = false;
      },
    });
  };
  const duplicate = (): void => {
    studio.setFrames(isSeveral ? 'Duplicate frames' : 'Duplicate a frame', id, (all) => duplicated(all, chosen));
    studio.show(last + 1, span(last + 1, last + chosen.length));
  };
  const remove = (): void => {
    studio.setFrames(isSeveral ? 'Delete frames' : 'Delete a frame', id, (all) => without(all, chosen));
    studio.show(chosen[0]);
  };
  const reverse = (): void =>
    studio.setFrames('Reverse the frames', id, (all) => (isSeveral ? reversed(all, chosen) : all.toReversed()));
  const setDuration = (milliseconds: number, gesture?: object): void =>
    studio.setFrames(
      'Change a duration',
      id,
      (all) => all.map((each, at) => (chosen.includes(at) ? { ...each, duration: milliseconds / 1000 } : each)),
      gesture,
    );
  const step = (by: number) => (): void => studio.show((index + by + frames.length) % (frames.length || 1));
  useKeys({
    ArrowRight: step(forwards),
    ArrowLeft: step(-forwards),
    '.': step(1),
    ',': step(-1),
    'Shift+ArrowRight': () => extend(index + forwards),
    'Shift+ArrowLeft': () => extend(index - forwards),
    'Mod+A': selectAll,
    Escape: isSeveral ? () => studio.show(index) : undefined,
  });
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
          <IconButton
            icon={Copy}
            label={isSeveral ? t('Duplicate frames') : t('Duplicate the frame')}
            disabled={!frame}
            onClick={duplicate}
          />
          <IconButton
            icon={ArrowLeft}
            label={isSeveral ? t('Move the frames earlier') : t('Move the frame earlier')}
            disabled={chosen[0] <= 0}
            onClick={() => move(chosen, index, -1)}
          />
          <IconButton
            icon={ArrowRight}
            label={isSeveral ? t('Move the frames later') : t('Move the frame later')}
            disabled={last >= frames.length - 1}
            onClick={() => move(chosen, index, 1)}
          />
          <IconButton
            icon={ArrowLeftRight}
            label={t('Reverse the frames')}
            disabled={frames.length < 2}
            onClick={reverse}
          />
          <IconButton
            icon={Trash2}
            label={isSeveral ? t('Delete frames') : t('Delete the frame')}
            disabled={!frame}
            onClick={remove}
          />
          <IconButton
            icon={CopyCheck}
            label={t('Select several')}
            pressed={isAdding}
            onClick={() => setAdding(!isAdding)}
          />
          {isAdding && (
            <Button look="quiet" onClick={selectAll}>
              {t('Select all')}
            </Button>
          )}
        </div>
        {frame && (
          <NumberField
            label={isSeveral ? t('Each one lasts') : t('This frame lasts')}
            unit="ms"
            min={1}
            step={10}
            value={Math.round(frame.duration * 1000)}
            mixed={chosen.some((at) => frames[at].duration !== frame.duration)}
            onChange={setDuration}
          />
        )}
      </div>
      <div
        class="timeline-scroll"
        onTouchMove={(event) => isDragging.current && preventFling(event)}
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
              aria-pressed={chosen.includes(first + offset)}
              aria-current={first + offset === index}
              onClick={(event) => press(event, first + offset)}
              onKeyDown={removeOnDelete}
              onPointerDown={(event) =>
                (event.pointerType !== 'touch' || chosen.includes(first + offset)) && drag(event, first + offset)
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
