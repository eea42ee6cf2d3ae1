import type { Frame } from '../../../runtime/project/types';
import { attempt } from '../../app/attempt';
import type { Session } from '../../app/session';
import { addAsset } from '../../document/commands/objects';
import { importAnimations } from '../../document/commands/sprites';
import { type AssetFile, describeAsset } from '../../formats/asset-file';
import { blankPixels, type Pixels } from '../../formats/pixels/pixels';
import { encodePng } from '../../formats/pixels/png';
import { readAssetBytes, storeAssets } from '../../storage/asset-store';
import { database } from '../../storage/database';
import { t } from '../../ui/i18n';
import { imageFromBytes, pixelsOf } from '../../widgets/frame-drawing';
import type { Source } from './pixels/stroke-log';
import { Studio } from './studio';

const NEW_SIDE = 32;

/** Stores a drawing, and returns the fields of the asset that it can become. */
export async function storeDrawing(session: Session, name: string, pixels: Pixels): Promise<AssetFile['fields']> {
  const { fields, bytes } = await describeAsset(`${name}.png`, encodePng(pixels));
  await storeAssets(session.doc.id, new Map([[fields.hash, bytes]]));
  return { ...fields, smooth: false };
}

/** Nothing unless the file was stored for this very project: a peer can put any hash into the document. */
export async function readDrawing({ doc }: Session, source: Source): Promise<Pixels | undefined> {
  const isOwn = (await database.projects.get(doc.id))?.assets.includes(source.hash);
  const bytes = isOwn ? await readAssetBytes(source.hash) : undefined;
  return bytes && pixelsOf(await imageFromBytes(bytes, source.mime), source);
}

export function drawingName({ doc }: Session, animation: string): string {
  return `${doc.nameOf(doc.closest(animation, 'object') ?? '')} ${doc.nameOf(animation)}`;
}

/** Adds an empty frame like another, after it. */
export function addBlankFrame(
  session: Session,
  animation: string,
  index: number,
  like: Frame | undefined,
  width = NEW_SIDE,
  height = NEW_SIDE,
): Promise<void> {
  return attempt(t('Adding a frame…'), async () => {
    const { doc } = session;
    const fields = await storeDrawing(
      session,
      drawingName(session, animation),
      blankPixels(Math.ceil(width), Math.ceil(height)),
    );
    const { region: _, trim: __, rotation: ___, ...kept }: Partial<Frame> = like ?? {};
    session.edit('Add a frame', (edit) => {
      const frame = { duration: 0.125, ...kept, image: addAsset(doc, edit, fields) };
      edit.set('animation', animation, {
        frames: doc.get('animation', animation)?.frames.toSpliced(index + 1, 0, frame) ?? [],
      });
    });
    session.state(Studio).show(index + 1);
    session.state(Studio).mode.value = 'draw';
  });
}

/** Starts an animation with one empty frame, in an object or else in a new sprite, and opens it for drawing. */
export function drawNewAnimation(session: Session, object: string | undefined): Promise<void> {
  return attempt(t('Adding a frame…'), async () => {
    const { doc } = session;
    const like = doc.children('animation', object ?? '', 'animations')[0]?.frames[0];
    const { width = NEW_SIDE, height = NEW_SIDE } =
      like?.trim ?? like?.region ?? doc.get('asset', like?.image ?? '') ?? {};
    const name = doc.nameOf(object ?? '') || t('Drawing');
    const fields = await storeDrawing(session, name, blankPixels(Math.ceil(width), Math.ceil(height)));
    const id = session.edit('Draw a sprite', (edit) => {
      const frames = [
        {
          image: addAsset(doc, edit, fields),
          duration: 0.125,
          ...(like?.resolution && { resolution: like.resolution }),
        },
      ];
      const animations = [
        { name: like ? t('Animation') : t('Idle'), loop: true, direction: 'forward' as const, frames },
      ];
      return importAnimations(doc, edit, session.scene.peek() ?? doc.id, {
        name,
        animations,
        target: { kind: 'add', id: object },
      });
    });
    session.state(Studio).open(doc.childIds(id, 'animations').at(-1) ?? id, 'draw');
  });
}
