import { Braces, File, FileText, Film, FolderOpen, type LucideIcon, Music, Plus, Type } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Asset, AssetKind } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { Section } from '../../ui/section';
import { nodeMenu } from '../../widgets/name-field';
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

export function AssetPicture({ asset, size }: { asset: Asset; size: number }): JSX.Element {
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
      actions={
        <>
          <IconButton icon={FolderOpen} label={t('Browse the files')} onClick={() => session.run('assets.browse')} />
          <IconButton icon={Plus} label={t('Add files')} onClick={() => session.run('project.import')} />
        </>
      }
    >
      {assets.length === 0 && <p class="hint">{t('Drop pictures, sounds and fonts anywhere.')}</p>}
      {assets.map((asset) => (
        <ListRow
          key={asset.id}
          label={asset.name}
          picture={<AssetPicture asset={asset} size={18} />}
          node={asset.id}
          selected={session.isSelected(asset.id)}
          menu={() => nodeMenu(session, asset.id).slice(1)}
          onClick={() => session.inspect(asset.id)}
        />
      ))}
    </Section>
  );
}
