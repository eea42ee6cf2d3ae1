import type { Extension } from '../../runtime/extension/definitions.ts';
import { type InstructionDefinition, storedParameters } from '../../runtime/extension/instructions.ts';
import { labelFromKey, type PropertySchemas } from '../../runtime/extension/properties.ts';
import { composeSentence } from '../../src/widgets/sentences.ts';

type Wording = string | undefined;

/** Longer lists hold technical names, such as those of easing curves, which are the same in every language. */
const MOST_CHOICES = 24;

function inChoices(choices: readonly string[] = []): string[] {
  return choices.length > MOST_CHOICES ? [] : choices.map(labelFromKey);
}

function inProperties(schemas: PropertySchemas = {}): Wording[] {
  return Object.entries(schemas).flatMap(([key, schema]) => {
    if (schema.hidden) return [];
    const choices = schema.type === 'choice' ? inChoices(schema.choices) : [];
    return [schema.label ?? labelFromKey(key), schema.description, ...choices];
  });
}

function inInstruction(definition: InstructionDefinition): Wording[] {
  const { name, description, group, warning } = definition;
  const parts: string[] = [];
  composeSentence(definition, (text) => {
    parts.push(text);
    return text;
  });
  const parameters = storedParameters(definition).flatMap(({ name, label, type, choices }) => [
    label ?? labelFromKey(name),
    ...(type === 'keyword' ? [] : inChoices(choices)),
  ]);
  return [name, ...parts, description, group, warning, ...parameters];
}

/** What an extension declares in words. */
export function wordingInExtension(extension: Extension): string[] {
  const { objects = [], behaviours = [], effects = [], instructions = [] } = extension;
  const types = [...objects, ...behaviours, ...effects];
  return [
    ...[extension, ...types].flatMap((owner) => [
      owner.name,
      owner.description,
      ...Object.entries(owner).flatMap(([key, value]) => (/properties$/i.test(key) ? inProperties(value) : [])),
    ]),
    ...instructions.flat().flatMap(inInstruction),
  ].filter((text) => text !== undefined);
}
