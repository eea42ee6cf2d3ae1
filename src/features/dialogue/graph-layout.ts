import { destinationOf } from '../../../extensions/dialogue/yarn/steps';
import type { Story, StoryNode } from '../../../extensions/dialogue/yarn/story';

export interface PlacedNode {
  node: StoryNode;
  row: number;
  /** From the middle of its row. */
  column: number;
  leadsTo: string[];
}

/** Each node goes one row below the nearest that leads to it. Parts that are not joined follow one another. */
export function layOut({ nodes }: Story): Map<string, PlacedNode> {
  const leadsTo = ({ steps }: StoryNode): string[] =>
    [...new Set(steps.flatMap((step) => destinationOf(step) ?? []))].filter((title) => nodes.has(title));
  const reached = new Set([...nodes.values()].flatMap(leadsTo));
  const roots = [...nodes.keys()].sort(
    (a, b) => Number(a !== 'Start') - Number(b !== 'Start') || Number(reached.has(a)) - Number(reached.has(b)),
  );
  const placed = new Map<string, PlacedNode>();
  let row = 0;
  for (const root of roots) {
    for (let titles = [root]; ; row++) {
      const fresh = [...new Set(titles)].flatMap((title) => (placed.has(title) ? [] : (nodes.get(title) ?? [])));
      if (fresh.length === 0) break;
      for (const [at, node] of fresh.entries())
        placed.set(node.title, { node, row, column: at - (fresh.length - 1) / 2, leadsTo: leadsTo(node) });
      titles = fresh.flatMap(leadsTo);
    }
  }
  return placed;
}
