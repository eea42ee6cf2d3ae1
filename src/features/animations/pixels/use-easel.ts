import { useMemo, useReducer } from 'preact/hooks';
import { showError } from '../../../app/attempt';
import { useSession } from '../../../app/session';
import { blankPixels, type Pixels } from '../../../formats/pixels/pixels';
import { dismissNotices } from '../../../ui/toast';
import { pixelsOf } from '../../../widgets/frame-drawing';
import type { ModeProps } from '../studio';
import { Brush, Easel } from './easel';
import { OwnStrokes } from './own-strokes';
import { type Shown, sourceOf } from './stroke-keeper';
import { isSameSource } from './stroke-log';

/**
 * The easel of the current frame, once its picture has loaded. Its changes are saved in order. Undo and friends' edits
 * reload it, but never during a stroke, nor with a picture that still lacks one.
 */
export function useEasel({ animation: { id }, index, frame, image }: ModeProps): Easel | undefined {
  const session = useSession();
  const strokes = session.state(OwnStrokes);
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const state = useMemo(() => {
    const saving = { shown: undefined as Shown | undefined, isRefused: false, pending: 0, queue: Promise.resolve() };
    const save = (pixels: Pixels): void => {
      saving.pending++;
      saving.queue = saving.queue
        .then(async () => {
          dismissNotices();
          saving.isRefused = !session.mayEdit();
          if (saving.shown && !saving.isRefused) saving.shown = await strokes.save(id, index, saving.shown, pixels);
        })
        .catch(showError)
        .finally(() => {
          saving.pending--;
          refresh(undefined);
        });
    };
    return { saving, easel: new Easel(blankPixels(1, 1), session.state(Brush), save, () => refresh(undefined)) };
  }, [id, index]);
  const { saving, easel } = state;
  const source = sourceOf(session.doc, frame);
  const isBehind = strokes.behind.value.includes(`${id} ${index}`);
  const isBusy = saving.shown && (saving.pending > 0 || easel.isInStroke || isBehind);
  if (image && source && !isBusy) {
    if (saving.isRefused || !isSameSource(saving.shown?.source, source)) easel.load(pixelsOf(image, frame));
    saving.shown = { image: frame.image, source };
    saving.isRefused = false;
  }
  return saving.shown ? easel : undefined;
}
