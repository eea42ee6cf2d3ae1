import { UserError } from '../../../runtime/project/message';
import type { Asset, AssetKind } from '../../../runtime/project/types';
import { describeAsset, kindOfName } from '../asset-file';
import { baseName, type FileSet } from '../files';
import { decodeText, encodeText } from '../text';
import type { Conversion } from './conversion';
import type { Raw } from './raw';

const KINDS: Record<string, AssetKind> = {
  image: 'image',
  audio: 'audio',
  font: 'font',
  video: 'video',
  json: 'json',
  tilemap: 'json',
  tileset: 'json',
  bitmapFont: 'text',
};

/** A project's resources as assets. Each keeps GDevelop's name for it, since events can build such names. */
export class Resources {
  readonly contents = new Map<string, Uint8Array>();
  private readonly byName = new Map<string, Asset>();
  private readonly unread: { asset: Asset; file: string }[] = [];

  constructor(
    private readonly conversion: Conversion,
    private readonly files: FileSet,
    private readonly folder: string,
  ) {}

  get assets(): Asset[] {
    return [...this.byName.values()];
  }

  declare(resource: Raw, pixelArt: boolean): void {
    const file = resource.text('file');
    const asset = this.ensure(resource.text('name') || file, KINDS[resource.text('kind')] ?? kindOfName(file), file);
    if (asset.kind === 'image' && resource.boolean('smoothed', true) === pixelArt) asset.smooth = pixelArt;
  }

  /** Old projects name files that they never declared. */
  ensure(name: string, kind: AssetKind, file = name): Asset {
    let asset = this.byName.get(name);
    if (!asset) {
      asset = { id: this.conversion.id(baseName(name)), name, kind, hash: '', mime: 'application/octet-stream' };
      this.byName.set(name, asset);
      this.unread.push({ asset, file });
    }
    return asset;
  }

  content(name: string): Uint8Array | undefined {
    return this.contents.get(this.byName.get(name)?.hash ?? '');
  }

  /** Reads the files of the assets added since the last call. */
  async load(): Promise<void> {
    for (const { asset, file } of this.unread.splice(0)) {
      const path = /^https?:/.test(file) ? baseName(file.replace(/[?#].*/, '')) : file;
      const found = this.files.findAnywhere(path, this.folder);
      if (!found) {
        const text =
          asset.kind === 'image'
            ? 'The picture “{{name}}” is missing, so a placeholder stands in for it.'
            : 'The file “{{name}}” is missing.';
        this.conversion.note(text, { name: file || asset.name });
        continue;
      }
      try {
        await this.read(asset, found.path, await found.read());
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        this.conversion.note(error.detail.text, error.detail.values);
      }
    }
  }

  private async read(asset: Asset, path: string, content: Uint8Array): Promise<void> {
    const isText = asset.kind === 'json' || asset.kind === 'text';
    const { fields, bytes } = await describeAsset(baseName(path), isText ? encodeText(decodeText(content)) : content);
    Object.assign(asset, fields, { name: asset.name, kind: fields.kind === 'image' ? 'image' : asset.kind });
    this.contents.set(fields.hash, bytes);
  }
}
