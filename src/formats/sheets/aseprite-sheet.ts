import { UserError } from '../../../runtime/project/message';
import { blankPixels, type Pixels } from '../pixels/pixels';
import { damagedPicture } from '../pixels/png';
import { type AsepriteFile, type Cel, isAsepriteFile, parseAseprite } from './aseprite-file';
import { BLEND_MODES } from './blend-modes';
import { layOutFilm, type OnProgress } from './frame-pages';
import { applySlices } from './json-sheet';
import { type SpriteSheet, taggedAnimation } from './sheet';

const CLEAR = [0, 0, 0, 0];

/** A cel's size in pixels, and for each pixel its index in `content`, or -1. Tile maps look theirs up in a tile set. */
function sourceOf(
  file: AsepriteFile,
  cel: Cel,
): { width: number; height: number; content: Uint8Array; indexAt(x: number, y: number): number } {
  const content = cel.content();
  if (!cel.masks) return { ...cel, content, indexAt: (x, y) => y * cel.width + x };
  const tileset = file.tilesets.get(file.layers[cel.layer].tileset);
  if (!tileset) return { width: 0, height: 0, content, indexAt: () => -1 };
  const { width, height } = tileset;
  const [numberBits, flipX, flipY, flipDiagonal] = cel.masks;
  const tiles = new DataView(content.buffer, content.byteOffset);
  const indexAt = (x: number, y: number): number => {
    const tile = tiles.getUint32((Math.floor(y / height) * cel.width + Math.floor(x / width)) * 4, true);
    const across = tile & flipX ? width - 1 - (x % width) : x % width;
    const down = tile & flipY ? height - 1 - (y % height) : y % height;
    const within = tile & flipDiagonal ? across * width + down : down * width + across;
    const index = (tile & numberBits) * width * height + within;
    return index * file.pixelBytes < tileset.content.length ? index : -1;
  };
  return { width: cel.width * width, height: cel.height * height, content: tileset.content, indexAt };
}

function drawCel(file: AsepriteFile, cel: Cel, palette: number[][], { data }: Pixels): void {
  const layer = file.layers[cel.layer];
  const { width, height, content, indexAt } = sourceOf(file, cel);
  const blend = BLEND_MODES[layer.blend];
  const colourAt = (index: number): ArrayLike<number> => {
    if (index < 0) return CLEAR;
    if (file.pixelBytes === 4) return content.subarray(index * 4, index * 4 + 4);
    if (file.pixelBytes === 2)
      return [content[index * 2], content[index * 2], content[index * 2], content[index * 2 + 1]];
    return content[index] === file.transparentIndex && !layer.isBackground ? CLEAR : (palette[content[index]] ?? CLEAR);
  };
  for (let y = Math.max(0, -cel.y); y < Math.min(height, file.height - cel.y); y++) {
    for (let x = Math.max(0, -cel.x); x < Math.min(width, file.width - cel.x); x++) {
      const colour = colourAt(indexAt(x, y));
      const alpha = (colour[3] / 255) * cel.opacity * layer.opacity;
      if (!alpha) continue;
      const at = ((y + cel.y) * file.width + x + cel.x) * 4;
      const behind = data[at + 3] / 255;
      const total = alpha + behind * (1 - alpha);
      const mixed = blend?.(
        [0, 1, 2].map((channel) => data[at + channel] / 255),
        [0, 1, 2].map((channel) => colour[channel] / 255),
      );
      for (let channel = 0; channel < 3; channel++) {
        const top = mixed ? colour[channel] * (1 - behind) + mixed[channel] * 255 * behind : colour[channel];
        data[at + channel] = (top * alpha + data[at + channel] * behind * (1 - alpha)) / total;
      }
      data[at + 3] = total * 255;
    }
  }
}

function drawFrame(file: AsepriteFile, index: number): Pixels {
  const { cels, palette } = file.frames[index];
  const pixels = blankPixels(file.width, file.height);
  const shown = cels.filter(({ layer }) => file.layers[layer]?.isShown);
  for (const cel of shown.sort((a, b) => a.layer + a.z - (b.layer + b.z) || a.z - b.z))
    drawCel(file, cel, palette, pixels);
  return pixels;
}

function detailsOf({ pixelBytes, transparentIndex, layers, frames, slices }: AsepriteFile): object {
  return {
    colorMode: pixelBytes === 4 ? 'rgba' : pixelBytes === 2 ? 'grayscale' : 'indexed',
    ...(pixelBytes === 1 && { transparentIndex }),
    layers: layers.map(({ name, type, visible }) => ({ name, type, visible })),
    linkedCels: frames.flatMap(({ cels }) => cels).filter(({ isLinked }) => isLinked).length,
    slices: slices.map(({ name }) => name),
  };
}

/** A native `.aseprite` or `.ase` file, with its visible layers flattened. */
export function readAseprite(bytes: Uint8Array, name: string, onProgress?: OnProgress): SpriteSheet {
  if (!isAsepriteFile(bytes)) throw new UserError('“{{name}}” is not an Aseprite file.', { name });
  try {
    const file = parseAseprite(bytes, name);
    const durations = file.frames.map(({ duration }) => duration);
    const last = durations.length - 1;
    const film = { width: file.width, height: file.height, durations, draw: (index: number) => drawFrame(file, index) };
    // Aseprite itself shortens a tag that reaches past the last frame.
    const tags = file.tags.map((tag) => ({ ...tag, from: Math.min(tag.from, last), to: Math.min(tag.to, last) }));
    const animations = tags.map((tag) => taggedAnimation(name, tag, durations.length));
    const sheet: SpriteSheet = { name, format: 'aseprite', animations, ...layOutFilm(name, film, onProgress) };
    sheet.details = detailsOf(file);
    applySlices(sheet, file.slices);
    return sheet;
  } catch (error) {
    throw error instanceof UserError ? error : damagedPicture(name);
  }
}
