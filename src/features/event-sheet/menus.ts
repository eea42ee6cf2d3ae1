import { ExternalLink, TextSearch } from 'lucide-preact';
import type { Session } from '../../app/session';
import { t } from '../../ui/i18n';
import { trackLongPress } from '../../ui/long-press';
import { type MenuItems, showMenu } from '../../ui/menu';
import { commandItems, offeredFor } from '../../widgets/commands';

const CLIPBOARD = ['-', 'edit.cut', 'edit.copy', 'edit.paste', 'edit.duplicate', 'edit.delete'];
const ON_EVENTS = [
  'events.addSub',
  'events.addElse',
  'events.addLocal',
  '-',
  'events.moveUp',
  'events.moveDown',
  'events.indent',
  'events.outdent',
  'events.group',
  'events.extract',
  '-',
  'events.disable',
  'events.breakpoint',
];
const ON_INSTRUCTIONS = ['events.invert', 'events.disable', 'events.moveUp', 'events.moveDown'];

/** The menu of an event or an instruction. It acts on the selection, so the node becomes that unless it is in it. */
export function menuFor(session: Session, id: string): MenuItems {
  const { doc } = session;
  if (!session.selection.peek().includes(id)) session.select([id]);
  const instruction = doc.get('instruction', id);
  if (!instruction) return [...commandItems(session, [...ON_EVENTS, ...CLIPBOARD]), ...offeredFor(session, id)];
  const { type } = instruction;
  return [
    doc.kindOf(type) === 'function' && {
      label: t('Open the function'),
      icon: ExternalLink,
      run: () => session.reveal(type),
    },
    { label: t('Find others like this'), icon: TextSearch, run: () => session.run('search.uses', type) },
    ...commandItems(session, [...ON_INSTRUCTIONS, ...CLIPBOARD]),
  ];
}

function nodeAt({ target }: Event): string | undefined {
  const element = target as Element;
  return element.closest('input, textarea, select, .code-editor')
    ? undefined
    : element.closest<HTMLElement>('[data-node]')?.dataset.node;
}

/** Handlers that open the menu of whichever event or instruction gets a right click or a long press. */
export function menuHandlers(session: Session): {
  onContextMenu(event: MouseEvent): void;
  onPointerDown(event: PointerEvent): void;
} {
  const open = (id: string, { clientX: x, clientY: y }: MouseEvent): void => showMenu({ x, y }, menuFor(session, id));
  return {
    onContextMenu(event) {
      const id = nodeAt(event);
      if (!id) return;
      event.preventDefault();
      open(id, event);
    },
    onPointerDown(event) {
      const id = nodeAt(event);
      // A finger that rests on a handle is about to drag it.
      if (id && !(event.target as Element).closest('.event-handle, .grip'))
        trackLongPress(event, () => open(id, event));
    },
  };
}
