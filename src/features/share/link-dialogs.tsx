import { Globe, Radio, Settings } from 'lucide-preact';
import type { JSX } from 'preact';
import { attempt, showError } from '../../app/attempt';
import { brokerProblem } from '../../app/network-settings';
import { addressOf } from '../../app/routes';
import { type Session, useSession } from '../../app/session';
import { inflate } from '../../formats/deflate';
import { LINK_LIMITS, writeGameLink } from '../../formats/game-link';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { formatBytes, formatNumber } from '../../ui/format';
import { t, tCount } from '../../ui/i18n';
import { LinkBox } from '../../ui/link-box';
import { ChoiceCard } from '../../ui/section';
import { showConnectionSettings } from '../../widgets/connection-settings';
import { showSessionOverlay } from '../../widgets/session-overlay';
import { LiveHost } from './live-host';

function LiveDialog({ onClose }: { onClose(): void }): JSX.Element {
  const host = useSession().state(LiveHost);
  const problem = brokerProblem(host.broker.value);
  const stop = (): void => {
    host.stop();
    onClose();
  };
  return (
    <Dialog
      title={t('Live link')}
      size="medium"
      footer={<Button onClick={stop}>{t('Stop sharing')}</Button>}
      onClose={onClose}
    >
      {problem && (
        <div class="notice error row" role="alert">
          <p class="grow">{problem}</p>
          <Button icon={Settings} onClick={showConnectionSettings}>
            {t('Settings')}
          </Button>
        </div>
      )}
      <LinkBox label={t('Live link')} link={host.link.value}>
        <p>{t('Friends get your latest game straight from this tab. The link works until you close the project.')}</p>
        <p class="hint" role="status">
          {tCount(host.served.value, 'Sent once so far.', 'Sent {{count}} times so far.')}
        </p>
      </LinkBox>
    </Dialog>
  );
}

export async function showLiveLink(session: Session): Promise<void> {
  const host = session.state(LiveHost);
  if (!host.link.peek()) await host.start().catch(showError);
  if (host.link.peek()) showSessionOverlay(session, (close) => <LiveDialog onClose={close} />);
}

function OtherWays({ onClose }: { onClose(): void }): JSX.Element {
  const session = useSession();
  const choose = (command: string) => (): void => {
    onClose();
    session.run(command);
  };
  return (
    <div class="choices">
      <ChoiceCard
        icon={Radio}
        title={t('Live link')}
        detail={t('A short link that works while this project is open.')}
        onClick={choose('share.live')}
      />
      <ChoiceCard
        icon={Globe}
        title={t('Zip for a website')}
        detail={t('Upload it to itch.io or any web host.')}
        onClick={choose('export.zip')}
      />
    </div>
  );
}

/** Nothing if the game would be refused on opening. */
async function linkFor(packed: Uint8Array): Promise<string | undefined> {
  if (packed.length > LINK_LIMITS.characters) return undefined;
  const link = addressOf({ screen: 'play', game: writeGameLink(packed) });
  const fits = await inflate(packed, LINK_LIMITS.unpackedBytes).then(
    () => link.length <= LINK_LIMITS.characters,
    () => false,
  );
  return fits ? link : undefined;
}

export function showPlayLink(session: Session): Promise<void> {
  return attempt(t('Packing the game…'), async (signal) => {
    const packed = await session.state(LiveHost).pack();
    const link = await linkFor(packed);
    signal.throwIfAborted();
    const isLong = !link || link.length > LINK_LIMITS.safeCharacters;
    showSessionOverlay(session, (close) => (
      <Dialog title={t('Play link')} size="medium" onClose={close}>
        {link ? (
          <LinkBox label={t('Play link')} link={link}>
            <p>{t('The whole game is inside this link. Whoever opens it can play it and remix it.')}</p>
            <p class={isLong ? 'notice' : 'hint'}>
              {t('It is {{length}} characters long.', { length: formatNumber(link.length) })}{' '}
              {isLong && t('Some chat apps cut links this long. Send it by email, or choose another way below.')}
            </p>
          </LinkBox>
        ) : (
          <p class="notice" role="alert">
            {t('At {{size}}, this game is too large to fit in a link, which holds about {{limit}}.', {
              size: formatBytes(packed.length),
              limit: formatBytes(LINK_LIMITS.characters * 0.75),
            })}
          </p>
        )}
        {isLong && <OtherWays onClose={close} />}
      </Dialog>
    ));
  });
}
