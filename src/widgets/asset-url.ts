import { type Signal, signal } from '@preact/signals';
import type { Asset } from '../../runtime/project/types';
import { assetArrivals, readAssetBlob } from '../storage/asset-store';

const urls = new Map<string, Signal<string | undefined>>();

/** A blob address has the editor's origin, so an SVG opened from one could run scripts there. A data address cannot. */
async function addressOf(blob: Blob, type: string): Promise<string> {
  const isPassive = /^(image\/(png|jpeg|gif|webp|bmp)|(audio|video)\/[\w-]+)$/.test(type);
  if (isPassive) return URL.createObjectURL(blob.slice(0, blob.size, type));
  const reader = new FileReader();
  reader.readAsDataURL(blob.slice(0, blob.size, type));
  await new Promise((resolve) => reader.addEventListener('loadend', resolve));
  return String(reader.result);
}

/** An address for showing or playing an asset. It is reactive, and undefined until the content has been read. */
export function assetUrl(asset: Pick<Asset, 'hash' | 'mime'> | undefined): string | undefined {
  if (!asset?.hash) return undefined;
  const { hash, mime } = asset;
  let url = urls.get(hash);
  if (!url) {
    const created = signal<string | undefined>(undefined);
    urls.set(hash, created);
    readAssetBlob(hash).then(async (blob) => {
      if (blob) created.value = await addressOf(blob, mime);
      else urls.delete(hash);
    });
    url = created;
  }
  if (!url.value) assetArrivals.value;
  return url.value;
}
