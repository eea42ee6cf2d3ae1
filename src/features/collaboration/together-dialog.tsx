import { Cable, RefreshCw, Settings, Unplug, Users } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { attempt, showError } from '../../app/attempt';
import { contributions } from '../../app/feature';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { SelectField, SwitchField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { LinkBox } from '../../ui/link-box';
import { showConnectionSettings } from '../../widgets/connection-settings';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { Collaboration } from './collaboration';
import { connectionState } from './connection-state';
import { OwnNameField } from './own-name';
import { PairingDialog } from './pairing-dialog';
import type { Person } from './people';
import { Avatar } from './presence-marks';

function PersonRow({ person, onFollow }: { person: Person; onFollow(): void }): JSX.Element {
  const session = useSession();
  const { name, colour, tab, canEdit, route } = person;
  const editor = contributions(session.features, 'editors').find(({ id }) => id === tab?.editor);
  const facts = [
    canEdit ? t('Can edit') : t('Can only view'),
    tab && session.doc.kindOf(tab.id) && editor?.title(session, tab.id),
    route === 'direct' ? t('Direct') : t('Through the broker'),
  ];
  return (
    <li class="person">
      <Avatar name={name} colour={colour} />
      <span class="grow">
        <strong class="truncate">{name}</strong> <small class="muted">{facts.filter(Boolean).join(' · ')}</small>
      </span>
      <Button label={t('Follow {{name}}', { name })} onClick={onFollow}>
        {t('Follow')}
      </Button>
    </li>
  );
}

function ReplaceDialog({ onClose }: { onClose(): void }): JSX.Element {
  const collaboration = useSession().state(Collaboration);
  const { all } = collaboration.people;
  // Only those who were here when the dialog opened, so that someone cannot slip through by joining again.
  const [staying, setStaying] = useState(() => all.map(({ id }) => id));
  const replace = (): Promise<void> =>
    attempt(t('Replacing the invitation…'), () => collaboration.replaceInvitation(staying)).then(onClose);
  const footer = (
    <Button look="primary" onClick={replace}>
      {t('Replace it')}
    </Button>
  );
  return (
    <Dialog title={t('Replace the invitation')} footer={footer} onClose={onClose}>
      <p>
        {t(
          'The old links stop working. Anyone who is away or switched off below needs a new link to come back. They keep the copy that they have.',
        )}
      </p>
      {all.map(({ id, name }) => (
        <SwitchField
          key={id}
          label={t('Keep {{name}}', { name })}
          value={staying.includes(id)}
          onChange={(stays) => setStaying(stays ? [...staying, id] : staying.filter((other) => other !== id))}
        />
      ))}
    </Dialog>
  );
}

function LiveRoom({ onClose }: { onClose(): void }): JSX.Element {
  const session = useSession();
  const collaboration = session.state(Collaboration);
  const { row, channel, people } = collaboration;
  const [right, setRight] = useState<'edit' | 'view'>(row.value?.canEdit ? 'edit' : 'view');
  const { tone, text } = connectionState(channel.value, Boolean(row.value?.ownerKey));
  const rights = [
    ...(row.value?.canEdit ? [{ value: 'edit' as const, label: t('Can edit') }] : []),
    { value: 'view' as const, label: t('Can only view') },
  ];
  const follow = (id: string): void => {
    people.following.value = id;
    onClose();
  };
  const pair = (): unknown =>
    showSessionOverlay(session, (close) => <PairingDialog canEdit={right === 'edit'} onClose={close} />);
  return (
    <>
      <p class={`connection ${tone}`} role="status">
        <span class={`connection-dot ${tone}`} />
        {text}
      </p>
      <LinkBox label={t('Invitation link')} link={collaboration.link(right === 'edit')}>
        <OwnNameField />
        <SelectField
          label={t('People with the link')}
          layout="stacked"
          value={right}
          options={rights}
          onChange={(chosen) => setRight(chosen as typeof right)}
        />
      </LinkBox>
      {people.all.length > 0 && (
        <ul class="stack" aria-label={t('Who is here')}>
          {people.all.map((person) => (
            <PersonRow key={person.id} person={person} onFollow={() => follow(person.id)} />
          ))}
        </ul>
      )}
      <div class="row wrap">
        {row.value?.ownerKey && (
          <Button
            icon={RefreshCw}
            onClick={() => showSessionOverlay(session, (close) => <ReplaceDialog onClose={close} />)}
          >
            {t('Replace the invitation')}
          </Button>
        )}
        <Button icon={Cable} onClick={pair}>
          {t('Pair by codes')}
        </Button>
        <Button icon={Settings} onClick={showConnectionSettings}>
          {t('Settings')}
        </Button>
        <Button icon={Unplug} onClick={() => collaboration.change({ state: 'paused' }).catch(showError)}>
          {t('Disconnect')}
        </Button>
      </div>
    </>
  );
}

export function TogetherDialog({ onClose }: { onClose(): void }): JSX.Element {
  const collaboration = useSession().state(Collaboration);
  const state = collaboration.row.value?.state;
  const start = (): unknown =>
    (state ? collaboration.change({ state: 'live' }) : collaboration.share()).catch(showError);
  return (
    <Dialog title={t('Work together')} size={state === 'live' ? 'medium' : 'small'} onClose={onClose}>
      {state === 'live' && <LiveRoom onClose={onClose} />}
      {state === 'retired' && (
        <p>{t('This invitation was replaced. Ask the owner of the project for the new link.')}</p>
      )}
      {(!state || state === 'paused') && (
        <>
          <p>
            {state
              ? t('You are disconnected. Your changes and theirs will merge when you connect again.')
              : t('Build this game with friends, live. Everyone keeps a whole copy, and can carry on offline.')}
          </p>
          <OwnNameField />
          <Button look="primary" icon={Users} onClick={start}>
            {state ? t('Connect again') : t('Make an invitation')}
          </Button>
        </>
      )}
    </Dialog>
  );
}
