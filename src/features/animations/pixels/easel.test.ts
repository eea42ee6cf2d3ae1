import { expect, test } from 'vitest';
import { blankPixels, wordsOf } from '../../../formats/pixels/pixels';
import { SurfaceGestures } from '../../../ui/surface-gestures';
import { Brush, Easel } from './easel';

function studio(width, height) {
  const brush = new Brush();
  const saved = [];
  const easel = new Easel(blankPixels(width, height), brush, (pixels) => saved.push(pixels));
  const gestures = new SurfaceGestures();
  gestures.tool = { begin: (point) => easel.begin(point) };
  const contact = (id, type, [x, y]) => ({ id, type, x, y, button: 0 });
  const use = (tool, from, to = from) => {
    brush.tool.value = tool;
    gestures.down(contact(1, 'touch', from));
    gestures.move(contact(1, 'touch', to));
    gestures.up(1, false);
  };
  const rows = () =>
    [...wordsOf(easel.pixels)]
      .map((word) => (word ? '#' : '.'))
      .join('')
      .match(new RegExp(`.{${width}}`, 'g'));
  return { brush, easel, saved, gestures, contact, use, rows };
}

test('shapes, fill, mirror and eraser', () => {
  const { brush, use, rows, saved } = studio(6, 3);
  use('rectangle', [0, 0], [2, 2]);
  expect(rows()).toEqual(['###...', '#.#...', '###...']);
  use('fill', [4, 1]);
  brush.mirrors.value = true;
  use('eraser', [0, 0], [1, 0]);
  expect(rows()).toEqual(['..##..', '#.####', '######']);
  expect(saved).toHaveLength(3);
});

test('a selection is pasted into another frame, and can be moved off what it covers', () => {
  const { brush, easel, use } = studio(7, 1);
  use('line', [0, 0], [3, 0]);
  use('select', [1, 0], [2, 0]);
  easel.copy();
  const next = studio(7, 1);
  next.brush.copied = brush.copied;
  next.use('pencil', [2, 0]);
  next.easel.paste();
  expect(next.rows()).toEqual(['.##....']);
  next.use('select', [1, 0], [5, 0]);
  expect(next.rows()).toEqual(['..#..##']);
});

test('moving a selection on uncovers what it lay over', () => {
  const { use, rows } = studio(7, 1);
  use('line', [0, 0], [1, 0]);
  use('pencil', [3, 0]);
  use('select', [0, 0], [1, 0]);
  use('select', [0, 0], [2, 0]);
  use('select', [2, 0], [5, 0]);
  expect(rows()).toEqual(['...#.##']);
});

test('a second finger turns a stroke into a pinch, and a pen draws while a finger rests', () => {
  const { gestures, contact, rows, saved } = studio(4, 1);
  gestures.down(contact(1, 'touch', [0, 0]));
  gestures.down(contact(2, 'touch', [100, 0]));
  gestures.move(contact(2, 'touch', [200, 0]));
  gestures.up(2, false);
  expect([rows(), saved.length, gestures.view.scale]).toEqual([['....'], 0, 2]);
  gestures.down(contact(3, 'pen', [5, 0]));
  gestures.move(contact(1, 'touch', [50, 0]));
  gestures.up(3, false);
  expect(rows()).toEqual(['..#.']);
});
