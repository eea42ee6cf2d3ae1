import { HardDrive } from 'lucide-preact';
import type { JSX } from 'preact';
import { showError } from '../../app/attempt';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { t } from '../../ui/i18n';
import { LinkedFile } from './linked-file';

export function FileBanner(): JSX.Element | null {
  const file = useSession().state(LinkedFile);
  const name = file.handle.value?.name;
  const isLocked = file.trouble.value === 'locked';
  if (!name || !file.trouble.value) return null;
  return (
    <div class="banner" role="alert">
      <HardDrive size={18} />
      <p class="grow">
        {isLocked
          ? t('Playloom needs your permission to go on saving to “{{name}}”.', { name })
          : t('“{{name}}” could not be written. Its drive may be full or unplugged.', { name })}
      </p>
      <Button look="primary" onClick={() => file.resume().catch(showError)}>
        {isLocked ? t('Allow') : t('Try again')}
      </Button>
      <Button onClick={() => file.unlink().catch(showError)}>{t('Stop saving to the file')}</Button>
    </div>
  );
}
