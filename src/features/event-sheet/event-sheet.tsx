import { useComputed } from '@preact/signals';
import { SquareFunction, Zap } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import type { FunctionDefinition } from '../../../runtime/project/types';
import { GameTrace } from '../../app/game-trace';
import { useSession } from '../../app/session';
import { t } from '../../ui/i18n';
import { EmptyState } from '../../ui/section';
import { VirtualList } from '../../ui/virtual-list';
import { CommandButton } from '../../widgets/commands';
import { VariablesSection } from '../../widgets/variables';
import { EventBlock, EventNumber } from './event-block';
import { menuHandlers } from './menus';
import { SheetState, whenShown } from './sheet-state';
import { AddButtons, SheetToolbar } from './sheet-toolbar';
import './event-sheet.css';
import './sentence.css';
import './parameter-editor.css';

const TYPICAL_HEIGHT = 104;

function EventRows({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const sheet = session.state(SheetState);
  const { ids, depths, numberAt } = sheet.rows.value;
  const { cursor, event } = sheet;
  const revealed = session.selection.value.length === 1 ? event : undefined;
  useLayoutEffect(() => {
    if (!revealed) return;
    sheet.unfoldTo(revealed);
    if (cursor !== revealed) whenShown(`[data-node="${cursor}"]`, (row) => row.scrollIntoView({ block: 'nearest' }));
  }, [revealed, cursor]);

  useEffect(
    () => () => {
      sheet.isAdding.value = false;
    },
    [],
  );
  const onShown = (keys: string[]): void => {
    session.state(GameTrace).shownEvents.value = keys;
  };

  return (
    <VirtualList
      keys={ids}
      estimate={TYPICAL_HEIGHT}
      class="event-sheet"
      memory={`events ${id}`}
      reveal={revealed}
      onShown={onShown}
    >
      {(key, at) => (
        <EventNumber.Provider value={numberAt(at)}>
          <EventBlock id={key} depth={depths[at]} />
        </EventNumber.Provider>
      )}
    </VirtualList>
  );
}

function functionHint(kind: FunctionDefinition['kind']): string {
  if (kind === 'lifecycle') return t('Its events run by themselves, at the moment that you choose in its properties.');
  if (kind === 'setter') return t('Its events run whenever an action changes the value. “Value” holds the new one.');
  if (kind === 'action')
    return t('Its events run whenever another event uses it. Add a parameter for each object or value that they need.');
  return t('Its events work out an answer, and give it with the action “Set the result”.');
}

export function EventSheet({ id }: { id: string }): JSX.Element {
  const session = useSession();
  if (session.doc.childIds(id, 'events').length === 0) {
    const kind = session.doc.get('function', id)?.kind;
    return (
      <EmptyState
        icon={kind ? SquareFunction : Zap}
        title={kind ? t('This function has no events yet') : t('Events are the rules of your game')}
      >
        <p>
          {kind
            ? functionHint(kind)
            : t(
                'Each one says: when this is true, do that. When the hero touches a coin, delete the coin and add 1 to the score.',
              )}
        </p>
        <div class="row">
          <AddButtons look="primary" />
          <CommandButton id="edit.paste" />
        </div>
      </EmptyState>
    );
  }
  return (
    <div class="sheet" {...menuHandlers(session)}>
      <SheetToolbar />
      <div class="sheet-rows">
        <EventRows id={id} />
      </div>
    </div>
  );
}

/** Those of the selected event, if it has any. They join the scene's inspector, which stays while events are written. */
export function LocalVariables(): JSX.Element | null {
  const session = useSession();
  const event = useComputed(() => {
    const { event: id = '' } = session.state(SheetState);
    return session.doc.childIds(id, 'variables').length > 0 ? id : undefined;
  }).value;
  if (!event) return null;
  return <VariablesSection key={event} owner={event} title={t('Local variables')} hint="" />;
}
