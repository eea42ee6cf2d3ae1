import type { InstructionDefinition } from '../extension/instructions';
import type { Parameter } from '../extension/parameters';
import { labelFromKey } from '../extension/properties';
import { message } from '../project/message';
import type { Module, VariableValue } from '../project/types';
import { type Argument, type Call, type LooseType, literal, type Place, type PlaceRoot, type Value } from './checked';
import { type Name, parseExpression, type Syntax } from './parser';
import { fitsObject, Resolver } from './resolver';
import { unknownName } from './suggestions';
import { type BehaviourSymbol, type ObjectSymbol, simpleTypeOf } from './symbols';
import { ExpressionError, type Span } from './tokens';

type Owned = Omit<Call, 'received'>;

/** What a chain of names, dots and brackets has come to so far. */
type Meaning =
  | { is: 'value'; value: Value }
  | { is: 'place'; root: PlaceRoot; path: Value[]; declared: VariableValue | undefined }
  | { is: 'object'; object: ObjectSymbol }
  | { is: 'behaviour'; object: ObjectSymbol; behaviour: BehaviourSymbol }
  | { is: 'module'; module: Module }
  | { is: 'function'; owned: Owned };

/** What comes after a name decides between namesakes: a variable alone, an object before a dot, a function before “(”. */
type Followed = 'nothing' | 'dot' | 'call';

const MISMATCH: Record<string, string> = {
  'number text': 'A number is needed here, but this is text. Use number(…) to read a number from text.',
  'number boolean': 'A number is needed here, but this is true or false.',
  'boolean number': 'True or false is needed here, but this is a number.',
  'boolean text': 'True or false is needed here, but this is text.',
};
/** These are filled in when they are left out. */
const OPTIONAL_TYPES = new Set(['inverted', 'behaviour']);
const NAMED_KINDS = new Set(['layer', 'scene', 'layout', 'animation', 'effect', 'asset']);

/** Resolves and type-checks expressions. It throws an `ExpressionError` at the first mistake. */
export class Checker extends Resolver {
  /** `objects` holds the object parameters checked so far, which later ones may belong to. */
  argument(syntax: Syntax | undefined, parameter: Parameter, objects: Map<string, ObjectSymbol>, at: Span): Argument {
    const { type, name } = parameter;
    const owner = objects.get(parameter.object ?? 'object') ?? [...objects.values()].at(-1);
    if (type === 'inverted') return { op: 'inverted' };
    if (type === 'behaviour' && owner) {
      return { op: 'behaviour', behaviour: this.requireBehaviour(syntax, owner, parameter.of) };
    }
    if (!syntax) return this.defaultArgument(parameter, at);
    if (type === 'objects' || type === 'instance') {
      const object = this.requireObject(syntax);
      objects.set(name, object);
      return type === 'objects' ? { op: 'objects', object, start: parameter.start } : { op: 'instance', object };
    }
    if (type === 'variable') return { op: 'place', place: this.place(syntax) };
    if (type === 'instanceVariable') return { op: 'place', place: this.place(syntax, owner) };
    if (parameter.names && syntax.node === 'literal') {
      const candidates = this.scope.candidates(parameter.names, owner, parameter.of);
      const named = candidates.find((candidate) => candidate.name !== '' && candidate.name === syntax.value);
      this.bind(syntax, named);
    }
    return this.value(syntax, type === 'number' || type === 'boolean' || type === 'any' ? type : 'text');
  }

  value(syntax: Syntax, expected: LooseType): Value {
    return this.convert(this.infer(syntax, expected), expected, syntax);
  }

  private defaultArgument(parameter: Parameter, at: Span): Argument {
    if (parameter.default === undefined || parameter.type === 'behaviour') {
      throw new ExpressionError(at, 'Fill in “{{name}}”.', { name: parameter.label ?? labelFromKey(parameter.name) });
    }
    if (parameter.type === 'variable') return { op: 'place', place: { root: 'nowhere', path: [], type: 'any' } };
    return this.value(parseExpression(parameter.default), 'any');
  }

  /** With `owner`, the first name is one of that object's variables. */
  private place(syntax: Syntax, owner?: ObjectSymbol): Place {
    const meaning = this.meaning(syntax, 'nothing', owner);
    if (meaning.is !== 'place') throw new ExpressionError(syntax, 'A variable is needed here.');
    return { ...meaning.root, path: meaning.path, type: simpleTypeOf(meaning.declared) };
  }

  private convert(value: Value, expected: LooseType, at: Span): Value {
    if (expected === 'any' || value.type === expected) return value;
    if (value.op === 'read') return { ...value, type: expected };
    if (expected === 'text') return { op: 'toText', type: 'text', operand: value };
    throw new ExpressionError(at, MISMATCH[`${expected} ${value.type}`]);
  }

  /** `hint` settles whether + joins or adds where the operands leave it open. */
  private infer(syntax: Syntax, hint: LooseType): Value {
    if (syntax.node === 'literal') return literal(syntax.value);
    if (syntax.node === 'binary') return this.binary(syntax, hint);
    if (syntax.node === 'unary') {
      const type = syntax.operator === 'not' ? 'boolean' : 'number';
      return { op: 'unary', type, operator: syntax.operator, operand: this.value(syntax.operand, type) };
    }
    const meaning = this.meaning(syntax, 'nothing');
    if (meaning.is === 'value') return meaning.value;
    if (meaning.is === 'function') return this.call(meaning.owned, [], syntax);
    if (meaning.is === 'place') {
      const type = simpleTypeOf(meaning.declared);
      return { op: 'read', type, place: { ...meaning.root, path: meaning.path, type } };
    }
    throw new ExpressionError(syntax, 'Add a dot and say what you want from this, such as “.x”.');
  }

  private binary(syntax: Extract<Syntax, { node: 'binary' }>, hint: LooseType): Value {
    const { operator } = syntax;
    const logical = operator === 'and' || operator === 'or';
    const compares = /[=<>]/.test(operator);
    const left = this.infer(syntax.left, operator === '+' ? hint : 'number');
    const right = this.infer(syntax.right, operator === '+' ? hint : 'number');
    const either = (type: LooseType): boolean => left.type === type || right.type === type;
    let operands: LooseType = logical ? 'boolean' : 'number';
    if (compares && either('text')) operands = 'text';
    else if (compares && either('boolean')) operands = 'boolean';
    else if (operator === '+' && hint !== 'number') {
      if (either('text') || (hint === 'text' && (either('any') || either('boolean')))) operands = 'text';
    }
    return {
      op: 'binary',
      type: compares ? 'boolean' : operands,
      operator,
      left: this.convert(left, operands, syntax.left),
      right: this.convert(right, operands, syntax.right),
    };
  }

  private meaning(syntax: Syntax, followed: Followed, owner?: ObjectSymbol): Meaning {
    switch (syntax.node) {
      case 'name':
        return owner ? this.instanceVariable(owner, syntax.name, []) : this.firstName(syntax.name, followed);
      case 'container':
        return { is: 'place', root: { root: 'container', container: syntax.container }, path: [], declared: undefined };
      case 'member':
        return this.member(this.meaning(syntax.target, 'dot', owner), syntax.name, followed);
      case 'index':
        return this.index(this.meaning(syntax.target, 'dot', owner), syntax);
      case 'call': {
        const target = this.meaning(syntax.target, 'call');
        if (target.is !== 'function') throw new ExpressionError(syntax.target, 'This is not a function.');
        return { is: 'value', value: this.call(target.owned, syntax.given, syntax) };
      }
      default:
        return { is: 'value', value: this.infer(syntax, 'any') };
    }
  }

  private firstName(name: Name, followed: Followed): Meaning {
    const named = name.isReference ? this.scope.index.named.get(name.value) : undefined;
    if (named && NAMED_KINDS.has(named.kind)) {
      return { is: 'value', value: literal(named.kind === 'asset' ? name.value : named.name) };
    }
    const early = followed === 'dot' ? this.object(name) : undefined;
    if (early) return { is: 'object', object: early };
    const symbol = followed === 'call' ? undefined : this.variable(name);
    if (symbol) return { is: 'place', root: { root: 'symbol', symbol }, path: [], declared: symbol.value };
    const module = followed === 'dot' ? this.module(name) : undefined;
    if (module) return { is: 'module', module };
    const isFree = ({ owner }: InstructionDefinition): boolean => owner.kind === 'scene';
    const definition = this.expression(name, isFree);
    if (definition) return { is: 'function', owned: { definition } };
    const object = this.object(name);
    if (object) return { is: 'object', object };
    const values = { name: this.spell(name) };
    // Without brackets after it, a function that needs values is no likely guess.
    const functions = this.expressionNames(
      (each) => isFree(each) && (followed === 'call' || each.parameters.every((one) => one.default !== undefined)),
    );
    if (followed === 'call') throw unknownName(name, 'There is no function called “{{name}}”.', values, functions);
    const names = [...this.scope.variables.all(), ...this.scope.objects.all()].map((each) => each.name);
    throw unknownName(name, 'There is no variable or object called “{{name}}” here.', values, [...names, ...functions]);
  }

  private member(target: Meaning, name: Name, followed: Followed): Meaning {
    if (target.is === 'place') return this.child(target, name);
    if (target.is === 'object') return this.objectMember(target.object, name, followed);
    if (target.is !== 'behaviour' && target.is !== 'module') {
      throw new ExpressionError(name, 'What comes before this dot has no parts.');
    }
    const accepts = ({ id, owner }: InstructionDefinition): boolean =>
      target.is === 'module'
        ? owner.kind === 'scene' && this.scope.index.catalogue.modules.get(id) === target.module
        : owner.kind === 'behaviour' && owner.type === target.behaviour.type;
    const definition = this.expression(name, accepts);
    if (definition && target.is === 'module') return { is: 'function', owned: { definition } };
    if (definition && target.is === 'behaviour') {
      return { is: 'function', owned: { definition, object: target.object, behaviour: target.behaviour } };
    }
    const values = { owner: (target.is === 'module' ? target.module : target.behaviour).name, name: this.spell(name) };
    throw unknownName(name, '{{owner}} has nothing called “{{name}}”.', values, this.expressionNames(accepts));
  }

  private child(parent: Extract<Meaning, { is: 'place' }>, name: Name): Meaning {
    const { root, path, declared } = parent;
    if (root.root === 'container' && path.length === 0) {
      const { project } = this.scope.index;
      const declarations = root.container === 'global' ? project.variables : (this.scope.scene?.variables ?? []);
      return { ...parent, path: [literal(this.spell(name))], declared: this.among(name, declarations)?.value };
    }
    const key = this.spell(name);
    const isStructure = typeof declared === 'object' && !Array.isArray(declared);
    return { ...parent, path: [...path, literal(key)], declared: isStructure ? declared[key] : undefined };
  }

  private objectMember(object: ObjectSymbol, name: Name, followed: Followed): Meaning {
    const word = this.spell(name);
    const referred = name.isReference ? this.scope.index.named.get(name.value)?.kind : undefined;
    const behaviour = followed === 'dot' && referred !== 'variable' ? this.among(name, object.behaviours) : undefined;
    if (behaviour) return { is: 'behaviour', object, behaviour };
    const isVariable = followed !== 'call' && object.variables.some((variable) => variable.name === word);
    const accepts = (definition: InstructionDefinition): boolean => fitsObject(definition, object);
    const definition = isVariable || followed === 'dot' ? undefined : this.expression(name, accepts);
    if (definition?.owner.kind === 'behaviour') {
      const implied = this.requireBehaviour(undefined, object, definition.owner.type);
      return { is: 'function', owned: { definition, object, behaviour: implied } };
    }
    if (definition) return { is: 'function', owned: { definition, object } };
    if (followed !== 'call') return this.instanceVariable(object, name, this.expressionNames(accepts));
    const values = { owner: object.name, name: word };
    throw unknownName(name, '{{owner}} has nothing called “{{name}}”.', values, this.expressionNames(accepts));
  }

  private instanceVariable(object: ObjectSymbol, name: Name, otherNames: string[]): Meaning {
    const word = this.spell(name);
    const symbol = this.among(name, object.variables);
    if (!symbol && !object.open) {
      const names = [...[...object.variables, ...object.behaviours].map((each) => each.name), ...otherNames];
      throw unknownName(name, '{{owner}} has nothing called “{{name}}”.', { owner: object.name, name: word }, names);
    }
    return { is: 'place', root: { root: 'instance', object, name: literal(word) }, path: [], declared: symbol?.value };
  }

  private index(target: Meaning, syntax: Extract<Syntax, { node: 'index' }>): Meaning {
    if (target.is === 'object') {
      const root: PlaceRoot = { root: 'instance', object: target.object, name: this.value(syntax.key, 'text') };
      return { is: 'place', root, path: [], declared: undefined };
    }
    if (target.is !== 'place') throw new ExpressionError(syntax, 'Only a variable or an object can take [ ].');
    const declared = Array.isArray(target.declared) ? target.declared[0] : undefined;
    return { ...target, path: [...target.path, this.value(syntax.key, 'any')], declared };
  }

  private call(owned: Owned, given: Syntax[], at: Span): Value {
    const { definition, object } = owned;
    const { parameters, key } = definition;
    if (given.length > parameters.length) {
      const values = { name: key, count: parameters.length };
      throw new ExpressionError(given[parameters.length], '“{{name}}” takes no more than {{count}} values.', values);
    }
    const needed = parameters.findLastIndex((each) => each.default === undefined && !OPTIONAL_TYPES.has(each.type)) + 1;
    if (given.length < needed) {
      const example = `${key}(${parameters
        .slice(0, needed)
        .map(({ name }) => name)
        .join(', ')})`;
      throw new ExpressionError(at, 'A value is missing here. Write it as {{example}}.', { example });
    }
    if (definition.warning) {
      this.warning = message(definition.warning, { text: given[0]?.node === 'literal' ? String(given[0].value) : key });
    }
    const objects = new Map(object ? [['object', object]] : []);
    const received = parameters.map((parameter, index) => this.argument(given[index], parameter, objects, at));
    return { op: 'call', type: definition.type ?? 'number', call: { ...owned, received } };
  }
}
