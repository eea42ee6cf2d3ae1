import type { InstructionDefinition } from '../extension/instructions';
import type { Message } from '../project/message';
import type { Module, Named } from '../project/types';
import type { Name, Syntax } from './parser';
import type { Scope } from './project-index';
import { unknownName } from './suggestions';
import type { BehaviourSymbol, ObjectSymbol, SymbolTable, VariableSymbol } from './symbols';
import { ExpressionError, type Span } from './tokens';

/** A name in an expression, and the id of what it turned out to mean. */
export interface Binding extends Span {
  id: string;
}

export function fitsObject({ owner }: InstructionDefinition, object: ObjectSymbol): boolean {
  if (owner.kind === 'body') return object.traits.has(owner.trait) || (object.open && object.traits.size === 0);
  if (owner.kind === 'behaviour') return object.behaviours.some(({ type }) => type === owner.type);
  return owner.kind === 'instance';
}

/**
 * Finds what names mean in a scope. A reference to something out of scope falls back on that thing's name, which is
 * how a shared sheet or a pasted event finds the namesakes in another scene.
 */
export class Resolver {
  readonly bindings: Binding[] = [];
  /** Something that is wrong but does not keep the expression from running. */
  warning: Message | undefined;

  constructor(readonly scope: Scope) {}

  /** The word that a name stands for. */
  spell(name: Name): string {
    if (!name.isReference) return name.value;
    const current = this.scope.nameOf(name.value);
    if (current !== undefined) return current;
    throw new ExpressionError(name, '“{{name}}” was deleted. Choose something else, or undo.', {
      name: this.scope.labelOf(name.value),
    });
  }

  bind<Item extends { id: string }>({ start, end }: Span, item: Item | undefined): Item | undefined {
    if (item?.id) this.bindings.push({ start, end, id: item.id });
    return item;
  }

  object(name: Name): ObjectSymbol | undefined {
    return this.inTable(name, this.scope.objects, ['object', 'group', 'input']);
  }

  variable(name: Name): VariableSymbol | undefined {
    return this.inTable(name, this.scope.variables, ['variable', 'input']);
  }

  module(name: Name): Module | undefined {
    return this.among(name, this.scope.index.project.modules);
  }

  among<Item extends Named>(name: Name, items: readonly Item[]): Item | undefined {
    const word = this.spell(name);
    const exact = name.isReference ? items.find(({ id }) => id === name.value) : undefined;
    return this.bind(name, exact ?? items.find((item) => item.name === word));
  }

  requireObject(syntax: Syntax): ObjectSymbol {
    if (syntax.node !== 'name') throw new ExpressionError(syntax, 'The name of an object is needed here.');
    const object = this.object(syntax.name);
    if (object) return object;
    const names = this.scope.objects.all().map(({ name }) => name);
    throw unknownName(syntax, 'There is no object called “{{name}}” here.', { name: this.spell(syntax.name) }, names);
  }

  /** A behaviour of the object: the one named, or else its first of that type. */
  requireBehaviour(syntax: Syntax | undefined, object: ObjectSymbol, type: string | undefined): BehaviourSymbol {
    const fitting = object.behaviours.filter((behaviour) => !type || !behaviour.type || behaviour.type === type);
    if (syntax && syntax.node !== 'name') throw new ExpressionError(syntax, 'The name of a behaviour is needed here.');
    const found = syntax ? this.among(syntax.name, fitting) : fitting[0];
    if (found) return found;
    if (syntax && object.open) return { id: '', name: this.spell(syntax.name), type: type ?? '' };
    const typeName = this.scope.index.catalogue.behaviours.get(type ?? '')?.name ?? '';
    const values = { object: object.name, name: syntax ? this.spell(syntax.name) : typeName };
    const names = fitting.map(({ name }) => name);
    throw unknownName(syntax ?? { start: 0, end: 0 }, '{{object}} has no “{{name}}” behaviour.', values, names);
  }

  /** The expression of that name among those that pass a test. Those written in events are bound by id. */
  expression(name: Name, accepts: (definition: InstructionDefinition) => boolean): InstructionDefinition | undefined {
    const { catalogue } = this.scope.index;
    const fitting = catalogue.expressionsNamed(this.spell(name)).filter(accepts);
    const found = fitting.find(({ id }) => name.isReference && id === name.value) ?? fitting[0];
    return found && catalogue.modules.has(found.id) ? this.bind(name, found) : found;
  }

  expressionNames(accepts: (definition: InstructionDefinition) => boolean): string[] {
    return [...this.scope.index.catalogue.instructions.expression.values()].filter(accepts).map(({ key }) => key);
  }

  private inTable<Item extends Named>(name: Name, table: SymbolTable<Item>, kinds: string[]): Item | undefined {
    if (!name.isReference) return this.bind(name, table.byName(name.value));
    const known = this.scope.index.named.get(name.value);
    const namesake = known && kinds.includes(known.kind) ? table.byName(known.name) : undefined;
    return table.byId(name.value) ?? namesake;
  }
}
