import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { describeError } from '../../../runtime/project/message';
import { Button } from '../../ui/button';
import { t, tMessage } from '../../ui/i18n';

/** Keeps a panel that throws from taking the rest of the workspace with it. */
export function Contained({ children }: { children: ComponentChildren }): JSX.Element {
  const [error, retry] = useErrorBoundary((caught: unknown) => console.error(caught));
  if (!error) return <>{children}</>;
  return (
    <div class="notice error stack" role="alert">
      {tMessage(describeError(error))}
      <Button onClick={retry}>{t('Try again')}</Button>
    </div>
  );
}
