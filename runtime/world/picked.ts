import type { Instance } from './instance';
import type { Layer } from './layer';
import type { ObjectKind } from './object-kind';

/** The picked instances of an object (one list) or of a group (one list for each member). */
export type Selection = readonly Picked[];

let lastStamp = 0;

/** A value that no instance's `mark` holds yet. */
export function newStamp(): number {
  return ++lastStamp;
}

/**
 * The instances of one object that an event has picked: the first `count` of `items`. It borrows the array of the
 * scene or of the parent event until it has to change it, so handing picks down to a sub-event costs nothing.
 */
export class Picked {
  /** Where a filter writes those it keeps, before `keep`. */
  readonly own: Instance[] = [];
  items: Instance[] = this.own;
  count = 0;
  /** The kind's revision when this list was all of it. */
  private wholeAt = -1;

  constructor(
    /** The objects that it can hold: several only for a function's parameter. */
    readonly kinds: readonly ObjectKind[],
    /** Inside a function, what the caller passed. */
    readonly argument?: ObjectArgument,
  ) {}

  /** It holds every living instance of one object, so that object's spatial index can stand in for it. */
  get isWhole(): boolean {
    return this.wholeAt >= 0 && this.wholeAt === this.kinds[0].revision;
  }

  pickAll(): void {
    if (this.argument) {
      this.inherit(this.argument);
      return;
    }
    this.items = this.kinds[0].live();
    this.count = this.items.length;
    this.wholeAt = this.kinds[0].revision;
  }

  inherit(parent: Picked): void {
    this.items = parent.items;
    this.count = parent.count;
    this.wholeAt = parent.wholeAt;
  }

  /** Picks the first `count` of `own`. */
  keep(count: number): void {
    this.items = this.own;
    this.count = count;
    this.wholeAt = -1;
  }

  only(instance: Instance): void {
    this.own[0] = instance;
    this.keep(1);
  }

  add(instance: Instance): void {
    const { items, own, count } = this;
    if (items !== own) for (let index = 0; index < count; index++) own[index] = items[index];
    own[count] = instance;
    this.keep(count + 1);
  }

  /** Adds those of another list that are not here yet. */
  merge(other: Picked): void {
    const stamp = newStamp();
    for (let index = 0; index < this.count; index++) this.items[index].mark = stamp;
    for (let index = 0; index < other.count; index++) {
      if (other.items[index].mark !== stamp) this.add(other.items[index]);
    }
  }

  /** Takes another list's instances, without borrowing its array. */
  copy(other: Picked): void {
    for (let index = 0; index < other.count; index++) this.own[index] = other.items[index];
    this.keep(other.count);
  }

  keepMarked(stamp: number, marked: boolean): void {
    const { items, own, count } = this;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      if ((items[index].mark === stamp) === marked) own[kept++] = items[index];
    }
    if (kept < count) this.keep(kept);
  }

  /** A copy to resume from after a wait. */
  save(): Instance[] {
    return this.items.slice(0, this.count);
  }

  restore(saved: readonly Instance[]): void {
    let kept = 0;
    for (const instance of saved) if (instance.alive) this.own[kept++] = instance;
    this.keep(kept);
  }

  /** Creates an instance and picks it, here and in the callers of the function that this list is in. */
  create(kind: ObjectKind, x: number, y: number, layer: Layer): Instance {
    const instance = kind.scene.create(kind, x, y, layer);
    this.adopt(instance);
    return instance;
  }

  adopt(instance: Instance): void {
    this.add(instance);
    this.argument?.adopt(instance);
  }
}

/** The instances passed to a function's object parameter, as one list. */
export class ObjectArgument extends Picked {
  private callers: Selection = [];

  /** `input` is the parameter's id. */
  constructor(readonly input: string) {
    super([]);
  }

  receive(selection: Selection): void {
    this.callers = selection;
    let kindCount = 0;
    for (const picked of selection) for (const kind of picked.kinds) this.setKind(kindCount++, kind);
    this.trimKinds(kindCount);
    if (selection.length === 1) {
      this.inherit(selection[0]);
      return;
    }
    this.keep(0);
    for (const { items, count } of selection) for (let index = 0; index < count; index++) this.add(items[index]);
  }

  /** For the instance that a behaviour is on. */
  receiveOne(instance: Instance): void {
    this.setKind(0, instance.kind);
    this.trimKinds(1);
    this.only(instance);
  }

  /** After a wait, when the caller is long gone. */
  resume(kinds: readonly ObjectKind[], saved: readonly Instance[]): void {
    this.callers = [];
    for (const [index, kind] of kinds.entries()) this.setKind(index, kind);
    this.trimKinds(kinds.length);
    this.restore(saved);
  }

  override adopt(instance: Instance): void {
    this.add(instance);
    this.callers.find(({ kinds }) => kinds.includes(instance.kind))?.adopt(instance);
  }

  // The function's own lists share this array, so it changes in place.
  private setKind(index: number, kind: ObjectKind): void {
    (this.kinds as ObjectKind[])[index] = kind;
  }

  private trimKinds(count: number): void {
    if (this.kinds.length > count) (this.kinds as ObjectKind[]).length = count;
  }
}

export function countPicked(selection: Selection): number {
  let total = 0;
  for (const picked of selection) total += picked.count;
  return total;
}

export function firstPicked(selection: Selection): Instance | undefined {
  for (const picked of selection) if (picked.count > 0) return picked.items[0];
  return undefined;
}

export function forEachPicked(selection: Selection, visit: (instance: Instance) => void): void {
  for (const { items, count } of selection) for (let index = 0; index < count; index++) visit(items[index]);
}

/** Narrows a selection to the instances that pass a test, and says whether any did. */
export function keepWhere(selection: Selection, test: (instance: Instance) => boolean): boolean {
  let any = false;
  for (const picked of selection) {
    const { items, own, count } = picked;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const instance = items[index];
      if (test(instance)) own[kept++] = instance;
    }
    picked.keep(kept);
    any ||= kept > 0;
  }
  return any;
}

/** Narrows a selection to one of its instances. */
export function keepOnly(selection: Selection, instance: Instance): void {
  for (const picked of selection) {
    if (picked.kinds.includes(instance.kind)) picked.only(instance);
    else picked.keep(0);
  }
}
