import { SearchX, Volume2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { attempt } from '../../app/attempt';
import type { Session } from '../../app/session';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { t, tCount } from '../../ui/i18n';
import { showOverlay } from '../../ui/overlays';
import { matches, SearchBox } from '../../ui/search-box';
import { EmptyState } from '../../ui/section';
import { TileGrid } from '../../ui/tile-grid';
import { type LibraryItem, libraryItems } from './catalogue';
import { rolesOf } from './roles';

function LibraryDialog({
  session,
  object,
  onClose,
}: {
  session: Session;
  object?: string;
  onClose(): void;
}): JSX.Element {
  const items = useMemo(libraryItems, []);
  const [query, setQuery] = useState('');
  const [shelf, setShelf] = useState(object ? 'Tiles' : 'Characters');
  const [chosen, setChosen] = useState<LibraryItem[]>([]);
  const shown = items.filter((item) =>
    query.trim()
      ? matches(query, [item.name, ...[item.shelf, ...rolesOf(item.name)].map((word) => t(word))].join(' '))
      : item.shelf === shelf,
  );
  const toggle = (item: LibraryItem): void => {
    item.preview?.();
    // Trying one sound after another should not choose them all.
    const others = chosen.filter((each) => each !== item && !(item.preview && each.preview));
    setChosen(chosen.includes(item) ? others : [...others, item]);
  };
  const add = (): void => {
    onClose();
    attempt(t('Adding from the library…'), async (signal) => {
      for (const item of chosen) {
        signal.throwIfAborted();
        const tab = session.tabs.current.peek();
        await item.add(session, object ?? (tab?.editor === 'tiles' ? tab.id : undefined));
      }
    });
  };
  const footer = (
    <>
      <p class="grow hint">{t('All free to use. Your exported game credits their makers for you.')}</p>
      <Button look="primary" disabled={chosen.length === 0} onClick={add}>
        {chosen.length === 0
          ? t('Add')
          : tCount(chosen.length, 'Add “{{name}}”', 'Add {{count}} things', { name: chosen[0].name })}
      </Button>
    </>
  );
  return (
    <Dialog title={t('Library')} size="large" footer={footer} onClose={onClose}>
      <SearchBox label={t('Search pictures, tiles and sounds')} value={query} onChange={setQuery} />
      <div class="row wrap">
        {[...new Set(items.map((item) => item.shelf))].map((each) => (
          <Button
            key={each}
            pressed={!query.trim() && each === shelf}
            onClick={() => {
              setShelf(each);
              setQuery('');
            }}
          >
            {t(each)}
          </Button>
        ))}
      </div>
      {shown.length === 0 && (
        <EmptyState icon={SearchX} title={t('Nothing has that name')}>
          {t('Try a simpler word, such as “cat” or “jump”.')}
        </EmptyState>
      )}
      <TileGrid
        key={query + shelf}
        items={shown}
        describe={(item) => ({
          label: item.name,
          isChosen: chosen.includes(item),
          picture: item.svg ? (
            <img alt="" width={56} height={56} src={`data:image/svg+xml,${encodeURIComponent(item.svg)}`} />
          ) : (
            <Volume2 size={32} />
          ),
        })}
        onChoose={toggle}
      />
    </Dialog>
  );
}

/** With `object`, a tile map, it opens on the tiles and adds those to it. */
export function openLibrary(session: Session, object?: string): void {
  showOverlay((close) => <LibraryDialog session={session} object={object} onClose={close} />);
}
