import { useComputed } from '@preact/signals';
import { ChevronDown, ChevronRight, Circle, ExternalLink, Variable } from 'lucide-preact';
import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { checkParameters, eventParameters } from '../../../runtime/compiler/check-instruction';
import { isKnownEvent, unsupported } from '../../../runtime/compiler/problems';
import { soleToken, writeReference } from '../../../runtime/compiler/tokens';
import type { Fields } from '../../../runtime/project/tree';
import type { EventType } from '../../../runtime/project/types';
import { GameTrace } from '../../app/game-trace';
import { useSession } from '../../app/session';
import { canHoldEvents, scopeAt } from '../../document/commands/events';
import type { ProjectDocument } from '../../document/project-document';
import { IconButton } from '../../ui/button';
import { preventFling } from '../../ui/drag';
import { SelectField, TextField } from '../../ui/fields';
import { t, tCount, tMessage } from '../../ui/i18n';
import { lazyComponent } from '../../ui/lazy';
import { showMenu } from '../../ui/menu';
import { EventActivity } from './activity';
import { dragNode } from './dragging';
import { EVENT_KINDS } from './event-types';
import { editOnClick, InstructionList } from './instruction-list';
import { menuFor } from './menus';
import { Sentence } from './sentence';
import { SheetState } from './sheet-state';

type EventFields = Fields<'event'>;

const ScriptEditor = lazyComponent(async () => (await import('../../widgets/script-editor')).ScriptEditor);

function LinkBody({ event }: { event: EventFields }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const targets = [...doc.childIds(doc.id, 'sheets'), ...doc.childIds(doc.id, 'scenes')].filter(
    (id) => id !== doc.closest(event.id, 'scene', 'sheet'),
  );
  const chosen = soleToken(event.parameters.sheet ?? '')?.value ?? '';
  return (
    <SelectField
      label={t('Include the events of')}
      value={chosen}
      options={targets.map((id) => ({ value: id, label: doc.nameOf(id) }))}
      onChange={(id) =>
        session.edit('Change a link', (edit) => edit.setEntry(event.id, 'parameters', 'sheet', writeReference(id)))
      }
    >
      {doc.kindOf(chosen) && (
        <IconButton
          icon={ExternalLink}
          label={t('Open these events')}
          onClick={() => session.open({ editor: 'events', id: chosen })}
        />
      )}
    </SelectField>
  );
}

function EventBody({ event }: { event: EventFields }): JSX.Element {
  const session = useSession();
  const { id, type, text = '', parameters: stored } = event;
  if (!isKnownEvent(type)) {
    return (
      <div class="notice">
        {tMessage(unsupported(id, type).message)} {text && <pre>{text}</pre>}
      </div>
    );
  }
  if (type === 'script') return <ScriptEditor id={id} />;
  if (type === 'link') return <LinkBody event={event} />;
  if (type === 'comment' || type === 'group') {
    const label = type === 'group' ? t('Name of the group') : t('Comment');
    const change = (changed: string, gesture?: object): void =>
      session.edit('Change a text', (edit) => edit.set('event', id, { text: changed }), gesture);
    return (
      <TextField
        label={label}
        placeholder={label}
        layout="bare"
        multiline={type === 'comment'}
        value={text}
        onChange={change}
      />
    );
  }
  const { sentence, icon: Icon } = EVENT_KINDS[type as EventType];
  const parameters = eventParameters(type);
  const scope = scopeAt(session.doc, session.index.value, id);
  return (
    <>
      {sentence && (
        <button
          type="button"
          class="instruction event-heading"
          data-edit={id}
          onClick={parameters.length > 0 ? editOnClick(session, id) : undefined}
        >
          <Icon size={16} />
          <span>
            <Sentence
              sentence={t(sentence)}
              parameters={parameters}
              stored={stored}
              checked={checkParameters(parameters, stored, scope)}
              scope={scope}
            />
          </span>
        </button>
      )}
      {type === 'while' && <InstructionList parent={id} list="loopConditions" />}
      <div class="event-columns">
        <InstructionList parent={id} list="conditions" empty={type === 'standard' ? t('Always') : undefined} />
        <InstructionList parent={id} list="actions" />
      </div>
    </>
  );
}

/** Whether an event is switched off, or is inside one that is. */
function isSwitchedOff(doc: ProjectDocument, id: string): boolean {
  const event = doc.get('event', id);
  return event !== undefined && (event.disabled || isSwitchedOff(doc, doc.placeOf(id)?.parent ?? ''));
}

function EventTools({ id, canBreak }: { id: string; canBreak: boolean }): JSX.Element {
  const session = useSession();
  const trace = session.state(GameTrace);
  const isSet = trace.breakpoints.value.includes(id);
  const label = t('More for this event');
  return (
    <div class="event-tools">
      <button
        type="button"
        class="button quiet icon-only event-menu"
        aria-label={label}
        title={label}
        onClick={({ currentTarget }) => showMenu(currentTarget, menuFor(session, id))}
      />
      {canBreak && (isSet || trace.isRunning.value) && (
        <IconButton
          icon={Circle}
          class="breakpoint"
          label={t('Pause when this event runs')}
          pressed={isSet}
          onClick={() => trace.toggleBreakpoint(id)}
        />
      )}
    </div>
  );
}

/** Enter on an event goes to its text or its loop, or else adds a condition. */
function editOnEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  const body = (event.currentTarget as Element).closest('.event')?.querySelector('.event-body');
  const first = body?.querySelector<HTMLElement>(
    'input, textarea, select, .cm-content, .event-heading, .add-instruction',
  );
  first?.focus();
  if (first instanceof HTMLButtonElement) first.click();
}

/** It goes past the row to its handle, so that a new event does not draw all the rows below it again. */
export const EventNumber = createContext(0);

function EventHandle({ id, isSelected }: { id: string; isSelected: boolean }): JSX.Element {
  const session = useSession();
  const number = useContext(EventNumber);
  return (
    <button
      type="button"
      class="event-handle"
      data-focus={id}
      aria-label={t('Event {{number}}', { number })}
      aria-pressed={isSelected}
      onClick={(click) => session.state(SheetState).choose(id, click)}
      onPointerDown={(down) => dragNode(session, id, down)}
      onTouchMove={preventFling}
      onKeyDown={editOnEnter}
    >
      {number}
    </button>
  );
}

/** One row of the sheet: an event without its sub-events, which are rows of their own. */
export function EventBlock({ id, depth }: { id: string; depth: number }): JSX.Element | null {
  const session = useSession();
  const { doc } = session;
  const sheet = session.state(SheetState);
  const isSelected = session.isSelected(id);
  const isFolded = useComputed(() => sheet.folded.value.has(id)).value;
  const event = doc.get('event', id);
  if (!event) return null;
  const locals = doc.children('variable', id, 'variables');
  const children = doc.childIds(id, 'events').length;
  const states = [isSelected && 'selected', isSwitchedOff(doc, id) && 'disabled'].filter(Boolean).join(' ');
  const leaveField = ({ key, currentTarget }: KeyboardEvent): void => {
    if (key === 'Escape' && document.activeElement?.matches('input, textarea'))
      (currentTarget as Element).querySelector<HTMLElement>('.event-handle')?.focus();
  };

  return (
    <div class="event-row" style={{ '--depth': depth }}>
      <article class={`event ${states}`} data-type={event.type} data-node={id} onKeyDown={leaveField}>
        <div class="event-gutter">
          <EventHandle id={id} isSelected={isSelected} />
          {children > 0 && (
            <IconButton
              icon={isFolded ? ChevronRight : ChevronDown}
              label={isFolded ? t('Unfold') : t('Fold')}
              onClick={() => sheet.fold([id], !isFolded)}
            />
          )}
        </div>
        <div class="event-body">
          {locals.length > 0 && (
            <button type="button" class="instruction" onClick={() => session.inspect(id)}>
              <Variable size={16} />
              <span>{locals.map(({ name, value }) => `${name} = ${JSON.stringify(value)}`).join(', ')}</span>
            </button>
          )}
          <EventBody event={event} />
          {isFolded && children > 0 && event.type !== 'group' && (
            <p class="event-note muted">
              {tCount(children, '1 sub-event is folded away', '{{count}} sub-events are folded away')}
            </p>
          )}
          <EventActivity id={id} />
        </div>
        <EventTools id={id} canBreak={canHoldEvents(event.type)} />
      </article>
    </div>
  );
}
