import { Maximize2, Minimize2, Play, RotateCcw, Square, Users, VectorSquare } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useSession } from '../../app/session';
import { Button, IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { isEnlarged, Preview } from './preview';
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

export function PreviewPanel(): JSX.Element | null {
  const session = useSession();
  const preview = session.state(Preview);
  const sandbox = preview.sandbox.value;
  const second = preview.second.value;
  const holder = useRef<HTMLDivElement>(null);
  const secondHolder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (sandbox) holder.current?.append(sandbox.frame);
    if (second) secondHolder.current?.append(second.frame);
  }, [sandbox, second]);
  if (!sandbox) return null;
  const toggleSize = (): void => {
    isEnlarged.value = !isEnlarged.value;
    sandbox.frame.focus();
  };
  return (
    <section class={`preview ${isEnlarged.value ? 'enlarged' : ''}`} aria-label={t('Preview')}>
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
      <div class="preview-games">
        <div>
          <div ref={holder} class="preview-frame" />
          {second && <div ref={secondHolder} class="preview-frame" />}
        </div>
      </div>
      <TimelineBar />
    </section>
  );
}
