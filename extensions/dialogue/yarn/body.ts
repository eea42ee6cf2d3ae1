import { type Message, message, UserError } from '../../../runtime/extension';
import type { Type } from './evaluate';
import { type Expression, NAME, parseExpression } from './expression';
import type { Problem, WrittenNode } from './nodes';
import { type Piece, replaceValues, splitLine } from './pieces';
import type { Choice, Step, Template } from './steps';

type Skip = Extract<Step, { is: 'skip' }>;

interface Row {
  line: number;
  indent: number;
  text: string;
}

/** An `if` that has not met its `endif`: the test that has yet to learn where to skip to, and the ends of its branches. */
interface OpenIf {
  line: number;
  test: Skip | undefined;
  exits: Skip[];
}

const MAX_NESTING = 100;
const TAB = 8;
const FLOW = /^(if|elseif|else|endif|jump|stop)(?![\p{L}\p{N}_])\s*(.*)$/u;
const STATEMENT = /^(set|declare|call)\s+(.*)$/;
const ASSIGNMENT = new RegExp(String.raw`^\$(${NAME})\s*(?:([-+*/%]?)=|to\b)(.*)$`, 'u');
const TYPES: Record<string, Type> = { number: 'number', string: 'string', bool: 'boolean' };

function templateOf(pieces: Piece[], tags: string[]): Template {
  const values = new Map<string, Expression>();
  const note = (source: string): string => {
    values.set(source.trim(), parseExpression(source));
    return '';
  };
  for (const { is, inside } of pieces) {
    if (is === 'value') note(inside);
    if (is === 'command') replaceValues(inside, note);
  }
  return {
    text: pieces
      .map(({ raw }) => raw)
      .join('')
      .trim(),
    values,
    tags,
  };
}

function isWords({ is, raw }: Piece): boolean {
  return is === 'value' || (is === 'text' && raw.trim() !== '');
}

/** Takes away the `<<if>>` that ends a line or an option, and gives its test. */
function takeCondition(pieces: Piece[]): Expression | undefined {
  const at = pieces.findLastIndex((piece) => piece.is === 'command' || isWords(piece));
  const flow = pieces[at]?.is === 'command' ? FLOW.exec(pieces[at].inside) : null;
  if (flow?.[1] !== 'if' || !pieces.slice(0, at).some(isWords)) return undefined;
  pieces.splice(at, 1);
  return parseExpression(flow[2]);
}

/** Turns the body of one node into steps. A faulty line is reported and left out. */
class BodyReader {
  readonly steps: Step[] = [];
  private line = 0;

  constructor(
    private readonly node: WrittenNode,
    private readonly problems: Problem[],
  ) {}

  block(rows: Row[], depth: number): void {
    const ifs: OpenIf[] = [];
    for (let at = 0; at < rows.length; ) {
      const row = rows[at];
      if (row.text.startsWith('->') && depth < MAX_NESTING) at = this.options(rows, at, depth);
      else {
        this.attempt(row, () => this.row(row, ifs));
        at++;
      }
    }
    for (const open of ifs) {
      this.report(open.line, message('This <<if>> has no <<endif>>.'));
      this.land(open.test, ...open.exits);
    }
  }

  /** Reads a run of options, and gives the index of the row after it. */
  private options(rows: Row[], first: number, depth: number): number {
    const choices: Choice[] = [];
    const exits: Skip[] = [];
    const { indent, line } = rows[first];
    const { classic } = this.node;
    const step: Step = { is: 'options', line, choices, end: 0 };
    this.steps.push(step);
    let at = first;
    while (rows[at]?.text.startsWith('->') && rows[at].indent === indent) {
      const row = rows[at++];
      let end = at;
      for (let next = at; next < rows.length && (!rows[next].text || rows[next].indent > indent); next++)
        if (rows[next].text) end = next + 1;
      if (end === at && rows[at]?.indent > indent && !classic)
        this.report(rows[at].line, message('This line is indented under an option, but has nothing on it.'));
      this.attempt(row, () => {
        const { pieces, tags } = splitLine(row.text.slice(2), classic);
        const condition = takeCondition(pieces);
        if (!pieces.some(isWords)) throw new UserError('This option has no text.');
        choices.push({ label: templateOf(pieces, tags), condition, to: this.steps.length, line: row.line });
      });
      this.block(rows.slice(at, end), depth + 1);
      exits.push(this.skip());
      // In Yarn 2, an empty line ends the run.
      for (at = end; classic && rows[at]?.text === ''; ) at++;
    }
    this.land(...exits);
    step.end = this.steps.length;
    return at;
  }

  private row({ text, line }: Row, ifs: OpenIf[]): void {
    const { pieces, tags } = splitLine(text, this.node.classic);
    const condition = this.node.classic ? undefined : takeCondition(pieces);
    const test = condition && this.skip(condition);
    let held: Piece[] = [];
    const flush = (): void => {
      if (held.some(isWords)) this.steps.push({ is: 'line', line, template: templateOf(held, tags) });
      else
        for (const piece of held.filter(({ is }) => is === 'command'))
          this.steps.push({ is: 'command', line, template: { ...templateOf([piece], tags), text: piece.inside } });
      held = [];
    };
    for (const piece of pieces) {
      const flow = piece.is === 'command' && FLOW.exec(piece.inside);
      const statement = piece.is === 'command' && STATEMENT.exec(piece.inside);
      if (flow || piece.is === 'link') flush();
      if (flow) this.flow(flow[1], flow[2], ifs);
      else if (statement) this.statement(statement[1], statement[2]);
      else if (piece.is === 'link') this.link(piece.inside);
      else held.push(piece);
    }
    flush();
    this.land(test);
  }

  private link(inside: string): void {
    const bar = inside.lastIndexOf('|');
    const label = templateOf(splitLine(bar < 0 ? inside : inside.slice(0, bar), true).pieces, []);
    this.steps.push({ is: 'link', line: this.line, label, node: inside.slice(bar + 1).trim() });
  }

  private flow(word: string, rest: string, ifs: OpenIf[]): void {
    const { line, steps } = this;
    if (word === 'stop') steps.push({ is: 'stop', line });
    else if (word === 'jump') {
      if (!rest) throw new UserError('Say which node to jump to, as in <<jump Start>>.');
      const value: Expression = /^\{.*\}$/.test(rest)
        ? parseExpression(rest.slice(1, -1))
        : { is: 'value', value: rest };
      steps.push({ is: 'jump', line, value });
    } else this.branch(word, rest, ifs);
  }

  private branch(word: string, rest: string, ifs: OpenIf[]): void {
    if (word === 'if') ifs.push({ line: this.line, test: undefined, exits: [] });
    const open = word === 'endif' ? ifs.pop() : ifs.at(-1);
    if (!open) throw new UserError('This <<{{word}}>> has no <<if>> before it.', { word });
    if (word === 'endif') {
      this.land(open.test, ...open.exits);
      return;
    }
    if (word !== 'if') open.exits.push(this.skip());
    this.land(open.test);
    const condition = word === 'else' ? /^if\b(.*)/.exec(rest)?.[1] : rest;
    // A branch whose test cannot be read is never taken.
    open.test = condition === undefined ? undefined : this.skip();
    if (open.test) open.test.unless = parseExpression(condition ?? '');
  }

  private statement(word: string, rest: string): void {
    const { line, steps } = this;
    if (word === 'call') {
      steps.push({ is: 'call', line, value: parseExpression(rest) });
      return;
    }
    const [, source, type] = (word === 'declare' && /^(.*)\sas\s+(number|string|bool)$/i.exec(rest)) || ['', rest];
    const [, name, operator, formula] = ASSIGNMENT.exec(source) ?? [];
    if (!name) throw new UserError('Write it like this: <<{{word}} $coins = 5>>.', { word });
    const right = parseExpression(formula);
    const value: Expression = operator ? { is: 'binary', operator, left: { is: 'variable', name }, right } : right;
    steps.push(
      word === 'set'
        ? { is: 'set', line, name, value }
        : { is: 'declare', line, name, value, type: TYPES[type?.toLowerCase()] },
    );
  }

  private skip(unless?: Expression): Skip {
    const skip: Skip = { is: 'skip', line: this.line, unless, to: this.steps.length + 1 };
    this.steps.push(skip);
    return skip;
  }

  /** Makes skips lead to the next step. */
  private land(...skips: (Skip | undefined)[]): void {
    for (const skip of skips) if (skip) skip.to = this.steps.length;
  }

  private attempt({ line }: Row, read: () => void): void {
    this.line = line;
    try {
      read();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.report(line, error.detail);
    }
  }

  private report(line: number, found: Message): void {
    this.problems.push({ source: this.node.source, line, message: found });
  }
}

export function readBody(node: WrittenNode, problems: Problem[]): Step[] {
  const rows = node.body.map((raw, index) => {
    const blank = raw.slice(0, raw.length - raw.trimStart().length);
    return { line: node.bodyLine + index, indent: blank.replaceAll('\t', ' '.repeat(TAB)).length, text: raw.trim() };
  });
  const reader = new BodyReader(node, problems);
  reader.block(
    rows.filter(({ text }) => !text.startsWith('//')),
    0,
  );
  return reader.steps;
}
