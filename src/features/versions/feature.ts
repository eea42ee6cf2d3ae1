import { History } from 'lucide-preact';
import { h } from 'preact';
import { defineFeature } from '../../app/feature';
import type { Session } from '../../app/session';
import { database } from '../../storage/database';
import { listVersions, saveVersion } from '../../storage/versions';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { VersionsDialog } from './versions-dialog';

const FIRST_MILLISECONDS = 3000;
const INTERVAL_MILLISECONDS = 5 * 60_000;

/** Keeps a version on opening, before anyone else's edits can merge in, and then every few minutes of work. */
function keepVersions({ doc }: Session): () => void {
  let isChanged = false;
  // Full storage is reported by the project's own saving.
  const save = (): Promise<void> => saveVersion(doc).catch(() => {});
  let isOwed = false;
  const settle = (): void => {
    if (!isOwed) return;
    isOwed = false;
    save();
  };
  // The first version waits, so as not to slow the opening, but no longer than until the first change.
  let first: ReturnType<typeof setTimeout> | undefined;
  Promise.all([listVersions(doc.id), database.projects.get(doc.id)]).then(
    ([[latest], row]) => {
      isOwed = !latest || !row || latest.time < row.modified;
      first = setTimeout(settle, FIRST_MILLISECONDS);
    },
    () => {},
  );
  doc.ydoc.on('beforeTransaction', settle);
  const stop = doc.subscribe(() => {
    isChanged = true;
  });
  const timer = setInterval(() => {
    if (isChanged) save();
    isChanged = false;
  }, INTERVAL_MILLISECONDS);
  return () => {
    stop();
    doc.ydoc.off('beforeTransaction', settle);
    clearTimeout(first);
    clearInterval(timer);
  };
}

export default defineFeature({
  start: keepVersions,
  commands: [
    {
      id: 'project.versions',
      label: 'Versions',
      icon: History,
      run: (session) => showSessionOverlay(session, (onClose) => h(VersionsDialog, { onClose })),
    },
  ],
});
