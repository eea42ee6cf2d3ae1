import fc from 'fast-check';
import { expect, test } from 'vitest';
import { absorb, rowAt, spanAfterChange, spanAround, spanFor } from './list-span';

const HEIGHT = 600;

/** A browser's part: it lays out the drawn rows, and keeps the first one in view still as the scroller does. */
class Page {
  top = 0;
  corrections = 0;

  constructor(heights) {
    this.heights = heights;
    this.list = { count: heights.length, estimate: 100 };
    this.span = spanAround(this.list, 0, HEIGHT);
    this.scrollTo(0);
  }

  get view() {
    const edges = [this.span.before];
    for (let row = this.span.from; row < this.span.to; row++) edges.push(edges.at(-1) + this.heights[row]);
    return { top: this.top, height: HEIGHT, edges };
  }

  /** From the top of the view, if the row is drawn. */
  placeOf(row) {
    return row < this.span.to ? this.view.edges[row - this.span.from] - this.top : Number.NaN;
  }

  scrollTo(top) {
    this.top = top;
    for (let turn = 0; turn < 50; turn++) {
      const end = this.view.edges.at(-1) + (this.list.count - this.span.to) * this.list.estimate;
      this.top = Math.max(0, Math.min(this.top, end - HEIGHT));
      const span = spanFor(this.list, this.span, this.view);
      if (span === this.span) return;
      const row = Math.max(this.span.from, rowAt(this.list, this.span, this.view, this.top));
      const place = this.placeOf(row);
      this.span = span;
      if (!(place < HEIGHT)) continue;
      const { before, scroll } = absorb(this.list, span, this.placeOf(row) - place);
      this.span = { ...span, before };
      this.top += scroll;
      if (Math.abs(scroll) > 0.01) this.corrections++;
    }
    throw new Error('The list never came to rest.');
  }
}

const heights = fc.array(fc.integer({ min: 30, max: 900 }), { minLength: 25, maxLength: 400, size: 'max' });

test('wherever a list is scrolled, its view is full and few rows are drawn', () => {
  const moves = fc.array(fc.oneof(fc.integer({ min: -700, max: 700 }), fc.integer({ min: -50_000, max: 50_000 })));
  fc.assert(
    fc.property(heights, moves, (rows, steps) => {
      const page = new Page(rows);
      for (const step of steps) {
        page.scrollTo(page.top + step);
        const { edges } = page.view;
        expect(edges[0]).toBeLessThanOrEqual(page.top + 0.01);
        expect(edges.at(-1)).toBeGreaterThanOrEqual(page.top + HEIGHT - 0.01);
        expect(edges.length).toBeLessThan(HEIGHT / 30 + 15);
      }
      page.scrollTo(0);
      while (page.top > 0) page.scrollTo(0);
      expect(page.span).toMatchObject({ from: 0, before: 0 });
    }),
    { seed: 1 },
  );
});

test('scrolling down and back up never has to be corrected, which would stop a fling', () => {
  const page = new Page(Array.from({ length: 300 }, (_, row) => 40 + ((row * 37) % 260)));
  for (const step of [120, -120]) for (let turn = 0; turn < 200; turn++) page.scrollTo(page.top + step);
  expect([page.top, page.span.before, page.corrections]).toEqual([0, 0, 0]);
});

test('after a jump, rows move exactly as far as the list is scrolled, though they are taller than was thought', () => {
  const page = new Page(Array(300).fill(250));
  page.scrollTo(9000);
  while (page.top > 0) {
    const row = rowAt(page.list, page.span, page.view, page.top);
    const [place, step] = [page.placeOf(row), Math.min(page.top, 90)];
    page.scrollTo(page.top - step);
    expect(page.placeOf(row)).toBeCloseTo(place + step);
  }
  expect(page.span.from).toBe(0);
});

test('a new row pushes no drawn row out, and a list that shrinks keeps some to show', () => {
  const span = { from: 100, to: 108, before: 10_000 };
  const changed = (count) => spanAfterChange({ count, estimate: 100 }, span, undefined, count - 500);
  expect(changed(501)).toEqual({ ...span, to: 109 });
  expect(changed(900)).toEqual(span);
  expect(changed(40)).toEqual({ from: 32, to: 40, before: 3200 });
  expect(changed(5)).toEqual({ from: 0, to: 5, before: 0 });
});
