import type { JSX } from 'preact';
import { preference } from '../../app/preference';
import type { ProjectRow } from '../../storage/database';
import { isBackupDue } from '../../storage/project-list';
import { Button } from '../../ui/button';
import { t, tCount } from '../../ui/i18n';
import { backUp } from '../../widgets/storage-dialog';

const SNOOZE_MILLISECONDS = 3 * 86_400_000;
const quietUntil = preference('backup-reminder', 0);

export function BackupReminder({ projects }: { projects: ProjectRow[] }): JSX.Element | null {
  const count = projects.filter((row) => isBackupDue(row)).length;
  if (count === 0 || Date.now() < quietUntil.value) return null;
  const snooze = (): void => {
    quietUntil.value = Date.now() + SNOOZE_MILLISECONDS;
  };
  return (
    <div class="notice row wrap" role="status">
      <p class="grow">
        {tCount(
          count,
          'One project has work that is only in this browser.',
          '{{count}} projects have work that is only in this browser.',
        )}{' '}
        {t('Schools and browsers sometimes clear it.')}
      </p>
      <Button look="primary" onClick={backUp}>
        {t('Back up now')}
      </Button>
      <Button onClick={snooze}>{t('Later')}</Button>
    </div>
  );
}
