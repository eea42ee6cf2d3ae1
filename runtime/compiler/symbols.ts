import type { ObjectType } from '../extension/definitions';
import type { ValueType } from '../extension/instructions';
import type { Group, Named, ObjectDefinition, VariableDeclaration, VariableValue } from '../project/types';

/** The ids by which a behaviour's events know the instance and the behaviour that they run for. */
export const SELF_OBJECT = 'self';
export const SELF_BEHAVIOUR = 'self.behaviour';

export type VariableHome =
  | { place: 'global' | 'scene' | 'local' | 'instance' }
  | { place: 'moduleGlobal' | 'moduleScene'; module: string }
  | { place: 'property'; index: number }
  /** A `value` is a plain number, text or boolean; an `argument` is the caller's variable. */
  | { place: 'value' | 'argument'; index: number };

export interface VariableSymbol extends Named {
  home: VariableHome;
  /** The starting value, which gives the type. */
  value: VariableValue | undefined;
}

export interface BehaviourSymbol extends Named {
  type: string;
  /** Where its name comes from when that is only known while the game runs. */
  nameFrom?: VariableSymbol | 'self';
}

/** What has one picking list: an object, or a function's object parameter. */
export interface Member {
  id: string;
  /** Absent for a parameter, whose instances can be of any object. */
  definition?: ObjectDefinition;
  traits: ReadonlySet<string>;
}

/** An object, a group or an object parameter. A group offers whatever any of its members has. */
export interface ObjectSymbol extends Named {
  members: Member[];
  isGroup: boolean;
  /** It is or holds a parameter, so it may have variables and traits that cannot be known here. */
  open: boolean;
  traits: ReadonlySet<string>;
  behaviours: BehaviourSymbol[];
  variables: VariableSymbol[];
}

export function variableSymbols(declarations: readonly VariableDeclaration[], home: VariableHome): VariableSymbol[] {
  return declarations.map(({ id, name, value }) => ({ id, name, value, home }));
}

/** A registry, or a catalogue, which also knows the custom objects. */
type KnownTypes = { objects: ReadonlyMap<string, ObjectType> };

export function traitsOf(type: string, known: KnownTypes): Set<string> {
  return new Set(type ? [type, ...(known.objects.get(type)?.traits ?? [])] : []);
}

export function objectSymbol(definition: ObjectDefinition, known: KnownTypes): ObjectSymbol {
  const { id, name, type, behaviours, variables } = definition;
  const traits = traitsOf(type, known);
  return {
    id,
    name,
    members: [{ id, definition, traits }],
    isGroup: false,
    open: false,
    traits,
    behaviours,
    variables: variableSymbols(variables, { place: 'instance' }),
  };
}

function firstOfEachName<Item extends Named>(items: Item[]): Item[] {
  const seen = new Set<string>();
  return items.filter(({ name }) => !seen.has(name) && seen.add(name));
}

export function groupSymbol({ id, name }: Group, objects: ObjectSymbol[]): ObjectSymbol {
  return {
    id,
    name,
    members: objects.flatMap(({ members }) => members),
    isGroup: true,
    open: objects.length === 0 || objects.some(({ open }) => open),
    traits: new Set(objects.flatMap(({ traits }) => [...traits])),
    behaviours: firstOfEachName(objects.flatMap(({ behaviours }) => behaviours)),
    variables: firstOfEachName(objects.flatMap(({ variables }) => variables)),
  };
}

export function simpleTypeOf(value: VariableValue | undefined): ValueType | 'any' {
  if (typeof value === 'number') return 'number';
  if (typeof value === 'string') return 'text';
  return typeof value === 'boolean' ? 'boolean' : 'any';
}

/** Symbols by id and by name. A later one hides an earlier one of the same name. */
export class SymbolTable<Item extends Named> {
  private readonly ids = new Map<string, Item>();
  private readonly names = new Map<string, Item>();

  constructor(
    items: readonly Item[],
    private readonly outer?: SymbolTable<Item>,
  ) {
    for (const item of items) {
      this.ids.set(item.id, item);
      this.names.set(item.name, item);
    }
  }

  byId(id: string): Item | undefined {
    return this.ids.get(id) ?? this.outer?.byId(id);
  }

  byName(name: string): Item | undefined {
    return this.names.get(name) ?? this.outer?.byName(name);
  }

  /** Innermost first, hidden ones included. */
  all(): Item[] {
    return [...this.ids.values(), ...(this.outer?.all() ?? [])];
  }
}
