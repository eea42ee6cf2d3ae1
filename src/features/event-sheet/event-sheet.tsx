import { ChevronDown, Plus, Zap } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { t } from '../../ui/i18n';
import { showMenu } from '../../ui/menu';
import { EmptyState } from '../../ui/section';
import { VariablesSection } from '../../widgets/variables';
import { EventBlock } from './event-block';
import { addEvent, eventTypeItems } from './event-types';
import './event-sheet.css';

export function EventSheet({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const events = session.doc.childIds(id, 'events');
  const end = { parent: id, list: 'events' };
  const [selected] = session.selection.value;
  useEffect(() => {
    document.querySelector(`[data-node="${selected}"]`)?.scrollIntoView({ block: 'nearest' });
  }, [selected]);
  const additions = (
    <div class="row">
      <Button
        look={events.length > 0 ? 'plain' : 'primary'}
        icon={Plus}
        onClick={() => addEvent(session, end, 'standard')}
      >
        {t('Add event')}
      </Button>
      <Button
        look="quiet"
        icon={ChevronDown}
        onClick={({ currentTarget }) => showMenu(currentTarget, eventTypeItems(session, end))}
      >
        {t('Other kinds')}
      </Button>
    </div>
  );
  if (events.length === 0) {
    return (
      <EmptyState icon={Zap} title={t('Events are the rules of your game')}>
        <p>
          {t(
            'Each one says: when this is true, do that. When the hero touches a coin, delete the coin and add 1 to the score.',
          )}
        </p>
        {additions}
      </EmptyState>
    );
  }
  return (
    <div class="event-sheet">
      <ul>
        {events.map((event) => (
          <EventBlock key={event} id={event} />
        ))}
      </ul>
      {additions}
    </div>
  );
}

export function LocalVariables({ id }: { id: string }): JSX.Element {
  return (
    <VariablesSection
      owner={id}
      title={t('Local variables')}
      hint={t('These exist only in this event and its sub-events, and start afresh each time it runs.')}
    />
  );
}
