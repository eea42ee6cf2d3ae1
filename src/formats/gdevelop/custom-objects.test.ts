import { expect, test } from 'vitest';
import { start } from '../../../tests/support/games';
import { FileSet } from '../files';
import { importGDevelopProject } from './import';

const does = (value, ...parameters) => ({ type: { value }, parameters });
const always = (...actions) => ({ type: 'BuiltinCommonInstructions::Standard', conditions: [], actions });
const self = { name: 'Object', type: 'object', supplementaryInformation: 'Hud::Badge' };
const label = (text) => ({ name: 'Label', type: 'TextObject::Text', content: { text, characterSize: 20 } });

const badge = {
  name: 'Badge',
  areaMaxX: 100,
  areaMaxY: 40,
  objects: [label('Plain')],
  instances: [{ name: 'Label', x: 5, y: 5 }],
  variants: [
    {
      name: 'Gold',
      areaMaxX: 200,
      areaMaxY: 40,
      objects: [label('Gold')],
      instances: [{ name: 'Label', x: 50, y: 0 }],
    },
  ],
  propertyDescriptors: [{ name: 'Drift', type: 'Number', value: '1' }],
  eventsFunctions: [
    {
      name: 'doStepPostEvents',
      functionType: 'Action',
      parameters: [self],
      events: [always(does('MettreX', 'Label', '+', 'Drift'))],
    },
    {
      name: 'Lower',
      functionType: 'Action',
      parameters: [self, { name: 'By', type: 'expression' }],
      events: [
        always(
          does('MettreY', 'Label', '+', 'By + Object.PropertyDrift()'),
          does('SetIncludedInParentCollisionMask', 'Label', 'no'),
        ),
      ],
    },
    {
      name: 'Offset',
      functionType: 'Expression',
      parameters: [self],
      events: [always(does('SetReturnNumber', 'Label.X()'))],
    },
  ],
};

test('events-based objects play, with their properties, variants and own looks', async () => {
  const objects = [
    { name: 'A', type: 'Hud::Badge', content: { Drift: 2 }, childrenContent: { Label: label('Mine') } },
    { name: 'B', type: 'Hud::Badge', content: {}, variant: 'Gold' },
  ];
  const events = [
    always(
      does('Hud::Badge::Lower', 'A', '10', ''),
      does('Hud::Badge::SetPropertyDrift', 'B', '=', '0'),
      does('ModVarScene', 'Offset', '=', 'A.Offset()'),
    ),
  ];
  const layouts = [
    { name: 'Main', layers: [{ name: '' }], objects, instances: [{ name: 'A' }, { name: 'B' }], events },
  ];
  const file = { properties: {}, layouts, eventsFunctionsExtensions: [{ name: 'Hud', eventsBasedObjects: [badge] }] };
  const run = start((await importGDevelopProject(file, new FileSet([]), '')).project).step(2);
  expect(run.one('A').body.describe().parts.Label).toMatchObject([{ x: 9, y: 29, text: 'Mine' }]);
  expect(run.one('B').body.describe().parts.Label).toMatchObject([{ x: 51, y: 0, text: 'Gold' }]);
  expect([run.one('A').width, run.one('B').width, run.variables.Offset]).toEqual([100, 200, 9]);
  expect([run.one('A').polygons().length, run.one('B').polygons().length]).toEqual([0, 1]);
});
