import { openingNotes } from '../../app/project-files';
import type { Session } from '../../app/session';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { t, tMessage } from '../../ui/i18n';
import { showOverlay } from '../../ui/overlays';

/** Tells, once, what there was to note when this project was read from files. */
export function showOpeningReport({ doc }: Session): undefined {
  const { project, notes } = openingNotes.peek();
  if (project !== doc.id || notes.length === 0) return;
  openingNotes.value = { project: '', notes: [] };
  showOverlay((close) => (
    <Dialog
      title={t('“{{name}}” is open', { name: doc.settings.name })}
      size="medium"
      onClose={close}
      footer={
        <Button look="primary" onClick={close}>
          {t('Start working')}
        </Button>
      }
    >
      <ul class="stack">
        {notes.map((note, index) => (
          <li key={index}>{tMessage(note)}</li>
        ))}
      </ul>
    </Dialog>
  ));
}
