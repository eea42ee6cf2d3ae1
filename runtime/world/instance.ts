import type { Point } from '../project/types';
import type { Behaviour } from './behaviour';
import type { Body } from './body';
import type { Effect } from './effect';
import { Forces } from './forces';
import { angleDifference, RADIANS } from './geometry';
import type { Layer } from './layer';
import type { ObjectKind } from './object-kind';
import type { Picture } from './picture';
import { Polygon } from './polygon';
import type { Scene } from './scene';
import { boxShape, type Shape } from './shape';
import { Timers } from './timers';
import { Triggers } from './triggers';
import { Variable } from './variable';

export type BlendMode = 'normal' | 'add' | 'multiply' | 'screen';

const NO_SHAPE = boxShape(0, 0);
const NOTHING: readonly never[] = Object.freeze([]);
const corner: Point = { x: 0, y: 0 };
const edges = { left: 0, top: 0, right: 0, bottom: 0 };

/**
 * One thing in a running scene. Every object type shares this one class, so that compiled events stay monomorphic.
 * Change its geometry only through the setters, which keep the bounds and the spatial index right.
 */
export class Instance {
  readonly scene: Scene;
  x = 0;
  y = 0;
  /** In degrees, clockwise. */
  angle = 0;
  /** For a body that shows a direction by changing its picture: that direction, while `angle` stays 0. */
  facing: number | undefined = undefined;
  z = 0;
  width = 0;
  height = 0;
  scaleX = 1;
  scaleY = 1;
  flipX = false;
  flipY = false;
  shape: Shape = NO_SHAPE;
  /** An instance with a picture is drawn in a batch, and needs no view of its own. */
  picture: Picture | undefined = undefined;
  hidden = false;
  /** From 0 to 255. */
  opacity = 255;
  tint = 0xffffff;
  blend: BlendMode = 'normal';
  /** Where it was before this step, for drawing between steps; NaN until it has lived through one. */
  previousX = Number.NaN;
  previousY = Number.NaN;
  /** A deleted instance stays in the lists that had picked it until their event ends. */
  alive = true;
  body: Body;
  variables: Variable[] = [];
  behaviours: readonly Behaviour[] = NOTHING;
  effects: readonly Effect[] = NOTHING;
  forces: Forces | undefined = undefined;
  timers: Timers | undefined = undefined;

  /** The box around the collision mask; valid after `measure`. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** Its entry in its kind's spatial index is up to date. */
  indexed = false;
  /** Scratch for picking: equal to the current stamp when marked. */
  mark = 0;
  /** These two belong to the view: the layer view that lists it, and its display objects if it has any. */
  listed: unknown = undefined;
  drawn: unknown = undefined;

  private steps = false;
  private measured = false;
  private outlined = false;
  private outline: Polygon[] | undefined = undefined;
  private memory: Triggers | undefined = undefined;

  constructor(
    readonly kind: ObjectKind,
    /** Unique in the game, and increasing with creation. */
    readonly uid: number,
    public layer: Layer,
  ) {
    this.scene = kind.scene;
    this.body = kind.createBody(this);
  }

  get stepping(): boolean {
    return this.steps;
  }

  set stepping(steps: boolean) {
    this.steps = steps;
    if (steps) this.kind.isStirring = true;
  }

  get centreX(): number {
    return this.x + (this.shape.centreX - this.shape.originX) * this.scaleX;
  }

  get centreY(): number {
    return this.y + (this.shape.centreY - this.shape.originY) * this.scaleY;
  }

  /** The corner of the whole picture, before turning. */
  get drawnLeft(): number {
    const { width, centreX, originX } = this.shape;
    return this.x + (this.flipX ? 2 * centreX - width - originX : -originX) * this.scaleX;
  }

  get drawnTop(): number {
    const { height, centreY, originY } = this.shape;
    return this.y + (this.flipY ? 2 * centreY - height - originY : -originY) * this.scaleY;
  }

  /** Its collision mask is exactly its bounds. */
  get isBox(): boolean {
    return this.angle === 0 && this.shape.mask === undefined && this.body.polygonsWithin === undefined;
  }

  /** The length of this step on its layer, in seconds. */
  get elapsed(): number {
    return this.scene.elapsed * this.layer.timeScale;
  }

  get triggers(): Triggers {
    this.memory ??= new Triggers();
    return this.memory;
  }

  setX(x: number): void {
    if (x === this.x) return;
    this.x = x;
    this.changed();
  }

  setY(y: number): void {
    if (y === this.y) return;
    this.y = y;
    this.changed();
  }

  moveTo(x: number, y: number): void {
    this.setX(x);
    this.setY(y);
  }

  centreOn(x: number, y: number): void {
    this.moveTo(x + this.x - this.centreX, y + this.y - this.centreY);
  }

  /** The way that it points, which is what events call its angle. */
  get heading(): number {
    return this.facing ?? this.angle;
  }

  setAngle(angle: number): void {
    if (this.facing !== undefined) {
      this.body.face?.(angle);
      return;
    }
    if (angle === this.angle) return;
    this.angle = angle;
    this.changed();
  }

  /** Turns the short way round, by at most `speed` degrees a second; at once when `speed` is 0 or it only faces. */
  turnTowards(angle: number, speed: number): void {
    const remaining = -angleDifference(this.heading, angle);
    const turn = speed * this.elapsed;
    const atOnce = speed === 0 || this.facing !== undefined;
    this.setAngle(atOnce || Math.abs(remaining) <= turn ? angle : this.heading + Math.sign(remaining) * turn);
  }

  setShape(shape: Shape): void {
    if (shape === this.shape) return;
    this.shape = shape;
    this.fitShape();
  }

  setPicture(picture: Picture): void {
    this.picture = picture;
    this.setShape(picture.shape);
  }

  setScale(scaleX: number, scaleY: number): void {
    // A body may set the scale as it is being made.
    if (this.body?.keepsScale) return;
    this.scaleX = Math.max(0, scaleX);
    this.scaleY = Math.max(0, scaleY);
    this.shape = this.body?.shapeAtScale?.(this.scaleX) ?? this.shape;
    this.fitShape();
  }

  private fitShape(): void {
    this.width = this.shape.width * this.scaleX;
    this.height = this.shape.height * this.scaleY;
    this.changed();
  }

  setSize(width: number, height: number): void {
    if (this.body.resize) {
      this.body.resize(width, height);
      return;
    }
    if (this.shape.width > 0 && width !== this.width) {
      this.width = Math.max(0, width);
      this.scaleX = this.width / this.shape.width;
    }
    if (this.shape.height > 0 && height !== this.height) {
      this.height = Math.max(0, height);
      this.scaleY = this.height / this.shape.height;
    }
    this.changed();
  }

  setFlip(flipX: boolean, flipY: boolean): void {
    if (flipX === this.flipX && flipY === this.flipY) return;
    this.flipX = flipX;
    this.flipY = flipY;
    this.changed();
  }

  setZ(z: number): void {
    if (z === this.z) return;
    this.z = z;
    this.layer.upsets++;
  }

  setLayer(layer: Layer): void {
    if (layer === this.layer) return;
    this.layer.upsets++;
    this.layer = layer;
    layer.arrivals++;
    this.kind.arrivals++;
  }

  addForce(x: number, y: number, persistence: number): void {
    this.kind.isStirring = true;
    this.forces ??= new Forces();
    this.forces.add(x, y, persistence);
  }

  applyForces(seconds: number): void {
    const { forces } = this;
    if (!forces || forces.isEmpty) return;
    this.moveTo(this.x + forces.x * seconds, this.y + forces.y * seconds);
    forces.advance(seconds);
  }

  ensureTimers(): Timers {
    this.kind.isStirring = true;
    this.timers ??= new Timers();
    return this.timers;
  }

  /** The variable in a slot given by `kind.slot`. */
  variable(slot: number): Variable {
    return this.variables[slot] ?? this.growVariables(slot);
  }

  variableNamed(name: string): Variable {
    return this.variable(this.kind.slot(name));
  }

  behaviour(name: string): Behaviour | undefined {
    const index = this.kind.behaviourIndex(name);
    return index < 0 ? undefined : this.behaviours[index];
  }

  /** The behaviour of that name, provided that it is of that type. */
  behaviourOfType(name: string, type: string): Behaviour | undefined {
    const index = this.kind.behaviourIndex(name);
    return index >= 0 && this.kind.behaviours[index].type === type ? this.behaviours[index] : undefined;
  }

  /** Writes to `result` where a point of the shape is in the scene. */
  toScene(x: number, y: number, result: Point): Point {
    const { shape, angle } = this;
    const localX = (this.flipX ? 2 * shape.centreX - x : x) * this.scaleX;
    const localY = (this.flipY ? 2 * shape.centreY - y : y) * this.scaleY;
    if (angle === 0) {
      result.x = this.x + (localX - shape.originX * this.scaleX);
      result.y = this.y + (localY - shape.originY * this.scaleY);
      return result;
    }
    const dx = localX - shape.centreX * this.scaleX;
    const dy = localY - shape.centreY * this.scaleY;
    const cos = Math.cos(angle * RADIANS);
    const sin = Math.sin(angle * RADIANS);
    result.x = this.centreX + cos * dx - sin * dy;
    result.y = this.centreY + sin * dx + cos * dy;
    return result;
  }

  /** Brings `left`, `top`, `right` and `bottom` up to date. */
  measure(): this {
    if (this.measured) return this;
    this.measured = true;
    if (this.angle !== 0 || this.shape.mask !== undefined) return this.measureOutline();
    this.left = this.drawnLeft;
    this.top = this.drawnTop;
    this.right = this.left + this.width;
    this.bottom = this.top + this.height;
    return this;
  }

  /** The box that events read and the pointer finds. The result is only good until the next call. */
  boundingBox(): Readonly<typeof edges> {
    if (this.angle !== 0 || !this.body.fillsBox) return this.measure();
    edges.left = this.drawnLeft;
    edges.top = this.drawnTop;
    edges.right = edges.left + this.width;
    edges.bottom = edges.top + this.height;
    return edges;
  }

  /** The collision polygons that may touch an area. */
  polygonsWithin(left: number, top: number, right: number, bottom: number): readonly Polygon[] {
    return this.body.polygonsWithin ? this.body.polygonsWithin(left, top, right, bottom) : this.polygons();
  }

  /** The shape's mask, in scene coordinates. */
  polygons(): readonly Polygon[] {
    this.outline ??= [];
    const { outline } = this;
    if (this.outlined) return outline;
    this.outlined = true;
    const { mask, width, height } = this.shape;
    const count = mask?.length ?? 1;
    while (outline.length < count) outline.push(new Polygon());
    outline.length = count;
    for (let index = 0; index < count; index++) {
      const source = mask?.[index];
      const { points } = outline[index];
      const length = source ? source.length & ~1 : 8;
      for (let at = 0; at < length; at += 2) {
        if (source) this.toScene(source[at], source[at + 1], corner);
        else this.toScene(at === 2 || at === 4 ? width : 0, at >= 4 ? height : 0, corner);
        points[at] = corner.x;
        points[at + 1] = corner.y;
      }
      points.length = length;
    }
    return outline;
  }

  private measureOutline(): this {
    this.left = this.top = Infinity;
    this.right = this.bottom = -Infinity;
    for (const { points } of this.polygons()) {
      for (let at = 0; at < points.length; at += 2) {
        this.left = Math.min(this.left, points[at]);
        this.right = Math.max(this.right, points[at]);
        this.top = Math.min(this.top, points[at + 1]);
        this.bottom = Math.max(this.bottom, points[at + 1]);
      }
    }
    if (this.left > this.right) {
      this.left = this.right = this.centreX;
      this.top = this.bottom = this.centreY;
    }
    return this;
  }

  /** Notes that its geometry is not what it was. The setters do this themselves. */
  changed(): void {
    this.measured = false;
    this.outlined = false;
    this.kind.isStirring = true;
    if (this.indexed) this.kind.index.loosen(this);
  }

  private growVariables(slot: number): Variable {
    while (this.variables.length <= slot) this.variables.push(new Variable());
    return this.variables[slot];
  }
}
