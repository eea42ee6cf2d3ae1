import type { Argument, Call, LooseType, Place, Value } from './checked';
import type { PickingFrame } from './picking-frame';
import type { BehaviourSymbol, Member, ObjectSymbol, VariableSymbol } from './symbols';
import { quote, type Unit } from './unit';

const NOTHING: Record<LooseType, string> = { number: '0', text: '""', boolean: 'false', any: '0' };
const OPERATORS: Record<string, string> = { '=': '===', '!=': '!==', and: '&&', or: '||', not: '!' };
const ACCESSORS: Record<LooseType, string> = { number: 'number', text: 'text', boolean: 'boolean', any: 'simple' };

export function binaryCode(operator: string, left: string, right: string): string {
  if (operator === 'contains') return `${left}.includes(${right})`;
  if (operator === 'startsWith' || operator === 'endsWith') return `${left}.${operator}(${right})`;
  return `(${left} ${OPERATORS[operator] ?? operator} ${right})`;
}

/** How to reach an instruction's owner from an instance. */
export interface OwnerAccess {
  code: string;
  /** Must hold first, where only the running game can tell whether the instance has such an owner. */
  guard?: string;
}

/** Writes the JavaScript for checked expressions. */
export class ValueEmitter {
  constructor(
    private readonly unit: Unit,
    private readonly frame: PickingFrame,
    /** The instance that the enclosing instruction is running for. */
    private readonly current?: { member: Member; code: string },
    private readonly inverted = false,
  ) {}

  value(value: Value): string {
    switch (value.op) {
      case 'literal':
        return quote(value.value);
      case 'toText':
        return `("" + ${this.value(value.operand)})`;
      case 'unary':
        return `(${OPERATORS[value.operator] ?? value.operator}${this.value(value.operand)})`;
      case 'binary':
        return binaryCode(value.operator, this.value(value.left), this.value(value.right));
      case 'read':
        return this.read(value.place, value.type);
      case 'call':
        return this.expressionCall(value.call, NOTHING[value.type]);
    }
  }

  argument(argument: Argument): string {
    switch (argument.op) {
      case 'keyword':
        return quote(argument.keyword);
      case 'inverted':
        return String(this.inverted);
      case 'place':
        return this.place(argument.place);
      case 'behaviour':
        return this.behaviourName(argument.behaviour);
      case 'instance':
        return this.onFirst(argument.object, 'undefined', (_, instance) => instance, false);
      case 'objects':
        return this.selection(argument.object.members.map((member) => this.frame.need(member, argument.start)));
      default:
        return this.value(argument);
    }
  }

  selection(lists: string[]): string {
    return this.unit.declare('s', `[${lists.join(', ')}]`);
  }

  /** Nothing when no instance of this member has such an owner. */
  owner({ definition: { owner }, behaviour }: Call, member: Member, instance: string): OwnerAccess | undefined {
    if (owner.kind === 'body') {
      if (member.definition) return member.traits.has(owner.trait) ? { code: `${instance}.body` } : undefined;
      return { code: `${instance}.body`, guard: `${instance}.kind.traits.has(${quote(owner.trait)})` };
    }
    if (owner.kind !== 'behaviour' || !behaviour) return { code: instance };
    if (!member.definition) {
      if (behaviour.nameFrom === 'self') return { code: `${instance}.behaviour(self.name)` };
      const code = `${instance}.behaviourOfType(${this.behaviourName(behaviour)}, ${quote(owner.type)})`;
      return { code, guard: code };
    }
    const attached = member.definition.behaviours.some(
      ({ name, type }) => name === behaviour.name && type === owner.type,
    );
    if (!attached) return undefined;
    const index = this.unit.constants.of(`${this.unit.kindOf(member)}.behaviourIndex(${quote(behaviour.name)})`);
    return { code: `${instance}.behaviours[${index}]` };
  }

  /** Calls an instruction's implementation, or with `get` the reader of its value. */
  invoke({ definition }: Call, part: 'run' | 'get', owner: string, received: string[]): string {
    const { property, type = 'number', kind } = definition;
    if (property !== undefined) {
      const variable = `${owner}.properties[${property}].${ACCESSORS[type]}`;
      return kind === 'action' && part === 'run' ? `${variable} = ${received[0]}` : variable;
    }
    const routine = part === 'run' ? definition.routine : definition.getRoutine;
    if (routine && definition.owner.kind === 'body') {
      // A custom object's functions run among its own parts.
      this.unit.compilation.called.add(routine);
      return `${owner}.call(${[quote(routine), ...received].join(', ')})`;
    }
    const target = routine
      ? `${this.unit.routine(routine)}.call`
      : this.unit.compilation.implementation(definition, part);
    return `${target}(${[owner, ...received].join(', ')})`;
  }

  place(place: Place): string {
    if (place.root === 'instance') return this.onVariable(place, this.nowhere(), '');
    return this.withPath(this.root(place), place.path);
  }

  private nowhere(): string {
    return `${this.unit.constants.of('new Variable()')}.load(0)`;
  }

  private read(place: Place, type: LooseType): string {
    const accessor = `.${ACCESSORS[type]}`;
    if (place.root === 'instance') return this.onVariable(place, type === 'text' ? '"0"' : NOTHING[type], accessor);
    if (place.root === 'symbol' && place.symbol.home.place === 'value' && place.path.length === 0) {
      if (type === place.type || type === 'any') return `a${place.symbol.home.index}`;
    }
    return this.place(place) + accessor;
  }

  private withPath(root: string, path: Value[]): string {
    return path.reduce((parent, key) => `${parent}.child(${this.value(key)})`, root);
  }

  private root(place: Exclude<Place, { root: 'instance' }>): string {
    if (place.root === 'nowhere') return this.nowhere();
    if (place.root === 'container') return place.container === 'scene' ? 'scene.variables' : 'game.variables';
    return this.symbol(place.symbol);
  }

  private symbol({ id, name, home }: VariableSymbol): string {
    const child = (container: string): string => this.unit.constants.of(`${container}.child(${quote(name)})`);
    switch (home.place) {
      case 'global':
        return child('game.variables');
      case 'scene':
        return child('scene.variables');
      case 'moduleGlobal':
        return child(`game.variablesOf(${quote(home.module)})`);
      case 'moduleScene':
        return child(`scene.variablesOf(${quote(home.module)})`);
      case 'property':
        return `self.properties[${home.index}]`;
      case 'argument':
        return `a${home.index}`;
      case 'value':
        return `${this.unit.declare('w', 'new Variable()')}.load(a${home.index})`;
      default:
        return this.unit.locals.get(id) ?? this.nowhere();
    }
  }

  private behaviourName({ name, nameFrom }: BehaviourSymbol): string {
    if (!nameFrom) return quote(name);
    if (nameFrom === 'self') return 'self.name';
    return nameFrom.home.place === 'value' ? `a${nameFrom.home.index}` : `${this.symbol(nameFrom)}.text`;
  }

  private onVariable(place: Extract<Place, { root: 'instance' }>, fallback: string, suffix: string): string {
    return this.onFirst(place.object, fallback, (member, instance) => {
      const name = this.value(place.name);
      if (!member.definition || place.name.op !== 'literal') {
        return this.withPath(`${instance}.variableNamed(${name})`, place.path) + suffix;
      }
      const slot = this.unit.constants.of(`${this.unit.kindOf(member)}.slot(${name})`);
      return this.withPath(`${instance}.variable(${slot})`, place.path) + suffix;
    });
  }

  private expressionCall(call: Call, fallback: string): string {
    const invoke = (owner: string): string =>
      this.invoke(
        call,
        'run',
        owner,
        call.received.map((argument) => this.argument(argument)),
      );
    if (!call.object) return invoke('scene');
    return this.onFirst(call.object, fallback, (member, instance) => {
      const access = this.owner(call, member, instance);
      if (!access) return undefined;
      return access.guard ? `(${access.guard} ? ${invoke(access.code)} : ${fallback})` : invoke(access.code);
    });
  }

  /**
   * An object in an expression means the instance that the instruction is running for, or else the first one picked.
   * As in GDevelop, a value is read from a group's last member that has instances, and an instance taken from its first.
   */
  private onFirst(
    object: ObjectSymbol,
    fallback: string,
    use: (member: Member, instance: string) => string | undefined,
    preferLast = true,
  ): string {
    const { current } = this;
    if (current && object.members.some(({ id }) => id === current.member.id)) {
      return use(current.member, current.code) ?? fallback;
    }
    const members = preferLast ? object.members : [...object.members].reverse();
    return members.reduce((otherwise, member) => {
      const list = this.frame.need(member);
      const code = use(member, `${list}.items[0]`);
      return code ? `(${list}.count > 0 ? ${code} : ${otherwise})` : otherwise;
    }, fallback);
  }
}
