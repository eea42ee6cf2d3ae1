import type { InstructionDefinition } from '../extension/instructions';
import type { GameEvent } from '../project/types';
import type { Problem } from './problems';
import type { ProjectIndex, Scope } from './project-index';
import type { Member } from './symbols';

/** The only way for a user's text to enter generated code. It is also safe inside an HTML script element. */
export function quote(value: unknown): string {
  if (typeof value === 'number') return value < 0 ? `(${value})` : String(value);
  return JSON.stringify(value).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Named constants, each declared once. */
export class Constants {
  private readonly names = new Map<string, string>();

  constructor(private readonly prefix: string) {}

  of(code: string): string {
    const name = this.names.get(code) ?? `${this.prefix}${this.names.size}`;
    this.names.set(code, name);
    return name;
  }

  toString(): string {
    return [...this.names].map(([code, name]) => `const ${name} = ${code};`).join('\n');
  }
}

/** Adds a debugger's probes to the code. An export is compiled without one. */
export interface Instrumenter {
  /** Wraps all of an event's statements. */
  event(unit: Unit, event: GameEvent, code: string): string;
  /** Statements for when an event's conditions have held. */
  held(unit: Unit, event: GameEvent): string;
  /** Wraps a condition's statements, which leave the answer in `ok` and may narrow these objects' lists. */
  condition(unit: Unit, id: string, code: string, picks: { name: string; lists: string[] }[]): string;
}

/** What the whole program shares while it is being written. */
export class Compilation {
  readonly implementations = new Constants('f');
  readonly extensions = new Set<string>();
  readonly problems = new Map<string, Problem>();
  /** The functions that something calls. */
  readonly called = new Set<string>();
  /** The sheets that a link includes. */
  readonly included = new Set<string>();
  hasScriptEvents = false;

  constructor(
    readonly index: ProjectIndex,
    readonly instrumenter?: Instrumenter,
  ) {}

  report(problem: Problem): void {
    this.problems.set(`${problem.node} ${problem.parameter ?? ''}`, problem);
  }

  implementation({ kind, id }: InstructionDefinition, part: 'run' | 'get'): string {
    this.extensions.add(id.split('.')[0]);
    return this.implementations.of(`library.definition(${quote(kind)}, ${quote(id)}).${part}`);
  }
}

/** The code of one sheet or function: a closure that holds its lists, its variables and a function for each event. */
export class Unit {
  /** Evaluated once for each activation. */
  readonly constants = new Constants('c');
  readonly declarations: string[] = [];
  /** The variable that holds each local, by id. */
  readonly locals = new Map<string, string>();
  /** The sheets being included, to notice one that includes itself. */
  readonly including: string[] = [];
  private readonly resumePoints = new Set<string>();
  private counter = 0;

  constructor(
    readonly compilation: Compilation,
    readonly id: string,
    readonly scope: Scope,
  ) {
    this.including.push(id);
  }

  name(prefix: string): string {
    return `${prefix}${this.counter++}`;
  }

  declare(prefix: string, code: string, keyword = 'const'): string {
    const name = this.name(prefix);
    this.declarations.push(`${keyword} ${name} = ${code};`);
    return name;
  }

  /** The key under which an action's continuation is found. A sheet that is included twice needs two. */
  resumePoint(action: string): string {
    let key = action;
    while (this.resumePoints.has(key)) key += '+';
    this.resumePoints.add(key);
    return key;
  }

  kindOf(member: Member): string {
    return this.constants.of(`scene.kind(${quote(member.id)})`);
  }

  /** What the caller passed for an object parameter. */
  objectArgument(id: string): string {
    return this.constants.of(`new ObjectArgument(${quote(id)})`);
  }

  newList(member: Member): string {
    if (member.definition) return this.declare('p', `new Picked(${this.constants.of(`[${this.kindOf(member)}]`)})`);
    const argument = this.objectArgument(member.id);
    return this.declare('p', `new Picked(${argument}.kinds, ${argument})`);
  }

  routine(id: string): string {
    this.compilation.called.add(id);
    return this.constants.of(`scene.routine(${quote(id)})`);
  }
}
