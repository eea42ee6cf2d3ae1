import { signal } from '@preact/signals';
import { expect, test } from 'vitest';
import { headlessHost } from '../../../runtime/world/host';
import { box, projectWith, registry, variables } from '../../../tests/support/games';
import { ProjectDocument } from '../../document/project-document';
import { align, restack } from './arrange';
import { Gestures } from './gestures';
import { SceneMirror } from './scene-mirror';
import { USUAL_SNAPPING } from './snapping';
import { Viewport } from './viewport';

/** Two boxes of 100 pixels, in a view whose screen points are the scene's. */
function editor(snapping = {}, second = { x: 300, y: 130 }) {
  const instances = [
    { id: 'a', object: 'crate', x: 100, y: 100, z: 1 },
    { id: 'b', object: 'crate', z: 2, ...second },
  ];
  const objects = [box('Crate', { width: 100, height: 100 })];
  const doc = ProjectDocument.from(
    projectWith({ objects, instances, variables: [{ id: 'score', ...variables({ Score: 0 })[0] }] }),
  );
  const selection = signal([]);
  const session = {
    doc,
    selection,
    select: (ids) => Object.assign(selection, { value: ids }),
    edit: doc.edit.bind(doc),
  };
  const mirror = new SceneMirror(doc, registry, headlessHost(), 'main');
  doc.subscribe((ids) => mirror.update(ids));
  const viewport = new Viewport();
  viewport.size.value = { width: 1000, height: 1000 };
  viewport.view.value = { x: 500, y: 500, zoom: 1 };
  const gestures = new Gestures(session, mirror, viewport, () => ({ ...USUAL_SNAPPING, ...snapping }));
  const drag = ([x, y], [toX, toY], rest = {}) => {
    const pointer = { id: 1, type: 'mouse', ...rest };
    gestures.down({ ...pointer, x, y });
    for (const share of [0.5, 1]) gestures.move({ ...pointer, x: x + (toX - x) * share, y: y + (toY - y) * share });
    gestures.up({ ...pointer, x: toX, y: toY });
  };
  return { ...session, mirror, viewport, gestures, drag, at: (id) => doc.get('instance', id) };
}

test('a drag snaps to a neighbour or to the grid, unless Ctrl is held, and is one undo step', () => {
  const smart = editor();
  smart.drag([150, 150], [247, 400]);
  expect(smart.at('a')).toMatchObject({ x: 200, y: 350 });
  smart.doc.history.undo();
  smart.drag([150, 150], [247, 400], { free: true });
  expect(smart.at('a')).toMatchObject({ x: 197, y: 350 });
  const grid = editor({ grid: true, width: 32, height: 50 });
  grid.drag([150, 150], [247, 410]);
  expect(grid.at('a')).toMatchObject({ x: 192, y: 350 });
});

test('several instances stretch and turn as one', () => {
  const { drag, at, doc } = editor({ smart: false }, { x: 300, y: 100 });
  drag([50, 50], [450, 250]);
  drag([400, 150], [700, 150]);
  expect([at('a'), at('b')]).toMatchObject([
    { x: 100, width: 200, height: 100 },
    { x: 500, width: 200, height: 100 },
  ]);
  doc.history.undo();
  drag([250, 66], [400, 152]);
  expect([at('a'), at('b')]).toMatchObject([
    { x: 200, y: 0, angle: 90 },
    { x: 200, y: 200, angle: 90 },
  ]);
});

test('a side that is short on screen shows no handle, and can still be dragged', () => {
  const { drag, gestures, viewport, select, at } = editor({ smart: false });
  const shown = () => gestures.shownHandles(gestures.frame()).map(({ x, y }) => `${x},${y}`);
  select(['a']);
  expect(shown()).toHaveLength(8);
  drag([150, 200], [150, 140]);
  expect(shown()).toEqual(['-1,-1', '0,-1', '1,-1', '-1,1', '0,1', '1,1']);
  drag([200, 120], [220, 125]);
  expect(at('a')).toMatchObject({ width: 120, height: 40 });
  viewport.view.value = { x: 500, y: 500, zoom: 0.25 };
  expect(shown()).toEqual(['-1,-1', '1,-1', '-1,1', '1,1']);
});

test('Alt drags a copy', () => {
  const { drag, doc, selection, at } = editor();
  drag([150, 150], [150, 750], { alt: true });
  expect([at('a').y, at(selection.value[0]).y]).toEqual([100, 700]);
  doc.history.undo();
  expect(doc.childIds('main', 'instances')).toEqual(['a', 'b']);
});

test('a finger pans while a pen drags, and the mouse works afterwards', () => {
  const { gestures, drag, at, viewport, selection } = editor({ smart: false });
  const pen = { id: 2, type: 'pen' };
  gestures.down({ ...pen, x: 150, y: 150 });
  gestures.move({ ...pen, x: 150, y: 250 });
  drag([350, 180], [330, 180], { id: 3, type: 'touch' });
  gestures.move({ ...pen, x: 150, y: 250 });
  gestures.up({ ...pen, x: 150, y: 250 });
  expect([viewport.view.value.x, at('a').x, at('a').y, at('b').x]).toEqual([520, 120, 200, 300]);
  drag([330, 180], [330, 180]);
  expect(selection.value).toEqual(['b']);
});

test('one instance aligns to the window, and a step forwards passes what it overlaps', () => {
  const { doc, mirror, at } = editor({}, { x: 150, y: 150 });
  doc.edit('', (edit) => restack(edit, mirror, mirror.among(['a']), 1, false));
  expect(mirror.pick({ x: 175, y: 175 }, 0)).toEqual(['a', 'b']);
  doc.edit('', (edit) => align(edit, mirror.among(['a']), 'x', 0.5, doc.settings));
  expect(at('a').x).toBe(430);
});

test('an edit remakes only the instances that it touches', () => {
  const { doc, mirror } = editor();
  const before = mirror.instances.get('b').instance;
  doc.edit('', (edit) => edit.set('variable', 'score', { value: 5 }));
  doc.edit('', (edit) => edit.set('instance', 'a', { width: 7 }));
  expect(mirror.instances.get('b').instance).toBe(before);
  const [animation] = doc.childIds('crate', 'animations');
  doc.edit('', (edit) =>
    edit.set('animation', animation, {
      frames: [{ image: '', region: { x: 0, y: 0, width: 9, height: 9 }, duration: 0 }],
    }),
  );
  expect(mirror.among(['a', 'b']).map(({ box: { width } }) => width)).toEqual([7, 9]);
});
