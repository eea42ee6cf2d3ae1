import type { Behaviour } from '../world/behaviour';
import type { Body } from '../world/body';
import type { Instance } from '../world/instance';
import type { Scene } from '../world/scene';
import type { Task } from '../world/tasks';
import { type Arguments, COMPARISONS, OPERATORS, type Parameter, TEXT_COMPARISONS } from './parameters';
import { labelFromKey } from './properties';

export type ValueType = 'number' | 'text' | 'boolean';
export type InstructionKind = 'condition' | 'action' | 'expression';
export type Implementation = (...received: never[]) => unknown;

/** The conditions that hold other conditions. */
export const COMBINATORS = ['and', 'or', 'not', 'none'] as const;
export type Intrinsic = (typeof COMBINATORS)[number] | 'once' | 'onceEach' | 'result' | 'finish';

/** What `run` receives first. All but the scene make the instruction run once for each picked instance. */
export type Owner =
  { kind: 'scene' } | { kind: 'instance' } | { kind: 'body'; trait: string } | { kind: 'behaviour'; type: string };

export interface InstructionDefinition {
  kind: InstructionKind;
  /** `extension.key` once registered. An expression is called by its `key`. */
  id: string;
  key: string;
  name: string;
  /** Names parameters in braces. Those it leaves out are shown after it when they are filled in. */
  sentence: string;
  description?: string;
  /** Further words that find it in the picker. */
  keywords?: string;
  /** The heading in the picker; the extension's name when absent. */
  group?: string;
  /** Runs, but is not offered. */
  hidden?: boolean;
  /** For an expression: each use is listed as a problem in these words, although it runs. */
  warning?: string;
  owner: Owner;
  /** The parameters that `run` receives after the owner. */
  parameters: readonly Parameter[];
  /** An expression's result, or the type of the value that a condition compares or an action changes. */
  type?: ValueType;
  run?: Implementation;
  /** Reads the value, for a condition or an action derived from one. */
  get?: Implementation;
  /** Whether what follows waits for the task that `run` returns: always, or if the user asks. */
  waits?: 'always' | 'optional';
  /** Part of the language: the compiler writes its code. */
  intrinsic?: Intrinsic;
  /** For what is written in events: the function that stands for `run`, for `get`, or the index of the property. */
  routine?: string;
  getRoutine?: string;
  property?: number;
}

interface Wording {
  name?: string;
  description?: string;
  keywords?: string;
  group?: string;
  hidden?: boolean;
  warning?: string;
}

interface Declaration<Self, Parameters extends readonly Parameter[], Result> extends Wording {
  parameters?: Parameters;
  run(self: Self, ...received: Arguments<Parameters>): Result;
}

interface ValueDeclaration<Self, Parameters extends readonly Parameter[], Value> extends Wording {
  /** What the value is called inside a sentence, such as "the angle of {object}". */
  subject?: string;
  /** The expression's name, where the key would not do; `false` for no expression. */
  expression?: string | false;
  parameters?: Parameters;
  /** Gives the value's control in conditions and actions. */
  value?: Parameter<Value>;
  get(self: Self, ...received: Arguments<Parameters>): Value;
  set?(self: Self, ...received: [...Arguments<Parameters>, Value]): void;
}

interface FlagDeclaration<Self, Parameters extends readonly Parameter[]>
  extends Omit<ValueDeclaration<Self, Parameters, boolean>, 'subject' | 'value'> {
  /** The condition's sentence. */
  is: string;
  /** The action's sentence, with `{value}`. */
  sentence?: string;
}

type None = readonly [];
type Definitions = InstructionDefinition[];

/** Declares conditions, actions and expressions for one kind of owner. */
export class Declarer<Self> {
  constructor(
    private readonly owner: Owner,
    private readonly group?: string,
  ) {}

  /** The same declarer, under another heading of the picker. */
  under(group: string): Declarer<Self> {
    return new Declarer(this.owner, group);
  }

  condition<const Parameters extends readonly Parameter[] = None>(
    key: string,
    declaration: Declaration<Self, Parameters, boolean> & { sentence: string },
  ): Definitions {
    return [this.define('condition', key, declaration)];
  }

  action<const Parameters extends readonly Parameter[] = None>(
    key: string,
    declaration: Declaration<Self, Parameters, unknown> & { sentence: string },
  ): Definitions {
    return [this.define('action', key, declaration)];
  }

  /** A part of the language, whose code the compiler writes. */
  intrinsic(
    kind: InstructionKind,
    intrinsic: Intrinsic,
    declaration: Wording & { sentence: string; parameters?: readonly Parameter[] },
  ): Definitions {
    return [this.define(kind, intrinsic, { ...declaration, intrinsic })];
  }

  /** An action that takes time. Only a script's may return a promise, which cannot be saved or rewound. */
  task<const Parameters extends readonly Parameter[] = None>(
    key: string,
    declaration: Declaration<Self, Parameters, Task | Promise<unknown>> & {
      sentence: string;
      waits: 'always' | 'optional';
    },
  ): Definitions {
    return [this.define('action', key, declaration)];
  }

  numberExpression<const Parameters extends readonly Parameter[] = None>(
    key: string,
    declaration: Declaration<Self, Parameters, number>,
  ): Definitions {
    return [this.define('expression', key, { ...declaration, type: 'number' })];
  }

  textExpression<const Parameters extends readonly Parameter[] = None>(
    key: string,
    declaration: Declaration<Self, Parameters, string>,
  ): Definitions {
    return [this.define('expression', key, { ...declaration, type: 'text' })];
  }

  /** A number: gives a condition, an expression and, with `set`, an action. */
  number<const Parameters extends readonly Parameter[] = None>(
    key: string,
    declaration: ValueDeclaration<Self, Parameters, number>,
  ): Definitions {
    return this.value('number', key, declaration as unknown as ValueDeclaration<Self, None, unknown>);
  }

  text<const Parameters extends readonly Parameter[] = None>(
    key: string,
    declaration: ValueDeclaration<Self, Parameters, string>,
  ): Definitions {
    return this.value('text', key, declaration as unknown as ValueDeclaration<Self, None, unknown>);
  }

  /** A yes-or-no value: gives a condition, an expression and, with `set`, an action. */
  flag<const Parameters extends readonly Parameter[] = None>(
    key: string,
    { is, sentence, get, set, expression = key, ...rest }: FlagDeclaration<Self, Parameters>,
  ): Definitions {
    const definitions = [this.define('condition', key, { ...rest, sentence: is, run: get as Implementation })];
    if (expression) {
      const name = rest.name ?? labelFromKey(key);
      definitions.push(this.define('expression', expression, { ...rest, name, type: 'boolean', run: get }));
    }
    if (set) {
      const value: Parameter = { name: 'value', type: 'boolean', default: 'true' };
      const parameters = [...(rest.parameters ?? []), value];
      const run = set as unknown as Implementation;
      definitions.push(
        this.define('action', key, { ...rest, parameters, sentence: sentence ?? `${is}: {value}`, run }),
      );
    }
    return definitions;
  }

  /** Numbers that are plain fields of the owner, by key and name. */
  fields(names: { [Key in keyof Self as Self[Key] extends number ? Key : never]?: string }): Definitions {
    return Object.entries(names as Record<string, string>).flatMap(([key, name]) =>
      this.number(key, {
        name,
        get: (self) => (self as Record<string, number>)[key],
        set: (self, value) => {
          (self as Record<string, number>)[key] = value;
        },
      }),
    );
  }

  private value(type: ValueType, key: string, declaration: ValueDeclaration<Self, None, unknown>): Definitions {
    const { subject, get, set, value, expression = key, ...rest } = declaration;
    const name = rest.name ?? labelFromKey(key);
    const noun = /^[A-Z][a-z]/.test(name) ? name.charAt(0).toLowerCase() + name.slice(1) : name;
    const words = subject ?? (this.owner.kind === 'scene' ? `the ${noun}` : `the ${noun} of {object}`);
    const base = this.define('expression', key, { ...rest, name, type, run: get });
    return [
      comparing({ ...base, run: undefined, get }, words, value),
      ...(set ? [changing({ ...base, run: set, get }, words, value)] : []),
      ...(expression ? [{ ...base, id: expression, key: expression }] : []),
    ];
  }

  private define(kind: InstructionKind, key: string, given: Partial<InstructionDefinition>): InstructionDefinition {
    const name = given.name ?? labelFromKey(key);
    const { owner, group } = this;
    return { kind, id: key, key, sentence: name, owner, group, ...given, name, parameters: given.parameters ?? [] };
  }
}

function withOperand(base: InstructionDefinition, keyword: Parameter, value?: Parameter): Parameter[] {
  const type = base.type ?? 'number';
  return [
    ...base.parameters,
    keyword,
    { ...(value ?? { type, default: type === 'text' ? '""' : '0' }), name: 'value' },
  ];
}

/** The condition that compares a value. Its last two parameters are the comparison and the operand. */
export function comparing(base: InstructionDefinition, subject: string, value?: Parameter): InstructionDefinition {
  const choices = base.type === 'text' ? TEXT_COMPARISONS : COMPARISONS;
  const parameters = withOperand(base, { name: 'comparison', type: 'keyword', choices, default: '=' }, value);
  const sentence = `${subject.charAt(0).toUpperCase()}${subject.slice(1)} {comparison} {value}`;
  return { ...base, kind: 'condition', sentence, parameters };
}

/** The action that changes a value. Its last two parameters are the operator and the operand. */
export function changing(base: InstructionDefinition, subject: string, value?: Parameter): InstructionDefinition {
  const choices = base.type === 'text' ? ['=', '+'] : OPERATORS;
  const parameters = withOperand(base, { name: 'operator', type: 'keyword', choices, default: '=' }, value);
  return { ...base, kind: 'action', sentence: `Change ${subject}: {operator} {value}`, parameters };
}

export const onScene: Declarer<Scene> = new Declarer({ kind: 'scene' });
export const onInstance: Declarer<Instance> = new Declarer({ kind: 'instance' });

/** For objects of one type, or of every type that lists the trait. */
export function onBody<Self extends Body>(trait: string): Declarer<Self> {
  return new Declarer({ kind: 'body', trait });
}

export function onBehaviour<Self extends Behaviour>(type: string): Declarer<Self> {
  return new Declarer({ kind: 'behaviour', type });
}

/** Everything that an instruction stores: its owner's object and behaviour, then its own parameters. */
export function storedParameters({ owner, parameters }: InstructionDefinition): Parameter[] {
  const own = parameters.filter(({ type }) => type !== 'inverted');
  if (owner.kind === 'scene') return own;
  const object: Parameter = { name: 'object', type: 'objects', of: owner.kind === 'body' ? owner.trait : undefined };
  if (owner.kind !== 'behaviour') return [object, ...own];
  return [object, { name: 'behaviour', type: 'behaviour', of: owner.type, default: '' }, ...own];
}
