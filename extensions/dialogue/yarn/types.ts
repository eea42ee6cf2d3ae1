import { UserError } from '../../../runtime/extension';
import { BUILT_INS, type Type } from './evaluate';
import type { Expression } from './expression';
import { type Step, templatesOf } from './steps';

const MISMATCHES: Record<Type, string> = {
  number: 'A number is needed here.',
  string: 'Text is needed here.',
  boolean: 'True or false is needed here.',
};

/** Works out the types of Yarn 2's variables, and of the game's functions, from how they are used. */
export class Types {
  /** By `$variable` or by function. */
  readonly known = new Map<string, Type>();
  /** Once all has been learnt, what is still unknown is a mistake. */
  isFinal = false;

  /** Throws at the first mistake. */
  check(step: Step): void {
    if (step.is === 'set' || step.is === 'declare') {
      const variable: Expression = { is: 'variable', name: step.name };
      const declared = step.is === 'declare' ? step.type : undefined;
      this.of(variable, this.of(step.value, declared ?? this.known.get(`$${step.name}`)));
    }
    if (step.is === 'call') this.of(step.value);
    if (step.is === 'jump') this.of(step.value, 'string');
    if (step.is === 'skip' && step.unless) this.of(step.unless, 'boolean');
    if (step.is === 'options') for (const { condition } of step.choices) if (condition) this.of(condition, 'boolean');
    for (const { values } of templatesOf(step)) for (const value of values.values()) this.of(value);
  }

  private of(expression: Expression, wanted?: Type): Type | undefined {
    const type = this.infer(expression, wanted);
    if (wanted && type && type !== wanted) throw new UserError(MISMATCHES[wanted]);
    return type;
  }

  private infer(expression: Expression, wanted?: Type): Type | undefined {
    if (expression.is === 'value') return typeof expression.value as Type;
    if (expression.is === 'unary')
      return this.of(expression.operand, expression.operator === '!' ? 'boolean' : 'number');
    if (expression.is === 'binary') return this.operation(expression, wanted);
    if (expression.is === 'call') return this.call(expression, wanted);
    const type = this.learn(`$${expression.name}`, wanted);
    if (type || !this.isFinal) return type;
    throw new UserError('Nothing tells what {{name}} holds. Declare it first, as in <<declare {{name}} = 0>>.', {
      name: `$${expression.name}`,
    });
  }

  private call({ name, given }: Extract<Expression, { is: 'call' }>, wanted?: Type): Type | undefined {
    const builtIn = BUILT_INS.get(name);
    if (builtIn && builtIn.takes.length !== given.length)
      throw new UserError('The number of values that “{{name}}” takes is {{number}}.', {
        name,
        number: builtIn.takes.length,
      });
    for (const [index, each] of given.entries()) this.of(each, builtIn?.takes[index]);
    // The game's variables are of any type.
    return builtIn?.gives ?? (name === 'variable' ? wanted : this.learn(name, wanted));
  }

  private operation({ operator, left, right }: Extract<Expression, { is: 'binary' }>, wanted?: Type): Type | undefined {
    const isLogic = ['&&', '||', '^'].includes(operator);
    const isEquality = operator === '==' || operator === '!=';
    const fixed = isLogic ? 'boolean' : isEquality || operator === '+' ? undefined : 'number';
    const first = this.of(left, fixed);
    const operands = this.of(right, first ?? fixed ?? (operator === '+' ? wanted : undefined));
    if (!first && operands) this.of(left, operands);
    if (operator === '+' && operands === 'boolean') throw new UserError(MISMATCHES.number);
    return isEquality || /[<>]/.test(operator) ? 'boolean' : operands;
  }

  private learn(name: string, type?: Type): Type | undefined {
    if (type && !this.known.has(name)) this.known.set(name, type);
    return this.known.get(name);
  }
}
