import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { FLIP_DIAGONAL, FLIP_X } from '../../../extensions/tile-map/map-data';
import { readStoredMap } from '../../../extensions/tile-map/stored-map';
import { projectWith } from '../../../tests/support/games';
import { ProjectDocument } from '../../document/project-document';
import { terrainTiles } from '../../formats/maps/terrain';
import { MapStroke, turnStamp } from './map-stroke';

const one = (tile) => ({ width: 1, height: 1, cells: [tile] });
function paint(map, tool, what, [x, y], [endX, endY] = [x, y]) {
  const stroke = new MapStroke(map, map.layers[0], tool, what, { x, y });
  stroke.moveTo({ x: endX, y: endY });
  return stroke;
}

test('auto-tiles get edges and corners, and mend after erasing', () => {
  const terrain = {
    name: 'Grass',
    tiles: terrainTiles(
      Array.from({ length: 16 }, (_, at) => at + 1),
      4,
    ),
  };
  const map = readStoredMap({ columns: 3, rows: 3, terrains: [terrain] });
  paint(map, 'rectangle', terrain, [0, 0], [2, 2]);
  expect([...map.layers[0].cells]).toEqual([1, 2, 3, 5, 6, 7, 9, 10, 11]);
  paint(map, 'erase', terrain, [0, 1], [2, 1]);
  expect([...map.layers[0].cells]).toEqual([13, 14, 15, 0, 0, 0, 13, 14, 15]);
});

test('fill stops at other tiles and repeats its stamp; a cancelled stroke leaves nothing', () => {
  const map = readStoredMap({ columns: 5, rows: 1 });
  paint(map, 'stamp', one(9), [3, 0]);
  paint(map, 'fill', { width: 2, height: 1, cells: [1, 2] }, [0, 0]);
  paint(map, 'stamp', one(5), [-3, 0], [9, 0]).revert();
  expect([...map.layers[0].cells]).toEqual([1, 2, 1, 9, 0]);
});

test('a stamp turns clockwise, and four turns bring it back', () => {
  const stamp = { width: 2, height: 1, cells: [1, 2] };
  expect(turnStamp(stamp)).toEqual({
    width: 1,
    height: 2,
    cells: [1, 2].map((tile) => (tile | FLIP_X | FLIP_DIAGONAL) >>> 0),
  });
  expect(turnStamp(turnStamp(turnStamp(turnStamp(stamp))))).toEqual(stamp);
});

test('two people who paint different parts of a map at once keep both', () => {
  const ours = ProjectDocument.from(projectWith({ objects: [{ id: 'map', name: 'Map', type: 'tile-map.map' }] }));
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(ours.ydoc));
  const theirs = new ProjectDocument(copy);
  const mapOf = (doc) => readStoredMap(doc.get('object', 'map').properties);
  for (const [doc, x] of [
    [ours, 1],
    [theirs, 20],
  ]) {
    const properties = Object.fromEntries(paint(mapOf(doc), 'stamp', one(x), [x, 0]).entries());
    doc.edit('Paint', (edit) => edit.set('object', 'map', { properties }));
  }
  Y.applyUpdate(ours.ydoc, Y.encodeStateAsUpdate(copy));
  expect([...mapOf(ours).layers[0].cells].filter(Boolean)).toEqual([1, 20]);
});
