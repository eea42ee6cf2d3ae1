import icons from 'virtual:extension-icons';
import { type LucideIcon, Puzzle } from 'lucide-preact';
import { h } from 'preact';

const pictures = new Map<string, LucideIcon>();

function pictureIcon(src: string): LucideIcon {
  const icon =
    pictures.get(src) ??
    ((({ size = 24 }: { size?: number }) => h('img', { src, alt: '', width: size, height: size })) as LucideIcon);
  pictures.set(src, icon);
  return icon;
}

/** The icon that an extension names, or a plugin's picture as a `data:` address. */
export function iconNamed(name = ''): LucideIcon {
  if (name.startsWith('data:image/')) return pictureIcon(name);
  return (Object.hasOwn(icons, name) && icons[name]) || Puzzle;
}
