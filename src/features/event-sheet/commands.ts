import {
  ArrowDown,
  ArrowUp,
  ChevronsDownUp,
  ChevronsUpDown,
  CircleDot,
  CornerDownRight,
  Folder,
  GitBranch,
  IndentDecrease,
  IndentIncrease,
  type LucideIcon,
  MessageSquareText,
  Plus,
  Power,
  Repeat2,
  SquareDashedMousePointer,
  SquareFunction,
  Variable,
  Zap,
} from 'lucide-preact';
import type { Command } from '../../app/feature';
import { GameTrace } from '../../app/game-trace';
import type { Session } from '../../app/session';
import { canHoldEvents, indentTarget, instructionKindOf, outdentTarget } from '../../document/commands/events';
import { extractFunction, extractionProblem } from '../../document/commands/extract-function';
import { freeName, positionAfter } from '../../document/commands/nodes';
import { identifierFrom } from '../../document/commands/objects';
import { indentAll, moveAll, outdentAll, outermost, shiftAll } from '../../document/commands/selection';
import type { Edit, Position } from '../../document/edit';
import type { ProjectDocument } from '../../document/project-document';
import { t, tMessage } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import { addEvent } from './event-types';
import { nameFunction } from './function-namer';
import { pickInstruction } from './instruction-picker';
import { listRows, SheetState } from './sheet-state';

interface Context {
  session: Session;
  doc: ProjectDocument;
  sheet: SheetState;
  /** The event that the cursor is on or in; empty if there is none. */
  event: string;
  ids: readonly string[];
}

function contextOf(session: Session): Context {
  const sheet = session.state(SheetState);
  return { session, doc: session.doc, sheet, event: sheet.event ?? '', ids: session.selection.value };
}

/** Without an icon, it is a key that moves about, and is left out of the palette. */
function command(
  id: string,
  label: string,
  icon: LucideIcon | undefined,
  keys: string,
  when: (context: Context) => unknown,
  run: (context: Context) => unknown,
): Command {
  return {
    id: `events.${id}`,
    label,
    icon,
    hidden: !icon,
    shortcuts: keys ? keys.split(' ') : undefined,
    isAvailable: (session) => session.tabs.current.value?.editor === 'events' && Boolean(when(contextOf(session))),
    run: (session) => run(contextOf(session)),
  };
}

const always = (): boolean => true;
const hasEvent = ({ event }: Context): string => event;
const onEvents = ({ doc, ids }: Context): boolean => doc.kindOf(ids[0] ?? '') === 'event';
const canNest = ({ doc, event }: Context): boolean => canHoldEvents(doc.get('event', event)?.type);
const hasLogic = (context: Context): boolean =>
  canNest(context) && context.doc.get('event', context.event)?.type !== 'group';

/** Where a new event goes: after the selected one, or else at the end. */
export function insertionPoint(session: Session): Position {
  const { doc, event, sheet } = contextOf(session);
  return positionAfter(doc, event) ?? { parent: sheet.owner, list: 'events' };
}

function rearranging(
  change: (doc: ProjectDocument, edit: Edit, ids: readonly string[]) => void,
): (context: Context) => void {
  return ({ session, doc, ids, sheet }) => {
    session.edit('Move', (edit) => change(doc, edit, ids));
    if (sheet.event) sheet.unfoldTo(sheet.event);
  };
}

function toggle({ session, doc, ids }: Context, field: 'disabled' | 'inverted'): void {
  const isOn = ids.every(
    (id) => (doc.get('instruction', id) ?? (doc.get('event', id) as Record<string, unknown> | undefined))?.[field],
  );
  session.edit(field === 'disabled' ? 'Turn on or off' : 'Invert', (edit) => {
    for (const id of ids) edit.set('instruction', id, { [field]: !isOn || undefined });
  });
}

function group({ session, doc, ids }: Context): void {
  const events = outermost(doc, ids).filter((id) => doc.kindOf(id) === 'event');
  const parent = doc.placeOf(events[0] ?? '')?.parent;
  const position = parent ? { parent, list: 'events', before: events[0] } : insertionPoint(session);
  addEvent(session, position, 'group', (edit, id) => moveAll(doc, edit, events, { parent: id, list: 'events' }));
}

function extract({ session, doc, ids }: Context): void {
  const problem = extractionProblem(doc, ids);
  if (problem) {
    showToast({ text: tMessage(problem) });
    return;
  }
  const title = doc.get('event', outermost(doc, ids)[0])?.text?.slice(0, 40) || t('My function');
  const names = { module: identifierFrom(t('My functions'), 'Module'), function: identifierFrom(title, 'Function') };
  const gesture = {};
  const { call, definition } = session.edit(
    'Extract to a function',
    (edit) => extractFunction(doc, edit, () => session.index.peek(), ids, names),
    gesture,
  );
  session.select([call]);
  nameFunction(session, definition, call, gesture);
}

/** A local exists only in its event and that event's sub-events, and starts afresh each time it runs. */
function addLocal({ session, doc, event }: Context): void {
  const locals = { parent: event, list: 'variables' };
  session.edit('Add a variable', (edit) => edit.add('variable', locals, { name: freeName(doc, locals, t('Local')) }));
  session.inspect(event);
}

function foldAll({ doc, sheet, session }: Context, isFolded: boolean): void {
  session.select([]);
  sheet.fold(
    listRows(doc, sheet.owner, new Set()).ids.filter((id) => doc.childIds(id, 'events').length > 0),
    isFolded,
  );
}

/** Left goes from an instruction to its event, folds that, then goes to its parent. */
function goOut({ doc, sheet, event }: Context): void {
  const isOpen = doc.childIds(event, 'events').length > 0 && !sheet.folded.peek().has(event);
  if (sheet.cursor !== event) sheet.goTo(event);
  else if (isOpen) sheet.fold([event], true);
  else sheet.goTo(doc.closest(doc.placeOf(event)?.parent ?? '', 'event'));
}

function jump({ sheet, event }: Context, rows: number): void {
  const { ids } = sheet.rows.peek();
  sheet.goTo(ids[Math.max(0, Math.min(ids.length - 1, ids.indexOf(event) + rows))]);
}

export const sheetCommands: Command[] = [
  command('add', 'Add event', Zap, 'E', always, ({ session }) =>
    addEvent(session, insertionPoint(session), 'standard'),
  ),
  command('addSub', 'Add a sub-event', CornerDownRight, 'S', canNest, ({ session, event }) =>
    addEvent(session, { parent: event, list: 'events' }, 'standard'),
  ),
  command('addElse', 'Add an “Otherwise”', GitBranch, 'X', hasLogic, ({ session }) =>
    addEvent(session, insertionPoint(session), 'else'),
  ),
  command('addComment', 'Add a comment', MessageSquareText, 'Q', always, ({ session }) =>
    addEvent(session, insertionPoint(session), 'comment'),
  ),
  command('addCondition', 'Add condition', Plus, 'C', hasLogic, ({ session, event }) =>
    pickInstruction(session, { parent: event, list: 'conditions' }),
  ),
  command('addAction', 'Add action', Plus, 'A', hasLogic, ({ session, event }) =>
    pickInstruction(session, { parent: event, list: 'actions' }),
  ),
  command('addLocal', 'Add a local variable', Variable, 'V', canNest, addLocal),
  command('group', 'Put in a group', Folder, 'G', always, group),
  command('extract', 'Extract to a function', SquareFunction, 'F', onEvents, extract),
  command('disable', 'Switch on or off', Power, 'D', hasEvent, (context) => toggle(context, 'disabled')),
  command(
    'invert',
    'Invert',
    Repeat2,
    'I',
    ({ doc, ids }) =>
      ids.length > 0 &&
      ids.every(
        (id) => doc.kindOf(id) === 'instruction' && instructionKindOf(doc.placeOf(id)?.list ?? '') === 'condition',
      ),
    (context) => toggle(context, 'inverted'),
  ),
  command('breakpoint', 'Set or clear a breakpoint', CircleDot, 'B F9', canNest, ({ session, event }) =>
    session.state(GameTrace).toggleBreakpoint(event),
  ),
  command(
    'moveUp',
    'Move up',
    ArrowUp,
    'Alt+ArrowUp',
    hasEvent,
    rearranging((doc, edit, ids) => shiftAll(doc, edit, ids, -1)),
  ),
  command(
    'moveDown',
    'Move down',
    ArrowDown,
    'Alt+ArrowDown',
    hasEvent,
    rearranging((doc, edit, ids) => shiftAll(doc, edit, ids, 1)),
  ),
  command(
    'indent',
    'Make it a sub-event of the one above',
    IndentIncrease,
    'Shift+ArrowRight',
    (context) => onEvents(context) && indentTarget(context.doc, context.ids[0]),
    rearranging(indentAll),
  ),
  command(
    'outdent',
    'Move it out of its parent',
    IndentDecrease,
    'Shift+ArrowLeft',
    (context) => onEvents(context) && outdentTarget(context.doc, context.ids[0]),
    rearranging(outdentAll),
  ),
  command('foldAll', 'Fold all', ChevronsDownUp, '[', always, (context) => foldAll(context, true)),
  command('unfoldAll', 'Unfold all', ChevronsUpDown, ']', always, (context) => foldAll(context, false)),
  command('selectAll', 'Select all events', SquareDashedMousePointer, 'Mod+A', always, ({ session, doc, sheet }) =>
    session.select(doc.childIds(sheet.owner, 'events')),
  ),
  command('up', 'Up', undefined, 'ArrowUp', always, ({ sheet }) => sheet.move(-1, false)),
  command('down', 'Down', undefined, 'ArrowDown', always, ({ sheet }) => sheet.move(1, false)),
  command('extendUp', 'Up', undefined, 'Shift+ArrowUp', always, ({ sheet }) => sheet.move(-1, true)),
  command('extendDown', 'Down', undefined, 'Shift+ArrowDown', always, ({ sheet }) => sheet.move(1, true)),
  command('previous', 'Up', undefined, 'PageUp', always, (context) => jump(context, -1)),
  command('next', 'Down', undefined, 'PageDown', always, (context) => jump(context, 1)),
  command('first', 'Up', undefined, 'Home', always, (context) => jump(context, -Infinity)),
  command('last', 'Down', undefined, 'End', always, (context) => jump(context, Infinity)),
  command('out', 'Fold', undefined, 'ArrowLeft', hasEvent, goOut),
  command('in', 'Unfold', undefined, 'ArrowRight', hasEvent, ({ sheet, event }) => sheet.fold([event], false)),
];
