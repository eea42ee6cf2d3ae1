import { Maximize2, Minimize2, Pause, Play, RotateCcw, Square } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { preference } from '../../app/preference';
import { useSession } from '../../app/session';
import { Button, IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { Preview } from './preview';
import './preview.css';

const enlarged = preference('preview-enlarged', false);

export function PlayButton(): JSX.Element {
  const session = useSession();
  return (
    <Button look="primary" icon={Play} onClick={() => session.run('preview.play')}>
      {t('Play')}
    </Button>
  );
}

export function PreviewPanel(): JSX.Element | null {
  const preview = useSession().state(Preview);
  const sandbox = preview.sandbox.value;
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (sandbox) holder.current?.append(sandbox.frame);
  }, [sandbox]);
  if (!sandbox) return null;
  const toggleSize = (): void => {
    enlarged.value = !enlarged.value;
    sandbox.frame.focus();
  };
  return (
    <section class={`preview ${enlarged.value ? 'enlarged' : ''}`} aria-label={t('Preview')}>
      <header>
        <h2 class="grow">{t('Preview')}</h2>
        <IconButton
          icon={Pause}
          label={t('Pause')}
          pressed={preview.paused.value}
          onClick={() => preview.togglePause()}
        />
        <IconButton icon={RotateCcw} label={t('Restart')} onClick={() => preview.restart()} />
        <IconButton
          icon={enlarged.value ? Minimize2 : Maximize2}
          label={enlarged.value ? t('Dock beside the editor') : t('Fill the screen')}
          onClick={toggleSize}
        />
        <Button icon={Square} onClick={() => preview.stop()}>
          {t('Stop')}
        </Button>
      </header>
      <div ref={holder} class="preview-frame" />
    </section>
  );
}
