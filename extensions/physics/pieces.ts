import { type Instance, RADIANS } from '../../runtime/extension';

const rounded = (pixels: number): number => Math.round(pixels * 100) / 100;

/** The collision polygons of an instance that has many, such as a tile map: unturned, and from its middle. */
export function piecesOf(instance: Instance): number[][] {
  const { left, top, right, bottom } = instance.measure();
  const [cos, sin] = [Math.cos(instance.angle * RADIANS), Math.sin(instance.angle * RADIANS)];
  return instance.polygonsWithin(left, top, right, bottom).map(({ points }) =>
    points.map((_, at) => {
      const [x, y] = [points[at & ~1] - instance.centreX, points[at | 1] - instance.centreY];
      return rounded(at % 2 ? y * cos - x * sin : x * cos + y * sin);
    }),
  );
}

/** Joins boxes that stand side by side, so that what slides along them does not catch on the seams. */
export function joinedInRows(pieces: number[][]): number[][] {
  const others: number[][] = [];
  const boxes: { left: number; top: number; right: number; bottom: number }[] = [];
  for (const piece of pieces) {
    const [xs, ys] = [0, 1].map((axis) => [...new Set(piece.filter((_, at) => at % 2 === axis))].sort((a, b) => a - b));
    if (piece.length === 8 && xs.length === 2 && ys.length === 2)
      boxes.push({ left: xs[0], top: ys[0], right: xs[1], bottom: ys[1] });
    else others.push(piece);
  }
  const rows: typeof boxes = [];
  for (const box of boxes.sort((a, b) => a.top - b.top || a.bottom - b.bottom || a.left - b.left)) {
    const last = rows.at(-1);
    if (last?.top === box.top && last.bottom === box.bottom && box.left <= last.right)
      last.right = Math.max(last.right, box.right);
    else rows.push(box);
  }
  return [
    ...rows.map(({ left, top, right, bottom }) => [left, top, right, top, right, bottom, left, bottom]),
    ...others,
  ];
}
