import { CornerDownRight, IndentDecrease, IndentIncrease, Plus, Power, Variable } from 'lucide-preact';
import type { JSX } from 'preact';
import { checkParameters, eventParameters } from '../../../runtime/compiler/check-instruction';
import { isKnownEvent, unsupported } from '../../../runtime/compiler/problems';
import { soleToken, writeReference } from '../../../runtime/compiler/tokens';
import type { Fields } from '../../../runtime/project/tree';
import type { EventType } from '../../../runtime/project/types';
import { type Session, useSession } from '../../app/session';
import { canHoldEvents, indentTarget, outdentTarget, scopeAt } from '../../document/commands/events';
import { freeName, positionAfter } from '../../document/commands/nodes';
import type { Position } from '../../document/edit';
import { SelectField, TextField } from '../../ui/fields';
import { t, tMessage } from '../../ui/i18n';
import { MenuButton, type MenuItems, showMenu } from '../../ui/menu';
import { nodeMenu } from '../../widgets/name-field';
import { addEvent, EVENT_KINDS, eventTypeItems } from './event-types';
import { editOnClick, InstructionList } from './instruction-list';
import { Sentence } from './sentence';

type EventFields = Fields<'event'>;

function eventMenu(session: Session, { id, type, disabled }: EventFields): MenuItems {
  const { doc } = session;
  const after = positionAfter(doc, id);
  const locals = { parent: id, list: 'variables' };
  const moving = (position: Position | undefined): { disabled: boolean; run(): void } => ({
    disabled: !position,
    run: () => position && session.edit('Move an event', (edit) => edit.move(id, position)),
  });
  const addLocal = (): void => {
    session.edit('Add a variable', (edit) => edit.add('variable', locals, { name: freeName(doc, locals, t('Local')) }));
    session.inspect(id);
  };
  const anchor = document.querySelector(`[data-node="${id}"]`);
  return [
    canHoldEvents(type) && {
      label: t('Add a sub-event'),
      icon: CornerDownRight,
      run: () => addEvent(session, { parent: id, list: 'events' }, 'standard'),
    },
    {
      label: t('Add below…'),
      icon: Plus,
      run: () => anchor && after && showMenu(anchor, eventTypeItems(session, after)),
    },
    canHoldEvents(type) && { label: t('Add a local variable'), icon: Variable, run: addLocal },
    'divider',
    { label: t('Make it a sub-event of the one above'), icon: IndentIncrease, ...moving(indentTarget(doc, id)) },
    { label: t('Move it out of its parent'), icon: IndentDecrease, ...moving(outdentTarget(doc, id)) },
    {
      label: disabled ? t('Switch on') : t('Switch off'),
      icon: Power,
      run: () => session.edit('Turn on or off', (edit) => edit.set('event', id, { disabled: !disabled || undefined })),
    },
    ...nodeMenu(session, id),
  ];
}

function LinkBody({ event }: { event: EventFields }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const targets = [...doc.childIds(doc.id, 'sheets'), ...doc.childIds(doc.id, 'scenes')].filter(
    (id) => id !== doc.closest(event.id, 'scene', 'sheet'),
  );
  return (
    <SelectField
      label={t('Include the events of')}
      value={soleToken(event.parameters.sheet ?? '')?.value ?? ''}
      options={targets.map((id) => ({ value: id, label: doc.nameOf(id) }))}
      onChange={(id) =>
        session.edit('Change a link', (edit) => edit.setEntry(event.id, 'parameters', 'sheet', writeReference(id)))
      }
    />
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
              sentence={sentence}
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

export function EventBlock({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const { doc } = session;
  const event = doc.get('event', id);
  if (!event) return null;
  const locals = doc.children('variable', id, 'variables');
  const children = doc.childIds(id, 'events');
  const states = [session.selection.value.includes(id) && 'selected', event.disabled && 'disabled']
    .filter(Boolean)
    .join(' ');
  return (
    <li class={event.disabled ? 'event-tree disabled' : 'event-tree'}>
      <article class={`event ${states}`} data-type={event.type} data-node={id}>
        <div class="event-body">
          {locals.length > 0 && (
            <button type="button" class="instruction" onClick={() => session.inspect(id)}>
              <Variable size={16} />
              <span>{locals.map(({ name, value }) => `${name} = ${JSON.stringify(value)}`).join(', ')}</span>
            </button>
          )}
          <EventBody event={event} />
        </div>
        <MenuButton label={t('More for this event')} items={() => eventMenu(session, event)} />
      </article>
      {children.length > 0 && (
        <ul class="sub-events">
          {children.map((child) => (
            <EventBlock key={child} id={child} />
          ))}
        </ul>
      )}
    </li>
  );
}
