import type { ObjectType } from '../extension/definitions';
import { property } from '../extension/properties';
import type { ObjectDeclaration, ObjectDefinition, Placement, Rectangle, SceneDefinition } from '../project/types';
import { inputSchema } from './event-behaviour';
import type { Body, Instance } from './instance';
import { PartsScene } from './parts-scene';
import type { Scene } from './scene';
import { boxShape } from './shape';
import type { Triggers } from './triggers';
import { Variable } from './variable';

export const OBJECT_MOMENTS = ['created', 'beforeEvents', 'destroyed'] as const;
type Moment = (typeof OBJECT_MOMENTS)[number];

/** How one object's parts differ from those of its type. GDevelop's variants become these. */
export interface PartChanges {
  objects?: Record<string, Partial<Pick<ObjectDefinition, 'properties' | 'animations'>>>;
  instances?: Placement[];
  area?: Rectangle;
}

interface Plan {
  definition: SceneDefinition;
  /** The ids of its lifecycle functions. */
  moments: Partial<Record<Moment, string>>;
  area: Rectangle | undefined;
}

/** The parts of a custom object, as a scene. */
export function partsDefinition({ id, name, objects, groups, instances }: ObjectDeclaration): SceneDefinition {
  return {
    id,
    name,
    objects,
    groups,
    instances,
    background: '',
    properties: {},
    layers: [],
    variables: [],
    events: [],
  };
}

function isInsideItself({ kind, scene }: Instance): boolean {
  for (let at = scene.whole; at; at = at.instance.scene.whole) if (at.instance.kind.type === kind.type) return true;
  return false;
}

/** An instance of a custom object. Its properties are variables, in the order of their declaration. */
export class EventObject implements Body {
  readonly parts: Scene;
  /** The parts that are not in its collision mask. */
  readonly leftOut = new Set<Instance>();
  /** The corners of its parts when its shape was last made, to tell cheaply whether any has moved. */
  private readonly corners: number[] = [];

  constructor(
    readonly instance: Instance,
    readonly properties: Variable[],
    private readonly plan: Plan,
  ) {
    this.parts = new PartsScene(this, plan.definition);
    instance.stepping = !isInsideItself(instance);
    if (instance.stepping) this.parts.start();
    this.reshape();
  }

  get triggers(): Triggers {
    return this.parts.triggers;
  }

  /** Runs one of its functions. */
  call(routine: string, ...received: unknown[]): unknown {
    const result = this.parts.routine(routine).call(this, ...received);
    this.fit();
    return result;
  }

  runMoment(moment: Moment): void {
    const routine = this.plan.moments[moment];
    if (routine && this.instance.stepping) this.call(routine);
  }

  created(): void {
    this.runMoment('created');
  }

  step(seconds: number): void {
    this.parts.step(seconds);
    this.fit();
  }

  redefined(): void {
    this.created();
    this.reshape();
  }

  destroyed(): void {
    // A live edit replaces the body of an instance that lives on.
    if (!this.instance.alive) this.runMoment('destroyed');
    this.parts.end();
  }

  describe(): Record<string, unknown> {
    const parts = this.parts.kinds.map((kind) => [
      kind.name,
      kind.live().map(({ x, y, body }) => ({ x, y, ...body.describe?.() })),
    ]);
    return { parts: Object.fromEntries(parts) };
  }

  include(part: Instance, isIncluded: boolean): void {
    if (isIncluded !== this.leftOut.has(part)) return;
    if (isIncluded) this.leftOut.delete(part);
    else this.leftOut.add(part);
    this.reshape();
  }

  private fit(): void {
    const { corners } = this;
    let length = 0;
    let hasChanged = false;
    for (const kind of this.parts.kinds) {
      for (const part of kind.live()) {
        for (const { points } of part.polygons()) {
          for (const value of points) {
            hasChanged ||= corners[length] !== value;
            corners[length++] = value;
          }
        }
      }
    }
    if (!hasChanged && length === corners.length) return;
    corners.length = length;
    this.reshape();
  }

  /** It is as large as its parts, unless it has an area of its own. Its position stays the parts' origin. */
  private reshape(): void {
    for (const part of this.leftOut) if (!part.alive) this.leftOut.delete(part);
    const parts = this.parts.kinds.flatMap((kind) => kind.live()).filter((part) => !this.leftOut.has(part));
    const edge = (pick: typeof Math.min, side: 'left' | 'top' | 'right' | 'bottom'): number =>
      parts.reduce((most, part) => pick(most, part.measure()[side]), parts[0]?.measure()[side] ?? 0);
    const { x = edge(Math.min, 'left'), y = edge(Math.min, 'top') } = this.plan.area ?? {};
    const { width = edge(Math.max, 'right') - x, height = edge(Math.max, 'bottom') - y } = this.plan.area ?? {};
    const mask = parts.flatMap((part) =>
      part.polygons().map(({ points }) => points.map((value, at) => value - (at % 2 ? y : x))),
    );
    this.instance.setShape(boxShape(width, height, { originX: -x, originY: -y, mask }));
  }
}

/** Makes a declaration usable like a built-in object type. Properties are keyed by id, so a rename keeps values. */
export function eventObjectType(declaration: ObjectDeclaration): ObjectType {
  const { id, name, label, description, inputs, functions } = declaration;
  const moments = Object.fromEntries(
    functions.filter(({ kind }) => kind === 'lifecycle').map((each) => [each.moment, each.id]),
  );
  return {
    id,
    name: label || name,
    description,
    icon: 'component',
    properties: {
      ...Object.fromEntries(inputs.map((input) => [input.id, inputSchema(input)])),
      parts: property.data({}),
    },
    prepare(values) {
      const changes = values.parts as PartChanges;
      const objects = declaration.objects.map((object) => ({ ...object, ...changes.objects?.[object.id] }));
      const definition = partsDefinition({
        ...declaration,
        objects,
        instances: changes.instances ?? declaration.instances,
      });
      const plan = Object.freeze({ definition, moments, area: changes.area ?? declaration.area });
      return (instance) =>
        new EventObject(
          instance,
          inputs.map((input) => new Variable(values[input.id])),
          plan,
        );
    },
  };
}
