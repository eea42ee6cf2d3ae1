import { Database, HardDrive, HardDriveDownload } from 'lucide-preact';
import { showError } from '../../app/attempt';
import { defineFeature } from '../../app/feature';
import type { Session } from '../../app/session';
import { t } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import { showStorage } from '../../widgets/storage-dialog';
import { FileBanner } from './file-banner';
import { LinkedFile } from './linked-file';

async function link(session: Session): Promise<void> {
  const file = session.state(LinkedFile);
  await file.choose();
  const name = file.handle.peek()?.name;
  if (name && !file.trouble.peek())
    showToast({ text: t('This project now also saves itself to “{{name}}”.', { name }) });
}

const isLinked = (session: Session): boolean => session.state(LinkedFile).handle.value !== undefined;

export default defineFeature({
  start: (session) => session.state(LinkedFile).start(),
  banners: [{ order: 10, component: FileBanner }],
  commands: [
    {
      id: 'file.link',
      label: 'Keep saving to a file',
      icon: HardDriveDownload,
      isAvailable: (session) => LinkedFile.isPossible && !isLinked(session),
      run: (session) => link(session).catch(showError),
    },
    {
      id: 'file.unlink',
      label: 'Stop saving to the file',
      icon: HardDrive,
      isAvailable: isLinked,
      run: (session) => session.state(LinkedFile).unlink().catch(showError),
    },
    { id: 'storage.show', label: 'Storage and backups', icon: Database, run: showStorage },
  ],
});
