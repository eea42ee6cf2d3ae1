/** Inner corners stand beside the square of a terrain, as the four tiles around a hole. */
const HOLE_SIDE = 2;

export function isTerrainBlock(width: number, height: number): boolean {
  return [3, 4].includes(height) && [height, height + HOLE_SIDE].includes(width);
}

/**
 * The tiles of a terrain, from a block of a tile set. A square of 3 × 3 is a patch with its edges and corners. One of
 * 4 × 4 adds a column for narrow pillars, a row for thin ledges, and a lone tile in the last corner.
 */
export function terrainTiles(block: readonly number[], width: number): number[] {
  const side = block.length / width;
  const place = (hasBefore: number, hasAfter: number, alone: number): number => {
    if (hasBefore) return hasAfter ? 1 : 2;
    return hasAfter ? 0 : side > 3 ? 3 : alone;
  };
  const bySides = Array.from(
    { length: 16 },
    (_, around) => block[place(around & 1, around & 4, 0) * width + place(around & 8, around & 2, 1)],
  );
  const corners = width > side ? [side, side + 1, width + side, width + side + 1] : [];
  return [...bySides, ...corners.map((at) => block[at])];
}
