import { Eye, Unplug, Users, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { attempt } from '../../app/attempt';
import { navigate } from '../../app/routes';
import { useSession } from '../../app/session';
import { duplicateProject } from '../../storage/project-store';
import { Button, IconButton } from '../../ui/button';
import { t, tCount } from '../../ui/i18n';
import { Collaboration } from './collaboration';
import { connectionState } from './connection-state';
import { Avatar, RowMarks } from './presence-marks';

const MAX_AVATARS = 3;

export function PeopleButton(): JSX.Element {
  const session = useSession();
  const { row, channel, people } = session.state(Collaboration);
  const { all } = people;
  const state = row.value?.state === 'live' ? connectionState(channel.value, Boolean(row.value.ownerKey)) : undefined;
  const isPaused = row.value?.state === 'paused';
  const idle = isPaused
    ? t('You are disconnected. Your changes and theirs will merge when you connect again.')
    : t('Work together');
  return (
    <button
      type="button"
      class="button quiet people-button"
      aria-label={t('Work together')}
      title={state?.text ?? idle}
      onClick={() => session.run('together.show')}
    >
      {all.length === 0 && (isPaused ? <Unplug size={18} /> : <Users size={18} />)}
      {all.slice(0, MAX_AVATARS).map(({ id, name, colour }) => (
        <Avatar key={id} name={name} colour={colour} />
      ))}
      {all.length > MAX_AVATARS && <span>+{all.length - MAX_AVATARS}</span>}
      {state ? (
        <span class={`connection-dot ${state.tone}`} />
      ) : (
        <span class="wide-only">{isPaused ? t('Disconnected') : t('Invite')}</span>
      )}
    </button>
  );
}

export function Following(): JSX.Element | null {
  const { people } = useSession().state(Collaboration);
  const person = people.followed;
  const stop = (): void => {
    people.following.value = undefined;
  };
  useEffect(() => {
    if (!person) return undefined;
    const listening = new AbortController();
    const body = document.querySelector('.workspace-body');
    const stopUnlessChatting = ({ target }: Event): unknown => (target as Element).closest('.bottom') ?? stop();
    for (const type of ['pointerdown', 'wheel'])
      body?.addEventListener(type, stopUnlessChatting, { capture: true, passive: true, signal: listening.signal });
    return () => listening.abort();
  }, [person?.id]);
  if (!person) return null;
  return (
    <div class="following">
      <Avatar name={person.name} colour={person.colour} />
      <p class="truncate">{t('You are following {{name}}.', { name: person.name })}</p>
      <IconButton icon={X} label={t('Stop following')} onClick={stop} />
    </div>
  );
}

function Arrivals(): JSX.Element | null {
  const { files, channel } = useSession().state(Collaboration);
  const shares = [...files.progress.value.values()];
  if (shares.length === 0) return null;
  const text = channel.value?.members.value.length
    ? tCount(shares.length, 'Fetching one file…', 'Fetching {{count}} files…')
    : tCount(
        shares.length,
        'One file will come when its sender is back.',
        '{{count}} files will come when their sender is back.',
      );
  return (
    <div class="arrivals" role="status">
      {text}
      <progress aria-label={text} value={shares.reduce((sum, share) => sum + share) / shares.length} />
    </div>
  );
}

function Rights(): JSX.Element | null {
  const session = useSession();
  const { doc } = session;
  const isRetired = session.state(Collaboration).row.value?.state === 'retired';
  if (!isRetired && !session.isReadOnly.value) return null;
  const copy = (): unknown =>
    attempt(t('Copying…'), async () => {
      await session.autosave.settled();
      const name = t('{{name}} copy', { name: doc.settings.name });
      navigate({ screen: 'project', id: await duplicateProject(doc.id, name) });
    });
  return (
    <div class="banner">
      <Eye size={18} />
      <p class="grow">
        {isRetired
          ? t('The owner replaced the invitation, so this copy no longer follows theirs.')
          : t('You can look at this project and play it, but not change it.')}
      </p>
      <Button onClick={copy}>{t('Make my own copy')}</Button>
    </div>
  );
}

export function Banners(): JSX.Element {
  return (
    <>
      <Rights />
      <Arrivals />
      <RowMarks />
    </>
  );
}
