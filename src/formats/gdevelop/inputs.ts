import type { Input, VariableValue } from '../../../runtime/project/types';
import { type Conversion, FOREIGN } from './conversion';
import type { Reading } from './mapping';
import type { Raw } from './raw';

/** For each type of parameter or property: ours, and how a caller's value is read where our type does not tell. */
const TYPES: Record<string, [string, Reading?]> = {
  expression: ['number'],
  number: ['number'],
  numberwithchoices: ['number'],
  camera: ['number'],
  forcemultiplier: ['number'],
  yesorno: ['boolean'],
  trueorfalse: ['boolean'],
  boolean: ['boolean'],
  stringwithselector: ['choice'],
  choice: ['choice'],
  color: ['colour'],
  layer: ['layer'],
  scenename: ['scene'],
  objectanimationname: ['animation'],
  key: ['key', 'bare'],
  keyboardkey: ['key'],
  mouse: ['text', 'bare'],
  variable: ['variable'],
  scenevar: ['variable', 'scene'],
  globalvar: ['variable', 'global'],
  behavior: ['behaviour'],
  resource: ['asset'],
  soundfile: ['asset'],
  musicfile: ['asset'],
};
const ASSET_KINDS: [RegExp, string][] = [
  [/audio|sound|music/, 'audio'],
  [/bitmapfont/, 'text'],
  [/font/, 'font'],
  [/json|tile/, 'json'],
  [/video/, 'video'],
];

function typeOf(raw: Raw): [string, Reading?] {
  const type = raw.text('type').toLowerCase();
  if (/^object(list.*|ptr)?$/.test(type)) return ['object'];
  if (type.endsWith('resource')) return ['asset'];
  return Object.hasOwn(TYPES, type) ? TYPES[type] : ['text'];
}

/** GDevelop's type of the object or the behaviour that a parameter or a property takes. */
export function requiredType(raw: Raw): string {
  return raw.text('supplementaryInformation') || (raw.texts('extraInformation')[0] ?? '');
}

export function objectTypeOf(conversion: Conversion, type: string): string {
  return type && (conversion.rules.objects.get(type)?.type ?? FOREIGN + type);
}

function choicesOf(raw: Raw): string[] {
  const listed = [...raw.list('choices').map((choice) => choice.text('value')), ...raw.texts('extraInformation')];
  const quoted = Array.from(
    raw.text('supplementaryInformation').matchAll(/"((?:[^"\\]|\\.)*)"/g),
    ([, choice]) => choice,
  );
  return [...new Set([...listed, ...quoted])];
}

export function inputValue(conversion: Conversion, { type, of }: Input, raw: Raw, key: string): VariableValue {
  if (type === 'number') return raw.number(key);
  if (type === 'boolean') return raw.boolean(key);
  if (type === 'asset') return conversion.asset(raw.text(key), (of ?? 'image') as 'image');
  return type === 'colour' ? raw.colour(key) : raw.text(key);
}

/** A function's parameter or a behaviour's property. */
export function convertInput(conversion: Conversion, raw: Raw): Input {
  const [type] = typeOf(raw);
  const name = raw.text('name');
  const required = requiredType(raw);
  const input: Input = {
    id: conversion.id(name),
    name,
    type,
    label: raw.text('label') || (raw.has('value') ? '' : raw.text('description')),
  };
  if (type === 'choice') input.choices = choicesOf(raw);
  if (type === 'object') input.of = objectTypeOf(conversion, required) || undefined;
  if (type === 'behaviour')
    input.of = required && (conversion.rules.behaviours.get(required)?.type ?? FOREIGN + required);
  if (type === 'asset')
    input.of =
      ASSET_KINDS.find(([pattern]) => pattern.test(`${raw.text('type')} ${required}`.toLowerCase()))?.[1] ?? 'image';
  if (/OrEmpty/.test(raw.text('type'))) input.startsEmpty = true;
  if (raw.boolean('hidden')) input.hidden = true;
  if (raw.has('value')) input.value = inputValue(conversion, input, raw, 'value');
  return input;
}

/** The slot of a rule that passes a caller's value to an input. */
export function slotFor(input: Input, raw: Raw): string {
  const [type, named] = typeOf(raw);
  const reading = type === 'boolean' && raw.boolean('defaultValue') ? 'yes' : named;
  return reading ? `${input.id}:${reading}` : input.id;
}
