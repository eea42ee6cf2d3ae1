import { describeAsset } from '../asset-file';
import { cellCount, gridCells } from '../grid';
import { guessGrid } from '../pixels/guess-grid';
import { isEmptyArea } from '../pixels/pixels';
import { decodePng, isDecodablePng } from '../pixels/png';
import { planAnimations } from './animations';
import { type SheetAnimation, type SpriteSheet, untrimmedSize } from './sheet';

function summariseAnimation({ name, frames, direction, repeat }: SheetAnimation): object {
  const range = { from: Math.min(...frames), to: Math.max(...frames) };
  return { name, frames: frames.length, ...range, direction: direction.toLowerCase(), repeat };
}

/** What `playloom inspect` prints for a sheet. */
export function summariseSheet(sheet: SpriteSheet): object {
  const { format, pages, frames, animations, slices } = sheet;
  const sizes = new Map(frames.map(untrimmedSize).map(({ width, height }) => [`${width} ${height}`, [width, height]]));
  return {
    format,
    ...sheet.details,
    pages: pages.length,
    frameCount: frames.length,
    untrimmedSizes: [...sizes.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]),
    rotatedFrames: frames.filter(({ rotation }) => rotation).length,
    trimmedFrames: frames.filter(({ trim }) => trim).length,
    ...(frames.some(({ duration }) => duration) && {
      durationsMs: frames.map(({ duration = 0 }) => Math.round(duration * 1000)),
    }),
    ...(slices && { slices: slices.map(({ name }) => name) }),
    animations: animations.map(summariseAnimation),
    importedAnimations: planAnimations(sheet).animations.map(({ name, frames: { length } }) => ({
      name,
      frames: length,
    })),
  };
}

/** The slicer's guess for a plain picture. Without a browser only a PNG can be looked into. */
export async function summarisePicture(bytes: Uint8Array, name: string): Promise<object> {
  const { width = 0, height = 0 } = (await describeAsset(name, bytes)).fields;
  if (!isDecodablePng(bytes)) {
    const note = 'The grid of this kind of picture is guessed only in the editor.';
    return { format: 'picture', frameCount: 1, untrimmedSizes: [[width, height]], animations: [], note };
  }
  const pixels = decodePng(bytes, name);
  const { x, y } = guessGrid(pixels);
  const cells = gridCells({ x, y }, width, height);
  const counts = { columns: cellCount(x, width), rows: cellCount(y, height) };
  const down = (x.margin !== y.margin || x.spacing !== y.spacing) && { topMargin: y.margin, spacingDown: y.spacing };
  return {
    format: 'picture',
    grid: { frameWidth: x.cell, frameHeight: y.cell, margin: x.margin, spacing: x.spacing, ...down, ...counts },
    frameCount: cells.length,
    emptyCells: cells.filter((cell) => isEmptyArea(pixels, cell)).length,
    untrimmedSizes: [[x.cell, y.cell]],
    animations: [],
  };
}
