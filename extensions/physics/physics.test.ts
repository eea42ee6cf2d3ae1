import { expect, test } from 'vitest';
import { atStart, box, change, event, instruction, play, variables } from '../../tests/support/games';
import { PhysicsWorld } from './physics-world';

const solid = (name, properties = {}, rest = {}) =>
  box(name, {
    behaviours: [
      { name: 'Physics', type: 'physics.body', properties: { linearDamping: 0, angularDamping: 0, ...properties } },
    ],
    ...rest,
  });
const physics = (key, object, parameters = {}, rest = {}) =>
  instruction(`physics.${key}`, { object, ...parameters }, rest);
const floor = {
  object: solid('Floor', { type: 'static', bounciness: 0 }, { width: 800 }),
  instance: { object: 'floor', x: 0, y: 200 },
};

async function world(objects, instances, events = [], rest = {}) {
  const run = play({
    objects,
    instances,
    events,
    variables: variables({ Hits: 0, Lefts: 0, A: 0, B: 0, Joint: 0 }),
    ...rest,
  });
  await run.ready;
  return run;
}

const drop = (properties, events = [], rest = {}) =>
  world([solid('Crate', properties, rest), floor.object], [{ object: 'crate', x: 100, y: 0 }, floor.instance], events);
const counting = [
  event([physics('startsTouching', 'Crate', { other: 'Floor' })], [change('Hits', '+', 1)]),
  event([physics('stopsTouching', 'Crate', { other: 'Floor' })], [change('Lefts', '+', 1)]),
];

test('a body falls at the speed of gravity, lands once, and sleeps', async () => {
  const run = await drop({ bounciness: 0 }, counting);
  expect(run.step(31).one('Crate').behaviours[0].velocityY).toBeCloseTo(490, 0);
  run.step(200);
  expect(run.one('Crate').y).toBeCloseTo(166.5, 0);
  expect(run.variables).toMatchObject({ Hits: 1, Lefts: 0 });
  expect(run.one('Crate').behaviours[0].native.IsAwake()).toBe(false);
});

test.each(['circle', 'polygon', 'mask'])('a %s rests on the floor', async (shape) => {
  const tenCorners = Array.from({ length: 10 }, (_, at) => [
    16 + 16 * Math.sin((at * Math.PI) / 5),
    16 + 16 * Math.cos((at * Math.PI) / 5),
  ]).flat();
  const run = await drop({ shape, corners: '-16,16 16,16 0,-16', fixedRotation: true }, [], { mask: [tenCorners] });
  expect(Math.abs(run.step(200).one('Crate').y - 167)).toBeLessThan(1.2);
});

test('bodies on unlisted layers pass through, and a sensor notices without blocking', async () => {
  const ghost = (await drop({ masks: '2 3' }, counting)).step(90);
  const sensor = (await drop({ sensor: true }, counting)).step(90);
  expect([ghost.one('Crate').y > 400, ghost.variables.Hits]).toEqual([true, 0]);
  expect([sensor.one('Crate').y > 400, sensor.variables.Hits, sensor.variables.Lefts]).toEqual([true, 1, 1]);
});

test('a contact picks only the instances in it, and inverted only those that are not', async () => {
  const mark = (inverted, opacity) =>
    event(
      [physics('touches', 'Crate', { other: 'Floor' }, { inverted })],
      [instruction('instances.opacity', { object: 'Crate', value: opacity })],
    );
  const run = await world(
    [solid('Crate'), floor.object],
    [{ object: 'crate', x: 100, y: 167 }, { object: 'crate', x: 200, y: -500 }, floor.instance],
    [mark(false, 1), mark(true, 2)],
  );
  expect(
    run
      .step(10)
      .all('Crate')
      .map(({ opacity }) => opacity),
  ).toEqual([1, 2]);
});

test('an impulse changes speed by its size over the mass, and turns a body when off centre', async () => {
  const kick = (parameters) =>
    drop({ gravityScale: 0 }, [atStart([physics('applyImpulse', 'Crate', { x: 0.1024, y: 0, ...parameters })])]);
  const [straight] = (await kick({})).step(5).one('Crate').behaviours;
  const [spun] = (await kick({ offCentre: true, pointX: 116, pointY: 0 })).step(5).one('Crate').behaviours;
  expect([straight.velocityX, straight.spin]).toEqual([expect.closeTo(100, 2), 0]);
  expect(spun.spin).toBeGreaterThan(100);
});

test('moving and resizing by events moves and resizes the body', async () => {
  const run = (await drop({})).step(100);
  run.one('Crate').moveTo(300, 0);
  run.one('Crate').setSize(64, 64);
  expect([run.step(200).one('Crate').x, run.one('Crate').y]).toEqual([
    expect.closeTo(300, 0),
    expect.closeTo(134.5, 0),
  ]);
});

test('a body that is only resized grows around its centre', async () => {
  const run = (await drop({ type: 'static' })).step(2);
  run.one('Crate').setSize(64, 64);
  expect(run.step().one('Crate')).toMatchObject({ x: expect.closeTo(84), y: expect.closeTo(-16) });
});

test('numbers that Box2D cannot take do not stop the game', async () => {
  const run = await drop({ shape: 'polygon', corners: '0,0 1,1 2,2', density: 0 }, [
    event(
      [],
      [
        physics('applyForce', 'Crate', { x: '0/0', y: '1/0' }),
        physics('addGearJoint', 'Crate', { firstJoint: 7, secondJoint: 8 }),
        physics('addWeldJoint', 'Crate', { x: 0, y: 0, other: 'Crate', otherX: 0, otherY: 0 }),
      ],
    ),
  ]);
  expect(run.step(200).one('Crate').y).toBeCloseTo(166.5, 0);
});

const ends = { x: 16, y: 16, other: 'Bob', otherX: 116, otherY: 16, result: 'Joint' };
const hang = (actions, hook = { type: 'static' }, bob = {}) =>
  world(
    [solid('Hook', hook), solid('Bob', bob)],
    [
      { object: 'hook', x: 0, y: 0 },
      { object: 'bob', x: 100, y: 0 },
    ],
    [atStart(actions)],
  );
const reach = ({ x, y }) => Math.hypot(x, y);
const motor = { motor: true, motorSpeed: 90, maxTorque: 100 };

test.each([
  ['addDistanceJoint', ends, (bob) => [reach(bob), bob.y > 50], [100, true]],
  ['addRopeJoint', { ...ends, length: 130 }, (bob) => [reach(bob)], [130]],
  ['addRevoluteJoint', { ...ends, x: 116, ...motor }, (bob) => [bob.x, bob.y, bob.angle], [100, 0, 45]],
  [
    'addPrismaticJoint',
    { ...ends, x: 116, axisAngle: 90, limited: true, upper: 40 },
    (bob) => [bob.x, bob.y],
    [100, 40],
  ],
  ['addWeldJoint', { ...ends, x: 116 }, (bob) => [bob.x, bob.y, bob.angle], [100, 0, 0]],
  ['addWheelJoint', { ...ends, x: 116, ...motor }, (bob) => [bob.x, bob.y, bob.angle], [100, 0, 45]],
  ['addFrictionJoint', { ...ends, maxForce: 100, maxTorque: 100 }, (bob) => [bob.x, bob.y], [100, 0]],
  [
    'addMotorJoint',
    { other: 'Bob', x: 60, y: -80, angle: 30, correction: 0.5, result: 'Joint' },
    (bob) => [bob.x, bob.y, bob.angle],
    [60, -80, 30],
  ],
])('%s holds a body as it should', async (key, parameters, measure, expected) => {
  const run = (await hang([physics(key, 'Hook', parameters)])).step(31);
  expect(measure(run.one('Bob'))).toEqual(expected.map((each) => (each === true ? each : expect.closeTo(each, -0.3))));
  expect(run.variables.Joint).toBe(1);
});

test('a grabbed body follows the target', async () => {
  const run = await hang([
    physics('addMouseJoint', 'Bob', { x: 116, y: 16, result: 'Joint' }),
    physics('moveJointTarget', 'Bob', { joint: 'Joint', x: 316, y: -84 }),
  ]);
  expect([run.step(60).one('Bob').x, run.one('Bob').y]).toEqual([expect.closeTo(300, 0), expect.closeTo(-100, 0)]);
});

test('over a pulley, the heavier body lifts the lighter', async () => {
  const pulley = physics('addPulleyJoint', 'Hook', {
    ...ends,
    groundX: 16,
    groundY: -200,
    otherGroundX: 116,
    otherGroundY: -200,
  });
  const run = (await hang([pulley], {}, { density: 3 })).step(30);
  expect(run.one('Bob').y).toBeGreaterThan(40);
  expect(run.one('Hook').y).toBeCloseTo(-run.one('Bob').y, 0);
});

const gears = [
  physics('addPin', 'Hook', { x: 16, y: 16, ...motor, result: 'A' }),
  physics('addPin', 'Bob', { x: 116, y: 16, result: 'B' }),
  physics('addGearJoint', 'Bob', { firstJoint: 'A', secondJoint: 'B', ratio: 2, result: 'Joint' }),
];

test('gears turn by their ratio, and go when one of their bodies is deleted', async () => {
  const run = (await hang(gears, {})).step(61);
  expect([run.one('Hook').angle, run.one('Bob').angle]).toEqual([expect.closeTo(90, 0), expect.closeTo(-45, 0)]);
  run.game.scene.delete(run.one('Hook'));
  const { scene } = run.step(5).game;
  expect([1, 2, 3].map((id) => scene.state(PhysicsWorld).joint(id)?.plan.type)).toEqual([
    undefined,
    'revolute',
    undefined,
  ]);
});

test.each([
  ['world first', 1],
  ['bodies first', -1],
])('a saved world goes on as it would have, restored %s', async (_, order) => {
  const run = (await hang([physics('addDistanceJoint', 'Hook', ends)])).step(20);
  const bob = run.one('Bob');
  const holders = [run.game.scene.state(PhysicsWorld), run.one('Hook').behaviours[0], bob.behaviours[0]];
  const saved = holders.map((holder) => [holder, JSON.stringify(holder.saveState())]);
  const { x, y } = bob;
  run.step(25);
  const later = [bob.x, bob.y];
  for (const [holder, json] of order > 0 ? saved : saved.reverse()) holder.restoreState(JSON.parse(json));
  bob.moveTo(x, y);
  run.step(25);
  expect([bob.x, bob.y]).toEqual(later.map((each) => expect.closeTo(each, 1)));
});

test('a contact that was there when saving is not new after restoring', async () => {
  const run = (await drop({ bounciness: 0, canSleep: false }, counting)).step(200);
  for (const holder of [
    run.game.scene.state(PhysicsWorld),
    ...['Crate', 'Floor'].map((name) => run.one(name).behaviours[0]),
  ])
    holder.restoreState(holder.saveState());
  expect(run.step(10).variables).toMatchObject({ Hits: 1, Lefts: 0 });
  expect(run.one('Crate').behaviours[0].touching).toEqual([run.one('Floor').uid]);
});

test('a body slides along the solid tiles of a map, and falls when they are taken away', async () => {
  const behaviours = solid('Map', { type: 'static', shape: 'mask', friction: 0, bounciness: 0 }).behaviours;
  const properties = {
    columns: 8,
    rows: 8,
    'layer/a': { solid: 'all' },
    'chunk/a/0/0': '0*32,1*8',
    tilesets: [{ first: 1, count: 1, tileWidth: 32, tileHeight: 32 }],
  };
  const run = await world(
    [
      solid('Crate', { friction: 0, bounciness: 0 }),
      { id: 'map', name: 'Map', type: 'tile-map.map', properties, behaviours },
    ],
    [
      { object: 'crate', x: 0, y: 40 },
      { object: 'map', x: 0, y: 0 },
    ],
    [atStart([physics('velocityX', 'Crate', { value: 60 })])],
  );
  const crate = run.step(121).one('Crate');
  expect([crate.x, crate.y, crate.angle]).toEqual([
    expect.closeTo(120, -0.5),
    expect.closeTo(95, -0.5),
    expect.closeTo(0, 0),
  ]);
  for (let column = 0; column < 8; column++) run.one('Map').body.setCell(0, column, 4, 0);
  expect(run.step(60).one('Crate').y).toBeGreaterThan(300);
});
