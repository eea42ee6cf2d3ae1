import { inBackground, readAll } from '../../app/background';
import type { ImportOptions } from '../../app/feature';
import type { Session } from '../../app/session';
import { bringsMissingFile } from '../../document/commands/assets';
import { importLevel } from '../../document/commands/tile-maps';
import { describeAsset } from '../../formats/asset-file';
import { baseName, type FileSet } from '../../formats/files';
import { encodeText } from '../../formats/text';
import { t, tCount } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import { readAssetFile } from '../../widgets/asset-field';

/** What stands for an object that has no picture, such as a starting point or a zone. */
const MARKER =
  '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><rect width="16" height="16" fill="#7c5cff" opacity="0.45"/></svg>';

/** One level goes into the current scene if that is empty; otherwise each level becomes a scene. False if there is no map. */
export async function importMaps(session: Session, files: FileSet, { signal }: ImportOptions): Promise<boolean> {
  const { doc } = session;
  if (bringsMissingFile(doc, files)) return false;
  const maps = await inBackground('readMaps', await readAll(files.files), signal);
  const levels = maps.flatMap((map) => map.levels);
  if (levels.length === 0) return false;
  const pictures = new Map(maps.flatMap((map) => [...map.pictures]));
  const keys = [...pictures.keys()];
  const assets = await Promise.all(
    [...pictures].map(([path, bytes]) => readAssetFile(baseName(path).replace(/\.ase(prite)?$/i, '.png'), bytes)),
  );
  if (levels.every(({ map }) => map.tileWidth <= 32)) for (const { fields } of assets) fields.smooth = false;
  if (levels.some(({ things }) => things.some(({ picture, text }) => !picture && !text))) {
    keys.push('');
    assets.push(await describeAsset('marker.svg', encodeText(MARKER)));
  }
  signal.throwIfAborted();
  const current = session.scene.peek() ?? '';
  const into = levels.length === 1 && doc.childIds(current, 'instances').length === 0 ? current : undefined;
  const [first] = await session.addAssets('Import a map', assets, (edit, ids) => {
    const byKey = new Map(keys.map((key, index) => [key, ids[index]]));
    return levels.map((level) => importLevel(doc, edit, level, byKey, into));
  });
  session.open({ editor: 'scene', id: first });
  showToast({
    text: tCount(levels.length, 'Added the map “{{name}}”.', 'Added {{count}} maps, each as a scene.', {
      name: levels[0].name,
    }),
    action: { label: t('Undo'), run: () => doc.history.undo() },
  });
  return true;
}
