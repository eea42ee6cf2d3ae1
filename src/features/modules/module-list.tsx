import { useComputed } from '@preact/signals';
import { Component, Package, Plus, Puzzle } from 'lucide-preact';
import type { JSX } from 'preact';
import { useSession } from '../../app/session';
import { IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { MenuButton } from '../../ui/menu';
import { Section } from '../../ui/section';
import { nodeMenu } from '../../widgets/name-field';
import { additionsTo, addModule, FUNCTION_WORDS } from './additions';

const ICONS = { module: Package, behaviourType: Puzzle, objectType: Component };

/** A module, a behaviour or a custom object. It shows what it holds while it, or something in it, is being worked on. */
function Branch({ id, depth }: { id: string; depth: number }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const kind = doc.kindOf(id) as keyof typeof ICONS;
  const KindIcon = ICONS[kind] ?? Package;
  const tab = session.tabs.current.value?.id;
  const isOpen = useComputed(() =>
    [...session.selection.value, session.tabs.current.value?.id].some((each) => each && doc.closest(each, kind) === id),
  ).value;
  const name = doc.nameOf(id);
  const choose = (): void => {
    if (kind === 'objectType' && id !== tab) session.open({ editor: 'scene', id });
    else if (isOpen) session.inspect(id);
    else session.select([id]);
  };
  return (
    <>
      <ListRow
        label={name}
        depth={depth}
        picture={<KindIcon size={18} />}
        selected={session.isSelected(id) || id === tab}
        menu={() => nodeMenu(session, id)}
        onClick={choose}
      >
        {isOpen && (
          <MenuButton icon={Plus} label={t('Add to {{name}}', { name })} items={() => additionsTo(session, id)} />
        )}
      </ListRow>
      {isOpen &&
        [...doc.childIds(id, 'behaviourTypes'), ...doc.childIds(id, 'objectTypes')].map((child) => (
          <Branch key={child} id={child} depth={depth + 1} />
        ))}
      {isOpen &&
        doc.children('function', id, 'functions').map((each) => {
          const Icon = FUNCTION_WORDS[each.kind].icon;
          return (
            <ListRow
              key={each.id}
              label={each.name}
              depth={depth + 1}
              picture={<Icon size={18} />}
              selected={each.id === tab}
              menu={() => nodeMenu(session, each.id)}
              onClick={() => session.open({ editor: 'events', id: each.id })}
            />
          );
        })}
    </>
  );
}

export function ModuleList(): JSX.Element {
  const session = useSession();
  const modules = session.doc.childIds(session.doc.id, 'modules');
  return (
    <Section
      title={t('Extensions')}
      look="list"
      actions={<IconButton icon={Plus} label={t('Add an extension')} onClick={() => addModule(session)} />}
    >
      {modules.length === 0 && (
        <p class="hint">
          {t('Make your own actions, behaviours and objects out of events, or drop an extension file here.')}
        </p>
      )}
      {modules.map((id) => (
        <Branch key={id} id={id} depth={0} />
      ))}
    </Section>
  );
}
