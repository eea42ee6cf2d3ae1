import { Copy, Download, Gamepad2, Pencil, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { showError } from '../../app/attempt';
import { linkTo } from '../../app/routes';
import type { ProjectRow } from '../../storage/database';
import { setDeleted } from '../../storage/project-list';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { language, t } from '../../ui/i18n';
import { contextMenu, MenuButton, type MenuItems } from '../../ui/menu';
import { showOverlay } from '../../ui/overlays';
import { showToast } from '../../ui/toast';
import { act } from './act';

function whenEdited(time: number): string {
  const minutes = Math.round((time - Date.now()) / 60_000);
  const format = new Intl.RelativeTimeFormat(language(), { numeric: 'auto' });
  if (minutes > -1) return t('just now');
  if (minutes > -60) return format.format(minutes, 'minute');
  return minutes > -1440
    ? format.format(Math.round(minutes / 60), 'hour')
    : format.format(Math.round(minutes / 1440), 'day');
}

function RenameDialog({ project, onClose }: { project: ProjectRow; onClose(): void }): JSX.Element {
  const [name, setName] = useState(project.name);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!name.trim()) return;
    onClose();
    act(t('Renaming…'), ({ renameProject }) => renameProject(project.id, name.trim()));
  };
  const footer = (
    <Button look="primary" disabled={!name.trim()} onClick={submit}>
      {t('Rename')}
    </Button>
  );
  return (
    <Dialog title={t('Rename the project')} footer={footer} onClose={onClose}>
      <form onSubmit={submit}>
        <TextField label={t('Name')} layout="stacked" autoFocus value={name} onChange={setName} />
      </form>
    </Dialog>
  );
}

async function moveToBin({ id, name }: ProjectRow): Promise<void> {
  await setDeleted(id, true);
  showToast({
    text: t('Deleted “{{name}}”.', { name }),
    action: { label: t('Undo'), run: () => setDeleted(id, false).catch(showError) },
  });
}

function useObjectUrl(blob: Blob | undefined): string | undefined {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const created = blob && URL.createObjectURL(blob);
    setUrl(created);
    return () => created && URL.revokeObjectURL(created);
  }, [blob]);
  return url;
}

export function ProjectCard({ project }: { project: ProjectRow }): JSX.Element {
  const { id, name, modified, thumbnail } = project;
  const picture = useObjectUrl(thumbnail);
  const items = (): MenuItems => [
    {
      label: t('Rename'),
      icon: Pencil,
      run: () => showOverlay((close) => <RenameDialog project={project} onClose={close} />),
    },
    { label: t('Duplicate'), icon: Copy, run: () => act(t('Copying…'), ({ duplicate }) => duplicate(id, name)) },
    {
      label: t('Download'),
      icon: Download,
      run: () => act(t('Packing the project…'), ({ download }, signal) => download(id, signal)),
    },
    { label: t('Delete'), icon: Trash2, danger: true, run: () => moveToBin(project).catch(showError) },
  ];
  return (
    <li class="project-card">
      <a class="card" href={linkTo({ screen: 'project', id })} onContextMenu={contextMenu(items)}>
        <span class="card-picture">{picture ? <img src={picture} alt="" /> : <Gamepad2 size={40} />}</span>
        <strong class="truncate">{name}</strong> <small>{t('Edited {{when}}', { when: whenEdited(modified) })}</small>
      </a>
      <MenuButton label={t('More for {{name}}', { name })} items={items} />
    </li>
  );
}
