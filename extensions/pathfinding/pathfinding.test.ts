import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlap } from '../../runtime/extension';
import { atStart, box, instruction, play } from '../../tests/support/games';
import { findCells } from './search';

function journey(obstacle, wall, finder = {}) {
  return play({
    objects: [
      box('Ant', {
        width: 20,
        height: 20,
        behaviours: [
          {
            name: 'Path',
            type: 'pathfinding.finder',
            properties: { rotates: false, smoothing: 0, diagonals: false, ...finder },
          },
        ],
      }),
      box('Wall', { behaviours: [{ name: 'Obstacle', type: 'pathfinding.obstacle', properties: obstacle }] }),
    ],
    instances: [
      { object: 'ant', x: 0, y: 0 },
      { object: 'wall', ...wall },
    ],
    events: [atStart([instruction('pathfinding.goTo', { object: 'Ant', x: 300, y: 0 })])],
  }).step();
}

const WALL = { x: 100, y: -100, width: 40, height: 200 };
const detour = (run) => Math.max(...run.one('Ant').behaviours[0].path.map(({ y }) => Math.abs(y)));

test('it walks around a wall without touching it, and arrives', () => {
  const run = journey({}, WALL);
  for (let step = 0; step < 240; step++) expect(overlap(run.step().one('Ant'), run.one('Wall'), true)).toBe(false);
  expect(run.one('Ant')).toMatchObject({ x: 300, y: 0, behaviours: [{ arrived: true, speed: 0 }] });
});

test('it crosses cheap mud and goes around dear mud', () => {
  expect([2, 20].map((cost) => detour(journey({ impassable: false, cost }, WALL)))).toEqual([0, 100]);
});

test('a margin keeps it farther away, and smoothing leaves only the corners', () => {
  expect(detour(journey({}, WALL, { margin: 20 }))).toBe(120);
  expect(
    journey({}, { ...WALL, y: 500 }, { diagonals: true, smoothing: 1 }).one('Ant').behaviours[0].path,
  ).toHaveLength(2);
});

test('with no way there, it says so and stays', () => {
  expect(
    journey({}, { ...WALL, x: 280 })
      .step(30)
      .one('Ant'),
  ).toMatchObject({ x: 0, behaviours: [{ found: false }] });
  const ring = (x, y) => (Math.max(Math.abs(x - 9), Math.abs(y)) === 1 ? -1 : 1);
  expect(findCells({ x: 0, y: 0 }, { x: 9, y: 0 }, true, ring)).toBeUndefined();
  expect(findCells({ x: 0, y: 0 }, { x: Number.NaN, y: 0 }, true, ring)).toBeUndefined();
});

test('no path is cheaper than the one found', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(-1, 1, 1, 1, 3, 8), { minLength: 36, maxLength: 36 }), (grid) => {
      const costs = grid.with(0, 1);
      const cost = (x, y) => (x < 0 || y < 0 || x > 5 || y > 5 ? -1 : costs[6 * y + x]);
      const best = costs.map((_, at) => (at ? Infinity : 0));
      for (let round = 0; round < 36 * 36; round++) {
        const [x, y] = [round % 6, Math.floor(round / 6) % 6];
        for (const [toX, toY] of [
          [x + 1, y],
          [x - 1, y],
          [x, y + 1],
          [x, y - 1],
        ]) {
          if (cost(toX, toY) > 0)
            best[6 * toY + toX] = Math.min(best[6 * toY + toX], best[6 * y + x] + (cost(x, y) + cost(toX, toY)) / 2);
        }
      }
      const path = findCells({ x: 0, y: 0 }, { x: 5, y: 5 }, false, cost);
      const spent = path
        ?.slice(1)
        .reduce((sum, { x, y }, at) => sum + (cost(x, y) + cost(path[at].x, path[at].y)) / 2, 0);
      expect(spent ?? Infinity).toBe(best[35]);
    }),
  );
});
