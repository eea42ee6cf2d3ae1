import type { JSX } from 'preact';
import { preference } from '../../app/preference';
import { TextField } from '../../ui/fields';
import { t } from '../../ui/i18n';
import { LIMITS } from './messages';

export const ownName = preference('name', '');

export function OwnNameField(): JSX.Element {
  return (
    <TextField
      label={t('Your name')}
      layout="stacked"
      placeholder={t('A nickname is fine')}
      value={ownName.value}
      validate={(text) =>
        text.length > LIMITS.name ? t('Use at most {{limit}} letters.', { limit: LIMITS.name }) : undefined
      }
      onChange={(text) => {
        ownName.value = text;
      }}
    />
  );
}
