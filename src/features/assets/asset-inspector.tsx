import { Link2, Replace } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Asset } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { usersOfAsset } from '../../document/commands/assets';
import { normalisePath } from '../../formats/files';
import { Button } from '../../ui/button';
import { SwitchField, TextField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { Section } from '../../ui/section';
import { assetUrl } from '../../widgets/asset-url';
import { InspectorHeader } from '../../widgets/name-field';
import { AssetPicture } from './assets';
import { replaceAsset } from './replace-asset';

const LISTED_USERS = 50;

function UsedBy({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const users = usersOfAsset(doc, id);
  const describe = (user: string): string => {
    const owner = doc.nameOf(doc.closest(user, 'object', 'function', 'scene', 'sheet', 'layout', 'project') ?? '');
    if (doc.closest(user, 'event')) return t('An event of {{name}}', { name: owner });
    return [...new Set([owner, doc.nameOf(user)])].filter(Boolean).join(' › ');
  };
  return (
    <Section title={t('Used by')} look="list">
      {users.length === 0 && <p class="hint">{t('Nothing uses this file yet.')}</p>}
      {users.slice(0, LISTED_USERS).map((user) => (
        <ListRow
          key={user.id}
          label={describe(user.id)}
          picture={<Link2 size={16} />}
          onClick={() => (user.kind === 'animation' ? session.run('sprite.edit', user.id) : session.reveal(user.id))}
        />
      ))}
      {users.length > LISTED_USERS && (
        <p class="hint">{t('And {{number}} more.', { number: users.length - LISTED_USERS })}</p>
      )}
    </Section>
  );
}

export function AssetInspector({ id, ids }: { id: string; ids: readonly string[] }): JSX.Element | null {
  const session = useSession();
  const asset = session.doc.get('asset', id);
  if (!asset) return null;
  const url = ['image', 'audio', 'video'].includes(asset.kind) ? assetUrl(asset) : undefined;
  const change = (fields: Partial<Asset>, gesture?: object): void =>
    session.edit(
      'Change a file',
      (edit) => {
        for (const each of ids) edit.set('asset', each, fields);
      },
      gesture,
    );
  return (
    <>
      <InspectorHeader id={id} kind={t('File')} picture={<AssetPicture asset={asset} size={26} />} />
      <Section title={t('Content')}>
        {!asset.hash && <p class="notice">{t('This file is missing. Add a file of the same name to put it back.')}</p>}
        {url && asset.kind === 'image' && (
          <img
            src={url}
            alt={asset.name}
            style={{ maxBlockSize: '220px', objectFit: 'scale-down', background: 'var(--checker)' }}
          />
        )}
        {/* biome-ignore lint/a11y/useMediaCaption: the user's own sound effect has no captions */}
        {url && asset.kind === 'audio' && <audio src={url} controls style={{ inlineSize: '100%' }} />}
        {/* biome-ignore lint/a11y/useMediaCaption: the user's own video has no captions */}
        {url && asset.kind === 'video' && <video src={url} controls style={{ inlineSize: '100%' }} />}
        {asset.width !== undefined && (
          <p class="hint">{t('{{width}} × {{height}} pixels', { width: asset.width, height: asset.height ?? 0 })}</p>
        )}
        <Button icon={Replace} onClick={() => replaceAsset(session, asset)}>
          {t('Replace')}
        </Button>
        {asset.kind === 'image' && (
          <SwitchField
            label={t('Sharp pixels')}
            value={!(asset.smooth ?? !session.doc.settings.pixelArt)}
            onChange={(sharp) => change({ smooth: !sharp })}
          />
        )}
        <TextField
          label={t('Folder')}
          lazy
          placeholder={t('None')}
          value={asset.folder ?? ''}
          onChange={(text) => change({ folder: normalisePath(text.trim()) || undefined })}
        />
        <TextField
          label={t('Who made it, and its licence')}
          layout="stacked"
          value={asset.credit ?? ''}
          onChange={(credit, gesture) => change({ credit: credit || undefined }, gesture)}
        />
      </Section>
      <UsedBy id={id} />
    </>
  );
}
