import { writeName, writeReference, writeText } from '../../../runtime/compiler/tokens';
import type { Parameter } from '../../../runtime/extension/parameters';
import type { AssetKind } from '../../../runtime/project/types';
import type { VariableList } from './conversion';
import type { Reading } from './mapping';
import { isYes } from './raw';
import { CAPABILITIES, type KnownObject, type KnownVariable, type Surroundings } from './surroundings';
import { type Expression, parseGDevelopExpression } from './syntax';

/** An expression uses a function that has no mapping. */
export class UnmappedExpression extends Error {
  constructor(readonly id: string) {
    super(id);
  }
}

/** GDevelop would reject the expression. */
class Mistake extends Error {}

/** GDevelop goes on with 0 or an empty text in place of a faulty expression. So do these, and they keep it in sight. */
function broken(source: string, wanted: Wanted): string {
  return `${wanted === 'text' ? 'brokenText' : 'brokenNumber'}(${writeText(source)})`;
}

type Wanted = 'number' | 'text' | 'any';
type Call = Extract<Expression, { node: 'call' }>;

const PLACEHOLDER = /\{(\d+|it|self)(?::(\w+))?(?:\|([^}]*))?\}/g;

export function readingOf({ type, names }: Parameter): Reading {
  if (type === 'text') return names === 'asset' ? 'bare' : 'text';
  if (type === 'objects' || type === 'instance') return 'object';
  if (type === 'instanceVariable') return 'own';
  return type === 'any' || type === 'inverted' ? 'number' : type;
}

/** Fills the `{0:reading|default}` gaps of a rule. */
export function fillTemplate(template: string, fill: (slot: string, reading: Reading) => string): string {
  return template.replace(
    PLACEHOLDER,
    (gap, slot: string, reading: Reading = 'number', fallback: string | undefined, at: number) => {
      const code = fill(slot, reading) || (fallback ?? (reading === 'number' ? '0' : '""'));
      const standsAlone =
        /(^|[(,[])\s*$/.test(template.slice(0, at)) && /^\s*($|[),\]])/.test(template.slice(at + gap.length));
      return standsAlone || !/ [-+*/] /.test(code) ? code : `(${code})`;
    },
  );
}

/** Rewrites GDevelop's expressions as ours. */
export class Translator {
  constructor(private readonly around: Surroundings) {}

  /** One saved parameter. `object` names the object that it belongs to. Empty stays empty; a malformed one stays as it is. */
  read(saved: string, reading: Reading, object = '', parameter?: Parameter): string {
    const text = saved.trim();
    if (reading === 'keyword') return text || (parameter?.name === 'comparison' ? '=' : '?');
    if (reading === 'boolean' || reading === 'yes' || reading === 'not') {
      // In an instruction, unlike in a property, GDevelop takes a 1 for no.
      return String(((isYes(text) && text !== '1') || (reading === 'yes' && !text)) !== (reading === 'not'));
    }
    if (!text) return '';
    if (reading === 'object') return this.objectCode(text);
    if (reading === 'behaviour') return this.behaviourCode(object, text);
    if (reading === 'bare') return this.bare(text, parameter);
    const expression = parseGDevelopExpression(saved);
    const isValue = reading === 'number' || reading === 'text';
    if (!expression) return isValue ? broken(saved, reading) : saved;
    try {
      return this.translate(expression, reading, object, parameter);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      return isValue ? broken(saved, reading) : saved;
    }
  }

  /** An expression for a parameter that takes any type, made sure to be of the type that GDevelop would pass. */
  private pinned(expression: Expression, wanted: 'number' | 'text'): string {
    const code = this.value(expression, wanted);
    const isSum = expression.node === 'brackets' || (expression.node === 'binary' && expression.operator === '+');
    const isRead = expression.node === 'call' && this.ruleOf(expression).rule?.startsWith('=+');
    if (this.typeOf(expression) === wanted && !isRead && !(isSum && wanted === 'number')) return code;
    if (wanted === 'text') return `text(${code})`;
    return expression.node === 'binary' ? `+(${code})` : `+${code}`;
  }

  private translate(expression: Expression, reading: Reading, object: string, parameter?: Parameter): string {
    if (expression.node === 'empty') return '';
    const word = expression.node === 'path' ? expression.first : expression.node === 'text' ? expression.value : '';
    switch (reading) {
      case 'number':
      case 'text':
        return parameter?.type === 'any' ? this.pinned(expression, reading) : this.value(expression, reading);
      case 'pinned':
        return this.pinned(expression, 'number');
      case 'argument':
        return this.around.inputs?.has(word) ? writeReference(this.around.inputs.get(word)?.id ?? '') : writeName(word);
      case 'declared':
        return this.known(word) ? this.translate(expression, 'variable', object) : writeName(word);
      case 'variable':
      case 'scene':
      case 'global':
      case 'own':
        return expression.node === 'path' ? this.variable(expression, reading, object) : this.value(expression, 'any');
      default:
        return this.read(word, reading, object, parameter);
    }
  }

  private bare(text: string, parameter?: Parameter): string {
    const input = parameter?.names === 'asset' ? this.known(text) : undefined;
    if (input) return writeReference(input.id);
    if (parameter?.names !== 'asset' || text.startsWith('"'))
      return text.startsWith('"') ? this.read(text, 'text') : writeText(text);
    return writeReference(this.around.conversion.asset(text, (parameter.of ?? 'other') as AssetKind));
  }

  private objectCode(name: string): string {
    const object = this.around.objects.get(name);
    return object ? writeReference(object.id) : writeName(name);
  }

  private behaviourCode(object: string, name: string): string {
    const id = this.around.objects.get(object)?.behaviours.get(name)?.id;
    return id ? writeReference(id) : writeName(name);
  }

  private known(name: string): KnownVariable | undefined {
    for (const table of this.around.variables) if (table.has(name)) return table.get(name);
    return undefined;
  }

  private steps(steps: (string | Expression)[]): string {
    return steps
      .map((step) =>
        typeof step === 'string'
          ? `.${writeName(step)}`
          : `[${this.typeOf(step) === 'number' ? this.pinned(step, 'number') : this.value(step, this.typeOf(step))}]`,
      )
      .join('');
  }

  /** The name of an object's variable, declaring it if need be. */
  private ownVariable(objectName: string, name: string): string {
    const declarations = this.around.objects.get(objectName)?.variables.map((list) => list.ensure(name)) ?? [];
    this.around.onUse?.(name, objectName);
    return declarations.length > 0 ? writeReference(declarations[0].id) : writeName(name);
  }

  private variable({ first, steps }: Extract<Expression, { node: 'path' }>, reading: Reading, object: string): string {
    const rest = this.steps(steps);
    if (reading === 'own') return this.ownVariable(object, first) + rest;
    const known = reading === 'variable' ? this.known(first) : undefined;
    const list = reading === 'global' ? this.around.globalVariables : this.around.sceneVariables;
    if (reading !== 'global' && (!known || known === list?.declared.get(first))) this.around.onUse?.(first);
    if (known) return writeReference(known.id) + rest;
    if (reading === 'variable' && this.around.objects.has(first) && steps.length > 0)
      return this.objectPath(first, steps);
    return (
      (list
        ? writeReference(list.ensure(first).id)
        : `${reading === 'global' ? 'global' : 'scene'}.${writeName(first)}`) + rest
    );
  }

  private objectPath(object: string, [name, ...rest]: (string | Expression)[]): string {
    const owner = this.objectCode(object);
    if (typeof name !== 'string') return `${owner}[${this.value(name, 'text')}]${this.steps(rest)}`;
    const code = this.ownVariable(object, name);
    // On a parameter, a plain name that starts in lower case could be taken for one of our expressions.
    return `${owner}${/^[a-z]/.test(code) ? `[${writeText(name)}]` : `.${code}`}${this.steps(rest)}`;
  }

  /** What an expression is by itself. A variable is anything. */
  private typeOf(expression: Expression): Wanted {
    switch (expression.node) {
      case 'text':
        return 'text';
      case 'brackets':
        return this.typeOf(expression.inner);
      case 'binary': {
        const left = expression.operator === '+' ? this.typeOf(expression.left) : 'number';
        return left === 'any' ? this.typeOf(expression.right) : left;
      }
      case 'path': {
        const value = expression.steps.length === 0 ? this.known(expression.first)?.value : undefined;
        return typeof value === 'number' ? 'number' : typeof value === 'string' ? 'text' : 'any';
      }
      case 'call': {
        const rule = this.ruleOf(expression).rule ?? '';
        if (rule.startsWith('=+')) return 'number';
        if (rule.startsWith('=')) return /^=\s*(text|toJson|inFull|slice|repeat|\w+Text)\(/.test(rule) ? 'text' : 'any';
        const type = this.around.definition('expression', rule)?.type;
        return type === 'text' || type === 'number' ? type : 'any';
      }
      default:
        return 'number';
    }
  }

  private value(expression: Expression, wanted: Wanted): string {
    const isFixed = expression.node !== 'path' && expression.node !== 'brackets' && expression.node !== 'empty';
    const found =
      isFixed && !(expression.node === 'binary' && expression.operator === '+') ? this.typeOf(expression) : 'any';
    if (wanted !== 'any' && found !== 'any' && found !== wanted) throw new Mistake();
    switch (expression.node) {
      case 'empty':
        return '';
      case 'number':
        return expression.text;
      case 'text':
        return writeText(expression.value);
      case 'brackets':
        return `(${this.value(expression.inner, wanted)})`;
      case 'unary':
        return `${expression.operator}${this.value(expression.operand, 'number')}`;
      case 'binary': {
        const { operator, left, right } = expression;
        const isHardText = (side: Expression): boolean =>
          side.node === 'binary' || (side.node !== 'path' && this.typeOf(side) === 'text');
        // Where GDevelop wants text, + always joins, even two variables that hold numbers.
        const mustJoin = wanted === 'text' && operator === '+' && !isHardText(left) && !isHardText(right);
        return `${mustJoin ? `text(${this.value(left, wanted)})` : this.value(left, wanted)} ${operator} ${this.value(right, wanted)}`;
      }
      case 'path': {
        const { first, steps } = expression;
        const lists = steps.length > 0 ? this.around.objects.get(first)?.variables : undefined;
        const [name] = steps;
        const isDeclared = (list: VariableList): boolean => typeof name !== 'string' || list.declared.has(name);
        if (lists ? lists.length > 0 && !lists.some(isDeclared) : !this.known(first)) throw new Mistake();
        return lists ? this.objectPath(first, steps) : this.variable(expression, 'variable', '');
      }
      case 'call':
        // Where a number is wanted anyway, the + that asks for one is only clutter.
        return this.call(expression, wanted).replace(wanted === 'number' ? /^\+/ : /^$/, '');
    }
  }

  private ruleOf({ object, behaviour, name }: Call): { id: string; rule?: string } {
    const { expressions } = this.around.conversion.rules;
    if (object === undefined) return { id: name, rule: expressions.get(name) };
    const known: KnownObject | undefined = this.around.objects.get(object);
    const owners = behaviour
      ? [known?.behaviours.get(behaviour)?.type ?? CAPABILITIES.get(behaviour) ?? behaviour]
      : [...new Set(known?.types), '*'];
    const owner = owners.find((each) => expressions.has(`${each}.${name}`));
    return {
      id: `${owners[0] === '*' ? '' : `${owners[0]}::`}${name}`,
      rule: owner && expressions.get(`${owner}.${name}`),
    };
  }

  private call(call: Call, wanted: Wanted): string {
    const { object = '', behaviour, given } = call;
    const { id, rule } = this.ruleOf(call);
    const it = object && this.objectCode(object);
    const self = behaviour ? `${it}.${this.behaviourCode(object, behaviour)}` : it;
    const definition = rule && !rule.startsWith('=') ? this.around.definition('expression', rule) : undefined;
    const isOrphan =
      object &&
      (!this.around.objects.has(object) ||
        (behaviour &&
          !rule &&
          id.startsWith(`${behaviour}::`) &&
          !this.around.objects.get(object)?.behaviours.has(behaviour)));
    // Its object or behaviour is gone, which is a mistake in the project and no gap of ours.
    if (isOrphan) return broken(`${object}.${behaviour ? `${behaviour}::` : ''}${call.name}()`, wanted);
    if (!definition && !rule?.startsWith('=')) throw new UnmappedExpression(id);
    let owner = object;
    const argument = (expression: Expression | undefined, reading: Reading, parameter?: Parameter): string => {
      if (reading === 'object' && expression?.node === 'path') owner = expression.first;
      return expression
        ? this.translate(expression, reading, reading === 'own' ? object || owner : owner, parameter)
        : '';
    };
    if (!definition) {
      return fillTemplate(String(rule).slice(1), (slot, reading) => {
        const expression = given[Number(slot)];
        if (slot === 'it' || slot === 'self') return slot === 'it' ? it : self;
        if (reading !== 'own' || expression?.node !== 'path') return argument(expression, reading);
        const holder = object || (given[0].node === 'path' ? given[0].first : '');
        return this.objectPath(holder, [expression.first, ...expression.steps]);
      });
    }
    const skipped = this.around.conversion.skippedArguments.get(definition.id);
    const kept = given.filter((_, index) => !skipped?.has(index));
    if (definition.parameters.slice(kept.length).some((parameter) => parameter.default === undefined))
      throw new Mistake();
    const parts = definition.parameters.map((parameter, index) =>
      argument(kept[index], readingOf(parameter), parameter),
    );
    while (parts.at(-1) === '' && definition.parameters[parts.length - 1].default !== undefined) parts.pop();
    const list = parts.map(
      (part, index) =>
        part || (definition.parameters[index].default ?? (definition.parameters[index].type === 'text' ? '""' : '0')),
    );
    const isOwn = definition.routine !== undefined || definition.property !== undefined;
    const prefix = { scene: '', instance: `${it}.`, body: `${it}.`, behaviour: `${self}.` }[definition.owner.kind];
    return `${prefix}${isOwn ? writeReference(definition.id) : definition.key}(${list.join(', ')})`;
  }
}
