import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { storedParameters } from '../../../runtime/extension/instructions';
import { corpusPath } from '../../../tests/support/corpus';
import { registry } from '../../../tests/support/games';
import { parseRule } from './instructions';
import { Rules } from './rules';

const rules = new Rules();

test.each(['condition', 'action'])('every %s rule names an instruction and parameters that exist', (kind) => {
  const faults = [...rules[kind]].flatMap(([theirs, rule]) =>
    parseRule(typeof rule === 'string' ? rule : '').flatMap(({ id, slots, fixed }) => {
      const definition = registry.instructions[kind].get(id);
      if (!definition) return `${theirs}: no ${id}`;
      const names = ['', '_', ...storedParameters(definition).map(({ name }) => name)];
      const used = [...slots.map(({ name }) => name), ...fixed.map(([name]) => name)];
      return used.filter((name) => !names.includes(name)).map((name) => `${theirs}: ${id} has no ${name}`);
    }),
  );
  expect(faults).toEqual([]);
});

test('every expression, object, behaviour and effect rule names one that exists', () => {
  const missing = [
    ...[...rules.expressions.values()].filter(
      (rule) => !rule.startsWith('=') && !registry.instructions.expression.has(rule),
    ),
    ...['objects', 'behaviours', 'effects'].flatMap((table) =>
      [...rules[table].values()].map(({ type }) => type).filter((type) => !registry[table].has(type)),
    ),
  ];
  expect(missing).toEqual([]);
});

const vocabulary = corpusPath('../reference/vocabulary.tsv');

test.skipIf(!vocabulary)('every P2P and Multiplayer id has a rule', () => {
  const rows = readFileSync(vocabulary, 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([, , extension]) => extension === 'P2P' || extension === 'Multiplayer');
  const isMapped = ([, kind, , owner, id]) =>
    rules[kind]?.has(id) ?? rules.expressions.has(owner ? `${owner}.${id}` : id);
  expect(rows.length).toBeGreaterThan(80);
  expect(rows.filter((row) => !isMapped(row))).toEqual([]);
});
