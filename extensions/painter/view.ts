import { Container, Graphics } from 'pixi.js';
import { parseColour } from '../../runtime/extension';
import { defineView, type ObjectView } from '../../runtime/extension/view';
import { ring } from './outlines';
import type { Figure, Painter } from './painter';

function paint(graphics: Graphics, figure: Figure): void {
  const { kind, points, fillOpacity, outlineOpacity, outlineSize } = figure;
  const fills = fillOpacity > 0 && (kind === 'ellipse' || points.length > 4);
  const strokes = outlineOpacity > 0 && outlineSize > 0;
  if (points.length < 4 || !(fills || strokes)) return;
  const [left, top, right, bottom] = points;
  graphics.beginPath();
  if (kind === 'ellipse')
    graphics.ellipse((left + right) / 2, (top + bottom) / 2, Math.abs(right - left) / 2, Math.abs(bottom - top) / 2);
  else graphics.poly([...points], kind === 'closed');
  if (fills) graphics.fill({ color: parseColour(figure.fillColour), alpha: fillOpacity / 255 });
  if (strokes)
    graphics.stroke({ color: parseColour(figure.outlineColour), alpha: outlineOpacity / 255, width: outlineSize });
}

function isSame(a: Figure, b: Figure): boolean {
  return (
    a === b ||
    (a.kind === b.kind &&
      a.fillColour === b.fillColour &&
      a.fillOpacity === b.fillOpacity &&
      a.outlineColour === b.outlineColour &&
      a.outlineOpacity === b.outlineOpacity &&
      a.outlineSize === b.outlineSize &&
      a.points.length === b.points.length &&
      a.points.every((value, at) => value === b.points[at]))
  );
}

/** Figures are drawn in groups of this many, so that adding to a long drawing triangulates only its end. */
const GROUP = 64;

const painterView: ObjectView<Painter> = {
  space: 'shape',
  create(body, { editing }) {
    const drawing = new Container<Graphics>();
    const node = new Container();
    node.addChild(drawing);
    /** Copies of what each group shows. Most painters draw the same again on every step. */
    const shown: Figure[][] = [];
    let last = { figures: body.figures, length: -1, revision: -1 };
    if (editing) {
      const { width, height } = body.instance.shape;
      const points = ring(width / 2, height / 2, 5, [width / 2, width / 4], 0);
      paint(node.addChild(new Graphics()), {
        ...body.settings,
        kind: 'closed',
        points,
        outlineSize: Math.min(3, body.settings.outlineSize),
        fillOpacity: Math.max(64, body.settings.fillOpacity),
      });
    }
    return {
      node,
      update() {
        const { figures, revision, instance } = body;
        const { originX, originY } = instance.shape;
        if (body.settings.relative) drawing.position.set(originX, originY);
        else drawing.position.set(originX - instance.x, originY - instance.y);
        if (last.figures === figures && last.length === figures.length && last.revision === revision) return;
        last = { figures, length: figures.length, revision };
        for (let group = 0; group < Math.max(shown.length, figures.length / GROUP); group++) {
          const wanted = figures.slice(group * GROUP, (group + 1) * GROUP);
          if (shown[group]?.length === wanted.length && wanted.every((figure, at) => isSame(figure, shown[group][at])))
            continue;
          shown[group] = wanted.map((figure) => ({ ...figure, points: [...figure.points] }));
          const graphics = drawing.children[group] ?? drawing.addChild(new Graphics());
          graphics.clear();
          for (const figure of wanted) paint(graphics, figure);
        }
      },
    };
  },
};

export default defineView({ objects: { 'painter.painter': painterView } });
