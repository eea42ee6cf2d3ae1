import { expect, test } from 'vitest';
import { box, play } from '../../tests/support/games';
import { Random } from './random';

test('the index finds exactly what a scan finds, while instances appear, move, grow and go', () => {
  const { scene } = play({ objects: [box('A')] }).game;
  const kind = scene.kind('A');
  const random = new Random(11);
  const spot = () => random.upTo(3000) - 1000;
  let hits = 0;
  for (let round = 0; round < 3000; round++) {
    const all = kind.live();
    const some = all[random.upTo(all.length - 1)];
    const roll = random.next();
    if (roll < 0.3 || !some) scene.create(kind, spot(), spot(), scene.baseLayer);
    else if (roll < 0.4) scene.delete(some);
    else if (roll < 0.45) some.setSize(random.upTo(2500), random.upTo(300));
    else if (roll < 0.46) some.setX([Number.NaN, Infinity, 1e12][random.upTo(2)]);
    else if (roll < 0.47) for (const each of all) each.moveTo(spot(), spot());
    else some.setAngle(random.upTo(360));
    const [left, top] = [spot(), spot()];
    const [right, bottom] = [left + random.upTo(400), top + random.upTo(400)];
    const found = [];
    kind.index.query(left, top, right, bottom, found, 0);
    const expected = kind
      .live()
      .filter((it) => it.measure().left <= right && it.right >= left && it.top <= bottom && it.bottom >= top);
    expect(found.map(({ uid }) => uid).sort()).toEqual(expected.map(({ uid }) => uid).sort());
    hits += found.length;
  }
  expect(hits).toBeGreaterThan(3000);
});
