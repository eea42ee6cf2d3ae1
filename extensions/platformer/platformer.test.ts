import { expect, test } from 'vitest';
import { box, event, instruction as i, play } from '../../tests/support/games';

const platform = (name, type, mask) =>
  box(name, { mask, behaviours: [{ name: 'P', type: 'platformer.platform', properties: { type } }] });

/** A 32 pixel hero standing at the origin, on a floor whose top is at 32. */
function level(instances = [], properties = {}, events = []) {
  const objects = [
    box('Hero', { behaviours: [{ name: 'C', type: 'platformer.character', properties }] }),
    ...[
      ['Solid', 'solid'],
      ['Lift', 'solid'],
      ['Plank', 'jumpThrough'],
      ['Ladder', 'ladder'],
      ['Slope', 'solid', [[0, 32, 32, 0, 32, 32]]],
    ].map((each) => platform(...each)),
  ];
  const run = play({
    objects,
    instances: [{ object: 'hero' }, { object: 'solid', x: -1000, y: 32, width: 3000 }, ...instances],
    events,
  }).step(2);
  const hero = run.one('Hero');
  const hold = (key, steps) => {
    run.send({ type: 'keyDown', key });
    const heights = Array.from({ length: steps }, () => -run.step().one('Hero').y);
    run.send({ type: 'keyUp', key });
    return heights;
  };
  return { run, hero, hold, stance: () => hero.behaviours[0].stance };
}

test('holding jump goes higher than tapping it, and does not jump twice', () => {
  const [tapped, held] = [level(), level()];
  const low = Math.max(...tapped.hold('Space', 1), ...tapped.hold('x', 90));
  const heights = held.hold('Space', 150);
  expect([Math.round(low), Math.round(Math.max(...heights)), Math.abs(heights.at(-1))]).toEqual([87, 137, 0]);
});

test('a wall stops it, and a slope lifts it unless that is too steep', () => {
  const reach = (instance, properties) => {
    const { hero, hold } = level([instance], properties);
    hold('Right', 50);
    return [Math.round(hero.x), Math.round(hero.y) + 0];
  };
  expect(reach({ object: 'solid', x: 100 })).toEqual([68, 0]);
  const slope = { object: 'slope', x: 100, y: -168, width: 400, height: 200 };
  expect(reach(slope)).toEqual([211, -72]);
  expect(reach(slope, { slopeAngle: 20 })[0]).toBeLessThan(72);
});

test('it jumps through a plank, lands on it, and drops through with Down', () => {
  const { hero, hold, run } = level([{ object: 'plank', y: -50, height: 8 }]);
  hold('Space', 60);
  expect(hero.y).toBe(-82);
  hold('Down', 2);
  expect(run.step(40).one('Hero').y).toBeCloseTo(0);
});

test('it climbs a ladder and stays where it stops', () => {
  const { run, hold, stance } = level([{ object: 'ladder', y: -300, height: 332 }]);
  hold('Up', 60);
  expect([run.step(30).one('Hero').y, stance()]).toEqual([expect.closeTo(-150), 'climbing']);
});

test('a moving platform carries it', () => {
  const rise = i('instances.move', { object: 'Lift', xOperator: '+', x: 2, yOperator: '-', y: 1 });
  const { run, stance } = level([{ object: 'lift', x: -20, y: 32, width: 80 }], {}, [event([], [rise])]);
  const [hero, lift] = [run.step(10).one('Hero'), run.one('Lift')];
  const gap = hero.x - lift.x;
  run.step(60);
  expect([hero.x - lift.x, lift.y - hero.y, stance()]).toEqual([gap, 31, 'standing']);
});

test('it grabs a ledge on the way down, and lets go with Down', () => {
  const { hero, hold, stance, run } = level([{ object: 'solid', x: 36, y: -100, height: 20 }], { canGrab: true });
  hold('Space', 60);
  expect([hero.y, stance()]).toEqual([-100, 'hanging']);
  hold('Down', 3);
  expect(run.step(60).one('Hero').y).toBeCloseTo(0);
});

test.each([
  ['solid', 1, 32],
  ['solid', -1, -32],
  ['slope', -1, -32],
])('a step that ends a rounding error inside a %s wall is taken (direction %i)', (object, direction, edge) => {
  const { hero, hold } = level([{ object, x: edge + direction * (5 - 1e-12) }], { maxSpeed: 300 });
  hero.behaviours[0].speed = direction * 300;
  hold(direction > 0 ? 'Right' : 'Left', 3);
  expect(hero.x).toBeCloseTo(direction * 5);
});
