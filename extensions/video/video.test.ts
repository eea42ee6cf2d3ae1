import { expect, test } from 'vitest';
import { play } from '../../tests/support/games';
import { deviceName } from '.';

const film = (properties, steps, placement = {}) =>
  play({
    objects: [{ id: 'film', name: 'Film', type: 'video.video', properties: { video: 'clip', ...properties } }],
    instances: [{ object: 'film', x: 0, y: 0, ...placement }],
  })
    .send({ type: 'device', name: deviceName('clip'), value: { width: 640, height: 480, duration: 1 } })
    .step(steps)
    .one('Film');

test('it plays to its end and stops, or loops', () => {
  expect(film({}, 90).body).toMatchObject({ time: 1, playing: false, hasEnded: true });
  expect(film({ loop: true, speed: 2 }, 45).body).toMatchObject({ time: expect.closeTo(0.5), playing: true });
  expect(film({ autoplay: false }, 30).body.time).toBe(0);
});

test('it takes the size of its file, unless it was given one', () => {
  expect(
    [film({ width: 0 }, 1), film({}, 1), film({ width: 0 }, 1, { width: 100, height: 50 })].map(({ width }) => width),
  ).toEqual([640, 320, 100]);
});
