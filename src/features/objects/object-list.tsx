import { useComputed } from '@preact/signals';
import { Boxes, ClipboardCopy, Globe, ImagePlus, Plus, SquarePlus, TextSearch } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ObjectType } from '../../../runtime/extension/definitions';
import type { Preset } from '../../app/feature';
import { type Session, useSession } from '../../app/session';
import { freeName, takenNames } from '../../document/commands/nodes';
import { addObject, identifierFrom } from '../../document/commands/objects';
import { Button, IconButton } from '../../ui/button';
import { trackDrag } from '../../ui/drag';
import { chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import type { MenuItems } from '../../ui/menu';
import { matches, SearchBox } from '../../ui/search-box';
import { Section } from '../../ui/section';
import { VirtualList } from '../../ui/virtual-list';
import { nodeMenu } from '../../widgets/name-field';
import { ObjectThumbnail } from '../../widgets/thumbnails';
import { pickType, presetsFor } from '../../widgets/type-picker';

const SEARCH_FROM = 12;
const SCROLL_FROM = 20;

export function offerObjectTypes(session: Session): void {
  const { doc } = session;
  const owner = session.scene.peek() ?? doc.id;
  const group = {
    id: 'group',
    name: 'Group',
    description: 'One name for several objects, so that one event can handle them all.',
    icon: 'shapes',
  };
  const types = [...session.index.peek().catalogue.objects.values()].filter(({ id }) => id !== owner);
  pickType<ObjectType | typeof group | Preset>(
    t('Add an object'),
    [...types, group, ...presetsFor(session, 'object')],
    (type) => {
      if ('section' in type) return type.create(owner);
      const name = identifierFrom(t(type.name), 'Object');
      const position = { parent: owner, list: 'groups' };
      const id = session.edit('Add an object', (edit) =>
        type === group
          ? edit.add('group', position, { name: freeName(doc, position, name) })
          : addObject(doc, edit, owner, { name, type: type.id }),
      );
      session.inspect(id);
    },
  );
}

/** Lets a row be dragged onto the scene, with its picture following the pointer. */
function dragToScene(session: Session, object: string, down: PointerEvent): void {
  if (!session.canvas.peek() || down.button !== 0) return;
  const ghost = (down.currentTarget as Element).querySelector('.thumbnail, svg')?.cloneNode(true) as
    | HTMLElement
    | undefined;
  if (ghost) ghost.style.cssText += 'position:fixed;z-index:99;pointer-events:none;scale:1.8';
  trackDrag(down, {
    start: () => ghost && document.body.append(ghost),
    move: ({ clientX, clientY }) =>
      ghost && Object.assign(ghost.style, { left: `${clientX - 13}px`, top: `${clientY - 13}px` }),
    end(up) {
      ghost?.remove();
      if (!up || document.elementFromPoint(up.clientX, up.clientY)?.closest('.side-panel')) return;
      session.canvas.peek()?.place(object, { x: up.clientX, y: up.clientY });
    },
  });
}

function objectMenu(session: Session, id: string): MenuItems {
  const { doc } = session;
  const position = { parent: doc.id, list: doc.placeOf(id)?.list ?? 'objects' };
  return [
    doc.closest(id, 'scene') !== undefined && {
      label: t('Use in every scene'),
      icon: Globe,
      disabled: takenNames(doc, position, id).includes(doc.nameOf(id)),
      run: () => session.edit('Use in every scene', (edit) => edit.move(id, position)),
    },
    { label: t('Find uses'), icon: TextSearch, run: () => session.run('search.uses', id) },
    doc.kindOf(id) === 'object' && {
      label: t('Copy'),
      icon: ClipboardCopy,
      run() {
        session.select([id]);
        session.run('edit.copy');
      },
    },
    ...nodeMenu(session, id),
  ];
}

function ObjectRow({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const name = doc.nameOf(id);
  const isObject = doc.kindOf(id) === 'object';
  return (
    <ListRow
      label={name}
      picture={isObject ? <ObjectThumbnail id={id} size={26} /> : <Boxes size={26} style={{ padding: '3px' }} />}
      node={id}
      selected={session.isSelected(id)}
      menu={() => objectMenu(session, id)}
      onClick={() => session.inspect(id)}
      onPointerDown={(event) => isObject && dragToScene(session, id, event)}
    >
      {doc.placeOf(id)?.parent === doc.id && (
        <Globe size={14} class="muted" role="img" aria-label={t('In every scene')} />
      )}
      {isObject && session.canvas.value && (
        <IconButton
          icon={SquarePlus}
          label={t('Place {{name}} in the scene', { name })}
          onClick={() => session.canvas.peek()?.place(id)}
        />
      )}
    </ListRow>
  );
}

export function ObjectList(): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const [query, setQuery] = useState('');
  const ids = ['objects', 'groups'].flatMap((list) => [
    ...doc.childIds(session.scene.value ?? '', list),
    ...(doc.kindOf(session.scene.value ?? '') === 'objectType' ? [] : doc.childIds(doc.id, list)),
  ]);
  const found = query ? ids.filter((id) => matches(query, doc.nameOf(id))) : ids;
  const selected = useComputed(() => {
    const [id = ''] = session.selection.value;
    return ['object', 'group'].includes(doc.kindOf(id) ?? '') ? id : undefined;
  }).value;
  return (
    <Section
      title={t('Objects')}
      look="list"
      actions={<IconButton icon={Plus} label={t('Add an object')} onClick={() => offerObjectTypes(session)} />}
    >
      {(ids.length >= SEARCH_FROM || query) && (
        <SearchBox label={t('Find an object')} value={query} onChange={setQuery} />
      )}
      {ids.length < SCROLL_FROM ? (
        found.map((id) => <ObjectRow key={id} id={id} />)
      ) : (
        <VirtualList keys={found} estimate={32} class="long-list" reveal={selected}>
          {(id) => <ObjectRow id={id} />}
        </VirtualList>
      )}
      {ids.length === 0 && <p class="hint">{t('Objects are the things in your game: a hero, the ground, a score.')}</p>}
      <Button look="quiet" icon={ImagePlus} onClick={() => session.importFiles(chooseFiles({ multiple: true }))}>
        {t('Add from a picture')}
      </Button>
    </Section>
  );
}
