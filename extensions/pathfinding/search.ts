import type { Point } from '../../runtime/extension';

/** The cost of crossing a cell; negative where it cannot be entered. */
export type CostOf = (column: number, row: number) => number;

interface Cell extends Point {
  cost: number;
  /** The cheapest known way here, and the cell that it comes from. */
  spent: number;
  from: Cell | undefined;
  closed: boolean;
}

interface Entry {
  cell: Cell;
  estimate: number;
  order: number;
}

/** Straight steps first. The order settles which of several equal paths wins. */
const STEPS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [1, -1],
  [-1, -1],
  [-1, 1],
];
/** The grid has no edge, so a search gives up after this many cells for each cell of distance, within these bounds. */
const EFFORT = { perCell: 50, least: 2000, most: 250_000 };
// biome-ignore lint/suspicious/noApproximativeNumericConstant: with this rounding, equal paths are settled as in GDevelop
const DIAGONAL = 1.414213562;
const ROW_SPAN = 2 ** 26;

function isBefore(a: Entry, b: Entry): boolean {
  return a.estimate < b.estimate || (a.estimate === b.estimate && a.order > b.order);
}

function push(heap: Entry[], entry: Entry): void {
  let at = heap.length;
  for (; at > 0 && isBefore(entry, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[at] = entry;
}

function pop(heap: Entry[]): Entry {
  const [first] = heap;
  const last = heap.pop() ?? first;
  let at = 0;
  for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
    if (!isBefore(heap[child], last)) break;
    heap[at] = heap[child];
  }
  if (heap.length > 0) heap[at] = last;
  return first;
}

/** The cheapest way between two cells, both included, by A*. */
export function findCells(start: Point, goal: Point, diagonals: boolean, costOf: CostOf): Point[] | undefined {
  const remaining = (x: number, y: number): number =>
    diagonals ? Math.sqrt((goal.x - x) ** 2 + (goal.y - y) ** 2) : Math.abs(goal.x - x) + Math.abs(goal.y - y);
  const cells = new Map<number, Cell>();
  const cellAt = (x: number, y: number): Cell => {
    const cell = cells.get(x * ROW_SPAN + y) ?? {
      x,
      y,
      cost: costOf(x, y),
      spent: Infinity,
      from: undefined,
      closed: false,
    };
    cells.set(x * ROW_SPAN + y, cell);
    return cell;
  };
  const distance = remaining(start.x, start.y);
  if (!(distance < EFFORT.most) || cellAt(goal.x, goal.y).cost < 0) return undefined;
  const first = cellAt(start.x, start.y);
  first.spent = 0;
  const open: Entry[] = [{ cell: first, estimate: distance, order: 0 }];
  let order = 0;
  let effort = Math.min(EFFORT.most, Math.max(EFFORT.least, distance * EFFORT.perCell));
  while (open.length > 0 && effort > 0) {
    const { cell } = pop(open);
    if (cell.closed) continue;
    cell.closed = true;
    effort--;
    if (cell.x === goal.x && cell.y === goal.y) {
      const path: Point[] = [];
      for (let at: Cell | undefined = cell; at; at = at.from) path.push({ x: at.x, y: at.y });
      return path.reverse();
    }
    for (let step = 0; step < (diagonals ? 8 : 4); step++) {
      const next = cellAt(cell.x + STEPS[step][0], cell.y + STEPS[step][1]);
      const spent = cell.spent + ((cell.cost + next.cost) / 2) * (step < 4 ? 1 : DIAGONAL);
      if (next.closed || next.cost < 0 || spent >= next.spent) continue;
      next.spent = spent;
      next.from = cell;
      push(open, { cell: next, estimate: spent + remaining(next.x, next.y), order: ++order });
    }
  }
  return undefined;
}

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.max(
    0,
    Math.min(1, ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1)),
  );
  return Math.hypot(from.x + along * dx - point.x, from.y + along * dy - point.y);
}

/** Drops the points that lie within `tolerance` of a straighter path. */
export function straighten(path: Point[], tolerance: number): Point[] {
  const last = path[path.length - 1];
  let farthest = 0;
  let gap = tolerance;
  for (let at = 1; at < path.length - 1; at++) {
    const distance = distanceToSegment(path[at], path[0], last);
    if (distance > gap) [farthest, gap] = [at, distance];
  }
  if (farthest === 0) return [path[0], last];
  return [
    ...straighten(path.slice(0, farthest + 1), tolerance),
    ...straighten(path.slice(farthest), tolerance).slice(1),
  ];
}
