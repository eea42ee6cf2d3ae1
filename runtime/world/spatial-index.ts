import type { Instance } from './instance';

/** Rebuilding costs about as much as this many plain scans. */
const REBUILD_COST = 4;
/** An instance that covers more cells than this is scanned instead. */
const MAX_CELLS_EACH = 64;

/**
 * Finds the instances of one object near an area. It is a uniform grid, sorted into flat arrays in one pass, beside a
 * list of "loose" instances that have appeared or moved since. Queries scan the loose ones, and the grid is rebuilt
 * once those scans have cost as much as a rebuild would. So still scenery is indexed once, a crowd that moves is
 * indexed once a step, and an object that is asked about rarely is never indexed at all.
 *
 * An instance's extent here is its bounds together with its centre, so that distance tests can use it too.
 */
export class SpatialIndex {
  /** The side of a cell, in pixels. */
  cellSize = 1;
  private built = false;
  private scanned = 0;
  private readonly loose: Instance[] = [];
  private readonly oversized: Instance[] = [];
  private readonly members: Instance[] = [];
  /** Left, top, right and bottom of each member. */
  private extents = new Float64Array(0);
  /** Where each cell's run begins in `entries`. */
  private starts = new Int32Array(0);
  private entries = new Int32Array(0);
  private left = 0;
  private top = 0;
  private columns = 0;
  private rows = 0;

  constructor(private readonly source: { live(): readonly Instance[] }) {}

  /** Notes an instance that is new, has moved or is gone. */
  loosen(instance: Instance): void {
    instance.indexed = false;
    if (!this.built) return;
    this.loose.push(instance);
    // With nobody asking, the list would grow for ever and keep deleted instances in memory.
    if (this.loose.length > 2 * this.members.length + 64) this.drop();
  }

  /** Appends to `found`, from position `count`, the living instances near an area. Returns the new count. */
  query(left: number, top: number, right: number, bottom: number, found: Instance[], count: number): number {
    let scan = this.built ? this.loose : this.source.live();
    this.scanned += scan.length;
    if (this.scanned > REBUILD_COST * (this.built ? this.members.length : scan.length) + 64) {
      this.rebuild();
      scan = this.loose;
    }
    let total = count;
    for (let index = 0; index < scan.length; index++) {
      const instance = scan[index];
      if (instance.alive && reaches(instance, left, top, right, bottom)) found[total++] = instance;
    }
    if (!this.built) return total;
    for (const instance of this.oversized) {
      if (instance.indexed && reaches(instance, left, top, right, bottom)) found[total++] = instance;
    }
    return this.queryGrid(left, top, right, bottom, found, total);
  }

  private queryGrid(
    left: number,
    top: number,
    right: number,
    bottom: number,
    found: Instance[],
    count: number,
  ): number {
    const { extents, starts, entries, members, columns } = this;
    const firstColumn = this.column(left);
    const firstRow = this.row(top);
    const lastColumn = this.column(right);
    const lastRow = this.row(bottom);
    let total = count;
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const cell = row * columns + column;
        for (let entry = starts[cell], end = starts[cell + 1]; entry < end; entry++) {
          const at = entries[entry] * 4;
          if (extents[at] > right || extents[at + 1] > bottom || extents[at + 2] < left || extents[at + 3] < top)
            continue;
          // An instance in several cells is reported from the first one that the area shares with it.
          if (column !== firstColumn && column !== this.column(extents[at])) continue;
          if (row !== firstRow && row !== this.row(extents[at + 1])) continue;
          const instance = members[at >> 2];
          if (instance.indexed) found[total++] = instance;
        }
      }
    }
    return total;
  }

  private column(x: number): number {
    return Math.min(this.columns - 1, Math.max(0, (x - this.left) / this.cellSize)) | 0;
  }

  private row(y: number): number {
    return Math.min(this.rows - 1, Math.max(0, (y - this.top) / this.cellSize)) | 0;
  }

  private drop(): void {
    for (const instance of this.members) instance.indexed = false;
    this.members.length = this.loose.length = this.oversized.length = 0;
    this.built = false;
    this.scanned = 0;
  }

  private rebuild(): void {
    const instances = this.source.live();
    this.built = true;
    this.scanned = this.loose.length = this.oversized.length = 0;
    this.layOutGrid(instances);
    const cells = this.columns * this.rows;
    if (this.starts.length < cells + 1) this.starts = new Int32Array(2 * cells + 1);
    const { starts } = this;
    starts.fill(0, 0, cells + 1);
    this.distribute(false);
    for (let cell = 1; cell <= cells; cell++) starts[cell] += starts[cell - 1];
    if (this.entries.length < starts[cells]) this.entries = new Int32Array(2 * starts[cells]);
    this.distribute(true);
  }

  /** Records each extent, and chooses cells that are about the size of an instance and not far more numerous. */
  private layOutGrid(instances: readonly Instance[]): void {
    if (this.extents.length < instances.length * 4) this.extents = new Float64Array(instances.length * 8);
    const { extents, members } = this;
    let sizes = 0;
    let right = -Infinity;
    let bottom = -Infinity;
    this.left = this.top = Infinity;
    for (let index = 0; index < instances.length; index++) {
      const instance = instances[index].measure();
      const { centreX, centreY } = instance;
      const at = index * 4;
      members[index] = instance;
      instance.indexed = true;
      extents[at] = Math.min(instance.left, centreX);
      extents[at + 1] = Math.min(instance.top, centreY);
      extents[at + 2] = Math.max(instance.right, centreX);
      extents[at + 3] = Math.max(instance.bottom, centreY);
      const size = extents[at + 2] - extents[at] + extents[at + 3] - extents[at + 1];
      if (!Number.isFinite(size)) {
        extents.fill(Infinity, at, at + 2).fill(-Infinity, at + 2, at + 4);
        continue;
      }
      sizes += size;
      this.left = Math.min(this.left, extents[at]);
      this.top = Math.min(this.top, extents[at + 1]);
      right = Math.max(right, extents[at + 2]);
      bottom = Math.max(bottom, extents[at + 3]);
    }
    if (members.length > instances.length) members.length = instances.length;
    const count = Math.max(1, instances.length);
    const width = Math.max(1, right - this.left);
    const height = Math.max(1, bottom - this.top);
    this.cellSize = Math.max(1, sizes / count, Math.sqrt((width * height) / count), (width + height) / (2 * count));
    this.columns = Math.ceil(width / this.cellSize) || 1;
    this.rows = Math.ceil(height / this.cellSize) || 1;
  }

  /** The two passes of a counting sort: count each cell's entries, then fill the runs from their ends. */
  private distribute(filling: boolean): void {
    const { extents, starts, entries, members, columns } = this;
    for (let index = members.length - 1; index >= 0; index--) {
      const at = index * 4;
      const firstColumn = this.column(extents[at]);
      const firstRow = this.row(extents[at + 1]);
      const lastColumn = this.column(extents[at + 2]);
      const lastRow = this.row(extents[at + 3]);
      if ((lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) > MAX_CELLS_EACH) {
        if (filling) this.oversized.push(members[index]);
        continue;
      }
      for (let row = firstRow; row <= lastRow; row++) {
        for (let cell = row * columns + firstColumn; cell <= row * columns + lastColumn; cell++) {
          if (filling) entries[--starts[cell]] = index;
          else starts[cell]++;
        }
      }
    }
  }
}

function reaches(instance: Instance, left: number, top: number, right: number, bottom: number): boolean {
  instance.measure();
  const { centreX, centreY } = instance;
  const across = Math.min(instance.left, centreX) <= right && Math.max(instance.right, centreX) >= left;
  return across && Math.min(instance.top, centreY) <= bottom && Math.max(instance.bottom, centreY) >= top;
}
