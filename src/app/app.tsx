import { LoaderCircle, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { describeError } from '../../runtime/project/message';
import { Home } from '../features/home/home';
import { Button } from '../ui/button';
import { t, tMessage } from '../ui/i18n';
import { closeOverlays, Overlays } from '../ui/overlays';
import { EmptyState } from '../ui/section';
import { dismissNotices, Toasts } from '../ui/toast';
import { navigate, route } from './routes';

/** The workspace is most of the app, so it loads only when a project opens. */
function ProjectScreen({ id }: { id: string }): JSX.Element {
  const [content, setContent] = useState<JSX.Element>();
  useEffect(() => {
    const opening = import('./workspace/workspace').then(({ openWorkspace }) => openWorkspace(id));
    opening.then(
      ({ view }) => setContent(view),
      (error: unknown) =>
        setContent(
          <EmptyState icon={TriangleAlert} title={t('This project could not be opened')}>
            <p role="alert">{tMessage(describeError(error))}</p>
            <Button onClick={() => navigate({ screen: 'home' })}>{t('Back to my projects')}</Button>
          </EmptyState>,
        ),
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
  return (
    <>
      {current.screen === 'home' ? <Home /> : <ProjectScreen key={current.id} id={current.id} />}
      <Overlays />
      <Toasts />
    </>
  );
}
