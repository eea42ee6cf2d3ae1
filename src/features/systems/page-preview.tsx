import { signal } from '@preact/signals';
import { RotateCcw, Square } from 'lucide-preact';
import type { JSX } from 'preact';
import { UserError } from '../../../runtime/project/message';
import { attempt } from '../../app/attempt';
import { FRAME_POLICY } from '../../app/frame-policy';
import { type Session, useSession } from '../../app/session';
import { packPage } from '../../formats/export/html';
import { safeFileName } from '../../formats/files';
import { Button, IconButton } from '../../ui/button';
import { download } from '../../ui/files';
import { t } from '../../ui/i18n';
import { showToast } from '../../ui/toast';

/** Plays and exports a project that is not a game, as the page that its type builds. */
export class Pages {
  readonly shown = signal<{ page: string } | undefined>(undefined);

  constructor(private readonly session: Session) {}

  play(): Promise<void> {
    return attempt(t('Starting…'), async (cancel) => {
      const page = await this.build();
      cancel.throwIfAborted();
      this.shown.value = { page };
      this.session.drawer.value = undefined;
    });
  }

  stop(): void {
    this.shown.value = undefined;
  }

  export(format: 'html' | 'zip'): Promise<void> {
    return attempt(t('Building the page…'), async (cancel) => {
      const bytes = await packPage(await this.build(), format);
      const name = `${safeFileName(this.session.doc.settings.name, 'page')}.${format}`;
      cancel.throwIfAborted();
      download(name, bytes, format === 'zip' ? 'application/zip' : 'text/html');
      showToast({ text: t('“{{name}}” is in your downloads.', { name }) });
    });
  }

  private async build(): Promise<string> {
    const { session } = this;
    await session.prepare();
    if (session.system) return session.system.build(session);
    const [name] = String(session.doc.settings.system).split('.');
    throw new UserError('This type of project needs the plugin “{{name}}”. Install it, or switch it on.', { name });
  }
}

export function PagePreview(): JSX.Element | null {
  const pages = useSession().state(Pages);
  const shown = pages.shown.value;
  if (!shown) return null;
  return (
    <section class="preview" aria-label={t('Preview')}>
      <header>
        <h2 class="grow">{t('Preview')}</h2>
        <IconButton icon={RotateCcw} label={t('Restart')} onClick={() => pages.play()} />
        <Button icon={Square} onClick={() => pages.stop()}>
          {t('Stop')}
        </Button>
      </header>
      <div class="preview-frame" style={{ background: '#ffffff' }}>
        <iframe
          key={shown}
          title={t('The running project')}
          sandbox="allow-scripts"
          srcdoc={`<!doctype html><meta http-equiv="Content-Security-Policy" content="${FRAME_POLICY}">${shown.page}`}
        />
      </div>
    </section>
  );
}
