import { signal } from '@preact/signals-core';
import type { Point, Rectangle } from '../../../../runtime/project/types';
import { blankPixels, clonePixels, copyPixels, cropPixels, type Pixels, wordsOf } from '../../../formats/pixels/pixels';
import { cellOf, plotArea, plotLine, plotShape, spanning } from '../../../formats/pixels/raster';
import type { Stroke } from '../../../ui/surface-gestures';

export type PixelTool = 'pencil' | 'eraser' | 'fill' | 'line' | 'rectangle' | 'ellipse' | 'select' | 'pick';

/** The settings of the drawing tools, which stay from frame to frame. */
export class Brush {
  readonly tool = signal<PixelTool>('pencil');
  /** As `#rrggbb`. */
  readonly colour = signal('#1f2033');
  readonly size = signal(1);
  readonly isFilled = signal(false);
  readonly mirrors = signal(false);
  readonly showsOnion = signal(true);
  /** What was last copied, and where it was. */
  copied: { piece: Pixels; area: Rectangle } | undefined;
}

export function colourOfWord(word: number): string {
  return `#${[0, 8, 16].map((shift) => ((word >> shift) & 255).toString(16).padStart(2, '0')).join('')}`;
}

function wordOfColour(colour: string): number {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return (0xff000000 | (blue << 16) | (green << 8) | red) >>> 0;
}

/** Lays the drawn pixels of one picture over another. */
function overlay(target: Pixels, piece: Pixels, { x, y }: Point): void {
  const placed = blankPixels(target.width, target.height);
  copyPixels(piece, { x: 0, y: 0, width: piece.width, height: piece.height }, placed, x, y);
  const words = wordsOf(target);
  for (const [at, word] of wordsOf(placed).entries()) if (word >>> 24) words[at] = word;
}

/** One frame while it is drawn on. Each finished change is handed to `onChange` as a new picture. */
export class Easel {
  selection: Rectangle | undefined;
  /** No other picture may be loaded meanwhile. `onRest` says when it is over. */
  isInStroke = false;
  /** A moved selection, and what lies under it, so that moving it again uncovers that. */
  private lifted: { piece: Pixels; under: Pixels } | undefined;

  constructor(
    public pixels: Pixels,
    private readonly brush: Brush,
    private readonly onChange: (pixels: Pixels) => void,
    private readonly onRest?: () => void,
  ) {}

  /** Shows a picture that changed elsewhere, as by undo. */
  load(pixels: Pixels): void {
    this.pixels = pixels;
    this.selection = this.lifted = undefined;
  }

  begin(press: Point): Stroke {
    const before = this.pixels;
    const start = cellOf(press);
    const tool = this.brush.tool.value;
    const update = tool === 'select' ? this.selecting(start) : this.painting(tool, start, before);
    update(start);
    this.isInStroke = true;
    const rest = (): void => {
      this.isInStroke = false;
      this.onRest?.();
    };
    return {
      move: (point) => update(cellOf(point)),
      end: () => {
        if (tool === 'pick') this.brush.tool.value = 'pencil';
        if (this.selection && this.selection.width * this.selection.height === 1) this.selection = undefined;
        this.finish(before);
        rest();
      },
      cancel: () => {
        this.load(before);
        rest();
      },
    };
  }

  /** Mirrors the selection, or else everything. */
  flip(axis: 'x' | 'y'): void {
    this.changeArea((piece) => {
      const [words, source, { width, height }] = [wordsOf(piece), wordsOf(clonePixels(piece)), piece];
      for (let at = 0; at < words.length; at++) {
        const [x, y] = [at % width, Math.floor(at / width)];
        words[at] = source[axis === 'x' ? y * width + width - 1 - x : (height - 1 - y) * width + x];
      }
    });
  }

  clear(): void {
    this.changeArea(({ data }) => data.fill(0));
  }

  /** Takes the selection, or else everything. */
  copy(): void {
    const { area } = this;
    this.brush.copied = { piece: this.lifted ? clonePixels(this.lifted.piece) : cropPixels(this.pixels, area), area };
  }

  cut(): void {
    this.copy();
    this.clear();
  }

  /** Lays what was copied where it was, or as near as fits, selected and ready to be moved. */
  paste(): void {
    const before = this.pixels;
    if (!this.brush.copied) return;
    const { piece, area } = this.brush.copied;
    const x = Math.max(0, Math.min(area.x, before.width - area.width));
    const y = Math.max(0, Math.min(area.y, before.height - area.height));
    this.selection = { ...area, x, y };
    this.lifted = { piece: clonePixels(piece), under: before };
    this.pixels = clonePixels(before);
    overlay(this.pixels, piece, this.selection);
    this.brush.tool.value = 'select';
    this.finish(before);
  }

  /** Changes the size of the paper, keeping the drawing at its top left. */
  resize(width: number, height: number): void {
    this.load(cropPixels(this.pixels, { x: 0, y: 0, width, height }));
    this.onChange(this.pixels);
  }

  private get area(): Rectangle {
    return this.selection ?? { x: 0, y: 0, width: this.pixels.width, height: this.pixels.height };
  }

  private changeArea(change: (piece: Pixels) => void): void {
    const before = this.pixels;
    const { area } = this;
    const { piece, under } = this.lift(area);
    change(piece);
    this.pixels = clonePixels(under);
    overlay(this.pixels, piece, area);
    if (!this.selection) this.lifted = undefined;
    this.finish(before);
  }

  private lift(area: Rectangle): { piece: Pixels; under: Pixels } {
    if (!this.lifted) {
      this.lifted = { piece: cropPixels(this.pixels, area), under: clonePixels(this.pixels) };
      copyPixels(blankPixels(area.width, area.height), { ...area, x: 0, y: 0 }, this.lifted.under, area.x, area.y);
    }
    return this.lifted;
  }

  private finish({ data }: Pixels): void {
    if (this.pixels.data.some((value, at) => value !== data[at])) this.onChange(this.pixels);
  }

  private selecting(start: Point): (cell: Point) => void {
    const area = this.selection;
    if (
      area &&
      start.x >= area.x &&
      start.y >= area.y &&
      start.x < area.x + area.width &&
      start.y < area.y + area.height
    ) {
      const { piece, under } = this.lift(area);
      return ({ x, y }) => {
        this.selection = { ...area, x: area.x + x - start.x, y: area.y + y - start.y };
        this.pixels = clonePixels(under);
        overlay(this.pixels, piece, this.selection);
      };
    }
    const { width, height } = this.pixels;
    const inside = ({ x, y }: Point): Point => ({
      x: Math.max(0, Math.min(width - 1, x)),
      y: Math.max(0, Math.min(height - 1, y)),
    });
    this.lifted = undefined;
    return (cell) => {
      this.selection = spanning(inside(start), inside(cell));
    };
  }

  private painting(tool: Exclude<PixelTool, 'select'>, start: Point, before: Pixels): (cell: Point) => void {
    const { brush } = this;
    const { width, height } = before;
    const old = wordsOf(before);
    const word = tool === 'eraser' ? 0 : wordOfColour(brush.colour.value);
    const size = tool === 'fill' ? 1 : brush.size.value;
    this.load(clonePixels(before));
    const words = wordsOf(this.pixels);
    const plot = (left: number, top: number): void => {
      for (let at = 0; at < size * size; at++) {
        const [x, y] = [left + (at % size) - (size >> 1), top + Math.floor(at / size) - (size >> 1)];
        if (x < 0 || y < 0 || x >= width || y >= height) continue;
        words[y * width + x] = word;
        if (brush.mirrors.value) words[y * width + width - 1 - x] = word;
      }
    };
    let last: Point | undefined;
    return (cell) => {
      if (cell.x === last?.x && cell.y === last.y) return;
      const under = cell.x >= 0 && cell.x < width ? old[cell.y * width + cell.x] : 0;
      if (tool === 'pencil' || tool === 'eraser') plotLine(last ?? cell, cell, plot);
      else if (tool === 'pick') brush.colour.value = under >>> 24 ? colourOfWord(under) : brush.colour.value;
      else {
        words.set(old);
        if (tool === 'line') plotLine(start, cell, plot);
        else if (tool === 'fill')
          plotArea(width, height, cell, (at) => old[at] === under || (old[at] | under) >>> 24 === 0, plot);
        else plotShape(tool, spanning(start, cell), brush.isFilled.value, before, plot);
      }
      last = cell;
    };
  }
}
