import {
  type Body,
  boxShape,
  type Instance,
  type Point,
  type PropertyValues,
  property,
  RADIANS,
} from '../../runtime/extension';

export const painterProperties = {
  fillColour: property.colour('#6349e0'),
  fillOpacity: property.number(255, { min: 0, max: 255 }),
  outlineColour: property.colour('#1f2433'),
  outlineOpacity: property.number(255, { min: 0, max: 255 }),
  outlineSize: property.number(2, { label: 'Outline thickness', min: 0, unit: 'px' }),
  relative: property.boolean(true, {
    label: 'Draws from its own position',
    description: 'When off, positions are those of the scene.',
  }),
  clears: property.boolean(true, { label: 'Wipes itself each step' }),
};

export type PainterSettings = PropertyValues<typeof painterProperties>;

/** One thing that has been drawn. */
export interface Figure extends Omit<PainterSettings, 'relative' | 'clears'> {
  /** An ellipse's points are two opposite corners of its box. */
  kind: 'ellipse' | 'closed' | 'open';
  points: number[];
}

/** A painter that never wipes itself forgets its oldest figures beyond this. */
const MAX_FIGURES = 20_000;

export class Painter implements Body {
  readonly settings: PainterSettings;
  figures: Figure[] = [];
  /** Counts changes to figures that were already there, for the view. */
  revision = 0;
  /** In the drawing's coordinates; both follow the drawing when absent. */
  centre: Point | undefined = undefined;
  mask: number[] | undefined = undefined;
  /** Whether the outline has been set or drawn since the last wipe. As in GDevelop, a bar has one only then. */
  outlineUsed = false;
  /** The box around the drawing: left, top, right, bottom. */
  private bounds: number[] | undefined = undefined;
  private path: Figure | undefined = undefined;
  private filling = false;

  constructor(
    readonly instance: Instance,
    settings: PainterSettings,
  ) {
    this.settings = { ...settings };
    instance.stepping = true;
  }

  /** Where the path has got to. */
  get pen(): number[] {
    return this.path?.points.slice(-2) ?? [0, 0];
  }

  step(): void {
    if (this.settings.clears) this.clear();
    else if (!this.settings.relative) this.fit();
  }

  change(key: string, value: unknown): void {
    Object.assign(this.settings, { [key]: value });
    if (key.startsWith('outline')) this.outlineUsed = true;
    if (key === 'relative') this.fit();
  }

  clear(): void {
    this.outlineUsed = false;
    if (this.figures.length === 0) return;
    this.figures = [];
    this.bounds = this.path = undefined;
    this.filling = false;
    this.fit();
  }

  draw(kind: Figure['kind'], points: number[], style?: Partial<Figure>): Figure {
    const { fillColour, fillOpacity, outlineColour, outlineOpacity, outlineSize } = this.settings;
    const figure = { kind, points: [], fillColour, fillOpacity, outlineColour, outlineOpacity, outlineSize, ...style };
    if (this.figures.length >= MAX_FIGURES) this.figures = this.figures.slice(MAX_FIGURES / 10);
    this.figures.push(figure);
    this.outlineUsed ||= figure.outlineSize > 0;
    this.extend(figure, points);
    return figure;
  }

  beginPath(x: number, y: number, filling = this.filling): void {
    this.filling = filling;
    this.path = this.draw('open', [x, y], filling ? undefined : { fillOpacity: 0 });
  }

  continuePath(points: number[]): void {
    if (!this.path) this.beginPath(points[0], points[1]);
    if (this.path) this.extend(this.path, points);
    this.revision++;
  }

  closePath(): void {
    if (!this.path) return;
    this.path.kind = 'closed';
    this.revision++;
  }

  endPath(): void {
    this.path = undefined;
    this.filling = false;
  }

  /** Makes the instance's shape the box around the drawing. */
  fit(): void {
    const { instance, centre, mask } = this;
    const [left, top, right, bottom] = this.bounds ?? [0, 0, 0, 0];
    const { x, y } = this.settings.relative || !this.bounds ? { x: 0, y: 0 } : instance;
    instance.setShape(
      boxShape(right - left, bottom - top, {
        originX: x - left,
        originY: y - top,
        centreX: centre && centre.x - left,
        centreY: centre && centre.y - top,
        mask: mask && [mask.map((value, at) => value - (at % 2 ? top : left))],
      }),
    );
  }

  /** Where the drawing's 0, 0 is in the instance's shape. */
  get zero(): Point {
    return { x: -(this.bounds?.[0] ?? 0), y: -(this.bounds?.[1] ?? 0) };
  }

  toScene(x: number, y: number): Point {
    const { zero } = this;
    return this.instance.toScene(x + zero.x, y + zero.y, zero);
  }

  toDrawing(x: number, y: number): Point {
    const { instance, zero } = this;
    const [dx, dy] = [x - instance.centreX, y - instance.centreY];
    const [cos, sin] = [Math.cos(instance.angle * RADIANS), Math.sin(instance.angle * RADIANS)];
    return {
      x:
        (dx * cos + dy * sin) / (instance.flipX ? -instance.scaleX : instance.scaleX) + instance.shape.centreX - zero.x,
      y:
        (dy * cos - dx * sin) / (instance.flipY ? -instance.scaleY : instance.scaleY) + instance.shape.centreY - zero.y,
    };
  }

  private extend(figure: Figure, points: readonly number[]): void {
    if (!points.every(Number.isFinite)) return;
    const reach = figure.outlineSize / 2;
    this.bounds ??= [Infinity, Infinity, -Infinity, -Infinity];
    const { bounds } = this;
    for (let at = 0; at < points.length; at++) {
      figure.points.push(points[at]);
      bounds[at % 2] = Math.min(bounds[at % 2], points[at] - reach);
      bounds[2 + (at % 2)] = Math.max(bounds[2 + (at % 2)], points[at] + reach);
    }
    this.fit();
  }
}
