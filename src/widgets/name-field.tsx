import { ArrowDown, ArrowUp, Copy, Trash2 } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { type Session, useSession } from '../app/session';
import { canRemove, duplicate, nameProblem, rename, shift } from '../document/commands/nodes';
import { TextField } from '../ui/fields';
import { t, tMessage } from '../ui/i18n';
import { MenuButton, type MenuItems } from '../ui/menu';
import { offeredFor } from './commands';
import './name-field.css';

export function NameField({
  id,
  label = t('Name'),
  layout,
  startsSelected,
}: {
  id: string;
  label?: string;
  layout?: 'bare';
  startsSelected?: boolean;
}): JSX.Element {
  const session = useSession();
  const { doc, registry } = session;
  return (
    <TextField
      label={label}
      layout={layout}
      placeholder={label}
      lazy
      startsSelected={startsSelected}
      value={doc.nameOf(id)}
      validate={(text) => {
        const problem = nameProblem(doc, id, text);
        return problem && tMessage(problem);
      }}
      onChange={(text) => session.edit('Rename', (edit) => rename(doc, edit, registry, id, text))}
    />
  );
}

/** What can be done to any node in a list. */
export function nodeMenu(session: Session, id: string): MenuItems {
  const { doc } = session;
  const place = doc.placeOf(id);
  const siblings = place ? doc.childIds(place.parent, place.list) : [];
  const move = (direction: -1 | 1) => (): void => session.edit('Reorder', (edit) => shift(doc, edit, id, direction));
  return [
    { label: t('Duplicate'), icon: Copy, run: () => session.edit('Duplicate', (edit) => duplicate(doc, edit, id)) },
    { label: t('Move up'), icon: ArrowUp, disabled: siblings[0] === id, run: move(-1) },
    { label: t('Move down'), icon: ArrowDown, disabled: siblings.at(-1) === id, run: move(1) },
    ...offeredFor(session, id),
    { label: t('Delete'), icon: Trash2, danger: true, disabled: !canRemove(doc, id), run: () => session.remove([id]) },
  ];
}

export function NodeMenuButton({ id, extra = () => [] }: { id: string; extra?(): MenuItems }): JSX.Element {
  const session = useSession();
  return (
    <MenuButton
      label={t('More for {{name}}', { name: session.doc.nameOf(id) })}
      items={() => [...extra(), ...nodeMenu(session, id)]}
    />
  );
}

/** The top of the inspector: what the thing is, and its name to edit. `title` stands in for a name that is fixed. */
export function InspectorHeader({
  id,
  kind,
  picture,
  title,
}: {
  id: string;
  kind: string;
  picture: ComponentChildren;
  title?: string;
}): JSX.Element {
  return (
    <div class="inspector-header">
      <span class="badge">{picture}</span>
      <div class="grow">
        <small>{kind}</small>
        {title === undefined ? <NameField id={id} layout="bare" /> : <h2 class="truncate">{title}</h2>}
      </div>
    </div>
  );
}
