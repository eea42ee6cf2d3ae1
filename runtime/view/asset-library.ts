import { CanvasSource, ImageSource, Rectangle, Texture, type TextureSource } from 'pixi.js';
import type { Asset, Frame, Project } from '../project/types';
import { fontFamily } from './fonts';

export type AssetReader = (asset: Asset) => Promise<Blob | undefined>;

interface Loaded {
  /** Tells whether the asset has changed since. */
  key: string;
  ready: Promise<void>;
  blob?: Blob;
  url?: string;
  text?: string;
  texture?: Texture;
  /** Of a picture that is kept decoded. */
  pixels?: number;
}

/** Pixi's numbers for a quarter turn each way. */
const PIXI_ROTATION = { 0: 0, 90: 2, 270: 6 };

/** Pictures are kept decoded up to this many pixels in all, which is 32 MB. */
const DECODED_PIXELS = 8_000_000;

function placeholderTexture(): Texture {
  const canvas = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
  const context = canvas.getContext('2d');
  for (let cell = 0; context && cell < 16; cell++) {
    context.fillStyle = (cell + (cell >> 2)) % 2 ? '#d946ef' : '#f5d0fe';
    context.fillRect(cell % 4, cell >> 2, 1, 1);
  }
  return new Texture({ source: new CanvasSource({ resource: canvas, scaleMode: 'nearest' }) });
}

/** The decoded assets of one project. One that is missing or broken is reported and never stops a game. */
export class AssetLibrary {
  /** Changes whenever something has finished loading. */
  revision = 0;
  /** Larger pictures are scaled down to fit. */
  maxTextureSize = 4096;
  readonly placeholder = placeholderTexture();
  private decodedPixels = 0;
  private readonly loaded = new Map<string, Loaded>();

  constructor(
    private readonly read: AssetReader,
    private readonly onBroken: (asset: Asset) => void = () => {},
  ) {}

  /** Loads whatever is new or has changed. */
  async load(
    { assets, pixelArt }: Pick<Project, 'assets' | 'pixelArt'>,
    onProgress?: (share: number) => void,
  ): Promise<void> {
    let done = 0;
    await Promise.all(
      assets.map(async (asset) => {
        await this.loadOne(asset, asset.smooth ?? !pixelArt);
        onProgress?.(++done / assets.length);
      }),
    );
  }

  blob(id: string): Blob | undefined {
    return this.loaded.get(id)?.blob;
  }

  url(id: string): string | undefined {
    const entry = this.loaded.get(id);
    if (entry?.blob) entry.url ??= URL.createObjectURL(entry.blob);
    return entry?.url;
  }

  text(id: string): string | undefined {
    return this.loaded.get(id)?.text;
  }

  /** A whole image, or the placeholder. */
  texture(id: string): Texture {
    return this.loaded.get(id)?.texture ?? this.placeholder;
  }

  /** A new texture for the pixels of a frame, without its trimmed margins. */
  frameTexture({ image, region, rotation }: Frame): Texture {
    const whole = this.texture(image);
    if (!region || whole === this.placeholder) return new Texture({ source: whole.source });
    const { x, y, width, height } = region;
    return new Texture({
      source: whole.source,
      frame: rotation ? new Rectangle(x, y, height, width) : new Rectangle(x, y, width, height),
      orig: new Rectangle(0, 0, width, height),
      rotate: PIXI_ROTATION[rotation ?? 0],
    });
  }

  destroy(): void {
    for (const { texture, url } of this.loaded.values()) {
      texture?.source.unload();
      if (url) URL.revokeObjectURL(url);
    }
    this.loaded.clear();
    this.decodedPixels = 0;
  }

  private loadOne(asset: Asset, smooth: boolean): Promise<void> {
    const key = `${asset.hash} ${smooth}`;
    const known = this.loaded.get(asset.id);
    if (known?.key === key && (known.blob || !asset.hash)) return known.ready;
    known?.texture?.source.unload();
    this.decodedPixels -= known?.pixels ?? 0;
    const entry: Loaded = { key, ready: Promise.resolve() };
    this.loaded.set(asset.id, entry);
    if (asset.hash) entry.ready = this.decode(asset, entry, smooth).catch(() => this.onBroken(asset));
    return entry.ready;
  }

  private async decode(asset: Asset, entry: Loaded, smooth: boolean): Promise<void> {
    const content = await this.read(asset);
    if (!content) throw new Error('missing');
    entry.blob = content.slice(0, content.size, asset.mime);
    if (asset.kind === 'json' || asset.kind === 'text') entry.text = await content.text();
    if (asset.kind === 'font')
      document.fonts.add(await new FontFace(fontFamily(asset.id), await content.arrayBuffer()).load());
    if (asset.kind === 'image') {
      const source = this.sourceOf(await this.pictureOf(asset, entry, entry.blob));
      source.scaleMode = smooth ? 'linear' : 'nearest';
      entry.texture = new Texture({ source });
    }
    this.revision++;
  }

  /** A bitmap is decoded once, on another thread. An element holds less memory, but stalls the frame that first draws it. */
  private async pictureOf(asset: Asset, entry: Loaded, blob: Blob): Promise<ImageBitmap | HTMLImageElement> {
    const pixels = (asset.width ?? Infinity) * (asset.height ?? Infinity);
    if (this.decodedPixels + pixels <= DECODED_PIXELS) {
      entry.pixels = pixels;
      this.decodedPixels += pixels;
      // Only an element reads SVG.
      const bitmap = await createImageBitmap(blob, { premultiplyAlpha: 'premultiply' }).catch(() => undefined);
      if (bitmap) return bitmap;
    }
    const image = new Image();
    image.src = entry.url = URL.createObjectURL(blob);
    await image.decode();
    return image;
  }

  private sourceOf(image: ImageBitmap | HTMLImageElement): TextureSource {
    const resolution = this.maxTextureSize / Math.max(image.width, image.height);
    if (resolution >= 1) return new ImageSource({ resource: image });
    const canvas = document.createElement('canvas');
    canvas.width = Math.max(1, Math.floor(image.width * resolution));
    canvas.height = Math.max(1, Math.floor(image.height * resolution));
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return new CanvasSource({ resource: canvas, resolution });
  }
}
