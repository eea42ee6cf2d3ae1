import { Globe, RotateCcw } from 'lucide-preact';
import type { JSX } from 'preact';
import {
  chosenSettings,
  type NetworkSettings,
  networkSettings,
  PUBLIC_SERVERS,
  splitAddresses,
} from '../app/network-settings';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { t } from '../ui/i18n';
import { showOverlay } from '../ui/overlays';
import { ChoiceCard } from '../ui/section';

function change(settings: Partial<NetworkSettings>): void {
  chosenSettings.value = { ...chosenSettings.peek(), ...settings };
}

function checkBroker(text: string): string | undefined {
  const address = text.trim();
  if (!address) return undefined;
  if (!/^wss?:\/\/[^/]/i.test(address) || !URL.canParse(address)) return t('Start it with wss:// or ws://.');
  const isBlocked = location.protocol === 'https:' && /^ws:\/\/(?!localhost|127\.)/i.test(address);
  return isBlocked ? t('A secure page can only use a broker that starts with wss://.') : undefined;
}

function checkScheme(scheme: string): (text: string) => string | undefined {
  const pattern = new RegExp(`^${scheme}s?:[^/]`);
  return (text) =>
    splitAddresses(text).every((address) => pattern.test(address))
      ? undefined
      : t('Write it like {{example}}.', { example: `${scheme}:example.org:3478` });
}

function ConnectionSettings({ onClose }: { onClose(): void }): JSX.Element {
  const settings = networkSettings();
  const setting = (
    name: keyof NetworkSettings,
    label: string,
    validate?: (text: string) => string | undefined,
  ): JSX.Element => (
    <TextField
      label={label}
      layout="stacked"
      lazy
      value={settings[name]}
      validate={validate}
      onChange={(text) => change({ [name]: text.trim() })}
    />
  );
  const reset = (): void => {
    chosenSettings.value = {};
  };
  const footer = (
    <Button icon={RotateCcw} disabled={Object.keys(chosenSettings.value).length === 0} onClick={reset}>
      {t('Use this site’s own settings')}
    </Button>
  );
  return (
    <Dialog title={t('Connection settings')} footer={footer} onClose={onClose}>
      <p class="hint">
        {t(
          'A broker brings people together, and cannot read what they send. STUN and TURN help devices on different networks to connect directly.',
        )}
      </p>
      {setting('broker', t('Broker'), checkBroker)}
      {setting('stun', t('STUN servers'), checkScheme('stun'))}
      {setting('turn', t('TURN servers'), checkScheme('turn'))}
      {settings.turn && setting('turnUser', t('TURN user name'))}
      {settings.turn && setting('turnPassword', t('TURN password'))}
      <ChoiceCard
        icon={Globe}
        title={t('Use public servers')}
        detail={t(
          'Fills in free servers run by EMQ and Cloudflare, not by Playloom. They see your internet address and when you connect, but not your project.',
        )}
        onClick={() => change(PUBLIC_SERVERS)}
      />
    </Dialog>
  );
}

export function showConnectionSettings(): void {
  showOverlay((close) => <ConnectionSettings onClose={close} />);
}
