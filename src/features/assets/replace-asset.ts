import { UserError } from '../../../runtime/project/message';
import type { Asset } from '../../../runtime/project/types';
import { attempt } from '../../app/attempt';
import type { Session } from '../../app/session';
import { usersOfAsset } from '../../document/commands/assets';
import { baseName, extensionOf, withoutExtension } from '../../formats/files';
import { storeAssets } from '../../storage/asset-store';
import { chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { acceptFor, readAssetFile } from '../../widgets/asset-field';

/** Gives an asset the content of another file. Everything that uses it follows. */
export async function replaceAsset(session: Session, asset: Asset): Promise<void> {
  const { doc } = session;
  const [chosen] = await chooseFiles({ accept: acceptFor(asset.kind) });
  if (!chosen) return;
  await attempt(t('Reading the files…'), async (signal) => {
    const { fields, bytes } = await readAssetFile(baseName(chosen.path), await chosen.read(), asset.kind);
    const { hash, mime, width, height, duration } = fields;
    for (const { id } of usersOfAsset(doc, asset.id)) {
      const isOutside = doc.get('animation', id)?.frames.some(({ image, region, rotation }) => {
        const [across, down] = rotation ? [region?.height, region?.width] : [region?.width, region?.height];
        return (
          image === asset.id &&
          region &&
          (region.x + Number(across) > Number(width) || region.y + Number(down) > Number(height))
        );
      });
      const values = {
        name: fields.name,
        animation: doc.nameOf(id),
        object: doc.nameOf(doc.closest(id, 'object') ?? ''),
      };
      if (isOutside)
        throw new UserError(
          '“{{name}}” is too small for the frames of “{{animation}}” in {{object}}. Add it as an update of that sprite instead.',
          values,
        );
    }
    signal.throwIfAborted();
    await storeAssets(doc.id, new Map([[hash, bytes]]));
    const name =
      mime === asset.mime || !asset.hash ? asset.name : `${withoutExtension(asset.name)}.${extensionOf(fields.name)}`;
    session.edit('Replace a file', (edit) =>
      edit.set('asset', asset.id, {
        name,
        hash,
        mime,
        width,
        height,
        duration,
        credit: asset.hash ? undefined : asset.credit,
      }),
    );
  });
}
