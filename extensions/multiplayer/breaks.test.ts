import { expect, test } from 'vitest';
import { Random } from '../../runtime/world/random';
import { box, event, instruction, projectWith } from '../../tests/support/games';
import { localPlayers } from '../../tests/support/local-players';
import { SimulatedNetwork } from '../../tests/support/simulated-room';
import { sharedOf } from './shared';

const { steps, launch } = localPlayers(
  projectWith({
    objects: [box('Hero', { behaviours: [{ name: 'Shared', type: 'multiplayer.shared' }] })],
    events: [
      event(
        [instruction('multiplayer.entered')],
        [instruction('instances.create', { object: 'Hero', x: 'myPlayer', y: 0 })],
      ),
    ],
  }),
);

const heroesOf = (run) =>
  run
    .all('Hero')
    .map((hero) => `${sharedOf(hero).owner} at ${hero.x}`)
    .sort();

test.each(Array.from({ length: 40 }, (_, seed) => seed))(
  'whatever the order in which links break and news arrives, those who stay see each other again (%i)',
  async (seed) => {
    const random = new Random(seed);
    const below = (count) => Math.floor(random.next() * count);
    const pace = 3 + below(12);
    const network = new SimulatedNetwork();
    const rooms = ['a', 'b', 'c', 'd'].map((id) => network.room(id));
    const play = async (count) => {
      for (let step = 0; step < count; step++) {
        for (let left = below(pace); left > 0; left--) network.deliver(below(100));
        // Some devices are slow, and take several reports in one step.
        await steps(1, () => below(3) > 0);
      }
    };
    const runs = [];
    for (const room of rooms) {
      runs.push(
        launch(runs.length === 0 ? 'host' : 'join', undefined, async () =>
          Object.assign(room, { broker: 'connected' }),
        ),
      );
      await steps(3);
      for (const other of rooms.slice(0, runs.length - 1)) network.connect(room, other);
      await play(120);
    }
    const [host, ...others] = rooms;
    for (const other of others.toSorted(() => below(3) - 1)) {
      network.hangUp(host, other);
      await play(below(2) * below(6));
    }
    await play(200);
    const expected = runs.slice(1).map(({ party }, at) => `${party.me} at ${at + 2}`);
    for (const run of runs.slice(1)) expect(heroesOf(run)).toEqual(expected.sort());
  },
);
