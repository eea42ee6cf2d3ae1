import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readProject } from '../../runtime/project/schema';
import { snapshot } from '../../runtime/world/snapshot';
import { localPlayers } from '../../tests/support/local-players';
import { sharedOf } from './shared';

const { steps, room } = localPlayers(
  readProject(JSON.parse(readFileSync('public/starters/hide-and-seek/project.json', 'utf8'))),
);
const statusOf = ({ game }) => snapshot(game).objects.Status[0].text;
const characterOf = (run, player) => run.all('Player').find((each) => sharedOf(each).owner === player);

/** Holds an arrow key until something is so, or for ten seconds. */
async function walk(run, key, isThere) {
  run.send({ type: 'keyDown', key });
  for (let step = 0; step < 600 && !isThere(); step++) await steps(1);
  run.send({ type: 'keyUp', key });
  await steps(30);
}

test('one player hides in a bush while the other counts, is found there, and seeks next', async () => {
  const [seeker, hider] = await room(2);
  expect([statusOf(seeker), statusOf(hider)]).toEqual(['Eyes closed! 10', 'Hide! 10']);
  await walk(hider, 'Right', () => characterOf(hider, 2).x > 960);
  await walk(hider, 'Up', () => characterOf(hider, 2).y < 550);
  expect([characterOf(seeker, 2).opacity, characterOf(hider, 2).opacity]).toEqual([0, 255]);

  await walk(seeker, 'Right', () => characterOf(seeker, 1).x > 960);
  expect([statusOf(seeker), statusOf(hider)]).toEqual(['Find someone!', 'Player 1 is looking for you']);
  await walk(seeker, 'Up', () => seeker.variables.Seeker === 2);
  expect([statusOf(seeker), statusOf(hider)].map((text) => text.split('!')[0])).toEqual(['Hide', 'Eyes closed']);
});
