import { copyProperties, defineMappings } from '../mapping';

const OLD = 'PathfindingBehavior';
const FINDER = `${OLD}::PathfindingBehavior`;
const OBSTACLE = `${OLD}::PathfindingObstacleBehavior`;

const on = (key: string, rest = ''): string => `pathfinding.${key}(object, behaviour${rest})`;
const value = (name: string): string => `${OLD}::${name} / ${OLD}::${name} / ${FINDER}.${name}`;
const POINTS = { GetNode: 'point', NextNode: 'nextPoint', LastNode: 'previousPoint', Destination: 'destination' };

export default defineMappings({
  behaviours: {
    [FINDER]: {
      type: 'pathfinding.finder',
      convert: (raw) => ({
        sight: 2,
        ...copyProperties(raw, {
          maxSpeed: ['maxSpeed', 200],
          acceleration: ['acceleration', 400],
          diagonals: ['allowDiagonals', true],
          rotates: ['rotateObject', true],
          turnSpeed: ['angularMaxSpeed', 180],
          angleOffset: ['angleOffset', 0],
          cellWidth: ['cellWidth', 20],
          cellHeight: ['cellHeight', 20],
          gridOffsetX: ['gridOffsetX', 0],
          gridOffsetY: ['gridOffsetY', 0],
          margin: ['extraBorder', 0],
          smoothing: ['smoothingMaxCellGap', 0],
        }),
      }),
    },
    [OBSTACLE]: {
      type: 'pathfinding.obstacle',
      convert: (raw) => copyProperties(raw, { impassable: ['impassable', true], cost: ['cost', 2] }),
    },
  },
  values: {
    [value('Speed')]: on('speed'),
    [value('MaxSpeed')]: on('maxSpeed'),
    [value('Acceleration')]: on('acceleration'),
    [value('AngularMaxSpeed')]: on('turnSpeed'),
    [value('AngleOffset')]: on('angleOffset'),
    [value('CellWidth')]: on('cellWidth'),
    [value('CellHeight')]: on('cellHeight'),
    [value('ExtraBorder')]: on('margin'),
    [`${FINDER}::GridOffsetX / ${FINDER}::SetGridOffsetX / ${FINDER}.GridOffsetX`]: on('gridOffsetX'),
    [`${FINDER}::GridOffsetY / ${FINDER}::SetGridOffsetY / ${FINDER}.GridOffsetY`]: on('gridOffsetY'),
    [`${OLD}::Cost / ${OLD}::Cost / ${OBSTACLE}.Cost`]: on('cost'),
  },
  expressions: {
    [`${FINDER}.MovementAngle`]: 'pathfinding.heading',
    [`${FINDER}.NodeCount`]: 'pathfinding.pointCount',
    [`${FINDER}.NextNodeIndex`]: 'pathfinding.nextPointIndex',
    ...Object.fromEntries(
      Object.entries(POINTS).flatMap(([theirs, ours]) =>
        ['X', 'Y'].map((axis) => [`${FINDER}.${theirs}${axis}`, `pathfinding.${ours}${axis}`]),
      ),
    ),
  },
  conditions: {
    [`${OLD}::PathFound`]: on('foundPath'),
    [`${OLD}::DestinationReached`]: on('hasArrived'),
    [`${OLD}::DiagonalsAllowed`]: on('diagonals'),
    [`${OLD}::ObjectRotated`]: on('rotates'),
    [`${OLD}::IsImpassable`]: on('impassable'),
    [`${FINDER}::MovementAngleIsAround`]: on('isHeading', ', angle, tolerance'),
  },
  actions: {
    [`${OLD}::SetDestination`]: on('goTo', ', _, x, y'),
    [`${OLD}::AllowDiagonals`]: on('diagonals', ', value'),
    [`${OLD}::RotateObject`]: on('rotates', ', value'),
    [`${OLD}::SetImpassable`]: on('impassable', ', value'),
  },
});
