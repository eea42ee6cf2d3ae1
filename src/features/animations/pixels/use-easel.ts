import { useMemo, useReducer } from 'preact/hooks';
import { showError } from '../../../app/attempt';
import { useSession } from '../../../app/session';
import { blankPixels } from '../../../formats/pixels/pixels';
import { pixelsOf } from '../../../widgets/frame-drawing';
import { drawingName, replacePicture, storeDrawing } from '../frame-files';
import type { ModeProps } from '../studio';
import { Brush, Easel } from './easel';

/** The easel of the current frame, once its picture has loaded. Its changes are saved in order; undo and friends' edits reload it. */
export function useEasel({ animation: { id }, index, frame, image }: ModeProps): Easel | undefined {
  const session = useSession();
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const state = useMemo(() => {
    const saving = { shown: '', pending: 0, queue: Promise.resolve() };
    const easel = new Easel(blankPixels(1, 1), session.state(Brush), (pixels) => {
      saving.pending++;
      saving.queue = saving.queue
        .then(async () => {
          const fields = await storeDrawing(session, drawingName(session, id), pixels);
          saving.shown = JSON.stringify([fields.hash, null, null]);
          replacePicture(session, id, index, fields);
        })
        .catch(showError)
        .finally(() => {
          saving.pending--;
          refresh(undefined);
        });
    });
    return { saving, easel };
  }, [id, index]);
  const { saving, easel } = state;
  const stored = JSON.stringify([session.doc.get('asset', frame.image)?.hash, frame.region, frame.trim]);
  if (image && saving.pending === 0 && saving.shown !== stored) {
    saving.shown = stored;
    easel.load(pixelsOf(image, frame));
  }
  return saving.shown ? easel : undefined;
}
