import { effect, untracked } from '@preact/signals';
import { liveQuery } from 'dexie';
import { showError } from '../../../app/attempt';
import type { Session } from '../../../app/session';
import { assetArrivals } from '../../../storage/asset-store';
import { database } from '../../../storage/database';
import { t } from '../../../ui/i18n';
import { showToast } from '../../../ui/toast';
import { StrokeKeeper } from './stroke-keeper';
import { StrokeLog } from './stroke-log';

/** The stroke keeper of an open project. It works whichever tab is open, since a stroke can lose at any time. */
export class OwnStrokes extends StrokeKeeper {
  constructor(private readonly session: Session) {
    const { doc } = session;
    super(doc, Object.assign(new StrokeLog(doc.id), { isLasting: false }), {
      read: async (source) => (await import('../frame-files')).readDrawing(session, source),
      async store(animation, pixels) {
        const { storeDrawing, drawingName } = await import('../frame-files');
        return storeDrawing(session, drawingName(session, animation), pixels);
      },
      mayEdit: () => !session.isReadOnly.peek(),
      onSetAside: (asset) =>
        showToast({
          text: t(
            'Someone else resized or removed the frame that you drew on. Your picture is in Files, as “{{name}}”.',
            {
              name: doc.nameOf(asset),
            },
          ),
          tone: 'lasting',
          action: { label: t('Show'), run: () => session.inspect(asset) },
        }),
      onFailure: showError,
    });
  }

  override start(): () => void {
    const stop = super.start();
    const rooms = liveQuery(() => database.rooms.get(this.session.doc.id)).subscribe((room) => {
      this.log.isLasting = room !== undefined;
    });
    const stopWaiting = effect(() => {
      assetArrivals.value;
      if (!this.session.isReadOnly.value) untracked(() => this.settle());
    });
    return () => {
      stop();
      rooms.unsubscribe();
      stopWaiting();
    };
  }
}
