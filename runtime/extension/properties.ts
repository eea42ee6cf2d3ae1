import { parseColour } from '../project/colour';
import { type Message, message } from '../project/message';
import type { AssetKind, Json, Properties } from '../project/types';

interface Common {
  /** Derived from the property's key when absent. */
  label?: string;
  description?: string;
  /** Folded under "More" in the inspector. */
  advanced?: boolean;
  /** Edited by a dedicated tool, or not at all. */
  hidden?: boolean;
}

interface NumberOptions extends Common {
  min?: number;
  max?: number;
  step?: number;
  integer?: boolean;
  unit?: string;
}

export type PropertySchema =
  | (NumberOptions & { type: 'number'; default: number })
  | (Common & { type: 'string'; default: string; multiline?: boolean })
  | (Common & { type: 'boolean'; default: boolean })
  | (Common & { type: 'choice'; default: string; choices: readonly string[] })
  | (Common & { type: 'colour'; default: string })
  | (Common & { type: 'resource'; default: string; kind: AssetKind })
  | (Common & { type: 'data'; default: unknown });

export type PropertySchemas = Record<string, PropertySchema>;
export type PropertyValues<Schemas extends PropertySchemas> = { [Key in keyof Schemas]: Schemas[Key]['default'] };
type Schema<Type, Value> = Extract<PropertySchema, { type: Type }> & { default: Value };

/** Builds the schemas from which the inspector, defaults and validation are derived. */
export const property = {
  number: (value: number, options: NumberOptions = {}): Schema<'number', number> => ({
    type: 'number',
    default: value,
    ...options,
  }),
  string: (value: string, options: Common & { multiline?: boolean } = {}): Schema<'string', string> => ({
    type: 'string',
    default: value,
    ...options,
  }),
  boolean: (value: boolean, options: Common = {}): Schema<'boolean', boolean> => ({
    type: 'boolean',
    default: value,
    ...options,
  }),
  /** The first choice is the default. */
  choice: <const Choice extends string>(
    choices: readonly Choice[],
    options: Common = {},
  ): Schema<'choice', Choice> => ({
    type: 'choice',
    default: choices[0],
    choices,
    ...options,
  }),
  colour: (value: string, options: Common = {}): Schema<'colour', string> => ({
    type: 'colour',
    default: value,
    ...options,
  }),
  /** Holds an asset's id, or nothing. */
  resource: (kind: AssetKind, options: Common = {}): Schema<'resource', string> => ({
    type: 'resource',
    default: '',
    kind,
    ...options,
  }),
  /** Structured JSON for a dedicated editor. Only its outer type is checked. */
  data: <Value>(value: Value, options: Common = {}): Schema<'data', Value> => ({
    type: 'data',
    default: value,
    hidden: true,
    ...options,
  }),
};

/** Why a value does not fit its schema, if it does not. */
export function validateProperty(schema: PropertySchema, value: unknown): Message | undefined {
  if (schema.type === 'number') {
    if (typeof value !== 'number' || !Number.isFinite(value)) return message('Enter a number.');
    if (schema.integer && !Number.isInteger(value)) return message('Enter a whole number.');
    if (value < (schema.min ?? value)) return message('Enter {{min}} or more.', { min: Number(schema.min) });
    if (value > (schema.max ?? value)) return message('Enter {{max}} or less.', { max: Number(schema.max) });
    return undefined;
  }
  if (
    typeof value !== typeof schema.default ||
    value === null ||
    Array.isArray(value) !== Array.isArray(schema.default)
  ) {
    return message('This value is of the wrong kind.');
  }
  if (schema.type === 'choice' && !schema.choices.includes(String(value))) {
    return message('Choose one of: {{choices}}.', { choices: schema.choices.join(', ') });
  }
  if (schema.type === 'colour' && parseColour(String(value), -1) < 0) return message('Enter a colour such as #ff8800.');
  return undefined;
}

function resolveProperty(schema: PropertySchema, value: Json | undefined): unknown {
  if (value === undefined) return schema.default;
  if (!validateProperty(schema, value)) return value;
  if (schema.type !== 'number' || typeof value !== 'number' || !Number.isFinite(value)) return schema.default;
  return Math.max(
    schema.min ?? -Infinity,
    Math.min(schema.max ?? Infinity, schema.integer ? Math.round(value) : value),
  );
}

/** A usable value for every schema: the stored one, brought into range, or else the default. */
export function resolveProperties<Schemas extends PropertySchemas>(
  schemas: Schemas,
  stored: Properties,
  prefix = '',
): PropertyValues<Schemas> {
  const entries = Object.entries(schemas).map(([key, schema]) => [key, resolveProperty(schema, stored[prefix + key])]);
  return Object.fromEntries(entries);
}

/** `maxFallSpeed` becomes "Max fall speed". */
export function labelFromKey(key: string): string {
  const words = key.replace(
    /([a-z0-9])([A-Z])(?![A-Z])(?=[a-z])/g,
    (_, a: string, b: string) => `${a} ${b.toLowerCase()}`,
  );
  const spaced = words.replace(/([a-z])([A-Z])/g, '$1 $2');
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}
