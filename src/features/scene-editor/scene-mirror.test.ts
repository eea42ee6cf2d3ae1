import { expect, test } from 'vitest';
import { headlessHost } from '../../../runtime/world/host';
import { box, projectWith, registry } from '../../../tests/support/games';
import { ProjectDocument } from '../../document/project-document';
import { SceneMirror } from './scene-mirror';

test('the parts of a custom object follow its size and its setting', () => {
  const behaviours = [{ name: 'Anchor', type: 'anchor.anchor', properties: { right: 'right' } }];
  const bar = {
    id: 'bar',
    name: 'Bar',
    laysOut: true,
    objects: [box('Back', { width: 100 }), box('Knob', { width: 10, behaviours })],
    instances: [{ object: 'back' }, { object: 'knob', x: 80 }],
  };
  const scene = {
    objects: [{ id: 'life', name: 'Life', type: 'bar' }],
    instances: [{ id: 'a', object: 'life', width: 200 }],
  };
  const doc = ProjectDocument.from(projectWith(scene, { modules: [{ name: 'Hud', objectTypes: [bar] }] }));
  const mirror = new SceneMirror(doc, registry, headlessHost(), 'main');
  doc.subscribe((ids) => mirror.update(ids));
  const seen = () => {
    const { scaleX, body } = mirror.instances.get('a').instance;
    return [scaleX, body.parts.kind('Knob').live()[0].x];
  };
  expect(seen()).toEqual([1, 180]);
  doc.edit('Resize', (edit) => edit.set('instance', 'a', { width: 300 }));
  expect(seen()).toEqual([1, 280]);
  doc.edit('Stretch', (edit) => edit.set('objectType', 'bar', { laysOut: undefined }));
  expect(seen()).toEqual([3, 80]);
});
