import { expect, test } from 'vitest';
import { atStart, box, change, event, instruction as i, play, variables } from '../../tests/support/games';
import { Mixer } from './mixer';

const assets = [{ name: 'ding.wav', kind: 'audio', hash: '0'.repeat(64), duration: 0.49 }];
const sound = '"ding.wav"';
const voices = (run) => run.game.state(Mixer).voices;

test('a sound finishes once, sooner at a higher pitch, and not while it is paused', () => {
  const finishedAt = (actions) => {
    const events = [
      atStart(actions),
      event([], [change('Step', '+', 1)]),
      event([i('audio.soundFinished')], [change('Ends', '+', 'Step')]),
    ];
    return play({ variables: variables({ Step: 0, Ends: 0 }), events }, { assets }).step(90).variables.Ends;
  };
  expect(finishedAt([i('audio.playSoundOnChannel', { sound })])).toBe(31);
  expect(finishedAt([i('audio.playSoundOnChannel', { sound, pitch: 2 })])).toBe(16);
  expect(finishedAt([i('audio.playSoundOnChannel', { sound }), i('audio.soundPaused')])).toBe(0);
});

test('music fades evenly', () => {
  const run = play(
    { events: [atStart([i('audio.playMusicOnChannel', { sound }), i('audio.fadeMusic', { volume: 20, seconds: 1 })])] },
    { assets },
  );
  expect([voices(run.step(31))[0].volume, voices(run.step(60))[0].volume]).toEqual([expect.closeTo(60), 20]);
});

test('a sound from an object follows it, fades with distance and ends with it', () => {
  const events = [
    atStart([
      i('audio.playFrom', { object: 'Bee', sound, range: 400, loop: true }),
      i('audio.listenAt', { x: 0, y: 0 }),
    ]),
  ];
  const run = play({ objects: [box('Bee')], instances: [{ object: 'bee' }], events }, { assets }).step();
  const heardFrom = (x) => {
    run.one('Bee').centreOn(x, 0);
    const [{ nearness, pan }] = voices(run.step());
    return [nearness, Math.sign(pan)];
  };
  expect([heardFrom(100), heardFrom(-300), heardFrom(500)]).toEqual([
    [0.75, 1],
    [0.25, -1],
    [0, 1],
  ]);
  run.game.scene.delete(run.one('Bee'));
  expect(voices(run.step(40))).toEqual([]);
});
