import {
  Behaviour,
  DEGREES,
  type Instance,
  lerp,
  modulo,
  type Point,
  type PropertyValues,
  property,
} from '../../runtime/extension';
import { type CostOf, findCells, straighten } from './search';

export const OBSTACLE = 'pathfinding.obstacle';

export const finderProperties = {
  maxSpeed: property.number(200, { min: 0, unit: 'px/s' }),
  acceleration: property.number(400, { min: 0, unit: 'px/s²' }),
  diagonals: property.boolean(true, { label: 'Can move diagonally' }),
  rotates: property.boolean(true, { label: 'Turns to face where it goes' }),
  cellWidth: property.number(20, { min: 1, unit: 'px' }),
  cellHeight: property.number(20, { min: 1, unit: 'px' }),
  turnSpeed: property.number(180, { min: 0, unit: '°/s', advanced: true }),
  angleOffset: property.number(0, { unit: '°', advanced: true }),
  gridOffsetX: property.number(0, { unit: 'px', advanced: true }),
  gridOffsetY: property.number(0, { unit: 'px', advanced: true }),
  margin: property.number(0, { label: 'Room kept around obstacles', unit: 'px', advanced: true }),
  smoothing: property.number(1, { label: 'Corner cutting, in cells', min: 0, advanced: true }),
  /** When not 0, obstacles more than this many cells from its position do not count, however large it is. */
  sight: property.number(0, { min: 0, hidden: true }),
};

export class Obstacle extends Behaviour {
  constructor(
    instance: Instance,
    public impassable: boolean,
    public cost: number,
  ) {
    super(instance);
  }
}

/** Whether an obstacle covers part of a box. A tile map counts only where its solid tiles are. */
function covers(obstacle: Instance, left: number, top: number, right: number, bottom: number): boolean {
  const within = (x1: number, y1: number, x2: number, y2: number): boolean =>
    x1 < right && x2 > left && y1 < bottom && y2 > top;
  if (!obstacle.body.polygonsWithin) {
    const { drawnLeft, drawnTop, width, height } = obstacle;
    return within(drawnLeft, drawnTop, drawnLeft + width, drawnTop + height);
  }
  return obstacle.polygonsWithin(left, top, right, bottom).some(({ points }) => {
    const [xs, ys] = [0, 1].map((axis) => points.filter((_, at) => at % 2 === axis));
    return within(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  });
}

export class Pathfinder extends Behaviour {
  readonly settings: PropertyValues<typeof finderProperties>;
  path: Point[] = [];
  found = false;
  arrived = false;
  speed = 0;
  heading = 0;
  /** The index of the point that it has last passed, and how far beyond it it is. */
  passed = 0;
  private along = 0;

  constructor(instance: Instance, settings: PropertyValues<typeof finderProperties>) {
    super(instance);
    this.settings = { ...settings };
  }

  get nextIndex(): number {
    return Math.max(0, Math.min(this.passed + 1, this.path.length - 1));
  }

  goTo(x: number, y: number): void {
    const { instance } = this;
    const { gridOffsetX, gridOffsetY, diagonals, smoothing, cellWidth, cellHeight } = this.settings;
    const here = { x: instance.x, y: instance.y };
    const [start, goal] = [here, { x, y }].map((point) => ({
      x: Math.round((point.x - gridOffsetX) / cellWidth),
      y: Math.round((point.y - gridOffsetY) / cellHeight),
    }));
    let path: Point[] | undefined = [here, { x, y }];
    if (start.x !== goal.x || start.y !== goal.y) {
      path = findCells(start, goal, diagonals, this.costs())?.map((cell, at) =>
        at === 0 ? here : { x: cell.x * cellWidth + gridOffsetX, y: cell.y * cellHeight + gridOffsetY },
      );
      if (path && diagonals && smoothing > 0) path = straighten(path, smoothing * Math.min(cellWidth, cellHeight));
    }
    this.found = path !== undefined;
    if (!path) return;
    this.path = path;
    this.along = 0;
    this.pass(0);
  }

  stop(): void {
    this.path = [];
    this.speed = this.passed = 0;
  }

  override beforeEvents(seconds: number): void {
    const { path, settings, instance } = this;
    if (path.length === 0 || this.arrived) return;
    const before = this.speed;
    this.speed = Math.min(settings.maxSpeed, before + settings.acceleration * seconds);
    this.along += ((before + this.speed) / 2) * seconds;
    while (!this.arrived && this.along >= this.legLength()) {
      this.along -= this.legLength();
      this.pass(this.passed + 1);
    }
    const [from, to] = [path[this.passed], path[this.nextIndex]];
    const share = this.arrived ? 0 : this.along / this.legLength();
    instance.moveTo(lerp(from.x, to.x, share), lerp(from.y, to.y, share));
    if (settings.rotates && !this.arrived)
      instance.turnTowards(this.heading + settings.angleOffset, settings.turnSpeed);
  }

  private legLength(): number {
    const [from, to] = [this.path[this.passed], this.path[this.nextIndex]];
    return Math.hypot(to.x - from.x, to.y - from.y);
  }

  private pass(index: number): void {
    const [from, to] = [this.path[index], this.path[index + 1]];
    this.passed = index;
    this.arrived = !to;
    if (to) this.heading = modulo(Math.atan2(to.y - from.y, to.x - from.x) * DEGREES, 360);
    else this.speed = 0;
  }

  /** A cell costs what the obstacles cost that this instance would overlap there. */
  private costs(): CostOf {
    const { instance, settings } = this;
    const { margin, cellWidth, cellHeight } = settings;
    const sources = instance.scene.kinds.flatMap((kind) => {
      const slot = kind.behaviours.findIndex(({ type }) => type === OBSTACLE);
      if (slot < 0) return [];
      // The index knows collision masks, and a picture can reach beyond its mask by up to its own size.
      return {
        kind,
        slot,
        slack: kind.live().reduce((most, each) => (each.isBox ? most : Math.max(most, each.width, each.height)), 0),
      };
    });
    const near: Instance[] = [];
    const sight = settings.sight * Math.max(cellWidth, cellHeight) || Infinity;
    return (column, row) => {
      const [x, y] = [column * cellWidth + settings.gridOffsetX, row * cellHeight + settings.gridOffsetY];
      const left = x + instance.drawnLeft - instance.x - margin;
      const top = y + instance.drawnTop - instance.y - margin;
      const [right, bottom] = [left + instance.width + 2 * margin, top + instance.height + 2 * margin];
      let total: number | undefined;
      for (const { kind, slot, slack } of sources) {
        const reach = slack + Math.max(0, -2 * margin);
        const count = kind.index.query(left - reach, top - reach, right + reach, bottom + reach, near, 0);
        for (let at = 0; at < count; at++) {
          const obstacle = near[at].behaviours[slot] as Obstacle;
          if (near[at] === instance || !obstacle.active || !covers(near[at], left, top, right, bottom)) continue;
          const box = near[at].measure();
          if (Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom) > sight) continue;
          if (obstacle.impassable) return -1;
          total = (total ?? 0) + obstacle.cost;
        }
      }
      return total ?? 1;
    };
  }
}
