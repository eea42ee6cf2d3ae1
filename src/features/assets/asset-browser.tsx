import {
  AudioWaveform,
  ChevronRight,
  Film,
  Folder,
  FolderInput,
  FolderOpen,
  FolderPlus,
  LibraryBig,
  ListChecks,
  Plus,
  Trash2,
  Upload,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { uniqueName } from '../../../runtime/project/ids';
import type { Asset } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { baseName, normalisePath } from '../../formats/files';
import { Button, IconButton } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { MenuButton, type MenuItems } from '../../ui/menu';
import { matches, SearchBox } from '../../ui/search-box';
import { EmptyState } from '../../ui/section';
import { TileGrid } from '../../ui/tile-grid';
import { AssetPicture } from './assets';
import './asset-browser.css';

const parentOf = (folder: string): string => folder.split('/').slice(0, -1).join('/');

/** A folder exists while a file is in it or below it. */
function foldersOf(assets: readonly Asset[]): string[] {
  const all = assets.flatMap(({ folder }) =>
    folder ? folder.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/')) : [],
  );
  return [...new Set(all)].sort((a, b) => a.localeCompare(b));
}

export function AssetBrowser(): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const [query, setQuery] = useState('');
  const [wanted, setFolder] = useState('');
  const [isChoosing, setChoosing] = useState(false);
  const assets = doc.children('asset', doc.id, 'assets');
  const folders = foldersOf(assets);
  const folder = folders.includes(wanted) ? wanted : '';
  const chosen = session.selection.value.filter((id) => doc.kindOf(id) === 'asset');
  const items: (Asset | string)[] = query.trim()
    ? assets.filter((asset) => matches(query, `${asset.name} ${asset.folder ?? ''} ${asset.kind}`))
    : [
        ...folders.filter((each) => parentOf(each) === folder),
        ...assets.filter((asset) => (asset.folder ?? '') === folder),
      ];

  const refile = (moves: [string, string][]): void =>
    session.edit('Move files', (edit) => {
      for (const [id, to] of moves) edit.set('asset', id, { folder: to || undefined });
    });
  const moveTo = (to: string): void => refile(chosen.map((id) => [id, to]));
  const rename = (text: string): void => {
    const to = normalisePath(`${parentOf(folder)}/${text.trim()}`);
    refile(
      assets.flatMap(({ id, folder: old = '' }): [string, string][] =>
        `${old}/`.startsWith(`${folder}/`) ? [[id, normalisePath(to + old.slice(folder.length))]] : [],
      ),
    );
    setFolder(to);
  };
  const moveToNew = (): void => {
    const to = uniqueName(normalisePath(`${folder}/${t('New folder')}`), folders, ' ');
    moveTo(to);
    setFolder(to);
  };
  const destinations = (): MenuItems => [
    { label: t('A new folder'), icon: FolderPlus, run: moveToNew },
    ...['', ...folders].map((each) => ({ label: each || t('No folder'), icon: Folder, run: () => moveTo(each) })),
  ];
  const additions = [
    { label: t('Files from this device'), icon: Upload, run: () => session.run('project.import') },
    { label: t('From the library'), icon: LibraryBig, run: () => session.run('library.open') },
    { label: t('Make or record a sound'), icon: AudioWaveform, run: () => session.run('sound.make') },
    { label: t('A sprite sheet of a chosen format'), icon: Film, run: () => session.run('sheet.import') },
  ];
  const choose = (item: Asset | string): void => {
    if (typeof item === 'string') setFolder(item);
    else if (!isChoosing) session.inspect(item.id);
    else session.select(chosen.includes(item.id) ? chosen.filter((id) => id !== item.id) : [...chosen, item.id]);
  };
  return (
    <div class="asset-browser">
      <div class="row wrap">
        <div class="grow">
          <SearchBox label={t('Find a file')} value={query} onChange={setQuery} />
        </div>
        <IconButton
          icon={ListChecks}
          label={t('Choose several')}
          pressed={isChoosing}
          onClick={() => setChoosing(!isChoosing)}
        />
        {chosen.length > 0 && <MenuButton icon={FolderInput} label={t('Move to a folder')} items={destinations} />}
        {chosen.length > 0 && (
          <IconButton icon={Trash2} label={t('Delete the chosen files')} onClick={() => session.remove(chosen)} />
        )}
        <MenuButton icon={Plus} label={t('Add to the files')} items={() => additions} />
      </div>
      {folder && !query.trim() && (
        <div class="row">
          <Button look="quiet" icon={FolderOpen} onClick={() => setFolder(parentOf(folder))}>
            {parentOf(folder) || t('All files')}
          </Button>
          <ChevronRight size={16} />
          <TextField label={t('Name of the folder')} layout="bare" lazy value={baseName(folder)} onChange={rename} />
        </div>
      )}
      {items.length === 0 && (
        <EmptyState icon={FolderOpen} title={query.trim() ? t('No file has that name') : t('No files yet')}>
          {t('Drop pictures, sounds and fonts anywhere, or take some from the library.')}
        </EmptyState>
      )}
      <TileGrid
        items={items}
        describe={(item) =>
          typeof item === 'string'
            ? { label: baseName(item), picture: <Folder size={44} />, isChosen: false }
            : {
                label: item.name,
                picture: <AssetPicture asset={item} size={item.kind === 'image' ? 60 : 32} />,
                isChosen: chosen.includes(item.id),
                note: item.hash ? undefined : t('Missing'),
              }
        }
        onChoose={choose}
      />
    </div>
  );
}
