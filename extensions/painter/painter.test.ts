import { expect, test } from 'vitest';
import { containsPoint } from '../../runtime/extension';
import { atStart, instruction, play } from '../../tests/support/games';

const draw = (key, parameters = {}) => instruction(`painter.${key}`, { object: 'Pen', ...parameters });
const drawn = (actions, properties = {}, steps = 1) =>
  play({
    objects: [{ id: 'pen', name: 'Pen', type: 'painter.painter', properties: { outlineSize: 0, ...properties } }],
    instances: [{ object: 'pen', x: 100, y: 200 }],
    events: [atStart(actions)],
  })
    .step(steps)
    .one('Pen');
const edges = (pen) => [pen.measure().left, pen.top, pen.right, pen.bottom].map((each) => Math.round(each));
const circle = draw('circle', { x: 10, y: 0, radius: 30 });

test('its box is that of the drawing, from its position or in the scene', () => {
  expect(edges(drawn([circle]))).toEqual([80, 170, 140, 230]);
  expect(edges(drawn([circle], { relative: false, outlineSize: 4 }))).toEqual([-22, -32, 42, 32]);
});

test('arcs go the way asked, and paths gather lines and curves', () => {
  const arc = (anticlockwise) =>
    edges(drawn([draw('arc', { x: 0, y: 0, radius: 50, from: 0, to: 180, anticlockwise })]));
  expect([arc(false), arc(true)]).toEqual([
    [50, 200, 150, 250],
    [50, 150, 150, 200],
  ]);
  const pen = drawn([
    draw('beginPath', { x: 0, y: 0 }),
    draw('pathCurve', { bendX: 50, bendY: 80, x: 100, y: 0 }),
    draw('closePath'),
    draw('endPath'),
  ]);
  expect([edges(pen), pen.body.figures.map(({ kind }) => kind)]).toEqual([[100, 200, 200, 240], ['closed']]);
});

test('it wipes itself each step unless told not to, and each figure keeps its colour', () => {
  const actions = [circle, draw('fillColour', { value: '"255;0;0"' }), circle];
  expect(drawn(actions, {}, 2).body.figures).toEqual([]);
  expect(drawn(actions, { clears: false }, 2).body.figures.map(({ fillColour }) => fillColour)).toEqual([
    '#6349e0',
    '#ff0000',
  ]);
});

test('a mask and a centre of turning replace those of the drawing', () => {
  const pen = drawn([
    circle,
    draw('setMask', { left: 0, top: -5, right: 80, bottom: 5 }),
    draw('setCentre', { x: 0, y: 0 }),
  ]);
  pen.setAngle(90);
  expect([containsPoint(pen, 100, 270), containsPoint(pen, 120, 200)]).toEqual([true, false]);
  expect(pen.body.toScene(80, 0)).toEqual({ x: expect.closeTo(100), y: expect.closeTo(280) });
  expect(pen.body.toDrawing(100, 280)).toEqual({ x: expect.closeTo(80), y: expect.closeTo(0) });
});

test('a figure with a position that is no number is left out', () => {
  expect(edges(drawn([draw('circle', { x: '0/0', y: 0, radius: 5 }), circle]))).toEqual([80, 170, 140, 230]);
});
