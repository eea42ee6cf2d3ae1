import { Braces, File, FileText, Film, type LucideIcon, Music, Plus, Type } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Asset, AssetKind } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { IconButton } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { Section } from '../../ui/section';
import { assetUrl } from '../../widgets/asset-url';
import { InspectorHeader, nodeMenu } from '../../widgets/name-field';
import { FrameThumbnail } from '../../widgets/thumbnails';

const ICONS: Partial<Record<AssetKind, LucideIcon>> = {
  audio: Music,
  font: Type,
  json: Braces,
  video: Film,
  text: FileText,
};
/** A longer list starts folded. */
const FOLD_ABOVE = 12;

function AssetPicture({ asset, size }: { asset: Asset; size: number }): JSX.Element {
  const Icon = ICONS[asset.kind] ?? File;
  return asset.kind === 'image' ? <FrameThumbnail frame={{ image: asset.id }} size={size} /> : <Icon size={size} />;
}

export function AssetList(): JSX.Element {
  const session = useSession();
  const assets = session.doc.children('asset', session.doc.id, 'assets');
  return (
    <Section
      title={t('Files')}
      look="list"
      folded={assets.length > FOLD_ABOVE}
      actions={<IconButton icon={Plus} label={t('Add files')} onClick={() => session.run('project.import')} />}
    >
      {assets.length === 0 && <p class="hint">{t('Drop pictures, sounds and fonts anywhere.')}</p>}
      {assets.map((asset) => (
        <ListRow
          key={asset.id}
          label={asset.name}
          picture={<AssetPicture asset={asset} size={18} />}
          selected={session.selection.value.includes(asset.id)}
          menu={() => nodeMenu(session, asset.id).slice(1)}
          onClick={() => session.inspect(asset.id)}
        />
      ))}
    </Section>
  );
}

export function AssetInspector({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const asset = session.doc.get('asset', id);
  if (!asset) return null;
  const url = asset.kind === 'image' || asset.kind === 'audio' ? assetUrl(asset) : undefined;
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
        {asset.width !== undefined && (
          <p class="hint">{t('{{width}} × {{height}} pixels', { width: asset.width, height: asset.height ?? 0 })}</p>
        )}
        <TextField
          label={t('Who made it, and its licence')}
          layout="stacked"
          value={asset.credit ?? ''}
          onChange={(credit, gesture) =>
            session.edit('Change a credit', (edit) => edit.set('asset', id, { credit: credit || undefined }), gesture)
          }
        />
      </Section>
    </>
  );
}
