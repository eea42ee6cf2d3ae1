import type { Asset } from '../../../runtime/project/types';
import type { Edit } from '../edit';
import type { ProjectDocument } from '../project-document';
import { removeUnusedAssets, usersOfAsset } from './assets';
import { addAsset } from './objects';

/** Gives one frame a new picture. A sheet, or a picture that anything else shows, is left as it is. */
export function replacePicture(
  doc: ProjectDocument,
  edit: Edit,
  animation: string,
  index: number,
  fields: Omit<Asset, 'id'>,
): void {
  const frames = doc.get('animation', animation)?.frames ?? [];
  const old = frames[index];
  if (!old) return;
  const { region, trim: _, rotation: __, ...kept } = old;
  const asset = doc.get('asset', old.image);
  const isOwn =
    asset?.mime === fields.mime &&
    !region &&
    frames.filter(({ image }) => image === old.image).length === 1 &&
    usersOfAsset(doc, old.image).length === 1;
  if (isOwn) {
    edit.set('asset', old.image, { hash: fields.hash, width: fields.width, height: fields.height });
    return;
  }
  const inherited = asset && { smooth: asset.smooth, credit: asset.credit };
  edit.set('animation', animation, {
    frames: frames.with(index, { ...kept, image: addAsset(doc, edit, { ...fields, ...inherited }) }),
  });
  removeUnusedAssets(doc, edit, [old.image]);
}
