import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { restoreGame, saveGame } from '../../runtime/extension';
import { snapshot } from '../../runtime/world/snapshot';
import { loadProject } from '../../src/cli/disk';
import { memoryFile } from '../../src/formats/files';
import { openProject } from '../../src/formats/open-project';
import { decodeText } from '../../src/formats/text';
import { corpusPath } from '../../tests/support/corpus';
import {
  atStart,
  box,
  change,
  event,
  instruction as i,
  projectWith,
  start,
  variables,
} from '../../tests/support/games';

const key = (name) => i('keyboard.wasPressed', { key: `"${name}"` });
const press = (run, name) => run.send({ type: 'keyDown', key: name }).step().send({ type: 'keyUp', key: name });
const project = projectWith({
  objects: [
    box('Hero', { variables: variables({ Bag: {} }), behaviours: [{ name: 'C', type: 'platformer.character' }] }),
    box('Spark'),
  ],
  instances: [{ object: 'hero' }],
  variables: variables({ Late: 0, Failed: 0 }),
  events: [
    atStart([
      i('inventory.add', { item: '"gem"' }),
      i('instances.show', { object: 'Hero' }),
      i('time.wait', { seconds: 1 }),
      change('Late', '+', 'Hero.y + itemCount("gem")'),
    ]),
    event(
      [i('time.every', { seconds: 0.1 })],
      [
        i('instances.create', { object: 'Spark', x: 'random(0, 999)' }),
        i('forces.push', { object: 'Spark', y: 50, lasting: 1 }),
      ],
    ),
    event([key('s')], [i('save-game.save')]),
    event([key('l')], [i('save-game.load')]),
    event([i('save-game.justFailed')], [change('Failed', '+', 1)]),
  ],
});

test('a game loaded in a later visit goes on exactly as the saved one did', () => {
  const stores = new Map();
  const host = { readStore: (name) => stores.get(name), writeStore: (name, text) => stores.set(name, text) };
  const first = press(start(project, { host }).step(30), 's').step(60);
  const second = press(start(project, { host, seed: 99 }).step(3), 'l').step(60);
  expect(first.variables.Late).toBeGreaterThan(100);
  expect(snapshot(second.game)).toEqual(snapshot(first.game));
});

test.each([undefined, '{"scenes": [', '{"version": 1, "scenes": [{"id": "gone", "name": "Gone"}]}'])(
  'a missing or unusable save fails and changes nothing: %s',
  (text) => {
    const run = press(start(project, { host: { readStore: () => text } }).step(30), 'l').step();
    expect([run.variables.Failed, run.game.scene.stepCount]).toEqual([1, 32]);
  },
);

test('a save of version 1 still loads', async () => {
  const { project: starter } = await openProject([
    memoryFile('a.zip', readFileSync('tests/fixtures/formats/version-1.playloom.zip')),
  ]);
  const run = start(starter);
  restoreGame(run.game, readFileSync('tests/fixtures/formats/saved-game-1.json', 'utf8'));
  expect([run.step().variables.Coins, run.all('Coin').length, run.one('Score').body.text]).toEqual([1, 11, 'Coins: 1']);
});

const games = corpusPath('gdevelop');

test.skipIf(!games)('public games go on the same after being saved and loaded', { timeout: 400_000 }, async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  for (const { name } of readdirSync(games, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    const { project: imported, contents } = await loadProject(join(games, name));
    const assetText = (id) =>
      decodeText(contents.get(imported.assets.find((asset) => asset.id === id)?.hash) ?? new Uint8Array());
    const [first, second] = [1, 2].map((seed) =>
      start(imported, { tolerant: true, seed, host: { now: () => 0, assetText } }),
    );
    await Promise.all([first.ready, second.ready]);
    first.send({ type: 'keyDown', key: 'Right' }).step(25).send({ type: 'keyUp', key: 'Right' }).step();
    const saved = saveGame(first.game);
    // Box2D's guesses from the step before are not saved, so there the original is loaded too, and may stray a little.
    const hasPhysics = saved.includes('physics.world') && saved.includes('["own"');
    if (hasPhysics) restoreGame(first.game, saved);
    restoreGame(press(second, 'Right').step().game, saved);
    const loosely = (_, value) => (hasPhysics && typeof value === 'number' ? expect.closeTo(value, 1) : value);
    const [expected, seen] = [first, second].map((run) => JSON.stringify(snapshot(run.step(25).game)));
    expect.soft(JSON.parse(seen), name).toEqual(JSON.parse(expected, loosely));
  }
  vi.restoreAllMocks();
});
