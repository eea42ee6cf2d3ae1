import {
  Code,
  Folder,
  GitBranch,
  Link,
  ListOrdered,
  type LucideIcon,
  MessageSquareText,
  RefreshCw,
  Repeat,
  Shapes,
  Zap,
} from 'lucide-preact';
import { eventParameters } from '../../../runtime/compiler/check-instruction';
import type { EventType } from '../../../runtime/project/types';
import type { Session } from '../../app/session';
import type { Edit, Position } from '../../document/edit';
import { t } from '../../ui/i18n';
import type { MenuItem } from '../../ui/menu';
import { editWhenShown } from './parameter-editor';
import { whenShown } from './sheet-state';

export const EVENT_KINDS: Record<EventType, { name: string; detail: string; icon: LucideIcon; sentence?: string }> = {
  standard: { name: 'Event', detail: 'When its conditions are true, do its actions', icon: Zap },
  else: { name: 'Else', detail: 'Runs when the event above it did not', icon: GitBranch, sentence: 'Otherwise' },
  comment: { name: 'Comment', detail: 'A note to yourself', icon: MessageSquareText },
  group: { name: 'Group', detail: 'Keeps related events together', icon: Folder },
  forEach: {
    name: 'For each instance',
    detail: 'Runs once for each instance of an object',
    icon: Shapes,
    sentence: 'For each {object}',
  },
  repeat: {
    name: 'Repeat',
    detail: 'Runs a number of times in one step',
    icon: Repeat,
    sentence: 'Repeat {times} times',
  },
  while: {
    name: 'While',
    detail: 'Runs again and again while something is true',
    icon: RefreshCw,
    sentence: 'While these are true',
  },
  forEachChild: {
    name: 'For each child',
    detail: 'Goes through a list or a structure',
    icon: ListOrdered,
    sentence: 'For each child of {variable}',
  },
  link: { name: 'Link', detail: 'Includes shared events here', icon: Link },
  script: { name: 'Script', detail: 'TypeScript or JavaScript that sees the picked instances', icon: Code },
};

const SCRIPT_HINT = "// for (const coin of picked('Coin')) coin.setY(coin.y - 1);\n";

/** Adds an event, and puts the user where it needs filling in. `fill` is part of the same undo step. */
export function addEvent(
  session: Session,
  position: Position,
  type: EventType,
  fill?: (edit: Edit, id: string) => void,
): void {
  const id = session.edit('Add an event', (edit) => {
    const added = edit.add('event', position, { type, source: type === 'script' ? SCRIPT_HINT : undefined });
    fill?.(edit, added);
    return added;
  });
  session.select([id]);
  if (eventParameters(type).some((parameter) => parameter.default === undefined)) editWhenShown(session, id);
  else if (type === 'script') whenShown(`[data-node="${id}"] .cm-content`, (code) => code.focus());
  else if (type === 'comment' || type === 'group')
    whenShown(`[data-node="${id}"] :is(input, textarea)`, (text) => text.focus());
}

export function eventTypeItems(session: Session, position: Position): MenuItem[] {
  return Object.entries(EVENT_KINDS).map(([type, { name, detail, icon }]) => ({
    label: t(name),
    detail: t(detail),
    icon,
    run: () => addEvent(session, position, type as EventType),
  }));
}
