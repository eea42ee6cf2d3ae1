import { Gamepad2, Maximize, Shuffle } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { joinRoom } from '../../../runtime/network';
import { LINK_LIMITS, readGameLink } from '../../formats/game-link';
import { Button, IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { closeOverlays } from '../../ui/overlays';
import { EmptyState } from '../../ui/section';
import { attempt } from '../attempt';
import { brokerProblem, contactNotice, roomOptions } from '../network-settings';
import { adoptProject } from '../project-files';
import { linkTo, type RouteTo } from '../routes';
import { type LinkedGame, startLinkedGame } from './linked-game';
import { fetchGame, LIVE_MESSAGE_BYTES, readLiveAddress } from './live-game';
import './play-screen.css';

type Link = RouteTo<'play' | 'live'>;

interface Step {
  text?: string;
  share?: number;
  game?: LinkedGame;
  error?: unknown;
}

async function fetchLive(
  { address, broker }: RouteTo<'live'>,
  signal: AbortSignal,
  show: (step: Step) => void,
): Promise<Uint8Array> {
  const { secret, author } = readLiveAddress(address);
  const room = await joinRoom({ ...roomOptions(broker), secret, maxMessageBytes: LIVE_MESSAGE_BYTES });
  const wait = (): void =>
    show({
      text:
        brokerProblem(room.broker) ??
        t('Waiting for the author. This link works only while they have the project open.'),
    });
  room.on('broker', wait);
  room.on('leave', ({ id }) => id === author && wait());
  wait();
  signal.addEventListener('abort', () => room.leave());
  try {
    signal.throwIfAborted();
    return await fetchGame(room, author, (share) => show({ text: t('Fetching the game…'), share }));
  } finally {
    // The author is then told that the last slice arrived.
    setTimeout(() => room.leave(), 200);
  }
}

async function load(link: Link, signal: AbortSignal, show: (step: Step) => void): Promise<LinkedGame> {
  if (link.screen === 'play') return startLinkedGame(readGameLink(link.game), LINK_LIMITS.unpackedBytes);
  return startLinkedGame(await fetchLive(link, signal, show), LINK_LIMITS.liveBytes);
}

function Running({ opened, sandbox }: LinkedGame): JSX.Element {
  const stage = useRef<HTMLElement>(null);
  const { name } = opened.project;
  useEffect(() => {
    stage.current?.append(sandbox.frame);
    document.title = `${name} · Playloom`;
    return () => {
      sandbox.close();
      closeOverlays();
      document.title = 'Playloom';
    };
  }, [sandbox]);
  const remix = (): unknown =>
    attempt(t('Copying…'), (signal) =>
      adoptProject({ ...opened, project: { ...opened.project, name: t('{{name}} remix', { name }) } }, signal),
    );
  const enlarge = (): unknown =>
    sandbox.frame.requestFullscreen().then(
      () => sandbox.frame.focus(),
      () => {},
    );
  return (
    <div class="play-screen">
      <header class="row">
        <a href={linkTo({ screen: 'home' })} title={t('My projects')}>
          <img src="icons/icon.svg" alt={t('My projects')} width={30} height={30} />
        </a>
        <h1 class="grow truncate">{name}</h1>
        {document.fullscreenEnabled && <IconButton icon={Maximize} label={t('Fill the screen')} onClick={enlarge} />}
        <Button look="primary" icon={Shuffle} onClick={remix}>
          {t('Remix')}
        </Button>
      </header>
      <main ref={stage} />
    </div>
  );
}

export function PlayScreen({ route }: { route: Link }): JSX.Element {
  const notice = route.screen === 'live' ? contactNotice(route.broker) : '';
  const [isAgreed, setAgreed] = useState(!notice);
  const [{ game, error, text, share }, setStep] = useState<Step>({});
  useEffect(() => {
    const leaving = new AbortController();
    let isSettled = false;
    const settle = (step: Step): void => {
      isSettled = true;
      setStep(step);
    };
    if (isAgreed)
      load(route, leaving.signal, (step) => isSettled || setStep(step)).then(
        (loaded) => settle({ game: loaded }),
        (cause: unknown) => settle({ error: cause }),
      );
    return () => leaving.abort();
  }, [isAgreed]);
  if (error) throw error;
  if (game) return <Running {...game} />;
  return (
    <main class="play-screen">
      <EmptyState icon={Gamepad2} title={t('Someone sent you a game')}>
        <p role="status">{isAgreed ? (text ?? t('Opening…')) : notice}</p>
        {share !== undefined && <progress aria-label={text} value={share} />}
        {!isAgreed && (
          <Button look="primary" onClick={() => setAgreed(true)}>
            {t('Play')}
          </Button>
        )}
      </EmptyState>
    </main>
  );
}
