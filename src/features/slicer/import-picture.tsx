import { UserError } from '../../../runtime/project/message';
import { attempt } from '../../app/attempt';
import type { Importer } from '../../app/feature';
import type { Session } from '../../app/session';
import { freeName } from '../../document/commands/nodes';
import { addObject, identifierFrom } from '../../document/commands/objects';
import type { AssetFile } from '../../formats/asset-file';
import { baseName } from '../../formats/files';
import { toBase64 } from '../../formats/text';
import { t } from '../../ui/i18n';
import { showOverlay } from '../../ui/overlays';
import { readAssetFile } from '../../widgets/asset-field';
import { Slicer, type Slicing } from './slicer';

async function addSprite(
  session: Session,
  file: AssetFile,
  { name, animations, rate }: Slicing,
  existing?: string,
): Promise<void> {
  const { doc } = session;
  const object = await session.addAssets('Add a sprite', [file], (edit, [image]) => {
    const id = existing ?? addObject(doc, edit, session.scene.peek() ?? doc.id, { name, type: 'sprite.sprite' });
    const position = { parent: id, list: 'animations' };
    for (const regions of animations) {
      const frames = regions.map((region) => ({ image, region, duration: 1 / rate }));
      edit.add('animation', position, { name: freeName(doc, position, existing ? name : t('Idle')), frames });
    }
    return id;
  });
  session.inspect(object);
}

/** A single picture opens the slicer. */
export const pictureImporter: Importer = {
  order: 900,
  async take(session, { files }, { object }) {
    if (files.length !== 1) return false;
    const name = baseName(files[0].path);
    const file = await readAssetFile(name, await files[0].read(), object ? 'image' : undefined);
    if (file.fields.kind !== 'image') return false;
    const image = Object.assign(new Image(), { src: `data:${file.fields.mime};base64,${toBase64(file.bytes)}` });
    await image.decode().catch(() => {
      throw new UserError('“{{name}}” is damaged or cut off, or this browser cannot read its format.', { name });
    });
    showOverlay((close) => {
      const finish = (slicing: Slicing): void => {
        close();
        attempt(t('Adding the sprite…'), () => addSprite(session, file, slicing, object));
      };
      return (
        <Slicer
          image={image}
          name={identifierFrom(name, 'Sprite')}
          isAddition={Boolean(object)}
          onDone={finish}
          onClose={close}
        />
      );
    });
    return true;
  },
};
