import { language } from './i18n';

export function formatNumber(number: number): string {
  return new Intl.NumberFormat(language()).format(number);
}

export function formatBytes(bytes: number): string {
  const [unit, size] = bytes >= 1e9 ? ['gigabyte', 1e9] : bytes >= 1e6 ? ['megabyte', 1e6] : ['kilobyte', 1e3];
  return new Intl.NumberFormat(language(), { style: 'unit', unit, maximumSignificantDigits: 3 }).format(bytes / size);
}

/** `time` is in milliseconds since 1970. */
export function formatTime(time: number): string {
  return new Intl.DateTimeFormat(language(), { dateStyle: 'medium', timeStyle: 'short' }).format(time);
}
