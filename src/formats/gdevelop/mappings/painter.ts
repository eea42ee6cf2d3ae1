import { copyProperties, defineMappings } from '../mapping';

const OLD = 'PrimitiveDrawing';
const PAINTER = `${OLD}::Drawer`;
const EDGES = 'left, top, right, bottom';
const SWEEP = 'x, y, radius, from, to, anticlockwise';
const LINE = 'x, y, endX, endY, thickness';

const value = (name: string): string => `${OLD}::${name} / ${OLD}::${name} / ${PAINTER}.${name}`;
const ACTIONS = {
  Rectangle: `rectangle(object, ${EDGES})`,
  RoundedRectangle: `roundedRectangle(object, ${EDGES}, radius)`,
  FilletRectangle: `roundedRectangle(object, ${EDGES}, radius)`,
  ChamferRectangle: `cutRectangle(object, ${EDGES}, size)`,
  Circle: 'circle(object, x, y, radius)',
  Ellipse: 'ellipse(object, x, y, width, height)',
  Line: `bar(object, ${LINE})`,
  LineV2: `line(object, ${LINE})`,
  RegularPolygon: 'polygon(object, x, y, sides, radius, angle)',
  Star: 'star(object, x, y, points, radius, innerRadius, angle)',
  Torus: 'ring(object, x, y, innerRadius, radius, from, to)',
  Arc: `arc(object, ${SWEEP}, closed)`,
  QuadraticCurve: 'curve(object, x, y, bendX, bendY, endX, endY)',
  BezierCurve: 'doubleCurve(object, x, y, bendX, bendY, secondX, secondY, endX, endY)',
  BeginFillPath: 'beginPath(object, x, y)',
  EndFillPath: 'endPath(object)',
  MovePathTo: 'pathJump(object, x, y)',
  PathMoveTo: 'pathJump(object, x, y)',
  PathLineTo: 'pathLine(object, x, y)',
  PathQuadraticCurveTo: 'pathCurve(object, bendX, bendY, x, y)',
  PathBezierCurveTo: 'pathDoubleCurve(object, bendX, bendY, secondX, secondY, x, y)',
  PathArc: `pathArc(object, ${SWEEP})`,
  closePath: 'closePath(object)',
  ClosePath: 'closePath(object)',
  'Drawer::ClearShapes': 'clear(object)',
  ClearBetweenFrames: 'clears(object, value:yes)',
  UseRelativeCoordinates: 'relative(object, value)',
  FillColor: 'fillColour(object, value)',
  OutlineColor: 'outlineColour(object, value)',
  SetRotationCenter: 'setCentre(object, x, y)',
  SetRectangularCollisionMask: `setMask(object, ${EDGES})`,
};

export default defineMappings({
  objects: {
    [PAINTER]: {
      type: 'painter.painter',
      convert: (raw) => ({
        properties: {
          ...copyProperties(raw, {
            fillColour: ['fillColor', '#ffffff'],
            fillOpacity: ['fillOpacity', 255],
            outlineColour: ['outlineColor', '#000000'],
            outlineOpacity: ['outlineOpacity', 255],
            outlineSize: ['outlineSize', 1],
            clears: ['clearBetweenFrames', true],
          }),
          relative: !raw.boolean('absoluteCoordinates'),
        },
      }),
    },
  },
  values: {
    [value('FillOpacity')]: 'painter.fillOpacity(object)',
    [value('OutlineOpacity')]: 'painter.outlineOpacity(object)',
    [value('OutlineSize')]: 'painter.outlineSize(object)',
    [`/ ${OLD}::Scale`]: 'instances.scale(object)',
    [`/ ${OLD}::Width`]: 'instances.width(object)',
    [`/ ${OLD}::Height`]: 'instances.height(object)',
    [`${PAINTER}::ScaleX ${OLD}::ScaleX / ${PAINTER}::SetScaleX`]: 'instances.scaleX(object)',
    [`${PAINTER}::ScaleY ${OLD}::ScaleY / ${PAINTER}::SetScaleY`]: 'instances.scaleY(object)',
  },
  expressions: Object.fromEntries([
    ...['DrawingX', 'DrawingY', 'SceneX', 'SceneY'].map((name) => [`${PAINTER}.To${name}`, `painter.to${name}`]),
    ...['Fill', 'Outline'].flatMap((use) =>
      ['Red', 'Green', 'Blue'].map((part) => [
        `${PAINTER}.${use}Color${part}`,
        `={it}.${use.toLowerCase()}ColourPart("${part.toLowerCase()}")`,
      ]),
    ),
  ]),
  conditions: {
    [`${OLD}::ClearBetweenFrames`]: 'painter.clears(object)',
    [`${OLD}::AreCoordinatesRelative`]: 'painter.relative(object)',
    [`${OLD}::FlippedX`]: 'instances.flipX(object)',
    [`${OLD}::FlippedY`]: 'instances.flipY(object)',
  },
  actions: {
    ...Object.fromEntries(Object.entries(ACTIONS).map(([theirs, ours]) => [`${OLD}::${theirs}`, `painter.${ours}`])),
    // Edges are as smooth as the renderer makes them for everything.
    [`${OLD}::SetAntialiasing`]: '',
    [`${OLD}::FlipX`]: 'instances.flipX(object, value)',
    [`${OLD}::FlipY`]: 'instances.flipY(object, value)',
  },
});
