import { type BrokerState, brokerBeside, type IceServer, type RoomOptions } from '../../runtime/network';
import { t } from '../ui/i18n';
import { preference } from './preference';

export interface NetworkSettings {
  /** Empty for none. */
  broker: string;
  /** Addresses, with spaces or commas between them. */
  stun: string;
  turn: string;
  turnUser: string;
  turnPassword: string;
}

/** What this copy of Playloom was built with. */
export const BUILT_IN: NetworkSettings = {
  broker: import.meta.env.VITE_BROKER === 'none' ? '' : import.meta.env.VITE_BROKER || brokerBeside(location.href),
  stun: import.meta.env.VITE_STUN ?? '',
  turn: import.meta.env.VITE_TURN ?? '',
  turnUser: import.meta.env.VITE_TURN_USER ?? '',
  turnPassword: import.meta.env.VITE_TURN_PASSWORD ?? '',
};

/** Free services of other companies. They are used only once the user has chosen them. */
export const PUBLIC_SERVERS = { broker: 'wss://broker.emqx.io:8084/mqtt', stun: 'stun:stun.cloudflare.com:3478' };

/** What the user has changed in Settings. */
export const chosenSettings = preference<Partial<NetworkSettings>>('network', {});

export function networkSettings(): NetworkSettings {
  return { ...BUILT_IN, ...chosenSettings.value };
}

export function splitAddresses(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** `broker` is the one that a link names, if it names any. Reactive. */
export function roomOptions(broker?: string): Omit<RoomOptions, 'secret'> {
  const settings = networkSettings();
  const servers: (IceServer & { urls: string[] })[] = [
    { urls: splitAddresses(settings.stun) },
    { urls: splitAddresses(settings.turn), username: settings.turnUser, credential: settings.turnPassword },
  ];
  return { broker: broker ?? settings.broker, iceServers: servers.filter(({ urls }) => urls.length > 0) };
}

/** A link names the broker only if whoever opens it would not come to it anyway. */
export function brokerForLinks(): string | undefined {
  const { broker } = networkSettings();
  return broker && broker !== BUILT_IN.broker ? broker : undefined;
}

/** Says which other site following a link would contact, if any. */
export function contactNotice(broker: string | undefined): string {
  if (!broker || broker === networkSettings().broker) return '';
  const site = URL.canParse(broker) ? new URL(broker).host : broker;
  return t('To find the others, Playloom will contact {{site}}.', { site });
}

export function brokerProblem(state: BrokerState): string | undefined {
  if (state === 'none')
    return t('No broker is set, so no one can be found by a link. Choose one in Settings, or pair by codes.');
  if (state === 'refused') return t('The broker turned Playloom away. Check its name and password in Settings.');
  if (state !== 'unreachable') return undefined;
  return navigator.onLine
    ? t('The broker, which brings people together, does not answer. Choose another in Settings, or pair by codes.')
    : t('This device is offline. Playloom will connect again by itself.');
}
