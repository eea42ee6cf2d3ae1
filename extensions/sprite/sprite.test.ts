import { expect, test } from 'vitest';
import { atStart, change, event, instruction as i, play, variables } from '../../tests/support/games';

/** Durations are in steps, and a hair short so that rounding cannot decide a frame. */
function animated(steps, animation, events = []) {
  const frames = steps.map((count) => ({
    image: '',
    region: { x: 0, y: 0, width: 40, height: 20 },
    duration: count / 60 - 1e-9,
    points: { Hand: { x: 40, y: 0 } },
  }));
  const objects = [{ id: 'a', name: 'A', type: 'sprite.sprite', animations: [{ name: 'Go', frames, ...animation }] }];
  return play({ objects, instances: [{ object: 'a' }], variables: variables({ N: 0 }), events });
}
const framesOf = (run, count) => Array.from({ length: count }, () => run.step().one('A').body.frame).join('');

test('frames keep their own durations, in every direction', () => {
  expect(framesOf(animated([1, 3, 1], { loop: true }), 9)).toBe('111201112');
  expect(framesOf(animated([1, 1, 1], { loop: false, direction: 'reverse' }), 4)).toBe('1000');
  expect(framesOf(animated([1, 1, 1], { loop: true, direction: 'pingPong' }), 8)).toBe('12101210');
});

test('a frame is reached once a cycle, even when it is too short to be shown', () => {
  const events = [event([i('sprite.reachedFrame', { object: 'A', frame: 1 })], [change('N', '+', 1)])];
  expect(animated([4.5, 0.1, 5.4], { loop: true }, events).step(30).variables.N).toBe(3);
});

test('an animation finishes at its end, or at its start when played backwards', () => {
  const count = event([i('sprite.animationFinished', { object: 'A' })], [change('N', '+', 1)]);
  expect(animated([2, 2], { loop: false }, [count]).step(5).variables.N).toBe(2);
  const backwards = animated([2, 2], { loop: false }, [
    atStart([i('sprite.animationTime', { object: 'A', value: 0 }), i('sprite.playBackwards', { object: 'A' })]),
    count,
  ]);
  expect([backwards.step().one('A').body.frame, backwards.step(5).one('A').body.frame, backwards.variables.N]).toEqual([
    1, 0, 2,
  ]);
});

test('points follow flips and turns', () => {
  const it = animated([1], {}).one('A');
  const hand = () => Object.values(it.body.locate('Hand', {})).map(Math.round);
  expect(hand()).toEqual([40, 0]);
  it.setFlip(true, false);
  it.setAngle(90);
  expect(hand()).toEqual([30, -10]);
});

test('an animation in eight directions turns by changing its picture', () => {
  const run = animated(Array(16).fill(1), { loop: true, eightWays: true });
  const it = run.one('A');
  it.setAngle(-50);
  const { frames } = it.kind.definition.animations[0];
  expect([
    it.heading,
    it.angle,
    frames.indexOf(it.picture.frame),
    frames.indexOf(run.step().one('A').picture.frame),
  ]).toEqual([315, 0, 14, 15]);
});
