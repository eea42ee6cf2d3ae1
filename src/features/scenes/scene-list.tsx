import { Clapperboard, Flag, LayoutTemplate, ListTree, Pencil, Plus, TextSearch } from 'lucide-preact';
import { Fragment, type JSX } from 'preact';
import { blankScene } from '../../../runtime/project/defaults';
import { type Session, useSession } from '../../app/session';
import { isSameTab } from '../../app/tabs';
import { freeName } from '../../document/commands/nodes';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { MenuButton, type MenuItems } from '../../ui/menu';
import { Section } from '../../ui/section';
import { iconNamed } from '../../widgets/icons';
import { nodeMenu } from '../../widgets/name-field';
import { presetsFor } from '../../widgets/type-picker';

export function addScene(session: Session): void {
  const position = { parent: session.doc.id, list: 'scenes' };
  const scene = blankScene(freeName(session.doc, position, t('Level 1')));
  session.open({ editor: 'scene', id: session.edit('Add a scene', (edit) => edit.add('scene', position, scene)) });
}

function addShared(session: Session, kind: 'sheet' | 'layout'): void {
  const position = { parent: session.doc.id, list: `${kind}s` };
  const name = freeName(session.doc, position, kind === 'sheet' ? t('Shared events') : t('Layout'));
  const id = session.edit('Add', (edit) =>
    edit.add(kind, position, {
      name,
      scene: session.doc.closest(session.scene.peek() ?? '', 'scene') ?? session.doc.settings.firstScene,
    }),
  );
  session.open({ editor: kind === 'sheet' ? 'events' : 'scene', id });
}

export function SceneList(): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const row = (editor: string, id: string, label: string, picture: JSX.Element, depth = 0): JSX.Element => {
    const items = (): MenuItems => [
      { label: t('Rename and change'), icon: Pencil, run: () => session.inspect(id) },
      doc.kindOf(id) === 'scene' && {
        label: t('Start the game here'),
        icon: Flag,
        disabled: doc.settings.firstScene === id,
        run: () => session.edit('Change the first scene', (edit) => edit.set('project', doc.id, { firstScene: id })),
      },
      { label: t('Find uses'), icon: TextSearch, run: () => session.run('search.uses', id) },
      ...nodeMenu(session, id),
    ];
    const selected = isSameTab({ editor, id }, session.tabs.current.value);
    return (
      <ListRow
        key={`${editor} ${id}`}
        {...{ label, picture, depth, selected }}
        menu={depth ? undefined : items}
        onClick={() => session.open({ editor, id })}
      />
    );
  };
  const additions = (): MenuItems => [
    {
      label: t('Scene'),
      detail: t('A level, a menu or any other screen'),
      icon: Clapperboard,
      run: () => addScene(session),
    },
    {
      label: t('Shared events'),
      detail: t('Events that several scenes can include'),
      icon: ListTree,
      run: () => addShared(session, 'sheet'),
    },
    {
      label: t('Layout'),
      detail: t('Instances that events can add to a scene'),
      icon: LayoutTemplate,
      run: () => addShared(session, 'layout'),
    },
    ...presetsFor(session, 'scene').map(({ name, description, section, icon, create }) => ({
      label: name,
      detail: description || section,
      icon: iconNamed(icon),
      run: () => create(doc.id),
    })),
  ];
  return (
    <Section
      title={t('Scenes')}
      look="list"
      actions={<MenuButton icon={Plus} label={t('Add a scene')} items={additions} />}
    >
      {doc.children('scene', doc.id, 'scenes').map(({ id, name }) => (
        <Fragment key={id}>
          {row('scene', id, name, id === doc.settings.firstScene ? <Flag size={18} /> : <Clapperboard size={18} />)}
          {id === session.scene.value && row('events', id, t('Events'), <ListTree size={18} />, 1)}
        </Fragment>
      ))}
      {doc.children('sheet', doc.id, 'sheets').map(({ id, name }) => row('events', id, name, <ListTree size={18} />))}
      {doc
        .children('layout', doc.id, 'layouts')
        .map(({ id, name }) => row('scene', id, name, <LayoutTemplate size={18} />))}
    </Section>
  );
}
