import { formatColour, parseColour } from '../project/colour';
import type { Instance } from '../world/instance';
import type { Declarer, InstructionDefinition } from './instructions';
import { parameter } from './parameters';
import { labelFromKey, type PropertySchemas } from './properties';

/** A body or a behaviour that keeps its own copy of its properties. */
export interface Configured {
  readonly instance: Instance;
  readonly settings: Record<string, unknown>;
  /** Takes the place of plain assignment, where a change has consequences. */
  change?(key: string, value: unknown): void;
}

/** A condition, an action and an expression for each of some properties. Values are kept within the schema. */
export function settingInstructions<Self extends Configured, Schemas extends PropertySchemas>(
  on: Declarer<Self>,
  schemas: Schemas,
  keys: readonly (keyof Schemas & string)[],
): InstructionDefinition[] {
  return keys.flatMap((key) => {
    const schema: PropertySchemas[string] = schemas[key];
    const wording = {
      name: (schema.label ?? labelFromKey(key)).replace(/ \(.*\)$/, ''),
      description: schema.description,
    };
    const get = <Value>(self: Self): Value => self.settings[key] as Value;
    const store = (self: Self, value: unknown): void => {
      if (self.change) self.change(key, value);
      else self.settings[key] = value;
    };
    if (schema.type === 'number') {
      const { min = -Infinity, max = Infinity } = schema;
      return on.number(key, {
        ...wording,
        get,
        set: (self, value) => store(self, Math.max(min, Math.min(max, value || 0))),
      });
    }
    if (schema.type === 'boolean') {
      const subject = `“${wording.name}” of {object}`;
      return on.flag(key, {
        ...wording,
        is: `${subject} is on`,
        sentence: `Turn on ${subject}: {value}`,
        get,
        set: store,
      });
    }
    if (schema.type === 'colour') {
      const set = (self: Self, text: string): void =>
        store(self, formatColour(parseColour(text, parseColour(get(self)))));
      return on.text(key, { ...wording, keywords: 'color', value: parameter.colour('colour'), get, set });
    }
    if (schema.type === 'choice') {
      const set = (self: Self, text: string): void => {
        const choice = text === 'center' ? 'centre' : text;
        if (schema.choices.includes(choice)) store(self, choice);
      };
      return on.text(key, { ...wording, value: parameter.choice('value', schema.choices), get, set });
    }
    if (schema.type !== 'resource') return on.text(key, { ...wording, get, set: store });
    return on.text(key, {
      ...wording,
      value: parameter.asset('file', schema.kind),
      get: (self) => self.instance.scene.game.asset(get(self))?.name ?? '',
      set: (self, name) => store(self, self.instance.scene.game.asset(name)?.id ?? ''),
    });
  });
}
