/**
 * The sixteen tiles of a terrain, from a block of a tile set. A block of 3 × 3 is a patch with its edges and corners. One
 * of 4 × 4 adds a column for narrow pillars, a row for thin ledges, and a lone tile in the last corner.
 */
export function terrainTiles(block: readonly number[], side: number): number[] {
  const place = (hasBefore: number, hasAfter: number, alone: number): number => {
    if (hasBefore) return hasAfter ? 1 : 2;
    return hasAfter ? 0 : side > 3 ? 3 : alone;
  };
  return Array.from(
    { length: 16 },
    (_, around) => block[place(around & 1, around & 4, 0) * side + place(around & 8, around & 2, 1)],
  );
}
