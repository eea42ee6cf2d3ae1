import { Boxes, ImageOff } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Frame } from '../../runtime/project/types';
import { frameSize } from '../../runtime/world/picture';
import { useSession } from '../app/session';
import { assetUrl } from './asset-url';
import { iconNamed } from './icons';
import './thumbnails.css';

/** A frame, upright and fitted into a square. */
export function FrameThumbnail({ frame, size }: { frame: Omit<Frame, 'duration'>; size: number }): JSX.Element {
  const asset = useSession().doc.get('asset', frame.image);
  const url = assetUrl(asset);
  if (!asset?.hash) return <ImageOff size={size} class="muted" />;
  const { width, height } = frameSize({ ...frame, trim: undefined, duration: 0 }, asset);
  const { x = 0, y = 0 } = frame.region ?? {};
  const longest = Math.max(width, height);
  const scale = size / longest;
  // The difference comes before the scaling: a rounding error below zero would make the browser drop the whole padding.
  const margins = [height, width].map((side) => `${((longest - side) * scale) / 2}px`);
  const style = {
    inlineSize: `${size}px`,
    blockSize: `${size}px`,
    padding: (frame.rotation ? margins.toReversed() : margins).join(' '),
    backgroundImage: url && `url("${url}")`,
    backgroundPosition: `${-x * scale}px ${-y * scale}px`,
    backgroundSize: `${(asset.width ?? width) * scale}px ${(asset.height ?? height) * scale}px`,
    rotate: frame.rotation ? `${-frame.rotation}deg` : undefined,
    imageRendering: scale >= 1 ? 'pixelated' : undefined,
  };
  return <span class="thumbnail" style={style} />;
}

/** An object's first picture, or else the icon of its type. */
export function ObjectThumbnail({ id, size }: { id: string; size: number }): JSX.Element {
  const { doc, registry } = useSession();
  const object = doc.get('object', id);
  const image = Object.values(object?.properties ?? {}).find(
    (value) => typeof value === 'string' && doc.get('asset', value)?.kind === 'image',
  );
  const frame =
    doc.get('animation', doc.childIds(id, 'animations')[0] ?? '')?.frames[0] ??
    (image ? { image: String(image) } : undefined);
  if (frame) return <FrameThumbnail frame={frame} size={size} />;
  const isCustom = doc.kindOf(object?.type ?? '') === 'objectType';
  const Icon =
    doc.kindOf(id) === 'group'
      ? Boxes
      : iconNamed(registry.objects.get(object?.type ?? '')?.icon ?? (isCustom ? 'component' : 'shapes'));
  return <Icon size={size} style={{ padding: `${Math.round(size / 8)}px` }} />;
}
