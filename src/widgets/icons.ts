import icons from 'virtual:extension-icons';
import { type LucideIcon, Puzzle } from 'lucide-preact';

/** The icon that an extension names. */
export function iconNamed(name: string | undefined): LucideIcon {
  return (name && icons[name]) || Puzzle;
}
