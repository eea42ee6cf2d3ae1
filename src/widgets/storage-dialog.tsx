import { ArchiveRestore, Download, ShieldAlert, ShieldCheck, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { attempt, showError } from '../app/attempt';
import { openGivenFiles } from '../app/given-files';
import type { ProjectRow } from '../storage/database';
import {
  DAYS_IN_BIN,
  daysLeftInBin,
  eraseFromBin,
  hasUnsavedWork,
  listBin,
  listProjects,
  setDeleted,
} from '../storage/project-list';
import { Button, IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { chooseFiles } from '../ui/files';
import { formatBytes, formatTime } from '../ui/format';
import { t, tCount } from '../ui/i18n';
import { showMenu } from '../ui/menu';
import { showOverlay } from '../ui/overlays';
import { useLiveQuery } from '../ui/use-live-query';
import './storage-dialog.css';

export function backUp(): Promise<void> {
  return attempt(t('Backing up…'), async (signal) => (await import('../app/backups')).backUpAll(signal));
}

function Usage({ revision }: { revision: number }): JSX.Element {
  const [estimate, setEstimate] = useState<StorageEstimate>();
  const [persistence, setPersistence] = useState<'granted' | 'open' | 'refused'>('open');
  const ignore = (): void => {};
  useEffect(() => {
    navigator.storage?.estimate?.().then(setEstimate, ignore);
    navigator.storage?.persisted?.().then((is) => is && setPersistence('granted'), ignore);
  }, [revision]);
  const ask = async (): Promise<void> =>
    setPersistence((await navigator.storage?.persist?.().catch(ignore)) ? 'granted' : 'refused');
  const { usage = 0, quota = 0 } = estimate ?? {};
  const used = t('{{used}} used of {{quota}}', { used: formatBytes(usage), quota: formatBytes(quota) });
  const texts = {
    granted: t('This browser has agreed not to clear your projects by itself.'),
    open: t('This browser may clear your projects when space runs low, or after some time without a visit.'),
    refused: t(
      'The browser did not agree. Installing Playloom, or adding it to the home screen, usually protects your projects.',
    ),
  };
  return (
    <>
      <h3>{t('Space')}</h3>
      {quota > 0 && (
        <label class="usage">
          {used}
          <progress value={usage / quota} />
        </label>
      )}
      {'caches' in globalThis && (
        <p>{t('While there is room, each project is stored twice, so that a crash cannot take it.')}</p>
      )}
      <div class="row">
        {persistence === 'granted' ? <ShieldCheck size={20} /> : <ShieldAlert size={20} />}
        <p class="grow" role="status">
          {texts[persistence]}
        </p>
        {persistence === 'open' && <Button onClick={ask}>{t('Protect them')}</Button>}
      </div>
    </>
  );
}

function Backups(): JSX.Element {
  const projects = useLiveQuery(listProjects) ?? [];
  const last = Math.max(0, ...projects.map(({ backedUp = 0 }) => backedUp));
  const changed = projects.filter(hasUnsavedWork).length;
  return (
    <>
      <h3>{t('Backups')}</h3>
      <p>
        {last ? t('Last backed up: {{time}}.', { time: formatTime(last) }) : t('You have not made a backup yet.')}{' '}
        {changed > 0 &&
          tCount(
            changed,
            'One project has work that is in no backup.',
            '{{count}} projects have work that is in no backup.',
          )}
      </p>
      <div class="row wrap">
        <Button look="primary" icon={Download} disabled={projects.length === 0} onClick={backUp}>
          {t('Back up all projects')}
        </Button>
        <Button icon={ArchiveRestore} onClick={() => openGivenFiles(chooseFiles({ accept: '.zip' }))}>
          {t('Restore a backup')}
        </Button>
      </div>
    </>
  );
}

function Bin({ rows }: { rows: ProjectRow[] }): JSX.Element {
  // The one deletion that has no undo, so it takes a second press.
  const offerErasing = (anchor: Element, ids: string[]): void =>
    showMenu(anchor, [
      {
        label: t('Erase for good'),
        detail: t('This cannot be undone.'),
        icon: Trash2,
        danger: true,
        run: () => eraseFromBin(({ id }) => ids.includes(id)).catch(showError),
      },
    ]);
  return (
    <>
      <div class="row">
        <h3 class="grow">{t('Bin')}</h3>
        {rows.length > 1 && (
          <Button
            onClick={({ currentTarget }) =>
              offerErasing(
                currentTarget,
                rows.map(({ id }) => id),
              )
            }
          >
            {t('Empty the bin')}
          </Button>
        )}
      </div>
      {rows.length === 0 && (
        <p class="muted">{t('Deleted projects wait here for {{days}} days.', { days: DAYS_IN_BIN })}</p>
      )}
      <ul class="entries" aria-label={t('Bin')}>
        {rows.map((row) => (
          <li key={row.id}>
            <span class="grow">
              <strong class="truncate">{row.name}</strong>{' '}
              <small class="muted">{tCount(daysLeftInBin(row), 'One day left', '{{count}} days left')}</small>
            </span>
            <Button onClick={() => setDeleted(row.id, false).catch(showError)}>{t('Bring back')}</Button>
            <IconButton
              icon={Trash2}
              label={t('Erase {{name}}', { name: row.name })}
              onClick={({ currentTarget }) => offerErasing(currentTarget, [row.id])}
            />
          </li>
        ))}
      </ul>
    </>
  );
}

function StorageDialog({ onClose }: { onClose(): void }): JSX.Element {
  const bin = useLiveQuery(listBin) ?? [];
  return (
    <Dialog title={t('Storage and backups')} size="medium" onClose={onClose}>
      <div class="storage stack">
        <Backups />
        <Usage revision={bin.length} />
        <Bin rows={bin} />
      </div>
    </Dialog>
  );
}

export function showStorage(): void {
  showOverlay((close) => <StorageDialog onClose={close} />);
}
