import { Maximize2, Minimize2, Play, RotateCcw, Square, Users, VectorSquare } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useSession } from '../../app/session';
import { Button, IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { isEnlarged, Preview } from './preview';
import type { Sandbox } from './sandbox';
import { TimelineBar } from './timeline-bar';
import './preview.css';

export function PlayButton(): JSX.Element {
  const session = useSession();
  return (
    <Button look="primary" icon={Play} onClick={() => session.run('preview.play')}>
      {t('Play')}
    </Button>
  );
}

function PreviewHeader(): JSX.Element {
  const session = useSession();
  const preview = session.state(Preview);
  const second = preview.second.value;
  const toggleSize = (): void => {
    isEnlarged.value = !isEnlarged.value;
    preview.sandbox.peek()?.frame.focus();
  };
  return (
    <header>
      <h2 class="grow">{t('Preview')}</h2>
      <IconButton
        icon={VectorSquare}
        label={t('Show collision masks')}
        pressed={preview.showsMasks.value}
        onClick={() => preview.toggleMasks()}
      />
      {preview.isMultiplayer.value && (
        <IconButton
          icon={Users}
          label={t('Play as two players')}
          pressed={second !== undefined}
          onClick={() => session.run(second ? 'preview.play' : 'preview.playAsTwo')}
        />
      )}
      <IconButton icon={RotateCcw} label={t('Restart')} onClick={() => preview.restart()} />
      <IconButton
        icon={isEnlarged.value ? Minimize2 : Maximize2}
        label={isEnlarged.value ? t('Dock beside the editor') : t('Fill the screen')}
        onClick={toggleSize}
      />
      <Button icon={Square} onClick={() => preview.stop()}>
        {t('Stop')}
      </Button>
    </header>
  );
}

function Frame({ sandbox }: { sandbox: Sandbox | undefined }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => sandbox && holder.current?.append(sandbox.frame), [sandbox]);
  return <div ref={holder} class="preview-frame" />;
}

/** It stays in the page, hidden, while no game runs, because the spare frame must wait where it will be shown. */
export function PreviewPanel(): JSX.Element {
  const preview = useSession().state(Preview);
  const sandbox = preview.sandbox.value;
  const second = preview.second.value;
  return (
    <section
      class={sandbox && `preview ${isEnlarged.value ? 'enlarged' : ''}`}
      hidden={!sandbox}
      aria-label={t('Preview')}
    >
      {sandbox && <PreviewHeader />}
      <div class="preview-games">
        <div>
          <Frame sandbox={sandbox ?? preview.spare.value} />
          {second && <Frame sandbox={second} />}
        </div>
      </div>
      {sandbox && <TimelineBar />}
    </section>
  );
}
