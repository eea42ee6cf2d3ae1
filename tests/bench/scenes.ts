import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodePng } from '../../src/formats/pixels/png';
import { gd, gdEvent, gdOther, gdProject, gdSprite, gdVariable } from '../support/gdevelop-json';

/** The scenes of the race, as GDevelop projects. `scale` multiplies the instances and the area, so density stays. */

const sprite = (name, variables = [], behaviors = []) =>
  gdSprite(name, { variables: variables.map((each) => gdVariable(each, 0)), behaviors }, 'box');
const create = (name, x, y) => gd('Create', '', name, x, y, '""');
const own = (...given) => gd('SetNumberObjectVariable', ...given);
const count = (name) => gd('SetNumberVariable', 'Total', '+', `PickedInstancesCount(${name})`);
const repeat = (times, ...actions) =>
  gdOther('Repeat', {
    repeatExpression: String(times),
    conditions: [],
    actions: [...actions, gd('SetNumberVariable', 'Index', '+', 1)],
  });
const atStart = (...events) => gdEvent([gd('DepartScene', '')], [], events);
/** Each further `size` instances go into a band of their own, below the last. */
const band = (first, size, height) => `+floor((Index-${first})/${size})*${height}`;

const CHARACTER = {
  name: 'Platformer',
  type: 'PlatformBehavior::PlatformerObjectBehavior',
  ...{ gravity: 1000, jumpSpeed: 400, maxFallingSpeed: 700, acceleration: 1500, deceleration: 1500, maxSpeed: 120 },
  ...{ jumpSustainTime: 0, ignoreDefaultControls: true, slopeMaxAngle: 60, useLegacyTrajectory: false },
};
const PLATFORM = {
  name: 'Platform',
  type: 'PlatformBehavior::PlatformBehavior',
  platformType: 'NormalPlatform',
  canBeGrabbed: false,
};

const body = (bodyType) => ({
  ...{
    name: 'Physics2',
    type: 'Physics2::Physics2Behavior',
    bodyType,
    shape: 'Box',
    layers: 1,
    masks: 1,
    canSleep: false,
  },
  ...{ density: 1, friction: 0.3, restitution: 0.1, linearDamping: 0.1, angularDamping: 0.1, gravityScale: 1 },
  ...{
    shapeDimensionA: 0,
    shapeDimensionB: 0,
    shapeOffsetX: 0,
    shapeOffsetY: 0,
    polygonOrigin: 'Center',
    vertices: [],
  },
});

export const SCENES = {
  swarm: (scale) => ({
    objects: [sprite('Dot', ['SpeedX', 'SpeedY'])],
    events: [
      atStart(
        repeat(
          10_000 * scale,
          create('Dot', 'mod(Index*37,1260)+0.3', `mod(Index*91,700)+0.3${band(0, 10_000, 720)}`),
          own('Dot', 'SpeedX', '=', 'mod(Index,17)-8'),
          own('Dot', 'SpeedY', '=', 'mod(Index,13)-6'),
        ),
      ),
      gdEvent([], [gd('SetX', 'Dot', '+', 'Dot.SpeedX'), gd('SetY', 'Dot', '+', 'Dot.SpeedY')]),
      gdEvent([gd('PosX', 'Dot', '<', 0)], [own('Dot', 'SpeedX', '=', 'abs(Dot.SpeedX)'), count('Dot')]),
      gdEvent([gd('PosX', 'Dot', '>', 1264)], [own('Dot', 'SpeedX', '=', '-abs(Dot.SpeedX)')]),
      gdEvent([gd('PosY', 'Dot', '<', 0)], [own('Dot', 'SpeedY', '=', 'abs(Dot.SpeedY)')]),
      gdEvent([gd('PosY', 'Dot', '>', 720 * scale - 16)], [own('Dot', 'SpeedY', '=', '-abs(Dot.SpeedY)')]),
    ],
  }),
  bullets: (scale) => ({
    objects: [sprite('Bullet'), sprite('Enemy', ['Hits'])],
    events: [
      atStart(
        repeat(500 * scale, create('Enemy', '200+mod(Index*131,3800)', `mod(Index*197,2200)${band(0, 500, 2200)}`)),
        repeat(
          2000 * scale,
          create('Bullet', 'mod(Index*53,4000)+0.5', `mod(Index*71,2200)+0.5${band(500 * scale, 2000, 2200)}`),
        ),
      ),
      gdEvent([], [gd('SetX', 'Bullet', '+', 7), gd('SetY', 'Enemy', '=', `mod(Enemy.Y()+1,${2200 * scale})`)]),
      gdEvent([gd('PosX', 'Bullet', '>', 4000)], [gd('SetX', 'Bullet', '=', 0.5)]),
      gdEvent(
        [gd('CollisionNP', 'Bullet', 'Enemy', '', '', '')],
        [own('Enemy', 'Hits', '+', 1), count('Bullet'), gd('SetX', 'Bullet', '=', 0.5)],
      ),
    ],
  }),
  churn: (scale) => ({
    objects: [sprite('Spark', ['Age'])],
    events: [
      repeat(
        200 * scale,
        create('Spark', 640, `360+mod(Index,${scale})*720`),
        gd('AddForceAL', 'Spark', 'mod(Index*7,360)', '100+mod(Index,200)', 1),
      ),
      gdEvent([], [own('Spark', 'Age', '+', 1)]),
      gdEvent([gd('NumberObjectVariable', 'Spark', 'Age', '>', 30)], [count('Spark'), gd('Delete', 'Spark', '')]),
    ],
  }),
  seekers: (scale) => ({
    objects: [sprite('Hunter'), sprite('Prey', ['Chased'])],
    events: [
      atStart(
        repeat(1000 * scale, create('Prey', 'mod(Index*131.17,4000)', `mod(Index*197.31,2200)${band(0, 1000, 2200)}`)),
        repeat(
          500 * scale,
          create('Hunter', 'mod(Index*53.71,4000)', `mod(Index*71.13,2200)${band(1000 * scale, 500, 2200)}`),
        ),
      ),
      gdEvent([], [gd('SetX', 'Prey', '=', 'mod(Prey.X()+2,4000)')]),
      gdOther('ForEach', {
        object: 'Hunter',
        conditions: [gd('PickNearest', 'Prey', 'Hunter.X()', 'Hunter.Y()', '')],
        actions: [
          gd('SetX', 'Hunter', '+', 'sign(Prey.X()-Hunter.X())'),
          own('Prey', 'Chased', '+', 1),
          gd('SetNumberVariable', 'Total', '+', 'Prey.Y()/1000'),
        ],
      }),
    ],
  }),
  platformers: (scale) => ({
    objects: [sprite('Runner', ['Jumper'], [CHARACTER]), sprite('Tile', [], [PLATFORM])],
    events: [
      atStart(
        repeat(4000 * scale, create('Tile', 'mod(Index,200)*16', '200+floor(Index/200)*200')),
        repeat(
          500 * scale,
          create('Runner', 'mod(Index*41,2000)', `150+mod(Index,${20 * scale})*200`),
          own('Runner', 'Jumper', '=', 'mod(Index,2)'),
        ),
      ),
      gdEvent([], [gd('PlatformBehavior::SimulateRightKey', 'Runner', 'Platformer')]),
      gdEvent(
        [
          gd('NumberObjectVariable', 'Runner', 'Jumper', '=', 1),
          gd('PlatformBehavior::IsOnFloor', 'Runner', 'Platformer'),
        ],
        [gd('PlatformBehavior::SimulateJumpKey', 'Runner', 'Platformer'), count('Runner')],
      ),
      gdEvent([gd('PosX', 'Runner', '>', 3000)], [gd('SetX', 'Runner', '=', 0)]),
    ],
  }),
  boxes: (scale) => ({
    objects: [sprite('Box', [], [body('Dynamic')]), sprite('Floor', [], [body('Static')])],
    behaviorsSharedData: [
      { name: 'Physics2', type: 'Physics2::Physics2Behavior', gravityX: 0, gravityY: 9.8, worldScale: 100 },
    ],
    events: [
      atStart(
        repeat(1000 * scale, create('Box', `mod(Index,${50 * scale})*20`, `200+floor(Index/${50 * scale})*20`)),
        repeat(70 * scale, create('Floor', `(Index-${1000 * scale})*16-50`, 620)),
      ),
      gdEvent([gd('PosY', 'Box', '<', 640)], [count('Box')]),
    ],
  }),
};

export const ONE_SPRITE = { objects: [sprite('Dot')], events: [atStart(repeat(1, create('Dot', 100, 100)))] };

/** Starts again every ten frames, with sprites that collide and a text. */
export const RESTARTING = {
  objects: [
    ...SCENES.bullets(1).objects,
    { name: 'Label', type: 'TextObject::Text', content: { text: 'Hello', characterSize: 30 } },
  ],
  events: [
    ...SCENES.bullets(1).events,
    atStart(repeat(1, create('Label', 10, 10))),
    gdEvent([], [gd('SetNumberVariable', 'Frames', '+', 1)]),
    gdEvent([gd('NumberVariable', 'Frames', '>=', 10)], [gd('Scene', '', '"Main"', '')]),
  ],
};

/** Writes a scene as a whole project, and gives its file. */
export function writeScene(folder, scene) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'box.png'),
    encodePng({ width: 16, height: 16, data: new Uint8ClampedArray(1024).fill(255) }),
  );
  const variables = ['Index', 'Total', 'Frames'].map((name) => gdVariable(name, 0));
  const properties = {
    ...{ name: 'Bench', windowWidth: 1280, windowHeight: 720, maxFPS: 60, minFPS: 20 },
    ...{ platforms: [{ name: 'GDevelop JS platform' }], currentPlatform: 'GDevelop JS platform' },
    loadingScreen: { showGDevelopSplash: false, minDuration: 0 },
  };
  const resources = { resources: [{ name: 'box', file: 'box.png', kind: 'image' }] };
  const layers = [{ name: '', visibility: true, cameras: [{ defaultSize: true, defaultViewport: true }] }];
  writeFileSync(
    join(folder, 'game.json'),
    JSON.stringify(gdProject({ variables, layers, ...scene }, { properties, resources, firstLayout: 'Main' })),
  );
  return join(folder, 'game.json');
}
