import { UserError } from '../../runtime/extension';

type Formula = (n: number) => number;

export interface PluralRule {
  count: number;
  /** Which of a translation's forms suits a number. */
  formFor(n: number): number;
}

const MAX_TOKENS = 400;
const MAX_FORMS = 12;
/** The operators of C, from the loosest to the tightest. */
const RANKS: Record<string, (a: number, b: number) => number | boolean>[] = [
  { '||': (a, b) => Boolean(a || b) },
  { '&&': (a, b) => Boolean(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];

/** Reads a `Plural-Forms` header. Its formula comes from a stranger's file, so it is parsed and never run as code. */
export function readPluralRule(header: string): PluralRule {
  const unreadable = (): never => {
    throw new UserError('The plural rule “{{rule}}” cannot be read.', { rule: header.slice(0, 200) });
  };
  const count = Number(/nplurals\s*=\s*(\d+)/.exec(header)?.[1]);
  const tokens = /\bplural\s*=([^;]*)/.exec(header)?.[1].match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? [];
  if (!(count >= 1 && count <= MAX_FORMS) || tokens.length > MAX_TOKENS) unreadable();
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;

  function single(): Formula {
    if (take('n')) return (n) => n;
    if (take('!')) {
      const operand = single();
      return (n) => Number(!operand(n));
    }
    if (take('(')) {
      const inside = choice();
      return take(')') ? inside : unreadable();
    }
    const value = Number(tokens[at++]);
    return Number.isNaN(value) ? unreadable() : () => value;
  }

  function binary(rank: number): Formula {
    if (rank === RANKS.length) return single();
    let formula = binary(rank + 1);
    while (Object.hasOwn(RANKS[rank], tokens[at])) {
      const [left, operate, right] = [formula, RANKS[rank][tokens[at++]], binary(rank + 1)];
      formula = (n) => Number(operate(left(n), right(n)));
    }
    return formula;
  }

  function choice(): Formula {
    const test = binary(0);
    if (!take('?')) return test;
    const yes = choice();
    const no = take(':') ? choice() : unreadable();
    return (n) => (test(n) ? yes(n) : no(n));
  }

  const formula = choice();
  if (at < tokens.length) unreadable();
  return { count, formFor: (n) => Math.max(0, Math.min(count - 1, formula(Math.floor(Math.abs(n))) || 0)) };
}

export const ONE_OR_MANY = 'nplurals=2; plural=(n != 1);';

/** A catalogue whose rule is damaged counts as English does. */
export function pluralRuleOf({ pluralForms }: { pluralForms: string }): PluralRule {
  try {
    return readPluralRule(pluralForms);
  } catch {
    return readPluralRule(ONE_OR_MANY);
  }
}
