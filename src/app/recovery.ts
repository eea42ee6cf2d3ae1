import { recoveredProjects } from '../storage/copies/project-copies';
import { t } from '../ui/i18n';
import { showToast } from '../ui/toast';
import { backUp } from '../widgets/storage-dialog';

/** Tells the user when projects have come back from their second copies. */
export function announceRecovery(): void {
  recoveredProjects.subscribe((count) => {
    if (count === 0) return;
    showToast({
      text: t('This browser lost what it had stored. Playloom has brought your projects back from its second copy.'),
      tone: 'lasting',
      action: { label: t('Back up now'), run: backUp },
    });
  });
}
