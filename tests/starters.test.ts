import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readProject } from '../runtime/project/schema';
import { STARTERS } from '../src/features/home/starters';
import { start } from './support/games';
import { recordingOf } from './support/starters';

const projectOf = (id) => readProject(JSON.parse(readFileSync(`public/starters/${id}/project.json`, 'utf8')));

function open(id, options) {
  const run = start(projectOf(id), options).step();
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

const GOALS = {
  platformer: ['Message', /^You made it/],
  adventure: ['Title', /^You saved the wood/],
  shooter: ['Title', /^You beat the boss/],
  puzzle: ['Title', /^You rolled home/],
  runner: ['Title', /^Champion/],
  duel: ['Title', /wins!$/],
};

test.each(STARTERS.map(({ id }) => id))('the starter %s is played to its goal, and then starts again', async (id) => {
  const run = start(projectOf(id));
  await run.ready;
  const { inputs, steps } = recordingOf(id);
  for (let step = 0; step <= steps; step++) {
    for (const each of inputs) if (each.step === step) run.send(each.input);
    run.step();
  }
  const [object, words] = GOALS[id];
  expect(run.one(object).body.text).toMatch(words);
  run.send({ type: 'keyUp', key: 'Enter' }).step(70).send({ type: 'keyDown', key: 'Enter' }).step(120);
  expect(run.one(object).body.text).not.toMatch(words);
  expect(run.game.scene.definition.name).toBe('Level 1');
});

test.each([...STARTERS.map(({ id }) => id), 'hide-and-seek'])(
  'the controls of %s lie wholly within its window',
  async (id) => {
    const { game, ready } = start(projectOf(id));
    await ready;
    const outside = game.scene.kinds
      .filter(({ definition }) => /^(touch-controls|button)\./.test(definition.type))
      .flatMap((kind) => kind.live())
      .map((instance) => ({ name: instance.kind.definition.name, bounds: instance.measure() }))
      .filter(
        ({ bounds: { left, top, right, bottom } }) => left < 0 || top < 0 || right > game.width || bottom > game.height,
      );
    expect(outside.map(({ name }) => name)).toEqual([]);
  },
);

test.each(['shooter', 'runner'])('the starter %s is lost by doing nothing', (id) => {
  const run = start(projectOf(id)).step().send({ type: 'keyDown', key: 'Enter' });
  for (let second = 0; second < 200 && !run.variables.Ending; second++) run.step(60);
  expect(run.variables.Ending).toMatch(/^(Game over|\d+ metres)$/);
});
