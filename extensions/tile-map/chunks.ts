/** Cells are stored in squares of this many a side. */
export const CHUNK = 8;

/** A square's cells, row by row. One that is undefined is left as it was. */
export type Chunk = (number | undefined)[];

/** Cells in base 36 with commas between; `.` leaves one as it was, and `cell*count` is a run. */
export function encodeChunk(cells: Chunk, usual: 0 | undefined): string {
  const runs: [number | undefined, number][] = [];
  for (const cell of cells) {
    const last = runs.at(-1);
    if (last && last[0] === cell) last[1]++;
    else runs.push([cell, 1]);
  }
  if (runs.at(-1)?.[0] === usual) runs.pop();
  return runs.map(([cell, count]) => (cell?.toString(36) ?? '.') + (count > 1 ? `*${count}` : '')).join(',');
}

export function decodeChunk(text: string): Chunk {
  const cells: Chunk = [];
  for (const run of text.split(',')) {
    const [cell, count = '1'] = run.split('*');
    const end = Math.min(CHUNK * CHUNK, cells.length + Number(count));
    while (cells.length < end) cells.push(cell === '.' ? undefined : Number.parseInt(cell, 36));
  }
  return cells;
}

/** A key is `chunk/LAYER/X/Y`, and for a coat of paint over that, `/TURN-TAG` as well. */
function turnOf(key: string): number {
  return Number.parseInt(key.split('/')[4], 10) || 0;
}

/** The keys that hold cells, in the order in which they are laid over each other. */
export function chunkKeys(properties: object): string[] {
  return Object.keys(properties)
    .filter((key) => key.startsWith('chunk/'))
    .map((key) => ({ key, turn: turnOf(key) }))
    .sort((a, b) => a.turn - b.turn || (a.key < b.key ? -1 : 1))
    .map(({ key }) => key);
}

/**
 * The entries that paint over some squares, given by their keys. Each stroke is an entry of its own, so that two people's
 * strokes in one square both stay and either can be undone. Entries that no longer show are removed.
 */
export function paintChunks(
  properties: Record<string, unknown>,
  coats: ReadonlyMap<string, Chunk>,
  tag: string,
): [string, string | undefined][] {
  const beneath = new Map([...coats.keys()].map((square): [string, string[]] => [square, []]));
  for (const key of chunkKeys(properties)) beneath.get(key.split('/', 4).join('/'))?.unshift(key);
  return [...coats].flatMap(([square, coat]) => {
    const keys = beneath.get(square) ?? [];
    const covered = coat.map((cell) => cell !== undefined);
    const hidden = keys.filter((key) => {
      const shown = decodeChunk(String(properties[key])).flatMap((cell, at) =>
        cell === undefined || covered[at] ? [] : at,
      );
      for (const at of shown) covered[at] = true;
      return shown.length === 0;
    });
    const entries = hidden.map((key): [string, string | undefined] => [key, undefined]);
    const isBlank = hidden.length === keys.length && coat.every((cell) => !cell);
    if (!isBlank) entries.push([`${square}/${turnOf(keys[0] ?? '') + 1}-${tag}`, encodeChunk(coat, undefined)]);
    return entries;
  });
}
