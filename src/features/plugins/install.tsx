import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { attempt } from '../../app/attempt';
import type { Session } from '../../app/session';
import { type Permission, type PluginPackage, pictureOf } from '../../formats/plugins/package';
import { type InstalledPlugin, installPlugin } from '../../storage/plugin-store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { SwitchField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { showOverlay } from '../../ui/overlays';
import { iconNamed } from '../../widgets/icons';
import { permissionWords } from './permissions';
import { PluginHost } from './plugin-host';

export function PluginHeading({ plugin }: { plugin: PluginPackage }): JSX.Element {
  const { name, version, description, icon } = plugin.manifest;
  const Icon = iconNamed(pictureOf(plugin, icon));
  return (
    <div class="row grow plugin-heading">
      <span class="badge">
        <Icon size={26} />
      </span>
      <div class="grow">
        <strong>{name}</strong> <span class="muted">{version}</span>
        <p class="hint">{description}</p>
      </div>
    </div>
  );
}

export function PermissionSwitches({
  plugin,
  granted,
  onChange,
}: {
  plugin: PluginPackage;
  granted: Permission[];
  onChange(granted: Permission[]): void;
}): JSX.Element {
  return (
    <>
      {plugin.manifest.permissions.map((permission) => (
        <SwitchField
          key={permission}
          label={permissionWords(permission).asking}
          value={granted.includes(permission)}
          onChange={(on) => onChange(on ? [...granted, permission] : granted.filter((each) => each !== permission))}
        />
      ))}
    </>
  );
}

function InstallDialog({
  plugin,
  old,
  onClose,
}: {
  plugin: PluginPackage;
  old?: InstalledPlugin;
  onClose(): void;
}): JSX.Element {
  const { name, permissions } = plugin.manifest;
  const wasRefused = (permission: Permission): boolean =>
    Boolean(old?.manifest.permissions.includes(permission) && !old.granted.includes(permission));
  const [granted, setGranted] = useState(permissions.filter((permission) => !wasRefused(permission)));
  const install = async (): Promise<void> => {
    await attempt(t('Installing…'), () => installPlugin(plugin, granted));
    onClose();
  };
  const footer = (
    <>
      <Button onClick={onClose}>{t('Cancel')}</Button>
      <Button look="primary" onClick={install}>
        {t('Install')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('Install “{{name}}”?', { name })} footer={footer} onClose={onClose}>
      <PluginHeading plugin={plugin} />
      {old && (
        <p class="notice">
          {t('It takes the place of “{{name}}” {{version}}, and gets the data that it kept.', {
            name: old.manifest.name,
            version: old.manifest.version,
          })}
        </p>
      )}
      <p>
        {permissions.length > 0
          ? t('It can read the projects that you open. It also asks to:')
          : t('It can read the projects that you open. It asks for nothing more.')}
      </p>
      <PermissionSwitches plugin={plugin} granted={granted} onChange={setGranted} />
    </Dialog>
  );
}

/** Nothing of a plugin is stored or run until the user agrees. */
export function offerInstalling(session: Session, plugin: PluginPackage): void {
  const old = session
    .state(PluginHost)
    .installed.peek()
    .find(({ id }) => id === plugin.manifest.id);
  showOverlay((close) => <InstallDialog plugin={plugin} old={old} onClose={close} />);
}
