import { Lock, LockOpen } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useSession } from '../../app/session';
import { IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { matches, SearchBox } from '../../ui/search-box';
import { Section } from '../../ui/section';
import { VirtualList } from '../../ui/virtual-list';
import { ObjectThumbnail } from '../../widgets/thumbnails';

function InstanceRow({
  id,
  onChoose,
}: {
  id: string;
  onChoose(id: string, keys: MouseEvent): void;
}): JSX.Element | null {
  const session = useSession();
  const { doc } = session;
  const isSelected = session.isSelected(id);
  const instance = doc.get('instance', id);
  if (!instance) return null;
  const { object, x, y, locked } = instance;
  return (
    <div class={`list-row ${isSelected ? 'selected' : ''}`}>
      <button type="button" class="list-row-main" aria-current={isSelected} onClick={(click) => onChoose(id, click)}>
        <ObjectThumbnail id={object} size={20} />
        <span class="truncate grow">{doc.nameOf(object)}</span>
        <small class="muted">{`${Math.round(x)},\u00a0${Math.round(y)}`}</small>
      </button>
      <IconButton
        icon={locked ? Lock : LockOpen}
        class={locked ? 'lasting' : ''}
        label={t('Lock this {{name}}', { name: doc.nameOf(object) })}
        pressed={locked ?? false}
        onClick={() =>
          session.edit('Lock or unlock', (edit) => edit.set('instance', id, { locked: !locked || undefined }))
        }
      />
    </div>
  );
}

function Instances({ owner }: { owner: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const [query, setQuery] = useState('');
  const all = doc.childIds(owner, 'instances');
  const ids = useMemo(() => {
    if (!query) return all;
    const fitting = new Set(
      [...session.index.peek().named].flatMap(([id, { name }]) => (matches(query, name) ? [id] : [])),
    );
    return all.filter((id) => {
      const { object = '', layer = '' } = doc.get('instance', id) ?? {};
      return fitting.has(object) || fitting.has(layer);
    });
  }, [all, query]);
  const selection = session.selection.value;

  const choose = (id: string, { shiftKey, ctrlKey, metaKey }: MouseEvent): void => {
    const peers = selection.filter((each) => doc.kindOf(each) === 'instance');
    const [from, to] = [ids.indexOf(peers[0]), ids.indexOf(id)];
    if (shiftKey && from >= 0) session.select(from <= to ? ids.slice(from, to + 1) : ids.slice(to, from + 1).reverse());
    else if (ctrlKey || metaKey)
      session.select(peers.includes(id) ? peers.filter((each) => each !== id) : [...peers, id]);
    else session.select([id]);
  };
  if (all.length === 0) return <p class="hint">{t('What you place in the scene is listed here.')}</p>;
  return (
    <>
      <SearchBox label={t('Find by object or layer')} value={query} onChange={setQuery} />
      <VirtualList
        keys={ids}
        estimate={32}
        class="long-list"
        reveal={selection.length === 1 ? selection[0] : undefined}
      >
        {(id) => <InstanceRow id={id} onChoose={choose} />}
      </VirtualList>
    </>
  );
}

/** Reaches what is hidden, locked, off screen or behind something else. */
export function InstanceList(): JSX.Element | null {
  const { doc, tabs } = useSession();
  const tab = tabs.current.value;
  if (tab?.editor !== 'scene') return null;
  return (
    <Section title={t('Instances')} look="list" folded memory={`instances ${doc.id}`}>
      <Instances key={tab.id} owner={tab.id} />
    </Section>
  );
}
