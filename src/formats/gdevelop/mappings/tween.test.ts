import { expect, test } from 'vitest';
import { storedParameters } from '../../../../runtime/extension/instructions';
import { registry } from '../../../../tests/support/games';
import { parseRule } from '../instructions';
import table from './tween';

const parsed = (rule, saved) => parseRule(rule({ saved }))[0];

test.each(['condition', 'action'])('every %s names parameters that exist, and gives a blank tween a name', (kind) => {
  for (const rule of Object.values(table[`${kind}s`])) {
    const { id, slots, fixed } = parsed(rule, ['""', '""', '""']);
    const known = ['_', ...storedParameters(registry.instructions[kind].get(id)).map(({ name }) => name)];
    expect(known).toEqual(expect.arrayContaining([...slots.map(({ name }) => name), ...fixed.map(([name]) => name)]));
    expect(fixed).toContainEqual(['name', '" "']);
    const saved = slots.map(({ name }) => (name === 'name' ? '"go"' : ''));
    expect(Object.fromEntries(parsed(rule, saved).fixed)).not.toHaveProperty('name');
  }
});

test('old tweens count in milliseconds and new ones in seconds', () => {
  const seconds = (id) => Object.fromEntries(parsed(table.actions[id], []).fixed).seconds;
  expect(['Tween::AddObjectAngleTween', 'Tween::TweenBehavior::AddObjectAngleTween2'].map(seconds)).toEqual([
    '({5|0}) / 1000',
    '{5|0}',
  ]);
});
