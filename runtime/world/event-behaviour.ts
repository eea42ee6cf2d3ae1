import type { BehaviourType } from '../extension/definitions';
import { type PropertySchema, property } from '../extension/properties';
import { ASSET_KINDS, type BehaviourDeclaration, type Input } from '../project/types';
import { Behaviour } from './behaviour';
import type { Instance } from './instance';
import { Variable } from './variable';

export const BEHAVIOUR_MOMENTS = [
  'created',
  'beforeEvents',
  'afterEvents',
  'activated',
  'deactivated',
  'destroyed',
] as const;
export const MODULE_MOMENTS = [
  'gameStarted',
  'sceneStarted',
  'beforeEvents',
  'afterEvents',
  'scenePaused',
  'sceneResumed',
  'sceneEnded',
] as const;

type Moments = Partial<Record<(typeof BEHAVIOUR_MOMENTS)[number], string>>;

/** A behaviour written in events. Its properties are variables, in the order of their declaration. */
export class EventBehaviour extends Behaviour {
  constructor(
    instance: Instance,
    readonly properties: Variable[],
    private readonly moments: Moments,
  ) {
    super(instance);
  }

  override created(): void {
    this.run(this.moments.created);
  }

  override beforeEvents(): void {
    this.run(this.moments.beforeEvents);
  }

  override afterEvents(): void {
    this.run(this.moments.afterEvents);
  }

  override activated(): void {
    this.run(this.moments.activated);
  }

  override deactivated(): void {
    this.run(this.moments.deactivated);
  }

  override destroyed(): void {
    this.run(this.moments.destroyed);
  }

  private run(routine: string | undefined): void {
    if (routine) this.instance.scene.routine(routine).call(this);
  }
}

export function inputSchema({ type, name, label, value, choices = [], of, hidden }: Input): PropertySchema {
  const options = { label: label || name, hidden };
  if (type === 'number') return property.number(Number(value) || 0, options);
  if (type === 'boolean') return property.boolean(value === true, options);
  const text = typeof value === 'string' ? value : '';
  if (type === 'colour') return property.colour(text || '#000000', options);
  if (type === 'asset') return property.resource(ASSET_KINDS.find((kind) => kind === of) ?? 'image', options);
  if (type === 'choice' && choices.length > 0) return { ...property.choice(choices, options), default: text };
  return property.string(text, options);
}

/** Makes a declaration usable like a built-in behaviour. Properties are keyed by id, so a rename keeps values. */
export function eventBehaviourType(declaration: BehaviourDeclaration): BehaviourType {
  const { id, name, label, description, objectType, inputs, functions } = declaration;
  const schemas = (shared: boolean): Record<string, PropertySchema> =>
    Object.fromEntries(
      inputs.filter((input) => !!input.shared === shared).map((input) => [input.id, inputSchema(input)]),
    );
  const sceneProperties = schemas(true);
  const moments: Moments = Object.fromEntries(
    functions.filter(({ kind }) => kind === 'lifecycle').map((lifecycle) => [lifecycle.moment, lifecycle.id]),
  );
  Object.freeze(moments);
  return {
    id,
    name: label || name,
    description,
    icon: 'puzzle',
    fits: objectType || undefined,
    properties: schemas(false),
    sceneProperties,
    create(instance, values) {
      const { scene } = instance;
      const properties = inputs.map((input) =>
        input.shared
          ? scene.variablesOf(id, () => new Variable(scene.properties(id, sceneProperties))).child(input.id)
          : new Variable(values[input.id]),
      );
      return new EventBehaviour(instance, properties, moments);
    },
  };
}
