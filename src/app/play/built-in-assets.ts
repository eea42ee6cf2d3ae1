import starterFiles from 'virtual:starter-files';
import type { BuiltInAssets } from '../../formats/game-link';
import { fetchOwn } from '../player-kit';

const HASH_DIGITS = 12;
const library = () => import('../../features/library/references');

/** A starter's file goes by the start of its hash, and what the library makes by its recipe. */
export const builtInAssets: BuiltInAssets = {
  async referenceTo(asset) {
    if (starterFiles[asset.hash]) return `starter/${asset.hash.slice(0, HASH_DIGITS)}`;
    return asset.credit ? (await library()).libraryReference(asset) : undefined;
  },
  async read(reference) {
    if (!reference.startsWith('starter/')) return (await (await library()).libraryFile(reference))?.bytes;
    const [, path] =
      Object.entries(starterFiles).find(([hash]) => reference === `starter/${hash.slice(0, HASH_DIGITS)}`) ?? [];
    return path ? new Uint8Array(await (await fetchOwn(path)).arrayBuffer()) : undefined;
  },
};
