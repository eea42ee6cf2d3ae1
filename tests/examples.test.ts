import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readProject } from '../runtime/project/schema';
import { start } from './support/games';

function open(id, options) {
  const run = start(
    readProject(JSON.parse(readFileSync(`public/starters/${id}/project.json`, 'utf8'))),
    options,
  ).step();
  const tap = (x, y) =>
    run.send({ type: 'touchStart', id: 1, x, y }).step().send({ type: 'touchEnd', id: 1, x, y }).step(2);
  return { run, tap, text: (name) => run.one(name).body.text };
}

test('the orchard is picked in Spanish, and its texts then change to Polish', () => {
  const { run, tap, text } = open('orchard', { host: { languages: () => ['es-AR'] } });
  for (const { x, y } of [...run.all('Apple')]) tap(x + 32, y + 32);
  expect([text('Count'), text('Hint')]).toEqual(['5 manzanas', '¡Las has recogido todas!']);
  tap(700, 390);
  expect([text('Count'), text('Hint'), text('Language')]).toEqual(['5 jabłek', 'Wszystkie zebrane!', 'Polski']);
});

test('about one cast in ten wins the fishing game', () => {
  const { tap, text } = open('fishing');
  const wins = Array.from({ length: 1000 }, () => tap(480, 470) && text('Result')).filter((said) =>
    said.startsWith('You win'),
  );
  expect(wins.length / 1000).toBeCloseTo(0.1, 1);
});
