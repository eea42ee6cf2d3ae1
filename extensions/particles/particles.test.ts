import { expect, test } from 'vitest';
import { play } from '../../tests/support/games';
import { SPEED_X, SPEED_Y, STRIDE } from './emitter';

const sparks = (properties, angle = 0) =>
  play({
    objects: [
      {
        id: 'sparks',
        name: 'Sparks',
        type: 'particles.emitter',
        properties: { minLife: 1, maxLife: 1, ...properties },
      },
    ],
    instances: [{ object: 'sparks', x: 0, y: 0, angle }],
  });
const count = (run) => run.one('Sparks').body.count;

test('particles come at the rate of the flow, up to the limit', () => {
  expect(count(sparks({ flow: 100 }).step(30))).toBe(51);
  expect(count(sparks({ flow: 100, maxParticles: 20 }).step(30))).toBe(20);
  expect(count(sparks({ flow: 0 }).step(30))).toBe(0);
  expect(count(sparks({ flow: 100, headStart: 0.5 }).step())).toBe(52);
});

test('a burst comes at once, and its emitter goes with its last particle', () => {
  const run = sparks({ flow: -1, tank: 40 }).step();
  expect(count(run)).toBe(40);
  expect([run.step(55).all('Sparks').length, run.step(10).all('Sparks').length]).toEqual([1, 0]);
});

test('a slow emitter is not deleted between two particles', () => {
  expect(sparks({ flow: 0.5 }).step(100).all('Sparks')).toHaveLength(1);
});

test('particles leave within the cone around the object’s angle', () => {
  const { particles } = sparks({ flow: -1, tank: 200, spread: 40 }, 90).step().one('Sparks').body;
  const angles = Array.from(
    { length: 200 },
    (_, at) => (Math.atan2(particles[at * STRIDE + SPEED_Y], particles[at * STRIDE + SPEED_X]) * 180) / Math.PI,
  );
  expect([Math.min(...angles), Math.max(...angles)]).toEqual([expect.closeTo(70, -0.3), expect.closeTo(110, -0.3)]);
});

test('particles leave the game’s dice alone', () => {
  expect(sparks({}).step(30).game.random.next()).toBe(sparks({}).game.random.next());
});
