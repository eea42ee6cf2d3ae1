import fc from 'fast-check';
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

test('the tiles around a hole get the inner corners, and lose them when it is filled', () => {
  const block = Array.from({ length: 15 }, (_, at) => at + 1);
  const terrain = { name: 'Grass', tiles: terrainTiles(block, 5) };
  const map = readStoredMap({ columns: 5, rows: 5, terrains: [terrain] });
  const middle = () => [1, 2, 3].map((row) => [...map.layers[0].cells.slice(row * 5 + 1, row * 5 + 4)]);
  paint(map, 'rectangle', terrain, [0, 0], [4, 4]);
  paint(map, 'erase', terrain, [2, 2]);
  expect(middle()).toEqual([
    [4, 12, 5],
    [8, 0, 6],
    [9, 2, 10],
  ]);
  paint(map, 'stamp', terrain, [2, 2]);
  expect(middle().flat()).toEqual(Array(9).fill(7));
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

const blankMap = () =>
  ProjectDocument.from(projectWith({ objects: [{ id: 'map', name: 'Map', type: 'tile-map.map' }] }));
const storedIn = (doc) => doc.get('object', 'map').properties;
const cellsOf = (doc) => [...readStoredMap(storedIn(doc)).layers[0].cells];

function paintIn(doc, ...how) {
  const map = readStoredMap(storedIn(doc));
  const entries = paint(map, ...how).entries(storedIn(doc));
  doc.edit('Paint', (edit) => {
    for (const [key, value] of entries) edit.setEntry('map', 'properties', key, value);
  });
  return [...map.layers[0].cells];
}

test('two people who paint side by side at once keep both strokes, and each undoes only their own', () => {
  const ours = blankMap();
  paintIn(ours, 'stamp', one(9), [0, 0], [3, 0]);
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(ours.ydoc));
  const theirs = new ProjectDocument(copy);
  paintIn(ours, 'stamp', one(1), [0, 0]);
  paintIn(theirs, 'erase', one(0), [1, 0]);
  paintIn(theirs, 'stamp', one(2), [2, 0]);
  Y.applyUpdate(ours.ydoc, Y.encodeStateAsUpdate(copy));
  expect(cellsOf(ours).slice(0, 5)).toEqual([1, 0, 2, 9, 0]);
  ours.history.undo();
  expect(cellsOf(ours).slice(0, 5)).toEqual([9, 0, 2, 9, 0]);
});

test('any strokes read back as they were painted, and those that are painted over are dropped', () => {
  const spot = fc.tuple(fc.nat(11), fc.nat(11));
  const stroke = fc.tuple(
    fc.constantFrom('stamp', 'rectangle', 'fill', 'erase'),
    fc.integer({ min: 1, max: 3 }).map(one),
    spot,
    spot,
  );
  fc.assert(
    fc.property(fc.array(stroke, { maxLength: 25 }), (strokes) => {
      const doc = blankMap();
      for (const each of strokes) expect(String(paintIn(doc, ...each))).toBe(String(cellsOf(doc)));
      paintIn(doc, 'rectangle', one(7), [0, 0], [29, 16]);
      expect(Object.keys(storedIn(doc))).toHaveLength(12);
    }),
    { seed: 1, numRuns: 30 },
  );
});
