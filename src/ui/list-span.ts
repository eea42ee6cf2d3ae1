/**
 * Which rows of a long list to draw. Only drawn rows are ever measured, and the others are two blanks, so no step takes
 * longer in a longer list. Lengths are in pixels from the top of the first blank.
 */

/** Up to this many rows are all drawn, so that the browser's own search and screen readers see them all. */
const SHORT_LIST = 24;
/** Rows drawn beyond each end of the view, for Tab and for quick scrolling. */
const AHEAD = 1;
/** A row that has been drawn stays until it is this many rows out of view, since it is likely to come back. */
const LINGER = 2;
/** No more new rows than this are drawn at once. */
const FEW = 3;
/** The blank above has run out when it has less than this for each of its rows. */
const LEAST_HEIGHT = 8;

export interface List {
  count: number;
  /** The likely height of a row. */
  estimate: number;
}

/** The rows from `from` up to `to`, below a blank of the height `before`. */
export interface Span {
  from: number;
  to: number;
  before: number;
}

export interface View {
  top: number;
  height: number;
  /** The top of each drawn row, and the bottom of the last. */
  edges: readonly number[];
}

function whole({ count }: List): Span {
  return { from: 0, to: count, before: 0 };
}

/** Enough rows around one to fill a view, wherever in the view it is put. */
export function spanAround(list: List, row: number, height: number): Span {
  if (list.count <= SHORT_LIST) return whole(list);
  const reach = Math.ceil(height / list.estimate) + AHEAD;
  const from = Math.max(0, row - reach);
  return { from, to: Math.min(list.count, row + reach), before: from * list.estimate };
}

/** The row at a height. Those in the blank above share it equally. */
export function rowAt({ count, estimate }: List, { from, to, before }: Span, { edges }: View, y: number): number {
  const end = edges[edges.length - 1];
  if (y >= end) return Math.min(count - 1, to + Math.floor((y - end) / estimate));
  if (y >= edges[0]) return from + edges.findLastIndex((edge) => edge <= y);
  return before > 0 ? Math.min(from - 1, Math.floor((from * Math.max(0, y)) / before)) : 0;
}

function startingAt(list: List, span: Span, { edges }: View, from: number, to: number): Span {
  if (from < span.from) return { from, to, before: (span.before * from) / span.from };
  const last = Math.min(from, span.to);
  return { from, to, before: edges[last - span.from] + (from - last) * list.estimate };
}

/** The span that a view needs: the same one, if that will do. */
export function spanFor(list: List, span: Span, view: View): Span {
  if (list.count <= SHORT_LIST) return span;
  const first = rowAt(list, span, view, view.top);
  const end = rowAt(list, span, view, view.top + view.height) + 1;
  const [from, to] = [Math.max(0, first - AHEAD), Math.min(list.count, end + AHEAD)];
  if (from >= span.from && to <= span.to && first - span.from <= 2 * LINGER && span.to - end <= 2 * LINGER) return span;
  if (from >= span.to || to <= span.from) return startingAt(list, span, view, from, to);
  const lingering = [Math.max(span.from, first - LINGER), Math.min(span.to, end + LINGER)];
  return startingAt(list, span, view, Math.min(from, lingering[0]), Math.max(to, lingering[1]));
}

/** After `added` rows came or went. A few new ones are most likely in view, and should push no drawn row out. */
export function spanAfterChange(list: List, span: Span, view: View | undefined, added: number): Span {
  if (list.count <= SHORT_LIST) return whole(list);
  const to = Math.min(list.count, span.to + (added > 0 && added <= FEW ? added : 0));
  if (span.from >= to) {
    const from = Math.max(0, to - Math.max(1, span.to - span.from));
    return { from, to: Math.max(to, from + 1), before: from * list.estimate };
  }
  if (!view || to <= span.to) return { ...span, to };
  const first = Math.min(span.to, rowAt(list, span, view, view.top));
  const end = Math.max(first, rowAt(list, span, view, view.top + view.height)) + 1;
  return startingAt(list, span, view, Math.max(span.from, first - AHEAD), Math.min(to, end + added + AHEAD));
}

/**
 * The height for the blank above that undoes a `shift` of the rows in view, and the scrolling that must go with it.
 * Scrolling would stop a fling, so it is for when the blank has run out.
 */
export function absorb({ estimate }: List, { from, before }: Span, shift: number): { before: number; scroll: number } {
  const wanted = before - shift;
  const taken = from > 0 && wanted >= from * LEAST_HEIGHT ? wanted : from * estimate;
  return { before: taken, scroll: taken - wanted };
}
