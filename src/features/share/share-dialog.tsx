import { Archive, FileCode2, Globe, Link, Radio, Share2, Users } from 'lucide-preact';
import type { JSX } from 'preact';
import { attempt } from '../../app/attempt';
import { inBackground } from '../../app/background';
import { loadPlayerKit } from '../../app/player-kit';
import { type Session, useSession } from '../../app/session';
import { type ExportFormat, exportGame } from '../../formats/export/export-game';
import { safeFileName } from '../../formats/files';
import { readAssetBytes } from '../../storage/asset-store';
import { ownedPart } from '../../storage/project-store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { download, sendAction } from '../../ui/files';
import { t, tCount, tMessage } from '../../ui/i18n';
import { showOverlay } from '../../ui/overlays';
import { ChoiceCard } from '../../ui/section';
import { showToast } from '../../ui/toast';

export function exportAs(session: Session, format: ExportFormat): Promise<void> {
  return attempt(t('Building the game…'), async (signal) => {
    await session.prepare();
    const { doc, registry } = session;
    const project = await ownedPart(doc.project());
    const kit = await loadPlayerKit();
    const { bytes, problems, warnings } = await exportGame({
      project,
      registry,
      kit,
      format,
      readAsset: readAssetBytes,
      pack: (job) => inBackground('packAtlases', job, signal),
      onProgress: () => signal.throwIfAborted(),
    });
    signal.throwIfAborted();
    const name = `${safeFileName(project.name, 'game')}.${format}`;
    const type = format === 'zip' ? 'application/zip' : 'text/html';
    download(name, bytes, type);
    const skipped =
      problems.length > 0
        ? [
            tCount(
              problems.length,
              'One thing has a problem, and is skipped.',
              '{{count}} things have problems, and are skipped.',
            ),
          ]
        : [];
    showToast({
      text: [t('“{{name}}” is in your downloads.', { name }), ...skipped, ...warnings.map(tMessage)].join(' '),
      action: sendAction(name, bytes, type),
    });
  });
}

function showShareDialog(session: Session): void {
  showOverlay((close) => {
    const choose = (command: string) => (): void => {
      close();
      session.run(command);
    };
    return (
      <Dialog title={t('Share your game')} size="medium" onClose={close}>
        <div class="choices">
          <ChoiceCard
            icon={Link}
            title={t('Play link')}
            detail={t('A link with the whole game inside. Friends can play it and remix it.')}
            onClick={choose('share.link')}
          />
          <ChoiceCard
            icon={Radio}
            title={t('Live link')}
            detail={t('A short link and a QR code, for large games too, while this project is open.')}
            onClick={choose('share.live')}
          />
          <ChoiceCard
            icon={Users}
            title={t('Work together')}
            detail={t('Invite others to build it with you, or to watch.')}
            onClick={choose('together.show')}
          />
          <ChoiceCard
            icon={FileCode2}
            title={t('One web page')}
            detail={t('A single file to send to friends. It plays in any browser, with no internet.')}
            onClick={choose('export.html')}
          />
          <ChoiceCard
            icon={Globe}
            title={t('Zip for a website')}
            detail={t('Upload it to itch.io or any web host, or unzip it and open index.html.')}
            onClick={choose('export.zip')}
          />
          <ChoiceCard
            icon={Archive}
            title={t('Project archive')}
            detail={t('Everything needed to keep editing: for a backup, or for another device.')}
            onClick={choose('project.download')}
          />
        </div>
      </Dialog>
    );
  });
}

export function ShareButton(): JSX.Element {
  const session = useSession();
  return (
    <Button icon={Share2} onClick={() => showShareDialog(session)}>
      {t('Share')}
    </Button>
  );
}
