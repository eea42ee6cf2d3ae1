import { LoaderCircle, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useErrorBoundary, useState } from 'preact/hooks';
import { describeError } from '../../runtime/project/message';
import { Home } from '../features/home/home';
import { Button } from '../ui/button';
import { t, tMessage } from '../ui/i18n';
import { lazyComponent } from '../ui/lazy';
import { closeOverlays, Overlays } from '../ui/overlays';
import { EmptyState } from '../ui/section';
import { dismissNotices, Toasts } from '../ui/toast';
import { linkTo, navigate, type RouteTo, route } from './routes';
import { isOfflineReady } from './updates';

const JoinScreen = lazyComponent(async () => (await import('../features/collaboration/join-screen')).JoinScreen);
const PlayScreen = lazyComponent(async () => (await import('./play/play-screen')).PlayScreen);

function Failure({ title, error }: { title: string; error: unknown }): JSX.Element {
  return (
    <EmptyState icon={TriangleAlert} title={title}>
      <p role="alert">{tMessage(describeError(error))}</p>
      <Button onClick={() => navigate({ screen: 'home' })}>{t('Back to my projects')}</Button>
    </EmptyState>
  );
}

/** What a link from someone else leads to. These screens throw whatever is wrong with it. */
function LinkScreen({ link }: { link: RouteTo<'join' | 'play' | 'live'> }): JSX.Element {
  const [error] = useErrorBoundary();
  if (error) return <Failure title={t('This link could not be opened')} error={error} />;
  return link.screen === 'join' ? <JoinScreen route={link} /> : <PlayScreen route={link} />;
}

const loadWorkspace = () => import('./workspace/workspace');

/** The workspace is most of the app, so the home screen does not wait for it. */
function ProjectScreen({ id }: { id: string }): JSX.Element {
  const [content, setContent] = useState<JSX.Element>();
  useEffect(() => {
    const opening = loadWorkspace().then(({ openWorkspace }) => openWorkspace(id));
    opening.then(
      ({ view }) => setContent(view),
      (error: unknown) => setContent(<Failure title={t('This project could not be opened')} error={error} />),
    );
    return () => {
      closeOverlays();
      dismissNotices();
      opening.then(
        ({ close }) => close(),
        () => {},
      );
    };
  }, [id]);
  return (
    content ?? (
      <div class="empty-state" style={{ blockSize: '100%' }}>
        <LoaderCircle class="spin" size={32} role="img" aria-label={t('Opening…')} />
      </div>
    )
  );
}

export function App(): JSX.Element {
  const current = route.value;
  // Once the app is on the device, loading the workspace ahead costs no traffic.
  const isAhead = current.screen === 'home' && isOfflineReady.value;
  useEffect(() => {
    if (isAhead) loadWorkspace().catch(() => {});
  }, [isAhead]);
  return (
    <>
      {current.screen === 'home' && <Home />}
      {current.screen === 'project' && <ProjectScreen key={current.id} id={current.id} />}
      {current.screen !== 'home' && current.screen !== 'project' && <LinkScreen key={linkTo(current)} link={current} />}
      <Overlays />
      <Toasts />
    </>
  );
}
