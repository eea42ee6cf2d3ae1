import { expect, test } from 'vitest';
import { compile } from '../../../runtime/compiler/compile';
import { registry, start } from '../../../tests/support/games';
import { FileSet } from '../files';
import { importGDevelopProject } from './import';

// The expected values are what GDevelop 5.6.269 gives for projects like these.
const TEXT = 'TextContainerCapability::TextContainerBehavior';
const ANIMATED = 'AnimatableCapability::AnimatableBehavior';

const does = (value, ...parameters) => ({ type: { value }, parameters });
const when = (conditions, ...actions) => ({ type: 'BuiltinCommonInstructions::Standard', conditions, actions });
const note = (name, value) => does('ModVarScene', name, '=', value);
const anchor = (leftEdgeAnchor, rightEdgeAnchor, topEdgeAnchor = 0, bottomEdgeAnchor = 0) => ({
  name: 'Anchor',
  type: 'AnchorBehavior::AnchorBehavior',
  ...{ leftEdgeAnchor, rightEdgeAnchor, topEdgeAnchor, bottomEdgeAnchor },
  relativeToOriginalWindowSize: true,
  useLegacyBottomAndRightAnchors: false,
});
const tiles = (name, ...behaviors) => ({
  name,
  type: 'TiledSpriteObject::TiledSprite',
  width: 20,
  height: 10,
  behaviors,
});
const sized = (name, x, y, width, height) => ({ name, x, y, customSize: true, width, height });
const everyStep = (...actions) => [
  { name: 'doStepPostEvents', parameters: [{ name: 'Object', type: 'object' }], events: [when([], ...actions)] },
];

const shipsEffects = ({ game }) => compile(game.project, registry).extensions.includes('effects');

async function open(type, { object = {}, instance = {}, events = [] } = {}) {
  const plain = { name: 'Card', areaMaxX: 100, areaMaxY: 40, objects: [tiles('Back')], instances: [{ name: 'Back' }] };
  const scene = {
    name: 'Main',
    layers: [{ name: '' }],
    objects: [{ name: 'A', type: 'Hud::Card', ...object }],
    instances: [{ name: 'A', x: 100, y: 100, ...instance }],
    events,
  };
  const eventsFunctionsExtensions = [{ name: 'Hud', eventsBasedObjects: [{ ...plain, ...type }] }];
  const file = { properties: {}, layouts: [scene], eventsFunctionsExtensions };
  const run = start((await importGDevelopProject(file, new FileSet([]), '')).project);
  return { run, part: (name) => run.one('A').body.parts.kind(name).live()[0] };
}

test('an inner area grows around the origin, parts follow it, and scale is ignored', async () => {
  const label = { name: 'Label', type: 'TextObject::Text', content: { text: 'Go', verticalTextAlignment: 'center' } };
  const type = {
    isInnerAreaFollowingParentSize: true,
    areaMinX: -20,
    areaMinY: -10,
    objects: [tiles('Back', anchor(1, 2, 1, 2)), { ...label, behaviors: [anchor(1, 2, 1, 2)] }],
    instances: [sized('Back', 10, 5, 80, 30), sized('Label', 10, 20, 80, 30)],
  };
  const events = [when([], does('Hud::Card::Scale', 'A', '=', '2'))];
  const { run, part } = await open(type, { instance: sized('A', 100, 100, 240, 100), events });
  expect(run.step(2).one('A')).toMatchObject({ drawnLeft: 60, drawnTop: 80, width: 240, scaleX: 1 });
  expect(part('Back')).toMatchObject({ x: -10, y: -5, width: 200, height: 80 });
  expect(part('Label')).toMatchObject({ x: -10, y: 35, width: 200, scaleX: 1 });
});

test('a variant has its own area, layers, anchors, variables and effects', async () => {
  const back = (side, value) => ({
    ...tiles('Back', anchor(side, 0)),
    variables: [{ name: 'V', type: 'number', value }],
  });
  const variant = {
    name: 'Wide',
    areaMaxX: 50,
    areaMaxY: 20,
    layers: [{ name: '' }, { name: 'Top' }],
    objects: [{ ...back(2, 7), effects: [{ name: 'Grey', effectType: 'BlackAndWhite' }] }],
    instances: [{ name: 'Back', x: 20, y: 5, layer: 'Top' }],
  };
  const type = { isInnerAreaFollowingParentSize: true, objects: [back(1, 1)], variants: [variant] };
  const { run, part } = await open(type, { object: { variant: 'Wide' }, instance: sized('A', 0, 0, 150, 60) });
  run.step();
  expect([part('Back').x, part('Back').variableNamed('V').number, part('Back').layer.name]).toEqual([120, 7, 'Top']);
  expect([part('Back').effects.length, shipsEffects(run)]).toEqual([1, true]);
});

test('its text is shared by the scene’s events and its own', async () => {
  const type = {
    isTextContainer: true,
    objects: [{ name: 'Label', type: 'TextObject::Text' }],
    instances: [{ name: 'Label' }],
    eventsFunctions: everyStep(does(`${TEXT}::SetValue`, 'Label', 'Text', '=', 'Object.Text::Value()')),
  };
  const { run, part } = await open(type, { events: [when([], does(`${TEXT}::SetValue`, 'A', 'Text', '+', '"x"'))] });
  expect([run.step(3).one('A').body.text, part('Label').body.text]).toEqual(['xxx', 'xx']);
});

test('its animations play and change, and add nothing to its shape', async () => {
  const sprites = [{ image: '' }, { image: '' }];
  const animations = ['Idle', 'Open'].map((name) => ({ name, directions: [{ timeBetweenFrames: 0.04, sprites }] }));
  const events = [
    when([], note('Index', 'A.Animation::Index()'), note('Length', 'A.Animation::Duration()')),
    when(
      [does(`${ANIMATED}::HasAnimationEnded`, 'A', 'Animation')],
      does(`${ANIMATED}::SetName`, 'A', 'Animation', '=', '"Idle"'),
    ),
  ];
  const instance = { numberProperties: [{ name: 'animation', value: 1 }] };
  const { run } = await open({ isAnimatable: true }, { object: { animatable: { animations } }, instance, events });
  expect(run.step(5).variables).toEqual({ Index: 1, Length: 0.08 });
  expect([run.step().variables.Index, run.one('A').polygons().length]).toEqual([0, 1]);
});

test('its bounding box is its area until it is turned, and the pointer finds all of it', async () => {
  const events = [
    when([], note('Left', 'A.BoundingBoxLeft()'), note('Right', 'A.BoundingBoxRight()'), note('Over', '0')),
    when([does('IsCursorOnObject', 'A', '', 'yes', '')], note('Over', '1')),
  ];
  const type = { instances: [{ name: 'Back', x: 70, y: 25 }] };
  const { run } = await open(type, { instance: { x: -10, y: -10 }, events });
  expect(run.step().variables).toEqual({ Left: -10, Right: 90, Over: 1 });
  run.one('A').setAngle(360);
  expect(run.step().variables).toEqual({ Left: expect.closeTo(60), Right: expect.closeTo(80), Over: 0 });
});

test('each type has actions for its size and its centre of turning', async () => {
  const type = {
    instances: [{ name: 'Back' }],
    eventsFunctions: everyStep(does('Hud::Card::SetRotationCenter', 'Object', '10', '5')),
  };
  const events = [when([], does('Hud::Card::Width', 'A', '=', '200'), does('Hud::Height', 'A', '=', '80'))];
  const { run } = await open(type, { events });
  expect(run.step().one('A')).toMatchObject({ x: 100, width: 200, height: 80, centreX: 120, centreY: 110 });
});

test('parts have layers, each with its visibility, effects and time scale', async () => {
  const type = {
    layers: [
      { name: 'Under', visibility: false },
      { name: '' },
      { name: 'Top', effects: [{ effectType: 'BlackAndWhite' }] },
    ],
    instances: [{ name: 'Back', x: 20, layer: 'Top' }],
    eventsFunctions: everyStep(
      does('ChangeLayerTimeScale', '', '"Top"', '0.5'),
      does('AddForceXY', 'Back', '600', '0', '0'),
    ),
  };
  const { run, part } = await open(type);
  const { layers } = run.step(3).one('A').body.parts;
  expect(layers.map(({ name, visible, effects }) => [name, visible, effects.length])).toEqual([
    ['Under', false, 0],
    ['', true, 0],
    ['Top', true, 1],
  ]);
  expect([part('Back').x, shipsEffects(run)]).toEqual([expect.closeTo(30), true]);
});
