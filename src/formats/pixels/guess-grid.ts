import { cellCount, type Grid, type GridAxis, MAX_FRAMES } from '../grid';
import { backgroundColour, keyOut, type Pixels } from './pixels';

const SMALLEST_CELL = 4;
const SMALLEST_TILE = 8;
/** How many times better than chance a size must explain a picture's rhythm for cells that touch to count. */
const CONVINCING = 2.25;
/** A smaller picture with a rhythm is a pattern, not a sheet. */
const SMALLEST_SHEET = 96;
const LARGEST_TILE = 256;
/** What the edge of a drawing counts as, on the scale of a difference in colour. */
const EDGE_CONTRAST = 255;

/** What each column, or each row, of a picture holds. */
interface Profile {
  length: number;
  /** Its drawn pixels, leaving out lone specks. */
  filled: Uint32Array;
  /** Its drawn pixels that continue from the line before. */
  joined: Uint32Array;
  /** How much its colours differ from the line before. */
  contrast: Float64Array;
}

function profilesOf({ width, height, data }: Pixels): [Profile, Profile] {
  const [across, down] = [width, height].map((length) => ({
    length,
    filled: new Uint32Array(length),
    joined: new Uint32Array(length),
    contrast: new Float64Array(length),
  }));
  const isDrawn = (x: number, y: number): boolean =>
    x >= 0 && y >= 0 && x < width && y < height && data[(y * width + x) * 4 + 3] > 8;
  const difference = (a: number, b: number): number =>
    Math.abs(data[a] - data[b]) + Math.abs(data[a + 1] - data[b + 1]) + Math.abs(data[a + 2] - data[b + 2]);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!isDrawn(x, y)) continue;
      const [left, above] = [isDrawn(x - 1, y), isDrawn(x, y - 1)];
      if (!left && !above && !isDrawn(x + 1, y) && !isDrawn(x, y + 1)) continue;
      const at = (y * width + x) * 4;
      across.filled[x]++;
      down.filled[y]++;
      across.joined[x] += +left;
      down.joined[y] += +above;
      across.contrast[x] += left ? difference(at, at - 4) : EDGE_CONTRAST;
      down.contrast[y] += above ? difference(at, at - width * 4) : EDGE_CONTRAST;
    }
  }
  return [across, down];
}

/** At least two cells are drawn in, and only the last ones are empty. */
function isWellUsed({ filled, length }: Profile, axis: GridAxis): boolean {
  const used = Array.from({ length: cellCount(axis, length) }, (_, index) => {
    const start = axis.margin + index * (axis.cell + axis.spacing);
    return filled.subarray(start, start + axis.cell).some(Boolean);
  });
  const count = used.lastIndexOf(true) + 1;
  return count >= 2 && used.slice(0, count).every(Boolean);
}

/** The smallest cells that divide the picture evenly and cut through next to nothing. */
function evenCells(profile: Profile): GridAxis | undefined {
  const { length, joined } = profile;
  const tolerance = 0.04 * joined.reduce((most, count) => Math.max(most, count), 0);
  for (let cell = SMALLEST_CELL; cell <= length / 2; cell++) {
    const axis = { cell, margin: 0, spacing: 0 };
    if (length % cell > 0 || joined.some((count, at) => at % cell === 0 && count > tolerance)) continue;
    if (isWellUsed(profile, axis)) return axis;
  }
  return undefined;
}

/** Cells that hug the drawings, between empty gutters that come at even steps. `flush` when every drawing fills its cell. */
function gutteredCells(profile: Profile): (GridAxis & { flush: boolean }) | undefined {
  const { length, filled } = profile;
  const first = filled.findIndex(Boolean);
  const last = filled.findLastIndex(Boolean);
  for (let period = SMALLEST_CELL + 1; period <= last - first; period++) {
    const used = new Uint8Array(period);
    for (let at = first; at <= last; at++) if (filled[at]) used[(at - first) % period] = 1;
    const gutter = used.indexOf(0);
    if (gutter < 0) continue;
    let spacing = 0;
    while (used[gutter + spacing] === 0) spacing++;
    const axis = { cell: period - spacing, margin: first + gutter + spacing - period, spacing };
    const holdsAll = axis.margin + cellCount(axis, length) * period - spacing > last;
    if (axis.margin < 0 || axis.cell < SMALLEST_CELL || !holdsAll || !isWellUsed(profile, axis)) continue;
    const isInCell = (at: number): boolean => (at + first - axis.margin) % period < axis.cell;
    const flush = filled.subarray(first, last + 1).every((count, at) => count > 0 || !isInCell(at));
    const candidate = { ...axis, flush: flush && (last + 1 - axis.margin + spacing) % period === 0 };
    if (candidate.flush || widened(axis, length)) return candidate;
  }
  return undefined;
}

/** Grows hugging cells until they and their margins make up the picture exactly, if they can. */
function widened({ cell, margin: start, spacing: gutter }: GridAxis, length: number): GridAxis | undefined {
  const period = cell + gutter;
  for (let spacing = 0; spacing <= gutter; spacing++) {
    for (let margin = Math.max(0, start - (gutter - spacing)); margin <= Math.min(start, spacing); margin++) {
      if ((length - 2 * margin + spacing) % period === 0) return { cell: period - spacing, margin, spacing };
    }
  }
  return undefined;
}

/** What is left of the variation in contrast once all that repeats with a period is taken away. */
function unexplained({ contrast, length }: Profile, period: number): number {
  const sums = new Float64Array(period);
  let squares = 0;
  for (let at = 0; at < length; at++) {
    // The first line has none before it, so it stands in for the same place in the next cell.
    const value = Math.sqrt(contrast[at || period % length]);
    sums[at % period] += value;
    squares += value * value;
  }
  return Math.max(0, squares - (sums.reduce((total, sum) => total + sum * sum, 0) * period) / length);
}

/**
 * Square cells that touch still give a picture a rhythm. A size counts when it explains far more than each size that
 * divides it does (an F-test), which also rules out the rhythm of enlarged pixels.
 */
function touchingCells(profiles: Profile[]): number | undefined {
  const [width, height] = profiles.map(({ length }) => length);
  const sizes = Array.from({ length: LARGEST_TILE }, (_, index) => index + 1).filter(
    (size) => width % size === 0 && height % size === 0,
  );
  const strength = (cell: number): number => {
    const repeating = profiles.filter(({ length }) => length >= 3 * cell);
    const left = (period: number): number =>
      repeating.reduce((total, profile) => total + unexplained(profile, period), 0);
    const noise = left(cell) / repeating.reduce((total, { length }) => total + length - cell, 0) + 1;
    const gains = sizes
      .filter((size) => size < cell && cell % size === 0)
      .map((size) => (left(size) - left(cell)) / (repeating.length * (cell - size)));
    return Math.min(...gains) / noise || 0;
  };
  const fits = (size: number): boolean => size >= SMALLEST_TILE && (width / size) * (height / size) >= 6;
  return Math.max(width, height) < SMALLEST_SHEET
    ? undefined
    : sizes.findLast((size) => fits(size) && strength(size) >= CONVINCING);
}

function axisBetween(profile: Profile, tight: (GridAxis & { flush: boolean }) | undefined): GridAxis | undefined {
  const even = evenCells(profile);
  if (!tight || (even && even.cell < 1.5 * (tight.cell + tight.spacing))) return even;
  return widened(tight, profile.length) ?? even ?? tight;
}

/** The grid that a sheet was most likely laid out on; one cell for a picture that shows none. */
export function guessGrid(picture: Pixels): Grid {
  const background = backgroundColour(picture);
  const profiles = profilesOf(background === undefined ? picture : keyOut(picture, background));
  const plain = (cell: number): GridAxis => ({ cell, margin: 0, spacing: 0 });
  const guttered = profiles.map(gutteredCells);
  const [across, down] = guttered;
  // Drawings that sit in the middle of even cells are frames with room around them, not tiles with gaps between.
  const isCentred = across && across.spacing > 2 && Math.abs(across.spacing - 2 * across.margin) <= 1;
  const areTiles = across?.flush && down?.flush && across.spacing === down.spacing && across.margin === down.margin;
  let axes =
    areTiles && !isCentred ? guttered : profiles.map((profile, index) => axisBetween(profile, guttered[index]));
  const found = axes.find(Boolean);
  const isStrip = found?.cell === Math.min(picture.width, picture.height);
  const isFramedStrip = found && found.cell + 2 * found.margin === Math.min(picture.width, picture.height);
  if (!axes.every(Boolean) && isFramedStrip && found.margin > 0) axes = [found, found];
  else if (!axes.every(Boolean) && !isStrip) {
    const cell = touchingCells(profiles);
    const open = profiles[axes.indexOf(undefined)];
    // Frames that touch along one axis are most likely as long there as along the other.
    const isSquare =
      found?.spacing === 0 && open.length % found.cell === 0 && open.length >= 2 * found.cell && found.cell <= 128;
    if (cell && (!found || found.cell % cell === 0)) axes = [plain(cell), plain(cell)];
    else if (isSquare) axes = [found, found];
  }
  const [x, y] = axes.map((axis, index) => {
    const { cell, margin, spacing } = axis ?? plain(profiles[index].length);
    return { cell, margin, spacing };
  });
  const count = cellCount(x, picture.width) * cellCount(y, picture.height);
  return count > MAX_FRAMES ? { x: plain(picture.width), y: plain(picture.height) } : { x, y };
}
