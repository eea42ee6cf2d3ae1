import pictures from 'virtual:picture-library';
import type { Asset } from '../../../runtime/project/types';
import type { AssetFile } from '../../formats/asset-file';
import { PRESETS } from '../../formats/sounds/synthesiser';
import { EMOJI_CREDIT, emojiSvg, OWN_CREDIT, pictureFile, SOUND_VARIANTS, soundFile, terrainFile } from './catalogue';
import { MATERIALS } from './terrain-art';

const MAX_TILE_SIDE = 256;

/** Makes a file of the library again, from `picture/NAME`, `tiles/MATERIAL/SIDE` or `sound/PRESET/VARIANT`. */
export async function libraryFile(reference: string): Promise<AssetFile | undefined> {
  const [kind, name, detail] = reference.split('/');
  const number = /^\d+$/.test(detail) ? Number(detail) : Number.NaN;
  const picture = kind === 'picture' && pictures.find(([each]) => each === name);
  if (picture) return pictureFile(name, emojiSvg(picture[2]), EMOJI_CREDIT);
  if (kind === 'tiles' && Object.hasOwn(MATERIALS, name) && number > 0 && number <= MAX_TILE_SIDE)
    return terrainFile(name, number);
  if (kind === 'sound' && Object.hasOwn(PRESETS, name) && number < SOUND_VARIANTS) return soundFile(name, name, number);
  return undefined;
}

function candidates({ name, credit, kind, width = 0 }: Asset): string[] {
  if (credit === EMOJI_CREDIT)
    return [`picture/${name.replace(/\s*\d*\.png$/, '')}`, `picture/${name.replace(/\.png$/, '')}`];
  if (credit !== OWN_CREDIT) return [];
  if (kind === 'image') return Object.keys(MATERIALS).map((material) => `tiles/${material}/${width / 4}`);
  const variant = Number(/ (\d)\D*$/.exec(name)?.[1]) - 1;
  return Object.keys(PRESETS).map((preset) => `sound/${preset}/${variant}`);
}

/** Nothing unless making it again gives the very same bytes, so a picture that was drawn on is never taken for its source. */
export async function libraryReference(asset: Asset): Promise<string | undefined> {
  for (const reference of candidates(asset))
    if ((await libraryFile(reference))?.fields.hash === asset.hash) return reference;
  return undefined;
}
