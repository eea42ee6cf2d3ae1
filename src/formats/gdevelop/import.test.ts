import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../../runtime/compiler/compile';
import { ProjectIndex } from '../../../runtime/compiler/project-index';
import { showExpression } from '../../../runtime/compiler/references';
import { inEnglish, UserError } from '../../../runtime/project/message';
import { registry, start } from '../../../tests/support/games';
import { gd, gdEvent, gdOther, gdProject, gdSprite, gdVariable, importGDevelop } from '../../../tests/support/gdevelop';
import { writeArchive } from '../archive';
import { memoryFile } from '../files';
import { openProject } from '../open-project';
import { unsupportedIds } from './import';

// The expected values were observed in GDevelop 5.6.269.

const scene = (events) => ({
  objects: [
    gdSprite('A', { variables: [gdVariable('v', 1)] }),
    gdSprite('B', { variables: [gdVariable('v', 2)] }),
    gdSprite('None'),
  ],
  objectsGroups: [{ name: 'G', objects: [{ name: 'A' }, { name: 'B' }] }],
  instances: [
    { name: 'A', x: 10, initialVariables: [gdVariable('Hit Points', 5)] },
    { name: 'A', x: 20 },
    { name: 'B', x: 100 },
  ],
  variables: [gdVariable('one', 1), gdVariable('two', '2'), gdVariable('Out', -7)],
  events,
});

async function run(events, rest = {}, steps = 1) {
  const { project } = await importGDevelop(gdProject(scene(events), { variables: [gdVariable('one', 100)], ...rest }));
  return start(project, { tolerant: true }).step(steps);
}

test.each([
  ['G.X() + G.v', 102],
  ['A.Variable(Hit Points)', 5],
  ['Variable(one) + GlobalVariable(one) + one', 102],
  ['two + two', 4],
  ['A.Width() + None.Width()', 192],
  ['2 * -(1 + 010)', -22],
  ['SceneInstancesCount(G) + PickedInstancesCount(A)', 3],
  ['5 + Gone.X()', 5],
  ['5 + undeclared', 0],
  ['1 + "a"', 0],
  ['5 +', 0],
])('the number %s is %d', async (formula, expected) => {
  expect((await run([gdEvent([], [gd('ModVarScene', 'Out', '=', formula)])])).variables.Out).toBe(expected);
});

test.each([
  ['one + one', '11'],
  ['ToString(1 + two) + ToString(Variable(two) + 1) + ToString(two)', '332'],
  ['ToString(one + one) + NewLine()', '2\n'],
  ['VariableString(never.set["at" + "all"])', '0'],
  ['"say \\"hi\\" {x}"', 'say "hi" {x}'],
  ['"a" + 1', ''],
])('the text %s is %j', async (formula, expected) => {
  expect((await run([gdEvent([], [gd('ModVarSceneTxt', 'Out', '=', formula)])])).variables.Out).toBe(expected);
});

test('a faulty formula stays in sight and is listed, although its event runs', async () => {
  const { problems } = await run([gdEvent([], [gd('ModVarScene', 'Out', '=', '5 + oops')])]);
  expect(problems.map(({ message }) => inEnglish(message))).toEqual(['“5 + oops” has a mistake, so it counts as 0.']);
});

test('the result is an ordinary project, with plain names in its events', async () => {
  const { project } = await importGDevelop(
    gdProject(scene([gdEvent([], [gd('MettreX', 'A', '+', 'A.Variable(v) * TimeDelta()')])])),
  );
  const [action] = project.scenes[0].events[0].actions;
  const scope = new ProjectIndex(project, registry).scopeOf(project.firstScene);
  expect([action.type, showExpression(action.parameters.value, scope)]).toEqual(['instances.x', 'A.v * timeDelta()']);
});

test('an empty text means "0" in projects saved before 5.6.267', async () => {
  const blank = async (build) =>
    (
      await importGDevelop(
        gdProject({ variables: [gdVariable('E', '')] }, { gdVersion: { major: 5, minor: 6, build } }),
      )
    ).project.scenes[0].variables[0].value;
  expect([await blank(266), await blank(267)]).toEqual(['0', '']);
});

test('an empty global text stays empty, however old the project', async () => {
  const old = gdProject({}, { gdVersion: { major: 5, minor: 4, build: 213 }, variables: [gdVariable('E', '')] });
  expect((await importGDevelop(old)).project.variables[0].value).toBe('');
});

test('shared events use the variables of each scene that includes them', async () => {
  const link = gdOther('Link', { target: 'Shared' });
  const layouts = ['First', 'Second'].map((name) => ({ name, events: [link] }));
  const externalEvents = [
    { name: 'Shared', associatedLayout: 'First', events: [gdEvent([], [gd('ModVarScene', 'Turns', '+', 1)])] },
  ];
  const { project } = await importGDevelop(gdProject({}, { layouts, externalEvents, firstLayout: 'Second' }));
  expect(start(project).step(3).variables).toEqual({ Turns: 3 });
});

test('an extension’s functions, behaviours and properties run', async () => {
  const self = [
    { name: 'Object', type: 'object' },
    { name: 'Behavior', type: 'behavior' },
  ];
  const behaviour = {
    name: 'Sink',
    propertyDescriptors: [
      { name: 'Pace', type: 'Number', value: '1' },
      { name: 'Fade', type: 'Behavior', extraInformation: ['OpacityCapability::OpacityBehavior'] },
    ],
    eventsFunctions: [
      {
        name: 'doStepPreEvents',
        parameters: self,
        events: [gdEvent([], [gd('SetY', 'Object', '+', 'Pace + Object.Fade::Value() / 255')])],
      },
      {
        name: 'Pace',
        functionType: 'ExpressionAndCondition',
        parameters: self,
        events: [gdEvent([], [gd('SetReturnNumber', 'Object.Behavior::PropertyPace()')])],
      },
      {
        name: 'SetPace',
        functionType: 'ActionWithOperator',
        getterName: 'Pace',
        parameters: self,
        events: [gdEvent([], [gd('SetNumberVariable', 'Pace', '=', 'Value')])],
      },
    ],
  };
  const twice = {
    name: 'Twice',
    functionType: 'Expression',
    parameters: [{ name: 'N', type: 'expression' }],
    events: [gdEvent([], [gd('SetReturnNumber', '2 * GetArgumentAsNumber("N")')])],
  };
  const { project } = await importGDevelop(
    gdProject(
      {
        objects: [gdSprite('A', { behaviors: [{ name: 'S', type: 'Ext::Sink', Pace: 3 }] })],
        instances: [{ name: 'A' }],
        events: [
          gdEvent(
            [gd('Ext::Sink::Pace', 'A', 'S', '<', 10)],
            [gd('Ext::Sink::SetPace', 'A', 'S', '+', 'Ext::Twice(A.S::Pace())')],
          ),
        ],
      },
      { eventsFunctionsExtensions: [{ name: 'Ext', eventsFunctions: [twice], eventsBasedBehaviors: [behaviour] }] },
    ),
  );
  expect(start(project).step(4).one('A').y).toBe(4 + 10 + 28 + 28);
});

test('what cannot run is kept through an archive, and listed', async () => {
  const events = [
    gdOther('JsCode', { inlineCode: ['alert(1);', '// kept'] }),
    gdEvent([], [gd('AdMob::ShowBanner', 'x'), gd('ModVarScene', 'Out', '=', 'Leaderboards::Rank()')]),
  ];
  const { project, notes } = await importGDevelop(
    gdProject({ events, objects: [{ name: 'Cube', type: 'Scene3D::Cube3DObject', depth: 9 }] }),
  );
  const reopened = (await openProject([memoryFile('a.zip', await writeArchive(project, async () => undefined))]))
    .project;
  const ids = ['AdMob::ShowBanner', 'BuiltinCommonInstructions::JsCode', 'Leaderboards::Rank', 'Scene3D::Cube3DObject'];
  expect(unsupportedIds(compile(reopened, registry).problems)).toEqual(ids);
  expect(notes.filter(({ text }) => text.includes('cannot run')).map(({ values }) => values.name)).toEqual(ids);
  expect(reopened.scenes[0]).toMatchObject({
    objects: [{ properties: { gdevelop: { depth: 9 } } }],
    events: [
      { text: 'alert(1);\n// kept' },
      { actions: [{ gdevelop: events[1].actions[0] }, { gdevelop: events[1].actions[1] }] },
    ],
  });
});

test('a project split into files is joined, and a missing part or picture is named', async () => {
  const split = gdProject({}, { layouts: [{ __REFERENCE_TO_SPLIT_OBJECT: true, referenceTo: '/layouts/main' }] });
  const { project, notes } = await importGDevelop(split, {
    'game/layouts/Main.json': { name: 'Main', objects: [gdSprite('A'), gdSprite('B', {}, 'lost.png')] },
  });
  expect(project.assets.map(({ name, width }) => [name, width])).toEqual([
    ['coin', 192],
    ['lost.png', undefined],
  ]);
  expect(notes.map(inEnglish)).toContain('The picture “lost.png” is missing, so a placeholder stands in for it.');
  await expect(importGDevelop(split)).rejects.toThrow('its part “layouts/main.json” is missing');
});

test('a project with any one value damaged opens and compiles, or is refused in words', async () => {
  const events = [
    gdEvent(
      [gd('~Or', gd('PosX', 'A', '<', 'Variable(a[1])'))],
      [gd('Create', '', 'B', 1, 2, '""')],
      [gdOther('ForEach', { object: 'G' })],
    ),
  ];
  const paths = (value, path = []) => [
    path,
    ...(typeof value === 'object' ? Object.entries(value).flatMap(([key, child]) => paths(child, [...path, key])) : []),
  ];
  const sound = gdProject(scene(events));
  const property = fc.asyncProperty(
    fc.constantFrom(...paths(sound).slice(1)),
    fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom('__proto__', 'constructor')),
    async (path, value) => {
      const damaged = structuredClone(sound);
      path.slice(0, -1).reduce((holder, key) => holder[key], damaged)[path.at(-1)] = value;
      const opened = await importGDevelop(damaged).catch((error) => void expect(error).toBeInstanceOf(UserError));
      if (opened) expect(start(opened.project, { tolerant: true }).step().faults).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 500 });
});

test('scaling a wrapped text leaves its box as wide as it was', async () => {
  const objects = [{ name: 'Label', type: 'TextObject::Text', content: { text: 'Hello', characterSize: 20 } }];
  const instances = [{ name: 'Label', x: 10, y: 0, layer: '', customSize: true, width: 512, height: 96 }];
  const events = [gdEvent([], [gd('ScalableCapability::ScalableBehavior::SetValue', 'Label', 'Scale', '=', '2')])];
  const label = start((await importGDevelop(gdProject({ objects, instances, events }))).project).one('Label');
  const { height } = label;
  label.scene.game.step();
  expect([label.width, label.centreX, label.height]).toEqual([512, 266, 2 * height]);
});

test('a tween of no length is finished at once, and changes nothing', async () => {
  const objects = [gdSprite('A', { behaviors: [{ name: 'Tween', type: 'Tween::TweenBehavior' }] })];
  const events = [
    gdEvent([], [gd('Tween::AddObjectPositionXTween', 'A', 'Tween', '"t"', '100', '"linear"', '0', '')]),
    gdEvent([gd('Tween::HasFinished', 'A', 'Tween', '"t"')], [gd('MettreY', 'A', '=', '7')]),
  ];
  const { project } = await importGDevelop(gdProject({ objects, instances: [{ name: 'A', x: 0, y: 0 }], events }));
  expect(start(project).step(2).one('A')).toMatchObject({ x: 0, y: 7 });
});
