import { computed, signal } from '@preact/signals';
import type { Point, Rectangle } from '../../../runtime/project/types';
import { cellCount, cellForCount, type Grid, type GridAxis, gridCells, MAX_FRAMES } from '../../formats/grid';
import { inRows } from '../../formats/pixels/find-sprites';
import { isEmptyArea, type Pixels } from '../../formats/pixels/pixels';

export interface Picking {
  name: string;
  /** Indexes of cells, in the order of playing. */
  cells: number[];
}

/** How a picture is being cut: on a grid or into free boxes, and which cells go into which animation. */
export class Slicing {
  readonly pixels;
  readonly grid;
  /** Free boxes, which replace the grid while there are any to edit. */
  readonly boxes = signal<Rectangle[] | undefined>(undefined);
  /** Cells that the user has tapped out, or in the case of empty ones, in. */
  readonly toggled = signal<ReadonlySet<number>>(new Set());
  readonly byRows = signal(false);
  readonly pickings = signal<Picking[]>([]);
  /** The picking that taps add to, or -1. */
  readonly active = signal(-1);
  /** The free box that has handles, or -1. */
  readonly selected = signal(-1);
  /** While a count is what the user gave, or the guess found no gaps, changing the margin or the spacing keeps that count. */
  private counts: { x?: number; y?: number } = {};

  readonly isTooFine = computed(() => {
    const { width, height } = this.pixels.value;
    const count =
      this.boxes.value?.length ?? cellCount(this.grid.value.x, width) * cellCount(this.grid.value.y, height);
    return count > MAX_FRAMES;
  });
  readonly cells = computed(() => {
    const { width, height } = this.pixels.value;
    return this.isTooFine.value ? [] : (this.boxes.value ?? gridCells(this.grid.value, width, height));
  });
  private readonly empty = computed(() =>
    this.cells.value.map((cell, _, all) => all.length > 1 && isEmptyArea(this.pixels.value, cell)),
  );
  /** The indexes of the cells that are frames. */
  readonly kept = computed(() =>
    [...this.cells.value.keys()].filter((index) => this.empty.value[index] === this.toggled.value.has(index)),
  );
  readonly rows = computed(() => inRows(this.kept.value.map((index) => ({ ...this.cells.value[index], index }))));

  constructor(pixels: Pixels, grid: Grid) {
    this.pixels = signal(pixels);
    this.grid = signal(grid);
    if (grid.x.spacing === 0) this.counts.x = cellCount(grid.x, pixels.width);
    if (grid.y.spacing === 0) this.counts.y = cellCount(grid.y, pixels.height);
  }

  /** The named animations; without any, all the frames or each row of them under `name`. */
  animations(name: string): { name: string; regions: Rectangle[] }[] {
    const regionsOf = (indexes: number[]): Rectangle[] => indexes.flatMap((index) => this.cells.value[index] ?? []);
    const picked = this.pickings.value.filter(({ cells }) => cells.length > 0);
    if (picked.length > 0)
      return picked.map((each) => ({ name: each.name.trim() || name, regions: regionsOf(each.cells) }));
    const groups = this.byRows.value ? this.rows.value.map((row) => row.map(({ index }) => index)) : [this.kept.value];
    return groups.filter(({ length }) => length > 0).map((group) => ({ name, regions: regionsOf(group) }));
  }

  changeAxis(axis: 'x' | 'y', field: keyof GridAxis | 'count', value: number): void {
    const length = this.pixels.value[axis === 'x' ? 'width' : 'height'];
    const count = field === 'count' ? value : field === 'cell' ? undefined : this.counts[axis];
    const changed = { ...this.grid.value[axis], ...(field !== 'count' && { [field]: value }) };
    this.counts[axis] = count;
    this.setGrid({
      ...this.grid.value,
      [axis]: count ? { ...changed, cell: cellForCount(count, changed, length) } : changed,
    });
  }

  setGrid(grid: Grid): void {
    const before = this.cells.value.length;
    this.grid.value = grid;
    if (this.cells.value.length !== before) this.forgetPicks();
  }

  setBoxes(boxes: Rectangle[] | undefined): void {
    this.boxes.value = boxes;
    this.forgetPicks();
  }

  removeBox(index: number): void {
    const shifted = (cells: Iterable<number>): number[] =>
      [...cells].filter((each) => each !== index).map((each) => each - +(each > index));
    this.boxes.value = this.boxes.value?.toSpliced(index, 1);
    this.toggled.value = new Set(shifted(this.toggled.value));
    this.pickings.value = this.pickings.value.map((picking) => ({ ...picking, cells: shifted(picking.cells) }));
    this.selected.value = -1;
  }

  cellAt({ x, y }: Point): number {
    return this.cells.value.findLastIndex(
      (cell) => x >= cell.x && y >= cell.y && x < cell.x + cell.width && y < cell.y + cell.height,
    );
  }

  /** Puts cells into the active animation, or takes them out if all are in. With none active, leaves them out or in. */
  toggle(indexes: number[]): void {
    const flip = (before: number[]): number[] => {
      const rest = before.filter((each) => !indexes.includes(each));
      return indexes.every((each) => before.includes(each)) ? rest : [...rest, ...indexes];
    };
    const picking = this.pickings.value[this.active.value];
    if (picking)
      this.pickings.value = this.pickings.value.with(this.active.value, { ...picking, cells: flip(picking.cells) });
    else this.toggled.value = new Set(flip([...this.toggled.value]));
  }

  private forgetPicks(): void {
    this.toggled.value = new Set();
    this.selected.value = -1;
    this.pickings.value = this.pickings.value.map(({ name }) => ({ name, cells: [] }));
  }
}
