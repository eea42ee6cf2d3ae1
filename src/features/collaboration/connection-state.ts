import { brokerProblem } from '../../app/network-settings';
import { t, tCount } from '../../ui/i18n';
import type { Channel } from './channel';

export interface ConnectionState {
  tone: 'good' | 'waiting' | 'bad';
  text: string;
}

/** Which way a room is connected, or why it is not. Reactive. */
export function connectionState(channel: Channel | undefined, isOwner: boolean): ConnectionState {
  const members = channel?.members.value ?? [];
  const relayed = members.filter(({ route }) => route === 'broker').length;
  const otherVersion = channel?.otherVersion.value;
  if (otherVersion === 'newer')
    return { tone: 'bad', text: t('Someone here has a newer Playloom. Update yours to work with them.') };
  if (otherVersion === 'older')
    return { tone: 'bad', text: t('Someone here has an older Playloom, and must update it to join.') };
  if (relayed > 0) {
    const text = tCount(
      relayed,
      'Connected to one person through the broker, encrypted, because the network blocks a direct link.',
      'Connected to {{count}} people through the broker, encrypted, because the network blocks a direct link.',
    );
    return { tone: 'good', text };
  }
  if (members.length > 0) {
    const text = tCount(members.length, 'Connected directly to one person.', 'Connected directly to {{count}} people.');
    return { tone: 'good', text };
  }
  const broker = channel?.broker.value ?? 'connecting';
  const problem = brokerProblem(broker);
  if (problem) return { tone: 'bad', text: problem };
  if (broker !== 'connected') return { tone: 'waiting', text: t('Connecting…') };
  // Someone who was away when the room moved is told by no one.
  const text = isOwner
    ? t('No one else is here yet.')
    : t('No one else is here yet. If the invitation was replaced while you were away, ask the owner for the new link.');
  return { tone: 'waiting', text };
}
