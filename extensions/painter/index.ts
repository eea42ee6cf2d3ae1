import {
  defineExtension,
  defineObject,
  type InstructionDefinition,
  onBody,
  type Parameter,
  parameter,
  parseColour,
  settingInstructions,
} from '../../runtime/extension';
import { arc, bar, box, curve, ring } from './outlines';
import { Painter, painterProperties } from './painter';

const painter = defineObject({
  id: 'painter.painter',
  name: 'Shape painter',
  description: 'Draws the lines, circles and boxes that events ask for.',
  icon: 'pen-tool',
  properties: painterProperties,
  prepare: (settings) => (instance) => new Painter(instance, settings),
});

const on = onBody<Painter>(painter.id);
const { number, boolean } = parameter;
const point = [number('x'), number('y')] as const;
const edges = [number('left'), number('top'), number('right'), number('bottom')] as const;
const sweep = [...point, number('radius'), number('from'), number('to'), boolean('anticlockwise')] as const;
const BOX = 'from {left}, {top} to {right}, {bottom}';
const SHIFTS: Record<string, number> = { red: 16, green: 8, blue: 0 };

/** An action whose parameters are the numbers that its sentence names, in that order. */
function drawing(
  key: string,
  name: string,
  sentence: string,
  run: (it: Painter, ...numbers: number[]) => unknown,
): InstructionDefinition[] {
  const names = Array.from(sentence.matchAll(/\{(\w+)\}/g), ([, each]) => each).filter((each) => each !== 'object');
  return on.action(key, {
    name,
    sentence,
    keywords: 'draw paint',
    parameters: names.map((each) => number(each)) as Parameter<number>[],
    run,
  });
}

export default defineExtension({
  id: 'painter',
  name: 'Shape painter',
  description: 'Draw lines and shapes.',
  icon: 'pen-tool',
  objects: [painter],
  instructions: [
    drawing('rectangle', 'Draw a rectangle', `With {object}, draw a rectangle ${BOX}`, (it, left, top, right, bottom) =>
      it.draw('closed', [left, top, right, top, right, bottom, left, bottom]),
    ),
    drawing(
      'roundedRectangle',
      'Draw a rounded rectangle',
      `With {object}, draw a rectangle ${BOX}, its corners rounded by {radius}`,
      (it, left, top, right, bottom, radius) => it.draw('closed', box(left, top, right, bottom, radius, 'round')),
    ),
    drawing(
      'cutRectangle',
      'Draw a rectangle with cut corners',
      `With {object}, draw a rectangle ${BOX}, its corners cut by {size}`,
      (it, left, top, right, bottom, size) => it.draw('closed', box(left, top, right, bottom, size, 'cut')),
    ),
    drawing(
      'circle',
      'Draw a circle',
      'With {object}, draw a circle at {x}, {y} of radius {radius}',
      (it, x, y, radius) => it.draw('ellipse', [x - radius, y - radius, x + radius, y + radius]),
    ),
    drawing(
      'ellipse',
      'Draw an ellipse',
      'With {object}, draw an ellipse at {x}, {y}, {width} by {height}',
      (it, x, y, width, height) => it.draw('ellipse', [x - width / 2, y - height / 2, x + width / 2, y + height / 2]),
    ),
    drawing(
      'line',
      'Draw a line',
      'With {object}, draw a line from {x}, {y} to {endX}, {endY}, {thickness} thick',
      (it, x, y, endX, endY, thickness) =>
        it.draw('open', [x, y, endX, endY], { fillOpacity: 0, outlineSize: Math.max(0, thickness || 0) }),
    ),
    drawing(
      'bar',
      'Draw a filled bar',
      'With {object}, draw a bar from {x}, {y} to {endX}, {endY}, {thickness} thick',
      (it, x, y, endX, endY, thickness) =>
        it.draw('closed', bar(x, y, endX, endY, thickness), it.outlineUsed ? {} : { outlineSize: 0 }),
    ),
    drawing(
      'polygon',
      'Draw a regular polygon',
      'With {object}, draw a polygon at {x}, {y} with {sides} sides and radius {radius}, at {angle}°',
      (it, x, y, sides, radius, angle) => it.draw('closed', ring(x, y, Math.max(3, sides), [radius], angle)),
    ),
    drawing(
      'star',
      'Draw a star',
      'With {object}, draw a star at {x}, {y} with {points} points, radius {radius} and inner radius {innerRadius}, at {angle}°',
      (it, x, y, points, radius, inner, angle) =>
        it.draw('closed', ring(x, y, points, [radius, inner || radius / 2], angle)),
    ),
    drawing(
      'ring',
      'Draw a ring',
      'With {object}, draw a ring at {x}, {y} between radius {innerRadius} and {radius}, from {from}° to {to}°',
      (it, x, y, inner, radius, from, to) =>
        it.draw('closed', [...arc(x, y, radius, from, to), ...arc(x, y, inner, to, from, true)]),
    ),
    on.action('arc', {
      name: 'Draw an arc',
      sentence: 'With {object}, draw an arc at {x}, {y} of radius {radius}, from {from}° to {to}°',
      parameters: [...sweep, boolean('closed', { label: 'Join its ends' })],
      run: (it, x, y, radius, from, to, anticlockwise, closed) =>
        it.draw(closed ? 'closed' : 'open', arc(x, y, radius, from, to, anticlockwise)),
    }),
    drawing(
      'curve',
      'Draw a curve',
      'With {object}, draw a curve from {x}, {y} bending to {bendX}, {bendY} and ending at {endX}, {endY}',
      (it, ...controls) => it.draw('open', curve(controls)),
    ),
    drawing(
      'doubleCurve',
      'Draw a curve with two bends',
      'With {object}, draw a curve from {x}, {y} bending to {bendX}, {bendY} and {secondX}, {secondY} and ending at {endX}, {endY}',
      (it, ...controls) => it.draw('open', curve(controls)),
    ),
    drawing('beginPath', 'Begin a filled path', 'With {object}, begin a filled path at {x}, {y}', (it, x, y) =>
      it.beginPath(x, y, true),
    ),
    drawing('pathJump', 'Jump along a path', 'Lift the pen of {object} and put it down at {x}, {y}', (it, x, y) =>
      it.beginPath(x, y),
    ),
    drawing('pathLine', 'Add a line to a path', 'Continue the path of {object} to {x}, {y}', (it, x, y) =>
      it.continuePath([x, y]),
    ),
    drawing(
      'pathCurve',
      'Add a curve to a path',
      'Bend the path of {object} to {bendX}, {bendY}, ending at {x}, {y}',
      (it, ...controls) => it.continuePath(curve([...it.pen, ...controls])),
    ),
    drawing(
      'pathDoubleCurve',
      'Add a curve with two bends to a path',
      'Bend the path of {object} to {bendX}, {bendY} and {secondX}, {secondY}, ending at {x}, {y}',
      (it, ...controls) => it.continuePath(curve([...it.pen, ...controls])),
    ),
    on.action('pathArc', {
      name: 'Add an arc to a path',
      sentence: 'Continue the path of {object} around {x}, {y} at radius {radius}, from {from}° to {to}°',
      parameters: sweep,
      run: (it, ...values) => it.continuePath(arc(...values)),
    }),
    drawing('closePath', 'Close a path', 'Join the ends of the path of {object}', (it) => it.closePath()),
    drawing('endPath', 'End a filled path', 'End the path of {object}', (it) => it.endPath()),
    drawing('clear', 'Wipe the drawing', 'Wipe all that {object} has drawn', (it) => it.clear()),
    on.action('setCentre', {
      name: 'Centre of turning',
      sentence: 'Make {object} turn around {x}, {y} of its drawing',
      parameters: point,
      run: (it, x, y) => {
        it.centre = { x, y };
        it.fit();
      },
    }),
    on.action('setMask', {
      name: 'Collision mask',
      sentence: `Make {object} collide ${BOX} of its drawing`,
      parameters: edges,
      run: (it, left, top, right, bottom) => {
        it.mask = [left, top, right, top, right, bottom, left, bottom];
        it.fit();
      },
    }),
    settingInstructions(on, painterProperties, [
      'fillColour',
      'fillOpacity',
      'outlineColour',
      'outlineOpacity',
      'outlineSize',
      'relative',
      'clears',
    ]),
    ...(['fillColour', 'outlineColour'] as const).map((key) =>
      on.numberExpression(`${key}Part`, {
        description: 'From 0 to 255.',
        parameters: [parameter.choice('part', Object.keys(SHIFTS))],
        run: (it, part) => (parseColour(it.settings[key]) >> SHIFTS[part]) & 255,
      }),
    ),
    ...(['x', 'y'] as const).flatMap((axis) => [
      on.numberExpression(`toDrawing${axis.toUpperCase()}`, {
        description: 'Where a point of the scene is in the drawing.',
        parameters: point,
        run: (it, x, y) => it.toDrawing(x, y)[axis],
      }),
      on.numberExpression(`toScene${axis.toUpperCase()}`, {
        description: 'Where a point of the drawing is in the scene.',
        parameters: point,
        run: (it, x, y) => it.toScene(x, y)[axis],
      }),
    ]),
  ],
});
