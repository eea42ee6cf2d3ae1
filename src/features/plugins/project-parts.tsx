import { Blocks, Plus, Settings2 } from 'lucide-preact';
import { Fragment, type JSX } from 'preact';
import { resolveProperties } from '../../../runtime/extension/properties';
import type { PluginAsset, Properties } from '../../../runtime/project/types';
import { type Session, useSession } from '../../app/session';
import { freeName } from '../../document/commands/nodes';
import type { DeclaredPlugin } from '../../formats/plugins/check-plugin';
import { Button, IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { EmptyState, Section } from '../../ui/section';
import { iconNamed } from '../../widgets/icons';
import { InspectorHeader, nodeMenu } from '../../widgets/name-field';
import { PluginHost } from './plugin-host';
import { PluginForm, PluginView } from './plugin-view';
import type { RunningPlugin } from './running-plugin';

type AssetType = DeclaredPlugin['assetTypes'][number];

function typeOf(
  session: Session,
  { type }: Pick<PluginAsset, 'type'>,
): { plugin: RunningPlugin; type: AssetType } | undefined {
  const [owner, id] = type.split('.');
  const plugin = session.state(PluginHost).find(owner);
  const declared = plugin?.declared.value?.assetTypes.find((each) => each.id === id);
  return plugin && declared && { plugin, type: declared };
}

function missingWords(name: string): string {
  return t('The plugin “{{name}}” is not running on this device. What it saved in this project is kept.', { name });
}

/** The plugins that have left something in the project, and are not running. */
function missingPlugins(session: Session): string[] {
  const { doc } = session;
  const host = session.state(PluginHost);
  const { system = '', properties } = doc.settings;
  const ids = [
    system,
    ...doc.children('pluginAsset', doc.id, 'pluginAssets').map(({ type }) => type),
    ...Object.keys(properties).flatMap((key) => /^plugin:(.*)/.exec(key)?.[1] ?? []),
  ].flatMap((id) => (id.includes('.') ? id.split('.')[0] : []));
  return host.isSettled.value ? [...new Set(ids)].filter((id) => !host.find(id)) : [];
}

function AssetRow({ asset: { id, name }, icon }: { asset: PluginAsset; icon?: string }): JSX.Element {
  const session = useSession();
  const Icon = iconNamed(icon);
  return (
    <ListRow
      label={name}
      picture={<Icon size={18} />}
      selected={session.tabs.current.value?.id === id}
      menu={() => nodeMenu(session, id)}
      onClick={() => session.open({ editor: 'plugin-asset', id })}
    />
  );
}

function AssetList({ plugin, type }: { plugin: RunningPlugin; type: AssetType }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const name = plugin.translate(type.name);
  const position = { parent: doc.id, list: 'pluginAssets' };
  const assets = doc
    .children('pluginAsset', doc.id, 'pluginAssets')
    .filter((asset) => asset.type === `${plugin.id}.${type.id}`);
  const add = (): void => {
    const draft = {
      name: freeName(doc, position, name),
      type: `${plugin.id}.${type.id}`,
      properties: resolveProperties(type.schema, {}) as Properties,
    };
    session.open({
      editor: 'plugin-asset',
      id: session.edit('Add', (edit) => edit.add('pluginAsset', position, draft)),
    });
  };
  return (
    <Section
      title={name}
      look="list"
      actions={<IconButton icon={Plus} label={t('Add: {{name}}', { name })} onClick={add} />}
    >
      {assets.length === 0 && (
        <p class="hint">{plugin.translate(type.description ?? '') || t('Press + to add one.')}</p>
      )}
      {assets.map((asset) => (
        <AssetRow key={asset.id} asset={asset} icon={plugin.icon(type.icon)} />
      ))}
    </Section>
  );
}

/** What plugins add to the list at the side: their assets, their panels, and their commands and screens. */
export function PluginTree(): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const host = session.state(PluginHost);
  const missing = missingPlugins(session);
  const orphans = host.isSettled.value
    ? doc.children('pluginAsset', doc.id, 'pluginAssets').filter((asset) => !typeOf(session, asset))
    : [];
  const commands = session.commands.filter(({ id, hidden }) => id.startsWith('plugin:') && !hidden);
  const isEmpty = missing.length + orphans.length + commands.length === 0;
  return (
    <>
      {host.running.value.map((plugin) => {
        const { assetTypes = [], panels = [] } = plugin.declared.value ?? {};
        return (
          <Fragment key={plugin.installed.revision}>
            {assetTypes.map((type) => (
              <AssetList key={type.id} plugin={plugin} type={type} />
            ))}
            {panels
              .filter(({ place }) => place === 'side')
              .map(({ id, name, render }) => (
                <Section key={id} title={plugin.translate(name)}>
                  <PluginView plugin={plugin} render={render} />
                </Section>
              ))}
          </Fragment>
        );
      })}
      <Section
        title={t('Plugins')}
        look="list"
        folded={isEmpty}
        actions={
          <IconButton icon={Settings2} label={t('Manage plugins')} onClick={() => session.run('plugins.manage')} />
        }
      >
        {isEmpty && <p class="hint">{t('Plugins add tools to the editor. Drop one here to install it.')}</p>}
        {missing.map((id) => (
          <p key={id} class="notice">
            {missingWords(id)}
          </p>
        ))}
        {orphans.map((asset) => (
          <AssetRow key={asset.id} asset={asset} />
        ))}
        {commands.map(({ id, label, icon: Icon = Blocks }) => (
          <ListRow key={id} label={label} picture={<Icon size={18} />} onClick={() => session.run(id)} />
        ))}
      </Section>
    </>
  );
}

export function AssetEditor({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const asset = session.doc.get('pluginAsset', id);
  const found = asset && typeOf(session, asset);
  if (!asset || (!found && !session.state(PluginHost).isSettled.value)) return null;
  if (!found) {
    return (
      <EmptyState icon={Blocks} title={t('This needs a plugin')}>
        <p>{missingWords(asset.type.split('.')[0])}</p>
        <Button onClick={() => session.run('plugins.manage')}>{t('Manage plugins')}</Button>
      </EmptyState>
    );
  }
  const { plugin, type } = found;
  if (type.editor) return <PluginView plugin={plugin} render={type.editor} asset={{ type: type.id, id }} padded />;
  return (
    <div class="plugin-view padded">
      <div class="stack">
        <PluginForm plugin={plugin} asset={id} />
      </div>
    </div>
  );
}

export function AssetInspector({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const found = typeOf(session, session.doc.get('pluginAsset', id) ?? { type: '' });
  const Icon = iconNamed(found?.plugin.icon(found.type.icon));
  return (
    <>
      <InspectorHeader
        id={id}
        kind={found?.plugin.translate(found.type.name) ?? t('From a plugin')}
        picture={<Icon size={24} />}
      />
      {found?.type.editor && (
        <Section title={t('Properties')}>
          <PluginForm plugin={found.plugin} asset={id} />
        </Section>
      )}
    </>
  );
}

export function PluginSettings(): JSX.Element {
  const plugins = useSession()
    .state(PluginHost)
    .running.value.filter(({ declared }) => declared.value?.settings);
  return (
    <>
      {plugins.map((plugin) => (
        <Section key={plugin.id} title={plugin.name}>
          <PluginForm plugin={plugin} />
        </Section>
      ))}
    </>
  );
}
