import type { Permission } from '../../formats/plugins/package';
import { t } from '../../ui/i18n';

/** How a permission is asked for, and how its lack is told. */
export function permissionWords(permission: Permission): { asking: string; refusal: string } {
  return {
    edit: { asking: t('Change your project'), refusal: t('It does not have permission to change your project.') },
    network: {
      asking: t('Use the internet, where it could send your project'),
      refusal: t('It does not have permission to use the internet.'),
    },
    files: {
      asking: t('Open the files that you choose, and save files'),
      refusal: t('It does not have permission to open or save files.'),
    },
    storage: {
      asking: t('Keep its own data on this device'),
      refusal: t('It does not have permission to keep data on this device.'),
    },
  }[permission];
}
