import { closestName } from '../../runtime/compiler/suggestions';
import { type PropertySchema, type PropertySchemas, validateProperty } from '../../runtime/extension/properties';
import { inEnglish, type MessageValues, UserError } from '../../runtime/project/message';
import { isRecord } from '../../runtime/project/schema';
import { ASSET_KINDS } from '../../runtime/project/types';
import { FUNCTION_MARK } from '../../runtime/scripting/function-mark';

/** Checks what somebody's code declares, once it has left the sandbox, and says exactly what is wrong. */

export interface Rule {
  /** Completes "must be…". */
  wanted: string;
  accepts(value: unknown): boolean;
}

/** `clues` are words of the source that lead to the mistake, outermost first. */
export class DeclarationError extends UserError {
  constructor(
    readonly clues: readonly string[],
    text: string,
    values: MessageValues,
  ) {
    super(text, values);
  }
}

function isFunction(value: unknown): boolean {
  return typeof value === 'string' && value.startsWith(FUNCTION_MARK);
}

export const is = {
  text: { wanted: 'a text', accepts: (value) => typeof value === 'string' && !isFunction(value) },
  number: { wanted: 'a number', accepts: Number.isFinite },
  boolean: { wanted: 'true or false', accepts: (value) => typeof value === 'boolean' },
  function: { wanted: 'a function', accepts: isFunction },
  list: { wanted: 'a list', accepts: Array.isArray },
  texts: {
    wanted: 'a list of texts',
    accepts: (value) => Array.isArray(value) && value.every((each) => typeof each === 'string'),
  },
  table: { wanted: 'an object', accepts: isRecord },
  anything: { wanted: 'anything', accepts: () => true },
} satisfies Record<string, Rule>;

export function oneOf(choices: readonly unknown[]): Rule {
  return { wanted: `one of ${choices.join(', ')}`, accepts: (value) => choices.includes(value) };
}

export function matching(pattern: RegExp, wanted: string): Rule {
  return { wanted, accepts: (value) => typeof value === 'string' && pattern.test(value) };
}

function shown(value: unknown): string {
  if (isFunction(value)) return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  return typeof value === 'string' ? `“${value.slice(0, 60)}”` : String(value);
}

/** A place in a declaration, such as `the behaviour “spin.spin”`. */
export class Place {
  constructor(
    readonly words: string,
    readonly clues: readonly string[] = [],
  ) {}

  /** The place of a part, named by its id if it has one, and else by its number from 0. */
  part(kind: string, name: unknown, index = 0): Place {
    if (typeof name !== 'string') return new Place(`${kind} ${index + 1} of ${this.words}`, this.clues);
    const outer = kind === 'property' || kind === 'parameter' ? ` of ${this.words}` : '';
    return new Place(`the ${kind} “${name}”${outer}`, [...this.clues, name]);
  }

  fail(text: string, values: MessageValues = {}): never {
    const clues = typeof values.key === 'string' ? [...this.clues, values.key] : this.clues;
    throw new DeclarationError(clues, text, { place: this.words, ...values });
  }

  /** Gives an object that has all the required fields, and none but those and the optional ones. */
  fields<Shape>(value: unknown, required: Record<string, Rule>, optional: Record<string, Rule> = {}): Shape {
    if (!isRecord(value))
      this.fail('In the place of {{place}} there must be an object, but there is {{found}}.', { found: shown(value) });
    const rules = new Map(Object.entries({ ...optional, ...required }));
    for (const [key, given] of Object.entries(value)) {
      const rule = rules.get(key);
      const suggestion = rule ? undefined : closestName(key, rules.keys());
      if (suggestion)
        this.fail('In {{place}}, “{{key}}” means nothing. Did you mean “{{suggestion}}”?', { key, suggestion });
      if (!rule)
        this.fail('In {{place}}, “{{key}}” means nothing. It takes: {{keys}}.', {
          key,
          keys: [...rules.keys()].join(', '),
        });
      if (!rule.accepts(given))
        this.fail('In {{place}}, “{{key}}” must be {{wanted}}, but it is {{found}}.', {
          key,
          wanted: rule.wanted,
          found: shown(given),
        });
    }
    for (const [missing, { wanted }] of Object.entries(required))
      if (!Object.hasOwn(value, missing))
        this.fail('In {{place}}, “{{missing}}” is missing. It must be {{wanted}}.', { missing, wanted });
    return value as Shape;
  }

  unique(names: readonly string[]): void {
    const key = names.find((name, index) => names.indexOf(name) < index);
    if (key !== undefined) this.fail('In {{place}}, “{{key}}” is declared twice.', { key });
  }
}

export const IDENTIFIER = matching(/^[\p{L}_][\p{L}\p{N}_]*$/u, 'a name of letters and digits, with no spaces');

const PROPERTY_FIELDS: Record<
  PropertySchema['type'],
  [required: Record<string, Rule>, optional?: Record<string, Rule>]
> = {
  number: [
    { default: is.number },
    { min: is.number, max: is.number, step: is.number, integer: is.boolean, unit: is.text },
  ],
  string: [{ default: is.text }, { multiline: is.boolean }],
  boolean: [{ default: is.boolean }],
  choice: [{ default: is.text, choices: is.texts }],
  colour: [{ default: is.text }],
  resource: [{ default: is.text, kind: oneOf(ASSET_KINDS) }],
  data: [{ default: is.anything }],
};

export function checkProperties(owner: Place, declared: object | undefined): PropertySchemas | undefined {
  for (const [name, raw] of Object.entries(declared ?? {})) {
    const place: Place = owner.part('property', name);
    if (!isRecord(raw) || !Object.hasOwn(PROPERTY_FIELDS, String(raw.type)))
      place.fail('Make {{place}} with a function such as property.number(1).');
    if (!IDENTIFIER.accepts(name)) place.fail('The name of {{place}} must be letters and digits, with no spaces.');
    const [required, optional] = PROPERTY_FIELDS[raw.type as PropertySchema['type']];
    const common = { label: is.text, description: is.text, advanced: is.boolean, hidden: is.boolean };
    const schema = place.fields<PropertySchema>(raw, { type: is.text, ...required }, { ...common, ...optional });
    const fault = validateProperty(schema, schema.default);
    if (fault) place.fail('The starting value of {{place}} does not fit. {{cause}}', { cause: inEnglish(fault) });
  }
  return declared as PropertySchemas | undefined;
}
