/** Changes to several frames at once. `chosen` holds their positions, in rising order, and is never empty. */

export function span(from: number, to: number): number[] {
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, at) => Math.min(from, to) + at);
}

/** As much of a move as keeps every chosen frame among `count` frames. */
export function possibleMove(chosen: readonly number[], by: number, count: number): number {
  return Math.max(0 - chosen[0], Math.min(count - 1 - chosen[chosen.length - 1], by));
}

/** The chosen keep their distances, and the others fill the places between in order. The move must be possible. */
export function moved<Item>(all: readonly Item[], chosen: readonly number[], by: number): Item[] {
  const others = without(all, chosen).values();
  const taken = new Set(chosen);
  return all.map((_, at) => (taken.has(at - by) ? all[at - by] : (others.next().value as Item)));
}

/** The copies follow the last one chosen. */
export function duplicated<Item>(all: readonly Item[], chosen: readonly number[]): Item[] {
  return all.toSpliced(chosen[chosen.length - 1] + 1, 0, ...chosen.map((at) => all[at]));
}

export function without<Item>(all: readonly Item[], chosen: readonly number[]): Item[] {
  const taken = new Set(chosen);
  return all.filter((_, at) => !taken.has(at));
}

/** The chosen swap places among themselves. */
export function reversed<Item>(all: readonly Item[], chosen: readonly number[]): Item[] {
  const sources = new Map(chosen.map((at, rank) => [at, chosen[chosen.length - 1 - rank]]));
  return all.map((_, at) => all[sources.get(at) ?? at]);
}
