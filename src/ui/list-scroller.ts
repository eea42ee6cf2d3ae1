import { absorb, type List, rowAt, type Span, spanAfterChange, spanAround, spanFor, type View } from './list-span';

const FIRST_HEIGHT = 500;

export interface ListPlace {
  list: List;
  span: Span;
  offset: number;
}

/** Keeps the drawn rows of a virtual list in step with its scrolling. `element` scrolls, and its one child holds the rows. */
export class ListScroller {
  span: Span;
  private element?: HTMLElement;
  private list: List;
  private offset: number;
  /** As last measured, with the offset at which the first blank begins. Nothing while the list is hidden or out of date. */
  private layout?: Omit<View, 'top'> & { origin: number };
  /** The first row in view, which stays where it is whatever happens above it. */
  private anchor?: { row: number; y: number };
  private wanted?: { row: number; isFar: boolean };

  constructor(
    list: List,
    private readonly redraw: () => void,
    place?: ListPlace,
  ) {
    this.list = place?.list ?? list;
    this.span = place?.span ?? spanAround(list, 0, FIRST_HEIGHT);
    this.offset = place?.offset ?? 0;
  }

  get place(): ListPlace {
    return { list: this.list, span: this.span, offset: this.offset };
  }

  private get view(): View | undefined {
    return this.layout && { ...this.layout, top: this.offset - this.layout.origin };
  }

  /** Returns the function that stops it. */
  attach(element: HTMLElement): () => void {
    this.element = element;
    this.pad();
    if (this.offset > 0) element.scrollTop = this.offset;
    const scrolled = (): void => {
      this.offset = element.scrollTop;
      this.follow();
    };
    let frame = 0;
    const observer = new ResizeObserver((entries) => {
      if (entries.every((entry) => this.isKnown(entry))) return;
      this.measure();
      // Drawing rows here would resize what is being observed, which the browser reports as an error.
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => this.follow());
    });
    for (const observed of [element, element.children[0]]) observer.observe(observed);
    element.addEventListener('scroll', scrolled, { passive: true });
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      element.removeEventListener('scroll', scrolled);
    };
  }

  /** Call it before drawing. */
  setList(list: List): void {
    const added = list.count - this.list.count;
    this.list = list;
    if (added === 0) return;
    this.span = spanAfterChange(list, this.span, this.view, added);
    this.layout = undefined;
  }

  /** Has the next drawing bring a row into view. */
  reveal(row: number): void {
    const isFar = row < this.span.from || row >= this.span.to;
    this.wanted = { row, isFar };
    if (!isFar) return;
    this.span = spanAround(this.list, row, (this.layout?.height ?? FIRST_HEIGHT) / 2);
    this.anchor = this.layout = undefined;
  }

  /** Call it after drawing. */
  drawn(): void {
    this.pad();
    this.measure();
    this.follow();
  }

  private pad(): void {
    const { list, span } = this;
    const box = this.element?.children[0] as HTMLElement;
    box.style.paddingBlock = `${span.before}px ${(list.count - span.to) * list.estimate}px`;
  }

  private isKnown({ target, contentRect }: ResizeObserverEntry): boolean {
    const edges = this.layout?.edges;
    return (
      target !== this.element && !!edges && Math.abs(edges[edges.length - 1] - edges[0] - contentRect.height) < 0.5
    );
  }

  private measure(): void {
    const { element, span, anchor } = this;
    const box = element?.children[0] as HTMLElement | undefined;
    const height = element?.clientHeight;
    this.layout = undefined;
    if (!element || !box || !height || box.children.length !== span.to - span.from) return;
    const { top } = box.getBoundingClientRect();
    this.offset = element.scrollTop;
    const origin = top - element.getBoundingClientRect().top + this.offset;
    let edges = [span.before, ...Array.from(box.children, (row) => row.getBoundingClientRect().bottom - top)];
    const shift = anchor ? (edges[anchor.row - span.from] ?? anchor.y) - anchor.y : 0;
    if (Math.abs(shift) >= 0.5) {
      const { before, scroll } = absorb(this.list, span, shift);
      edges = edges.map((edge) => edge + before - span.before);
      span.before = before;
      this.pad();
      if (Math.abs(scroll) >= 0.5) this.scrollTo(this.offset + scroll);
    }
    this.layout = { origin, height, edges };
    this.showWanted(box, this.layout);
    this.dropAnchor();
  }

  private showWanted(box: HTMLElement, { origin, height, edges }: Omit<View, 'top'> & { origin: number }): void {
    if (!this.wanted) return;
    const { row, isFar } = this.wanted;
    this.wanted = undefined;
    const at = row - this.span.from;
    const spare = height - (edges[at + 1] - edges[at]);
    if (isFar) this.scrollTo(origin + edges[at] - Math.max(0, spare / 2));
    // A row that is taller than the list would jump away from under the pointer.
    else if (spare > 0) box.children[at]?.scrollIntoView({ block: 'nearest' });
    this.offset = this.element?.scrollTop ?? 0;
  }

  private scrollTo(offset: number): void {
    if (!this.element) return;
    this.element.scrollTop = offset;
    this.offset = this.element.scrollTop;
  }

  private dropAnchor(): void {
    const { view, span } = this;
    if (!view) return;
    const row = Math.max(span.from, rowAt(this.list, span, view, view.top));
    const isInView = row < span.to && view.edges[0] < view.top + view.height;
    this.anchor = isInView ? { row, y: view.edges[row - span.from] } : undefined;
  }

  private follow(): void {
    const { view } = this;
    if (!view) return;
    this.dropAnchor();
    const span = spanFor(this.list, this.span, view);
    if (span === this.span) return;
    this.span = span;
    this.layout = undefined;
    this.redraw();
  }
}
