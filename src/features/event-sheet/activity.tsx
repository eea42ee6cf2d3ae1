import { Check, CircleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { GameTrace } from '../../app/game-trace';
import { useSession } from '../../app/session';
import { t, tMessage } from '../../ui/i18n';

/** What a condition answered in the running game, and how many instances it kept. */
export function ConditionActivity({ id }: { id: string }): JSX.Element | null {
  const activity = useSession().state(GameTrace).activityOf(id);
  if (!activity) return null;
  const { outcome, picks } = activity;
  const counts = picks.map(({ name, kept, of }) => t('{{kept}} of {{of}} {{name}}', { name, kept, of })).join(' · ');
  const word = { held: t('true'), failed: t('false'), idle: t('not reached') }[outcome];
  return (
    <span class={`activity ${outcome}`}>
      {outcome === 'held' && <Check size={13} />}
      {outcome === 'failed' && <X size={13} />}
      <span class="truncate">{counts || word}</span>
    </span>
  );
}

/** Lights up while an event runs, and says so if the game has stopped at it or it has gone wrong. */
export function EventActivity({ id }: { id: string }): JSX.Element {
  const trace = useSession().state(GameTrace);
  const fault = trace.faults.value.get(id);
  return (
    <>
      {trace.activityOf(id)?.outcome === 'held' && (
        <span class="event-fired" role="img" aria-label={t('This event ran')} />
      )}
      {trace.stoppedAt.value === id && <p class="event-note stopped">{t('The game is stopped here.')}</p>}
      {fault && (
        <p class="event-note fault row">
          <CircleAlert size={16} />
          {tMessage(fault)}
        </p>
      )}
    </>
  );
}
