import { effect } from '@preact/signals';
import { Monitor, Moon, Sun } from 'lucide-preact';
import { t } from '../ui/i18n';
import type { MenuItem } from '../ui/menu';
import { preference } from './preference';

const theme = preference<'system' | 'light' | 'dark'>('theme', 'system');

export function applyTheme(): void {
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
}

export function themeItems(): MenuItem[] {
  const choices = [
    ['light', t('Light theme'), Sun],
    ['dark', t('Dark theme'), Moon],
    ['system', t('As the device is set'), Monitor],
  ] as const;
  return choices.map(([value, label, icon]) => ({
    label,
    icon,
    disabled: theme.peek() === value,
    run: () => {
      theme.value = value;
    },
  }));
}
