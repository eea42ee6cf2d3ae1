import { expect, test } from 'vitest';
import { box, play } from '../../tests/support/games';

const frames = [0, 1].map(() => ({ image: '', region: { x: 0, y: 0, width: 8, height: 8 }, duration: 0.1 }));

/** An instance that has been at rest for long enough to be passed over. */
function resting() {
  const objects = [box('Rock', { animations: [{ name: 'Crumble', loop: false, frames }] })];
  const run = play({ objects, instances: [{ object: 'rock' }] }).step(30);
  expect(run.one('Rock').kind.isStirring).toBe(false);
  return { run, rock: run.one('Rock') };
}

test('scenery at rest still takes a push and a timer', () => {
  const pushed = resting();
  pushed.rock.addForce(60, 0, 1);
  expect(pushed.run.step(10).one('Rock').x).toBeCloseTo(10);
  const timed = resting();
  timed.rock.ensureTimers().ensure('age');
  expect(timed.run.step(30).one('Rock').timers.seconds('age')).toBeCloseTo(0.5);
});

test('an animation that has ended plays again when it is rewound or turned round', () => {
  const rewound = resting();
  rewound.rock.body.seek(0);
  expect([rewound.rock.body.frame, rewound.run.step(8).one('Rock').body.frame]).toEqual([0, 1]);
  const turned = resting();
  turned.rock.body.setSpeed(-1);
  expect(turned.run.step(8).one('Rock').body.frame).toBe(0);
});

test('scenery that was moved once is drawn where it now is from the next step on', () => {
  const { run, rock } = resting();
  rock.setX(40);
  expect([rock.previousX, run.step().one('Rock').previousX]).toEqual([0, 40]);
});
