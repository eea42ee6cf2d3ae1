import { type Instance, RADIANS } from '../../runtime/extension';
import { box2d, finite, vector } from './engine';
import { joinedInRows, piecesOf } from './pieces';
import { type BodySettings, numbersIn } from './settings';

const MAX_CORNERS = 8;
/** In metres. Box2D merges closer corners, and aborts on a polygon that is left with no area. */
const MIN_SIZE = 0.005;

function hasArea(points: readonly Box2D.Point[]): boolean {
  const [first] = points;
  const reach = (point: Box2D.Point): number => Math.hypot(point.x - first.x, point.y - first.y);
  const far = points.reduce((best, point) => (reach(point) > reach(best) ? point : best), first);
  const across = ({ x, y }: Box2D.Point): number =>
    (far.x - first.x) * (y - first.y) - (far.y - first.y) * (x - first.x);
  return points.some((point) => Math.abs(across(point)) > reach(far) * MIN_SIZE);
}

/** A convex polygon, cut into fans where it has more corners than Box2D takes. */
function polygons(coordinates: readonly number[], place: (x: number, y: number) => Box2D.Point): Box2D.b2Shape[] {
  const points = Array.from({ length: coordinates.length >> 1 }, (_, at) =>
    place(coordinates[2 * at], coordinates[2 * at + 1]),
  );
  const shapes: Box2D.b2Shape[] = [];
  for (let from = 1; from < points.length - 1; from += MAX_CORNERS - 2) {
    const piece = [points[0], ...points.slice(from, from + MAX_CORNERS - 1)];
    if (!hasArea(piece)) continue;
    const [corners, free] = box2d.pointsToVec2Array(piece);
    const shape = new box2d.b2PolygonShape();
    shape.Set(corners, piece.length);
    free();
    shapes.push(shape);
  }
  return shapes;
}

/** Whether the shape is worked out from the instance's size. */
export function fitsInstance({ shape, width, height, radius }: BodySettings): boolean {
  if (shape === 'circle') return radius === 0;
  return shape === 'mask' || (shape === 'edge' ? width === 0 : width === 0 || height === 0);
}

/** The shapes of a body, in metres from the middle of its picture. The caller destroys them. */
export function createShapes(instance: Instance, settings: BodySettings, scale: number): Box2D.b2Shape[] {
  const { shapeScale } = settings;
  const metres = (pixels: number): number => finite(pixels / scale);
  const [x, y] = [metres(settings.offsetX * shapeScale), metres(settings.offsetY * shapeScale)];
  const half = (given: number, fitted: number): number => Math.max(MIN_SIZE, metres(given * shapeScale || fitted) / 2);
  if (settings.shape === 'circle') {
    const circle = new box2d.b2CircleShape();
    circle.m_radius = half(2 * settings.radius, (instance.width + instance.height) / 2);
    circle.m_p = vector(x, y);
    return [circle];
  }
  const halfWidth = half(settings.width, instance.width);
  if (settings.shape === 'edge') {
    const edge = new box2d.b2EdgeShape();
    const dx = halfWidth * Math.cos(settings.edgeAngle * RADIANS);
    const dy = halfWidth * Math.sin(settings.edgeAngle * RADIANS);
    // It runs along the bottom of the picture.
    const level = y + metres(instance.height / 2);
    edge.SetTwoSided(vector(x - dx, level - dy), vector(x + dx, level + dy, 1));
    return [edge];
  }
  let shapes: Box2D.b2Shape[] = [];
  if (settings.shape === 'polygon') {
    const [fromX, fromY] = {
      centre: [0, 0],
      topLeft: [-instance.width / 2, -instance.height / 2],
      origin: [
        instance.x - instance.drawnLeft - instance.width / 2,
        instance.y - instance.drawnTop - instance.height / 2,
      ],
    }[settings.cornersFrom];
    shapes = polygons(numbersIn(settings.corners), (cornerX, cornerY) => ({
      x: x + metres(cornerX * shapeScale + fromX),
      y: y + metres(cornerY * shapeScale + fromY),
    }));
  } else if (settings.shape === 'mask' && instance.body.polygonsWithin) {
    // A map with no solid tile has no shape at all.
    return joinedInRows(piecesOf(instance)).flatMap((piece) =>
      polygons(piece, (cornerX, cornerY) => ({
        x: x + metres(cornerX * shapeScale),
        y: y + metres(cornerY * shapeScale),
      })),
    );
  } else if (settings.shape === 'mask') {
    const { shape, scaleX, scaleY, flipX, flipY } = instance;
    shapes = (shape.mask ?? []).flatMap((polygon) =>
      polygons(polygon, (cornerX, cornerY) => ({
        x: x + metres((cornerX - shape.width / 2) * shapeScale * (flipX ? -scaleX : scaleX)),
        y: y + metres((cornerY - shape.height / 2) * shapeScale * (flipY ? -scaleY : scaleY)),
      })),
    );
  }
  if (shapes.length > 0) return shapes;
  const box = new box2d.b2PolygonShape();
  box.SetAsBox(halfWidth, half(settings.height, instance.height), vector(x, y), 0);
  return [box];
}
