import { Bookmark, Clock, Copy, Download, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { attempt, showError } from '../../app/attempt';
import { downloadArchive } from '../../app/project-files';
import { navigate } from '../../app/routes';
import { type Session, useSession } from '../../app/session';
import { restoreProject } from '../../document/commands/restore';
import { database, type VersionRow } from '../../storage/database';
import { createProject, ownedPart } from '../../storage/project-store';
import { listVersions, readVersion, saveVersion } from '../../storage/versions';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { formatTime } from '../../ui/format';
import { t } from '../../ui/i18n';
import { MenuButton, type MenuItems } from '../../ui/menu';
import { showToast } from '../../ui/toast';
import { useLiveQuery } from '../../ui/use-live-query';

function restore(session: Session, version: VersionRow): Promise<void> {
  const { doc } = session;
  return attempt(t('Restoring…'), async (signal) => {
    const project = await readVersion(version);
    // Undo lasts only while the project is open, so what is given up becomes a version too.
    await saveVersion(doc);
    signal.throwIfAborted();
    session.edit('Restore a version', (edit) => restoreProject(doc, edit, project));
    for (const listener of session.afterRestoring) listener();
    showToast({
      text: t('Restored the version of {{time}}.', { time: formatTime(version.time) }),
      action: { label: t('Undo'), run: () => doc.history.undo() },
    });
  });
}

function menuFor(version: VersionRow): MenuItems {
  const openCopy = async (): Promise<void> => {
    const project = await ownedPart(await readVersion(version));
    const name = `${project.name} (${version.name ?? formatTime(version.time)})`;
    navigate({ screen: 'project', id: await createProject({ ...project, name }) });
  };
  const remove = async (): Promise<void> => {
    await database.versions.delete(Number(version.id));
    const action = { label: t('Undo'), run: () => database.versions.put(version).catch(showError) };
    showToast({ text: t('Deleted the version.'), action });
  };
  return [
    { label: t('Open as a copy'), icon: Copy, run: () => attempt(t('Copying…'), openCopy) },
    {
      label: t('Download'),
      icon: Download,
      run: () =>
        attempt(t('Packing the project…'), async (signal) =>
          downloadArchive(await readVersion(version), signal, 'version'),
        ),
    },
    { label: t('Delete'), icon: Trash2, danger: true, run: () => remove().catch(showError) },
  ];
}

export function VersionsDialog({ onClose }: { onClose(): void }): JSX.Element {
  const session = useSession();
  const versions = useLiveQuery(() => listVersions(session.doc.id)) ?? [];
  const [name, setName] = useState('');
  const keep = (event: Event): void => {
    event.preventDefault();
    if (!name.trim()) return;
    attempt(t('Saving…'), () => saveVersion(session.doc, name.trim()));
    setName('');
    (document.activeElement as HTMLElement | null)?.blur();
  };
  const choose = (version: VersionRow): void => {
    onClose();
    restore(session, version);
  };
  return (
    <Dialog title={t('Versions')} size="medium" onClose={onClose}>
      <p class="hint">
        {t(
          'Playloom keeps a version when you open the project, and every five minutes while it changes. Name one to keep it for good.',
        )}
      </p>
      <form class="row" onSubmit={keep}>
        <div class="grow">
          <TextField
            label={t('Name of the version')}
            placeholder={t('Such as: before the boss fight')}
            layout="bare"
            value={name}
            onChange={setName}
          />
        </div>
        <Button look="primary" icon={Bookmark} disabled={!name.trim()} onClick={keep}>
          {t('Keep this version')}
        </Button>
      </form>
      <ul class="entries">
        {versions.map((version) => {
          const title = version.name ?? t('Automatic');
          const Icon = version.name === undefined ? Clock : Bookmark;
          return (
            <li key={version.id}>
              <Icon size={18} class="muted" />
              <span class="grow">
                <strong class="truncate">{title}</strong> <small class="muted">{formatTime(version.time)}</small>
              </span>
              <Button disabled={session.isReadOnly.value} onClick={() => choose(version)}>
                {t('Restore')}
              </Button>
              <MenuButton label={t('More for {{name}}', { name: title })} items={() => menuFor(version)} />
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}
