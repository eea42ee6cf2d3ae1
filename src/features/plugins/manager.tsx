import { Code, Download, FileArchive, Folder, Plus, RefreshCw, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { UserError } from '../../../runtime/project/message';
import { attempt, showError } from '../../app/attempt';
import { type Session, useSession } from '../../app/session';
import { FileSet, type SourceFile } from '../../formats/files';
import { unpackZips } from '../../formats/open-project';
import { type PluginPackage, readPlugin } from '../../formats/plugins/package';
import { writeZip } from '../../formats/zip';
import { changePlugin, type InstalledPlugin, installPlugin, removePlugin } from '../../storage/plugin-store';
import { Button, IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { SwitchField, TextField } from '../../ui/fields';
import { chooseFiles, download } from '../../ui/files';
import { t, tMessage } from '../../ui/i18n';
import { MenuButton } from '../../ui/menu';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { offerInstalling, PermissionSwitches, PluginHeading } from './install';
import { PluginHost } from './plugin-host';

async function installFrom(session: Session, chosen: Promise<SourceFile[]>): Promise<void> {
  const files = await chosen;
  if (files.length === 0) return;
  await attempt(t('Reading the files…'), async () => {
    const plugin = await readPlugin(new FileSet(await unpackZips(files)));
    if (!plugin) throw new UserError('This is not a plugin: it has no “module.json” at its top.');
    offerInstalling(session, plugin);
  });
}

function downloadPlugin({ manifest, files }: PluginPackage): Promise<void> {
  return attempt(t('Packing the plugin…'), async () =>
    download(`${manifest.id}.zip`, await writeZip(files), 'application/zip'),
  );
}

function editCode(session: Session, plugin: InstalledPlugin): Promise<void> {
  return attempt(t('Opening…'), async () => (await import('./source-dialog')).showSource(session, plugin));
}

function NewPlugin({ onClose }: { onClose(): void }): JSX.Element {
  const host = useSession().state(PluginHost);
  const [name, setName] = useState(t('My plugin'));
  const make = (): Promise<void> =>
    attempt(t('Creating…'), async () => {
      const plugin = (await import('../../formats/plugins/scaffold')).scaffoldPlugin(name);
      if (host.installed.peek().some(({ id }) => id === plugin.manifest.id))
        throw new UserError('“{{name}}” is already taken.', { name });
      await installPlugin(plugin, plugin.manifest.permissions);
      onClose();
    });
  return (
    <Dialog
      title={t('Make a plugin')}
      footer={
        <Button look="primary" onClick={make}>
          {t('Make it')}
        </Button>
      }
      onClose={onClose}
    >
      <p>
        {t('You get a small plugin with a panel that can change your project. Edit its code here, or download it.')}
      </p>
      <TextField label={t('Name')} value={name} onChange={setName} autoFocus />
    </Dialog>
  );
}

function PluginCard({ plugin, onRemove }: { plugin: InstalledPlugin; onRemove(): void }): JSX.Element {
  const session = useSession();
  const {
    id,
    enabled,
    failure,
    granted,
    manifest: { name },
  } = plugin;
  const obstacle = session.state(PluginHost).plan.value.obstacles.get(id);
  const change = (changes: Parameters<typeof changePlugin>[1]): Promise<void> =>
    changePlugin(id, changes).catch(showError);
  return (
    <li class="plugin-card stack" aria-label={name}>
      <div class="row">
        <PluginHeading plugin={plugin} />
        <SwitchField label={t('On')} value={enabled} onChange={(on) => change({ enabled: on, failure: undefined })} />
        <IconButton
          icon={RefreshCw}
          label={t('Reload')}
          onClick={() => change({ enabled: true, failure: undefined })}
        />
        <MenuButton
          label={t('More for {{name}}', { name })}
          items={() => [
            { label: t('Edit the code'), icon: Code, run: () => editCode(session, plugin) },
            { label: t('Download'), icon: Download, run: () => downloadPlugin(plugin) },
            { label: t('Remove'), icon: Trash2, danger: true, run: onRemove },
          ]}
        />
      </div>
      {failure && <p class="notice error">{t('It was switched off. {{cause}}', { cause: failure })}</p>}
      {obstacle && <p class="notice">{tMessage(obstacle)}</p>}
      <PermissionSwitches plugin={plugin} granted={granted} onChange={(changed) => change({ granted: changed })} />
    </li>
  );
}

function Manager({ onClose }: { onClose(): void }): JSX.Element {
  const session = useSession();
  const plugins = session.state(PluginHost).installed.value;
  // A modal dialog makes toasts unpressable, so Undo is offered inside it.
  const [removed, setRemoved] = useState<{ name: string; restore(): Promise<void> }>();
  const remove = ({ id, manifest: { name } }: InstalledPlugin): Promise<void> =>
    removePlugin(id).then((restore) => setRemoved({ name, restore }), showError);
  const footer = (
    <>
      <Button icon={Plus} onClick={() => showSessionOverlay(session, (close) => <NewPlugin onClose={close} />)}>
        {t('Make a plugin')}
      </Button>
      <Button icon={Folder} onClick={() => installFrom(session, chooseFiles({ folder: true }))}>
        {t('Install a folder')}
      </Button>
      <Button icon={FileArchive} look="primary" onClick={() => installFrom(session, chooseFiles({ accept: '.zip' }))}>
        {t('Install a zip')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('Plugins')} size="medium" footer={footer} onClose={onClose}>
      <p class="hint">
        {t(
          'Plugins add panels, tools and new kinds of project. They stay on this device, and work in all your projects.',
        )}
      </p>
      {removed && (
        <div class="row" role="status">
          <p class="grow">{t('Removed “{{name}}”. What it saved in projects is kept.', { name: removed.name })}</p>
          <Button onClick={() => removed.restore().then(() => setRemoved(undefined), showError)}>{t('Undo')}</Button>
        </div>
      )}
      <ul class="stack">
        {plugins.map((plugin) => (
          <PluginCard key={plugin.id} plugin={plugin} onRemove={() => remove(plugin)} />
        ))}
      </ul>
    </Dialog>
  );
}

export function showManager(session: Session): void {
  showSessionOverlay(session, (close) => <Manager onClose={close} />);
}
