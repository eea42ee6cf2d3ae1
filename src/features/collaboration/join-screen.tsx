import { Users } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { contactNotice } from '../../app/network-settings';
import { navigate, type RouteTo } from '../../app/routes';
import { Button } from '../../ui/button';
import { t } from '../../ui/i18n';
import { LinkBox } from '../../ui/link-box';
import { EmptyState } from '../../ui/section';
import type { Channel } from './channel';
import { connectionState } from './connection-state';
import { type Invitation, readInvitation } from './invitation';
import { handedOver, openChannel, renewRoom, storeFirstCopy } from './joining';
import { OwnNameField } from './own-name';
import './collaboration.css';

interface Step {
  channel?: Channel;
  /** The code to give back, when pairing. */
  answer?: string;
  error?: unknown;
}

async function join(
  invitation: Invitation,
  { broker, pair }: RouteTo<'join'>,
  signal: AbortSignal,
  show: (step: Step) => void,
): Promise<void> {
  const row = await renewRoom(invitation, broker);
  if (row && !pair) return navigate({ screen: 'project', id: row.project }, 'replace');
  const channel = await openChannel(row ? readInvitation(row.invitation) : invitation, pair ? '' : broker);
  const leave = (): void => channel.room.leave();
  if (signal.aborted) return leave();
  signal.addEventListener('abort', leave);
  show({ channel, answer: pair && (await channel.room.answerPairing(pair)) });
  if (row) await new Promise((join) => channel.watch({ join }));
  const id = row?.project ?? (await storeFirstCopy(channel, broker));
  if (signal.aborted) return;
  signal.removeEventListener('abort', leave);
  handedOver.set(id, channel);
  navigate({ screen: 'project', id }, 'replace');
}

function Waiting({ channel, answer }: Step): JSX.Element {
  const members = channel?.members.value ?? [];
  if (answer && members.length === 0) {
    return (
      <>
        <p>{t('Give this code back to the person who invited you. The project opens once they have entered it.')}</p>
        <LinkBox label={t('Your code')} link={answer} />
      </>
    );
  }
  const { tone, text } = connectionState(channel, false);
  const isAlone = channel?.broker.value === 'connected' || members.length > 0;
  const waiting = isAlone
    ? t(
        'Waiting for someone who can edit to open the project. If they have it open, the invitation may have been replaced.',
      )
    : text;
  return (
    <p class={tone === 'bad' ? 'notice error' : ''} role="status">
      {tone === 'bad' ? text : members.some(({ canEdit }) => canEdit) ? t('Fetching the project…') : waiting}
    </p>
  );
}

export function JoinScreen({ route }: { route: RouteTo<'join'> }): JSX.Element {
  const invitation = useMemo(() => readInvitation(route.invitation), [route]);
  const leaving = useMemo(() => new AbortController(), [route]);
  const [step, setStep] = useState<Step>();
  useEffect(() => () => leaving.abort(), [leaving]);
  if (step?.error) throw step.error;
  const start = (event: Event): void => {
    event.preventDefault();
    setStep({});
    join(invitation, route, leaving.signal, setStep).catch((error: unknown) => setStep({ error }));
  };
  return (
    <main class="join-screen">
      <EmptyState
        icon={Users}
        title={invitation.editKey ? t('You are invited to build a game') : t('You are invited to look at a game')}
      >
        {step ? (
          <Waiting {...step} />
        ) : (
          <form class="stack" onSubmit={start}>
            <p>
              {t('You get your own copy, which stays in step with the others.')}{' '}
              {!route.pair && contactNotice(route.broker)}
            </p>
            <OwnNameField />
            <Button look="primary" onClick={start}>
              {t('Join')}
            </Button>
          </form>
        )}
        <Button look="quiet" onClick={() => navigate({ screen: 'home' })}>
          {t('Cancel')}
        </Button>
      </EmptyState>
    </main>
  );
}
