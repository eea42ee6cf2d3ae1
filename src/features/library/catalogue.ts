import pictures from 'virtual:picture-library';
import { readStoredMap } from '../../../extensions/tile-map/stored-map';
import type { Json } from '../../../runtime/project/types';
import type { Session } from '../../app/session';
import { identifierFrom } from '../../document/commands/objects';
import { importAnimations } from '../../document/commands/sprites';
import { addTileMap, addTileset, TILE_MAP } from '../../document/commands/tile-maps';
import { type AssetFile, describeAsset } from '../../formats/asset-file';
import { terrainTiles } from '../../formats/maps/terrain';
import { encodePng } from '../../formats/pixels/png';
import { PRESETS, presetRecipe, SAMPLE_RATE, synthesise } from '../../formats/sounds/synthesiser';
import { encodeWav } from '../../formats/sounds/wav';
import { encodeText } from '../../formats/text';
import { t } from '../../ui/i18n';
import { imageFromBytes, pixelsOf } from '../../widgets/frame-drawing';
import { playSamples } from '../../widgets/play-samples';
import { MATERIALS, TILE_SIDE, terrainSvg } from './terrain-art';

export const EMOJI_CREDIT =
  'Fluent Emoji, © Microsoft Corporation, MIT licence (https://github.com/microsoft/fluentui-emoji/blob/main/LICENSE)';
export const OWN_CREDIT = 'Playloom, CC0';
export const SOUND_VARIANTS = 5;
/** Pictures are kept at twice the size that they have in a game, to stay sharp on dense screens. */
const RESOLUTION = 2;

export interface LibraryItem {
  name: string;
  /** In English. */
  shelf: string;
  svg?: string;
  /** Lets the user hear it. */
  preview?(): void;
  /** Adds it to the project, or to `object` if that can take it. */
  add(session: Session, object?: string): Promise<void>;
}

async function credited(name: string, bytes: Uint8Array, credit: string): Promise<AssetFile> {
  const file = await describeAsset(name, bytes);
  return { ...file, fields: { ...file.fields, credit } };
}

export async function pictureFile(name: string, svg: string, credit: string): Promise<AssetFile> {
  return credited(`${name}.png`, encodePng(pixelsOf(await imageFromBytes(encodeText(svg), 'image/svg+xml'))), credit);
}

export function emojiSvg(body: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 32 32">${body}</svg>`;
}

export function terrainFile(material: string, side: number): Promise<AssetFile> {
  const size = `width="${4 * side}" height="${4 * side}" viewBox="0 0 128 128"`;
  return pictureFile(
    `${material} tiles`,
    terrainSvg(MATERIALS[material]).replace('width="128" height="128"', size),
    OWN_CREDIT,
  );
}

export function soundFile(name: string, preset: string, variant: number): Promise<AssetFile> {
  return credited(`${name}.wav`, encodeWav(synthesise(presetRecipe(preset, variant)), SAMPLE_RATE), OWN_CREDIT);
}

function pictureItem([name, shelf, body]: [string, string, string]): LibraryItem {
  const svg = emojiSvg(body);
  const add = async (session: Session): Promise<void> => {
    const { doc } = session;
    const file = await pictureFile(name, svg, EMOJI_CREDIT);
    const object = await session.addAssets('Add a sprite', [file], (edit, [image]) => {
      const animations = [
        {
          name: t('Idle'),
          loop: true,
          direction: 'forward' as const,
          frames: [{ image, duration: 0.1, resolution: RESOLUTION }],
        },
      ];
      return importAnimations(doc, edit, session.scene.peek() ?? doc.id, {
        name: identifierFrom(name, 'Sprite'),
        animations,
        target: { kind: 'new' },
      });
    });
    session.select([object]);
  };
  return { name, shelf, svg, add };
}

function terrainItem(name: string): LibraryItem {
  const svg = terrainSvg(MATERIALS[name]);
  const add = async (session: Session, given = ''): Promise<void> => {
    const { doc } = session;
    const isNew = doc.get('object', given)?.type !== TILE_MAP;
    const cells = readStoredMap(doc.get('object', given)?.properties ?? {}, {});
    const side = cells.tilesets.length > 0 ? Math.round(cells.tileWidth) : TILE_SIDE;
    const file = await terrainFile(name, side);
    const map = await session.addAssets('Add tiles', [file], (edit, [image]) => {
      const object = isNew ? addTileMap(doc, edit, session.scene.peek() ?? doc.id, t('Map')) : given;
      const first = addTileset(doc, edit, object, {
        image,
        count: 16,
        columns: 4,
        tileWidth: side,
        tileHeight: side,
        margin: 0,
        spacing: 0,
      });
      const block = Array.from({ length: 16 }, (_, index) => first + index);
      const { terrains } = readStoredMap(doc.get('object', object)?.properties ?? {}, {});
      edit.setEntry(object, 'properties', 'terrains', [
        ...terrains,
        { name: t(name), tiles: terrainTiles(block, 4) },
      ] as unknown as Json);
      for (const tile of MATERIALS[name].isPassable ? [] : block)
        edit.setEntry(object, 'properties', `tile/${tile}`, { solid: true });
      return object;
    });
    if (isNew) session.run('tiles.paint', map);
  };
  return { name: t(name), shelf: 'Tiles', svg, add };
}

function soundItem(preset: string, variant: number): LibraryItem {
  const name = `${t(preset)} ${variant + 1}`;
  const samples = (): Float32Array => synthesise(presetRecipe(preset, variant));
  return {
    name,
    shelf: 'Sounds',
    preview: () => playSamples(samples(), SAMPLE_RATE),
    async add(session) {
      const file = await soundFile(name, preset, variant);
      await session.addAssets('Add a sound', [file], (_, ids) => session.select(ids));
    },
  };
}

export function libraryItems(): LibraryItem[] {
  const sounds = Object.keys(PRESETS).flatMap((preset) =>
    Array.from({ length: SOUND_VARIANTS }, (_, variant) => soundItem(preset, variant)),
  );
  return [...pictures.map(pictureItem), ...Object.keys(MATERIALS).map(terrainItem), ...sounds];
}
